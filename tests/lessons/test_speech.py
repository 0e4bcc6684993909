"""What format 2 adds: units, letters, phrases, whole sentences and passages."""

from dataclasses import replace

import pytest

from stemwise.grammar import catalog
from stemwise.lessons.checker import check_lesson
from stemwise.lessons.counting import count_course
from stemwise.lessons.model import Lesson, Passage, Question, Said
from stemwise.lessons.pronouncing import how_to_say
from stemwise.lessons.reader import parse_lesson, parse_with_faults
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.speech import BY_RULE, speech_of
from stemwise.lessons.units import units_of
from stemwise.lessons.writer import write_lesson

HEAD = "format: 2\nid: x\nlanguage: esu\ntitle: X\n"
TEXT = (
    HEAD
    + """unit: Meeting
goal: You can now say hello.
icon: greeting
== Letters ==
q | far back | qayaq
== Phrases ==
cama-i
Our  own! | A teacher's
== Sentences ==
Angun [qavartuq]. | The man is sleeping.
qimugte+Abs+Sg "dog" qavar+Ind+Intr+Subj3Sg. | The dog is sleeping.
== Text ==
source: An elder
Angun qavartuq. | The man is sleeping.
== Dialogue ==
title: Hello
Ann: Cama-i! Cangacit?
Bo: Assirtua, <Ann>. | I'm fine, Ann.
? Who is fine? | Bo | Ann
"""
)


@pytest.fixture(scope="module")
def esu():
    return catalog.load("esu")


def messages(language, lesson):
    return [(fault.warning, fault.message) for fault in check_lesson(language, lesson, str)]


def test_it_is_written_as_it_was_read():
    lesson = parse_lesson(TEXT)
    assert (lesson.goal, [each.is_dialogue for each in lesson.passages]) == ("say hello", [False, True])
    assert parse_lesson(write_lesson(lesson)) == lesson


@pytest.mark.parametrize("text", ["? a", "# a", "== a ==", "title: a", "a | b", "a\\b", "so:wa:s: a"])
@pytest.mark.parametrize("speaker", ["", "Ann", "title"])
def test_a_line_that_looks_like_markup_survives(text, speaker):
    passage = Passage((Said(text, "b | c", speaker=speaker),), (Question("a | b", "c", ("d",)),))
    lesson = Lesson("x", "esu", "X", phrases=(Said(text, "b"),), passages=(passage,))
    assert parse_lesson(write_lesson(lesson)) == lesson


def test_a_lesson_with_nothing_new_stays_in_format_1():
    assert write_lesson(parse_lesson(HEAD + "== Sentences ==\n[a] b\n")).startswith("format: 1\n")


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("icon: greeting", "icon: greting", 7, "Did you mean “greeting”?"),
        ("Bo: Assirtua", "Assirtua", 22, "NAME: WORDS"),
        ("| Bo | Ann", "| Bo", 23, "WRONG ANSWER"),
        ("format: 2", "format: 1", 1, "Write “format: 2”"),
    ],
)
def test_a_fault_has_its_line_and_fix(old, new, line, message):
    fault = parse_with_faults(TEXT.replace(old, new))[1][0]
    assert (fault.line, message in fault.message) == (line, True)


def test_words_are_generated_looked_up_or_kept(esu):
    speech = speech_of(esu, parse_lesson(TEXT))
    assert [each.text for each in speech.phrases] == ["Cama-i!", "Our own!"]
    assert [each.text for each in speech.sentences] == ["Qimugta qavartuq."]
    text, dialogue = speech.passages
    assert (text.label, dialogue.label) == ("From An elder.", "Written by a teacher.")
    assert text.lines[0].words[0].gloss == "man"
    assert [line.text for line in dialogue.lines] == ["Cama-i! Cangacit?", "Assirtua, Ann."]
    assert dialogue.lines[0].english == "Hello! How are you?"
    assert messages(esu, parse_lesson(TEXT)) == []


def test_a_teachers_unknown_word_is_only_a_warning(esu):
    [(warning, message)] = messages(esu, parse_lesson(HEAD + "== Sentences ==\nAngun zzz. | The man zzz.\n"))
    assert (warning, "kept as typed" in message) == (True, True)


def test_a_bundled_lesson_may_use_only_what_has_been_taught(esu):
    first = Shelf(None, esu).bundled()[0]
    sentence = Said("tuntu-ssur+Ind+Intr+Subj3Du.", "They two are hunting caribou.")
    [(warning, message)] = messages(esu, replace(first, whole_sentences=(sentence,)))
    assert not warning
    assert all(part in message for part in ("the stem tuntu", "ssur", "the ending Ind+Intr+Subj3Du"))


def test_a_copy_of_a_bundled_passage_is_not_called_a_teachers(esu):
    labels = {
        scene.label
        for lesson in Shelf(None, esu).bundled()
        for scene in speech_of(esu, replace(lesson, id="copy")).passages
    }
    assert BY_RULE in labels
    assert not any(label.startswith("Written") for label in labels)


def test_a_lesson_with_no_unit_belongs_to_the_one_before():
    lessons = [Lesson(str(at), "esu", "", unit=unit) for at, unit in enumerate(["", "A", "", "A", "B"])]
    assert [(unit.title, len(unit.lessons)) for unit in units_of(lessons, "C")] == [("C", 1), ("A", 3), ("B", 1)]


def test_a_sentence_is_counted_once(esu):
    counts = count_course(esu, [parse_lesson(TEXT)])
    assert (counts.phrases, counts.different_sentences, counts.passages) == (2, 2, 2)


@pytest.mark.parametrize(
    ("code", "word", "text"),
    [
        ("esu", "agaani", "AG-GAA-ni"),
        ("ess", "saaghwani", "SAA-ghwa-ni"),
        ("ipk", "aapiyaq", "aapiyaq"),
        ("cay", "so:wa:s", "sO:wa:s"),
    ],
)
def test_how_to_say_a_word_needs_no_phonetic_symbols(code, word, text):
    assert how_to_say(catalog.load(code), word).text == text
