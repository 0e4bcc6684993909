import pytest

from stemwise.grammar.model import Correction
from stemwise.store.corrections import add_correction, list_corrections, remove_corrections, replace_shared
from stemwise.store.languages import open_language


def plural(action, word):
    return Correction("tukar+Pl", action, word)


def forms(store):
    return [form.word for form in open_language("toy", store).generate("tukar+Pl") if form.drillable]


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([("replace", "a"), ("replace", "e")], ["e"]),
        ([("variant", "a"), ("variant", "e")], ["tukat", "a", "e"]),
        ([("variant", "a"), ("replace", "e")], ["e", "a"]),
        ([("replace", "a"), ("approve", "a")], ["a"]),
        ([("replace", "a"), ("hide", "a")], []),
        ([("replace", "a"), ("hide", "a"), ("replace", "a")], ["a"]),
        ([("hide", "tukat"), ("approve", "tukat")], ["tukat"]),
        ([("approve", "tukat"), ("hide", "tukat")], []),
        ([("variant", "a"), ("hide", "")], []),
    ],
)
def test_the_latest_word_stands(store, steps, expected):
    for step in steps:
        add_correction(store, "toy", plural(*step))
    assert forms(store) == expected


def test_undoing_brings_back_the_one_before(store):
    first, second = (add_correction(store, "toy", plural("replace", word)) for word in "ae")
    remove_corrections(store, [second])
    assert forms(store) == ["a"]
    remove_corrections(store, [first])
    assert forms(store) == ["tukat"]


def test_a_correction_made_here_wins_over_a_shared_one(store):
    add_correction(store, "toy", plural("replace", "a"))
    replace_shared(store, "toy", "lesson", [plural("replace", "e"), plural("replace", "a")])
    assert forms(store) == ["a"]
    assert len(list_corrections(store, "toy")) == 2
