"""Exercises on phrases, sentences, passages, letters and stems."""

import pytest

from stemwise.grammar import catalog
from stemwise.lessons.reader import parse_lesson
from stemwise.study.checking import check, hints, right_answer
from stemwise.study.exercises import KINDS, exercises_of, on_paper

LESSON = parse_lesson("""format: 2
id: talk
language: esu
title: Talk
== Letters ==
q | like k, but farther back
ng | the last sound of “sing”
m | as English m
== Phrases ==
Cama-i!
Cangacit?
Assirtua.
Quyana.
Zzyx  <b>qimugta | Our own greeting
== Practice ==
words: angute, qimugte, qayar "kayak"
forms: Abs+Sg
exercises: find-stem, match-pairs
== Sentences ==
qimugte+Rel+Sg neqe+Abs+Sg nere+Ind+Trns+Subj3Sg+Obj3Sg. | The dog is eating the fish.
Angutem angyaa assirtuq. | The man's boat is good.
Qimugtet qavartut. | The dogs are sleeping. | Qimugtet-wa qavartut.
== Dialogue ==
A: Cama-i, <Mary Ann>! | Hello, Mary Ann!
B: Qayangqertua. | I have a kayak.
? Who has a `qayaq`? | B | A
""")


@pytest.fixture(scope="module")
def esu():
    return catalog.load("esu")


@pytest.fixture(scope="module")
def made(esu):
    return {exercise.key: exercise for exercise in exercises_of(esu, LESSON)}


def test_each_kind_is_made_printed_and_answerable(esu, made):
    unnamed = {"phrase", "letter", "understand-sentence", "say-sentence", "dialogue", "understand-text"}
    assert {each.kind for each in made.values()} == {*unnamed, "find-stem", "match-pairs"}
    assert not any(KINDS[name].named for name in unnamed)
    for exercise in made.values():
        question, answer = on_paper(esu, exercise)
        assert exercise.answers[0] in answer
        assert "`" not in question
        for at in range(exercise.questions):
            assert check(esu, exercise, right_answer(esu, exercise, at), at).correct, exercise.key


@pytest.mark.parametrize(
    ("sentence", "given", "message"),
    [
        ("Qimugtem neqa neraa.", "neqa QIMUGTEM neraa", "Right."),
        ("Qimugtem neqa neraa.", "Neraa qimugtem neqa!", "Right."),
        ("Qimugtem neqa neraa.", "Qimugta neqa neraa.", "The dog is the doer here, so it needs -m."),
        (
            "Qimugtem neqa neraa.",
            "Qimugtem neqem neraa.",
            "The fish is what it is done to, so it takes its plain form.",
        ),
        ("Qimugtem neqa neraa.", "Qimugtem neraa.", "You left out the word for “fish”."),
        ("Qimugtem neqa neraa.", "Qimugtem neqa neraa tuntu.", "“tuntu” is not needed."),
        ("Qimugtem neqa neraa.", "Qimugtem neqa nerraa.", "Nearly."),
        ("Qimugtem neqa neraa.", "?!", "Type an answer first."),
        ("Qimugtet qavartut.", "Qimugtet qavartuq.", "The ending has to agree with qimugtet."),
        ("Qimugtet qavartut.", "qimugtet-wa qavartut", "Right."),
        ("Angutem angyaa assirtuq.", "Assirtuq angutem angyaa.", "Right."),
        ("Angutem angyaa assirtuq.", "Angun angyaa assirtuq.", "The man is the owner here, so it needs -m."),
        (
            "Angutem angyaa assirtuq.",
            "Angutem assirtuq angyaa.",
            "You have the right words. The owner comes just before",
        ),
    ],
)
def test_a_sentence_is_judged_word_by_word(esu, made, sentence, given, message):
    verdict = check(esu, made[f"say-sentence:{sentence}:type"], given)
    assert verdict.message.startswith(message)
    assert verdict.correct == (message == "Right.")


def test_spare_tiles_hold_the_wrong_case(made):
    tiles = {option.text for option in made["say-sentence:Qimugtem neqa neraa.:tiles"].options}
    assert {"qimugtem", "neqa", "neraa", "qimugta"} < tiles


def test_a_teachers_phrase_stands_as_typed(esu, made):
    exercise = made["phrase:Zzyx <b>qimugta:recall"]
    given = ("zzyx <b>qimugta", "zzyxx <b>qimugta", "<b>qimugta zzyx")
    assert [check(esu, exercise, each).cause for each in given] == ["", "spelling", "unknown"]


def test_a_set_reply_is_offered_among_phrases_on_other_topics(made):
    exercise = made["dialogue:Cangacit?:Assirtua.:choose"]
    assert {option.text for option in exercise.options} == {"Assirtua.", "Cama-i!", "Quyana."}


def test_a_letter_that_is_as_in_english_is_not_drilled(made):
    assert {each.letter.text for each in made.values() if each.letter} == {"q", "ng"}


def test_a_stem_may_be_typed_with_or_without_its_hyphen(esu, made):
    exercise = made["find-stem:angute+Abs+Sg"]
    assert [check(esu, exercise, each).correct for each in ("angute-", "Angute", "angun")] == [True, True, False]
    assert "whole word" in check(esu, exercise, "angun").message


def test_a_hint_on_a_sentence_starts_from_what_is_typed(esu, made):
    exercise = made["say-sentence:Qimugtem neqa neraa.:type"]
    first, second, *_ = hints(esu, exercise, typed="qimugtem neraa ne")
    assert first == "You still need a word for “fish”."
    assert second == "“fish”: ne… is right so far. It goes on neq…"
