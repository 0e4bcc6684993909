import pytest

from stemwise.grammar import catalog
from stemwise.lessons.model import Lesson, Practice, Sentence
from stemwise.study.checking import check, hints, right_answer
from stemwise.study.exercises import exercises_of


def one(language, kind, analysis):
    lesson = Lesson("x", language.code, "X", practice=(Practice(also=(analysis,), exercises=(kind,)),))
    return next(exercises_of(language, lesson))


def test_hints_give_the_parts_and_then_the_rule(toy):
    assert hints(toy, one(toy, "type-form", "tukar+Pl")) == [
        "You need the stem for “house”, then the ending for “many”.",
        "-t drops the last consonant of tukar-.",
    ]


def test_a_wrong_meaning_is_answered_with_its_own_word(toy):
    verdict = check(toy, one(toy, "choose-meaning", "tukar+Pl"), "house")
    assert (verdict.cause, verdict.message) == ("other-form", "Not that one: “house” is tukaq.")


@pytest.mark.parametrize(
    ("cut", "right"), [("kat\tteka", True), ("katt\teka", False), ("kat\tte\tka", False), ("katteka", False)]
)
def test_cuts(toy, cut, right):
    assert check(toy, one(toy, "break-down", "kat+Subj3Sg+Obj3Sg"), cut).correct == right


def test_a_letter_that_a_rule_put_in_may_go_to_either_side():
    kwk = catalog.load("kwk")
    exercise = one(kwk, "break-down", "dulo+Subj1Sg")
    assert [check(kwk, exercise, cut).correct for cut in ("dulo\twa̱n", "dulow\ta̱n", "dul\towa̱n")] == [True, True, False]


def test_meanings_are_matched_to_the_parts(toy):
    exercise = one(toy, "break-down", "tukar+Pl")
    assert right_answer(toy, exercise, 1) == "house\tmany"
    assert check(toy, exercise, "house\thouse", 1).message == "t is not “house”."


def test_a_teachers_sentence_may_hold_words_that_the_grammar_lacks(toy):
    lesson = Lesson("x", "toy", "X", sentences=(Sentence("Nar, ", ("Qumu qumu", "pipi"), "!"),))
    [exercise] = exercises_of(toy, lesson)
    verdicts = [check(toy, exercise, answer) for answer in ("qumu  qumu", "PIPI", "pippi", "tukaq")]
    assert [verdict.cause for verdict in verdicts] == ["", "", "spelling", "unknown"]


def test_a_hint_starts_from_what_has_been_typed(toy):
    exercise = one(toy, "type-form", "tukar+Pl")
    assert hints(toy, exercise, typed="Tukaq")[0] == "tuka… is right so far. Next comes the ending for “many”."


def test_tiles_in_the_wrong_order_are_called_that(toy):
    assert "not in the right order" in check(toy, one(toy, "assemble", "kat+Subj3Sg+Obj3Sg"), "tekakat").message
