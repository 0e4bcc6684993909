import shutil

import pytest

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.language import Language
from stemwise.saying.patterns import faults, patterns_of
from stemwise.saying.sayer import Sayer


@pytest.fixture
def copy(toy, tmp_path):
    folder = shutil.copytree(toy.grammar.folder, tmp_path / "toy")
    return Grammar(folder, folder)


@pytest.mark.parametrize("code", ["esu", "ess", "ipk", "cay", "kwk"])
def test_the_bundled_patterns_have_no_faults(code):
    assert faults(catalog.grammar(code)) == []


def test_a_stem_that_does_not_exist_is_a_fault(copy):
    (copy.folder / "sentences.toml").write_text("format = 1\n[words]\nsource = 'x'\nwho = ['ki']", encoding="utf-8")
    assert [fault.rpartition(": ")[2] for fault in faults(copy)] == ["no stem is named 'ki'."]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2", "only `format = 1`"),
        ("format = 1\n[verbs]", "no section"),
        ("format = 1\n[roles]\nsubject = ['+Sg']", "needs a source"),
        ("format = 1\n[roles]\nsource = 'x'\nsubject = ['+Erg']", "Erg is not in tags.tsv"),
        ("format = 1\n[roles]\nsource = 'x'\nsubject = '+Sg'", "subject must be a list"),
        ("format = 1\n[times]\nsource = 'x'\npast = ['-ed']", "no affix is named 'ed'"),
        ("format = 1\n[order]\nsource = 'x'\nusual = ['verb']", "must list each of"),
    ],
)
def test_a_fault_names_the_file_and_its_cause(copy, text, message):
    (copy.folder / "sentences.toml").write_text(text, encoding="utf-8")
    with pytest.raises(StemwiseError, match=f"sentences.toml: .*{message}"):
        patterns_of(copy)


def test_a_language_with_no_patterns_still_has_its_words(copy):
    (copy.folder / "sentences.toml").unlink()
    sayer = Sayer(Language(copy))
    assert [sayer.say(english).sayings[0].english for english in ("my houses", "I am sleeping")] == [
        "my houses",
        "I am sleeping",
    ]
    assert not sayer.say("the child sees the fish").sayings
