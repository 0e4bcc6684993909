import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from stemwise.errors import StemwiseError
from stemwise.library import pairing
from stemwise.library.alignment import align
from stemwise.library.sentences import lines_of
from stemwise.store import library
from stemwise.store.library import Line

STORY = "Paqi nuptu.\nTukaq kattu, min kattu.\n\nMit nuptu.\nNar!"
ENGLISH = "The child is sleeping. He sees a house. He sees a fish.\nThe fish are asleep. Yes!"
PAIRS = [
    ("Paqi nuptu.", "The child is sleeping."),
    ("Tukaq kattu, min kattu.", "He sees a house.\nHe sees a fish."),
    ("Mit nuptu.", "The fish are asleep."),
    ("Nar!", "Yes!"),
]


def pairs(store, report):
    return [line[:2] for line in library.lines(store, report.sources[0].id)]


@pytest.mark.parametrize(
    ("paragraphs", "sentences"),
    [
        (["Mr. Raven came. “Go!” he said. Why? J. Smith left."], 4),
        (["a song\nin three\nshort lines"], 3),
        (["This line is as long as the page is wide, and therefore it is\nWrapped here. Then more."], 2),
        (["It was cut by the", "page. So it goes."], 2),
        (["a line with no stop at its end that is also rather long indeed"] * 3, 3),
        (["* * *", "Done."], 1),
    ],
)
def test_sentences(paragraphs, sentences):
    assert len(lines_of(paragraphs)) == sentences


def test_lines_and_paragraphs_need_not_pair_up(store, bring, folder_of):
    folder = folder_of({"a.txt": STORY, "b.txt": ENGLISH})
    assert pairs(store, bring(folder / "a.txt", translation=folder / "b.txt")) == PAIRS


@pytest.mark.parametrize("names", [("a.toy.txt", "a.eng.txt"), ("A.txt", "a (English).txt"), ("t/a.txt", "e/a.txt")])
def test_a_translation_is_found_by_its_name(store, bring, folder_of, names):
    report = bring(folder_of({names[0]: STORY, names[1]: ENGLISH, "README.txt": "These are the stories of the year."}))
    assert pairs(store, report) == PAIRS
    assert [each.file for each in report.skipped] == ["README.txt"]


@pytest.mark.parametrize("between", ["\t", "\n"])
def test_both_languages_in_one_file(store, bring, folder_of, between):
    simple = [PAIRS[0], ("Tukaq kattu.", "He sees a house."), PAIRS[2], ("Ngamin kattu.", "She sees my fish.")]
    assert pairs(store, bring(folder_of({"a.txt": "\n".join(map(between.join, simple))}))) == simple


def test_a_translation_may_come_later_and_a_teachers_pairing_stays(store, bring, folder_of):
    folder = folder_of({"a.txt": STORY, "b.txt": ENGLISH})
    [source] = bring(folder / "a.txt").sources
    assert pairs(store, bring(folder / "a.txt", translation=folder / "b.txt")) == PAIRS
    library.replace_lines(store, source.id, moved := pairing.move_sentence(library.lines(store, source.id), 1, 1))
    assert bring(folder / "a.txt", translation=folder / "b.txt").already_there == 1
    assert library.lines(store, source.id) == moved


@pytest.mark.parametrize(
    ("files", "cause"),
    [({"a.txt": ""}, "no words"), ({"a.txt": ENGLISH}, "in English"), ({"a.png": b"\x89PNG\r\n"}, "picture")],
)
def test_a_file_that_is_no_text_is_refused_with_the_cause(bring, folder_of, files, cause):
    with pytest.raises(StemwiseError, match=cause):
        bring(*folder_of(files).iterdir())


def test_glosses_decide_where_lengths_cannot():
    words = ["house", "fish", "child", "boat", "river", "berry", "raven", "snow"]
    lines = [Line(f"{word[::-1]} aaaa bbbb.") for word in words]
    english = [Line(f"There is the {word}.") for word in words if word != "child"]
    paired = align(lines, english, lambda text: [text.split()[0][::-1]])
    assert [line.english for line in paired] == [f"There is the {w}." if w != "child" else "" for w in words]


def test_a_long_text_does_not_drift():
    chance, lines, wanted = random.Random(1), [], []
    for number in range(1100):
        lengths = [chance.randint(15, 90) for _ in range(2 if number % 7 == 0 else 1)]
        lines.append(Line("a" * sum(lengths)))
        wanted.append(["b" * length for length in lengths])
    paired = align(lines, [Line(text) for texts in wanted for text in texts], lambda _: [])
    assert sum(line.english.split() == texts for line, texts in zip(paired, wanted, strict=True)) > 1050


@given(
    st.lists(st.integers(1, 200), min_size=1, max_size=9),
    st.lists(st.integers(1, 200), min_size=1, max_size=30),
    st.data(),
)
def test_no_english_is_ever_lost_or_reordered(ours, theirs, data):
    english = [f"{number}" + "b" * length for number, length in enumerate(theirs)]
    lines = align([Line("a" * length) for length in ours], list(map(Line, english)), lambda _: [])
    change = data.draw(st.sampled_from([pairing.move_sentence, pairing.shift_rest]))
    lines = change(lines, data.draw(st.integers(0, len(lines) - 1)), data.draw(st.sampled_from([-1, 1])))
    assert [sentence for line in lines for sentence in line.english.splitlines()] == english


def test_the_whole_paragraph_stands_in_where_the_pairing_is_unsure():
    lines = [Line("a", "A", 0), Line("b", "B", 1), Line("c", "C", 1, False), Line("d", "", 1), Line("e", "E", 2)]
    assert [pairing.passage_of(lines, at).english for at in range(5)] == ["A", "B", "B C", "C", "E"]
    assert pairing.passage_of(pairing.confirm(lines, 2), 2)[2:] == ("c d", "C")


def test_a_preface_in_the_english_leaves_only_the_start_unsure():
    lengths = random.Random(1).choices(range(15, 150), k=50)
    english = [Line("Told by someone, and written down later on.")] * 6 + [Line("b" * length) for length in lengths]
    paired = align([Line("a" * length) for length in lengths], english, lambda _: [])
    assert [len(line.english) for line in paired[10:]] == lengths[10:]
    assert all(len(line.english) == len(line.text) for line in paired if line.sure)
