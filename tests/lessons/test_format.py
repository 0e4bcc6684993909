import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Attachment, Lesson, NewWord, Practice, Sentence
from stemwise.lessons.reader import LARGEST_LESSON, parse_lesson, parse_with_faults, read_lesson
from stemwise.lessons.writer import write_lesson

SAMPLE = Path(__file__).parent / "samples" / "lesson-1.txt"
TEXT = SAMPLE.read_text(encoding="utf-8")


def test_the_first_version_still_reads():
    lesson = read_lesson(SAMPLE)
    assert (lesson.id, lesson.language, lesson.revision, lesson.author) == ("toy-houses", "toy", 3, "A teacher")
    assert lesson.practice[0] == Practice(
        words=('tukar "house"', "min", "paqi", "qanir"),
        forms=("none/Poss1Sg+Sg/Pl",),
        never=("min+Poss1Sg+Pl",),
        exercises=("vocabulary", "type-form"),
    )
    assert lesson.sentences == (Sentence("Nar, ", ("tukat", "mint"), "!", "Yes, houses!"),)
    assert lesson.new_words == (NewWord("qanir", "noun", "snow"),)
    assert lesson.struck == ("type-form:min+Sg",)
    assert "## Having" in lesson.explanation


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_files_as_notepad_saves_them(tmp_path, encoding, line_end):
    (path := tmp_path / "lesson.txt").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_lesson(path) == read_lesson(SAMPLE)


def test_keys_as_word_capitalises_and_spaces_them():
    pasted = re.sub(r"^(\w+): ", lambda match: f"{match[1].capitalize()}\u00a0:\u00a0", TEXT, flags=re.MULTILINE)
    assert parse_lesson(pasted) == parse_lesson(TEXT)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("title:", "titel:", 4, "no key “titel”. Did you mean “title”?"),
        ("forms: Subj1Sg", "from: Subj1Sg", 29, "Did you mean “forms”?"),
        ("== Sentences ==", "== Sentence ==", 33, "Did you mean “Sentences”?"),
        ("[tukat / mint]", "tukat", 34, "square brackets"),
        ("qanir | noun | snow", "qanir, snow", 37, "WORD | noun | MEANING"),
        ("id: toy-houses", "id: ../houses", 2, "letters a-z"),
        ("format: 1", "format: 3", 1, "newer Stemwise"),
        ("revision: 3", "revision: three", 7, "whole number"),
    ],
)
def test_a_fault_has_its_line_and_fix(old, new, line, message):
    [fault] = parse_with_faults(TEXT.replace(old, new))[1]
    assert fault.line == line
    assert message in fault.message


def test_other_text_gets_one_plain_message():
    with pytest.raises(StemwiseError, match=r"list\.txt:1: This is not a lesson"):
        parse_lesson("boat\nkayak\n", "list.txt")


def test_a_huge_file_is_refused(tmp_path):
    (path := tmp_path / "big.txt").write_text(TEXT + "#" * LARGEST_LESSON, encoding="utf-8")
    with pytest.raises(StemwiseError, match="limit of 1 MB"):
        read_lesson(path)


def test_a_long_list_is_wrapped_and_read_back():
    lesson = Lesson("a", "toy", "A", practice=(Practice(tuple(f'word{n} "a, b: c"' for n in range(60)), exercises=()),))
    assert max(map(len, write_lesson(lesson).splitlines())) < 120
    assert parse_lesson(write_lesson(lesson)) == lesson


def test_an_explanation_cannot_start_a_section():
    lesson = parse_lesson(write_lesson(Lesson("a", "toy", "A", explanation="== Practice ==\nwords: min")))
    assert lesson.practice == ()


FIELD = st.text("ab|\\#=:,@ ŋ", min_size=1, max_size=8).map(lambda text: " ".join(text.split())).filter(bool)


@given(FIELD, FIELD, FIELD)
def test_what_is_written_reads_back(a, b, c):
    sentences = (Sentence(a, (b,), c, a),)
    lesson = Lesson("a", "toy", a, b, sentences=sentences, new_words=(NewWord(a, b, c),), media=(Attachment(a, b),))
    assert parse_lesson(write_lesson(lesson)) == lesson


@pytest.mark.parametrize(
    ("plain", "pasted"),
    [
        ("\nlanguage", "\vlanguage"),
        ("== Practice ==", "\f== Practice: =="),
        ("toy-houses", "toy–houses"),
        ("type-form\n", "type\u2011form\n"),
        ("  paqi,", "•\tpa\xadqi,\u200b"),
        ("  paqi,", "  - paqi,"),
        ("title: ", "title: \x1b"),
    ],
)
def test_what_word_puts_in_a_text_changes_nothing(plain, pasted):
    assert plain in TEXT
    assert parse_lesson(TEXT.replace(plain, pasted)) == parse_lesson(TEXT)


def test_a_section_with_its_signs_on_one_side_is_named():
    assert "== Sentences ==" in parse_with_faults(TEXT.replace("== Sentences ==", "==Sentences"))[1][0].message
