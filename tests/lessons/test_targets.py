import re
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.grammar.model import Correction
from stemwise.lessons.checker import check_lesson
from stemwise.lessons.contents import with_its_words
from stemwise.lessons.markup import to_html
from stemwise.lessons.model import Attachment, Lesson, NewWord, Practice
from stemwise.lessons.new_words import new_stem
from stemwise.lessons.outline import outline
from stemwise.lessons.pasting import match_list
from stemwise.lessons.reader import parse_lesson, parse_with_faults
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.targets import groups
from stemwise.lessons.templates import templates
from stemwise.lessons.words import Base, WordFinder
from stemwise.study.exercises import exercises_of

TEXT = (Path(__file__).parent / "samples" / "lesson-1.txt").read_text(encoding="utf-8")
CODES = sorted(path.parent.name for path in paths.ANALYZERS.glob("*/manifest.toml"))


def drilled(language, **practice):
    [group] = groups(language, Lesson("a", language.code, "A", practice=(Practice(**practice),)))
    return [target.reading.word for target in group.targets]


def faults(language, text):
    return check_lesson(language, parse_lesson(text), lambda name: None)


def with_words(language, *words):
    return language.with_user([new_stem(language, NewWord(*word)) for word in words])


def test_a_group_drills_just_what_it_names(toy):
    first, second = groups(toy, parse_lesson(TEXT))
    assert [stem.gloss for stem in first.stems] == ["house", "fish", "child", "snow"]
    analyses = [target.analysis for target in first.targets]
    assert len(analyses) == 4 * 4 - 1
    assert "min+Poss1Sg+Pl" not in analyses
    assert [target.reading.word for target in second.targets] == ["tukarmuna", "nar"]


def test_an_irregular_form_belongs_to_its_word(toy):
    [group] = groups(toy, Lesson("a", "toy", "A", practice=(Practice(("paqi",), forms=("Pl",)),)))
    assert [(target.stem.gloss, target.reading.word) for target in group.targets] == [("child", "piq")]


def test_what_valency_refuses_is_left_out(toy):
    assert drilled(toy, words=("nup", "kat"), forms=("Subj1Sg+Obj3Sg",)) == [toy.generate("kat+Subj1Sg+Obj3Sg")[0].word]


def test_untaught_rules_are_left_out(toy):
    assert drilled(toy, words=("tukar",), forms=("Sg/Pl",)) == ["tukaq", "tukat"]
    assert drilled(toy, words=("tukar",), forms=("Sg/Pl",), without_rules=("drop",)) == ["tukaq"]


def test_enclitics_and_bare_words(toy):
    assert drilled(toy, words=("min",), suffixes=("none", "=ti"), forms=("Sg",)) == ["min", "min-ti"]


def test_corrections_hold_in_drills(toy):
    corrections = [Correction("tukar+Pl", "replace", "tukait"), Correction("min+Pl", "hide", "")]
    assert drilled(toy.with_user((), corrections), words=("tukar", "min"), forms=("Pl",)) == ["tukait"]


def test_the_forms_tell_a_noun_from_a_verb(toy):
    both = with_words(toy, ("min", "V", "to fish", "min"))
    assert drilled(both, words=("min",), forms=("Subj3Sg",)) == [both.generate("min+Subj3Sg")[0].word]
    assert drilled(both, words=("min “fish”",), forms=("Subj3Sg",)) == []


def test_a_learners_namesake_does_not_take_over_a_lesson(toy):
    finder = WordFinder(both := with_words(toy, ("min", "N", "spoon", "min")))
    assert finder.base("min").stem.gloss == "fish"
    for stem in both.lexicon.named("min"):
        assert finder.base(finder.name(Base(stem))).stem == stem


def test_a_lesson_follows_an_edit_to_its_new_word(toy):
    lesson = Lesson("a", "toy", "A", practice=(Practice(('min "spon"',)),))
    lesson = with_its_words(with_words(toy, ("min", "N", "spon", "min")), lesson)
    lesson = with_its_words(with_words(toy, ("min", "N", "spoon", "min")), lesson)
    assert [stem.gloss for stem in groups(toy, lesson)[0].stems] == ["spoon"]


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("  paqi,", "  paqii,", 21, "no word “paqii”. Did you mean “paqi”?"),
        ("forms: Subj1Sg", "forms: Subj1S", 29, "no tag “Subj1S”. Did you mean “Subj1Sg”?"),
        ("forms: Subj1Sg", "forms: many", 29, "Did you mean “Pl”?"),
        ("suffixes: mu", "suffixes: muu", 28, "no suffix “muu”. Did you mean “mu”?"),
        ('tukar "house"', 'tukar "boat"', 20, "Its meaning is: house"),
        ("{{tukar+Pl}}", "{{tukar+Subj1Sg}}", 10, "makes no word"),
        ("{{tukar+Pl}}", "{{tukar+Pl}", 10, "must close"),
        ("@steps", "@stpes", 14, "Did you mean “@steps”?"),
        ("@list", "@table min | nuon", 16, "Choose from: noun"),
        ("@list", "@picture ../outside.png", 16, "not a plain file name"),
        ("also: nar", "without rules: dorp", 30, "Did you mean “drop”?"),
        ("qanir | noun | snow", "qanir | noun | snow\nmak | nuon | rock", 38, "Did you mean “noun”?"),
    ],
)
def test_the_checker_names_the_place_and_the_fix(toy, old, new, line, message):
    [fault] = faults(toy, TEXT.replace(old, new))
    assert (fault.line, fault.warning) == (line, False)
    assert message in fault.message


def test_a_word_that_fits_no_form_is_a_warning(toy):
    [fault] = faults(toy, TEXT.replace("  paqi,", "  nup,"))
    assert fault.warning
    assert "“nup-” (to sleep) fits none" in fault.message


def test_a_lesson_too_large_to_generate_is_refused(toy):
    practice = Practice(words=tuple(map(str, range(100))), forms=("+".join(["Sg/Pl"] * 9),))
    with pytest.raises(StemwiseError, match="at most 5,000 forms"):
        groups(toy, Lesson("a", "toy", "A", practice=(practice,)))
    with pytest.raises(StemwiseError, match="at most 1,000 forms"):
        groups(toy, Lesson("a", "toy", "A", practice=(Practice(forms=("+".join(["Sg/Pl"] * 99),)),)))


def test_an_explanation_can_load_and_link_nothing():
    html = to_html('<img src="a.png"> ![b](b.png) [c](file:c) <file:d> {{x}} **e**', lambda item: item.upper())
    assert set(re.findall(r"<(\w+)", html)) == {"p", "strong"}
    assert " X " in html


def test_a_form_borrows_its_words_picture_but_never_its_recording(toy):
    media = (Attachment("nup-", "sleep.png"), Attachment("nup-", "base.wav"), Attachment("nupna", "form.wav"))
    lesson = Lesson("a", "toy", "A", practice=(Practice(("nup",), forms=("Subj1Sg",)),), media=media)
    assert Shelf(None, toy).shown_with(lesson, "nupna") == ["sleep.png", "form.wav"]


def test_a_pasted_list(toy):
    found = match_list(toy, "1. tukat\r\n• fish, to sleep\nqanir\tsnow\ntukqa\n")
    assert [word.base and word.base.stem.name for word in found] == [None, "min", "nup", "qanir", None]
    assert found[0].said.english == "houses"
    assert (found[3].text, found[3].meaning) == ("qanir", "snow")


PIECES = [*re.findall(r"\w+|\W", TEXT), "@say ", "@word ", "@table ", "@audio ", "-", "=", "\0", "\u2028", "\\"]


@settings(max_examples=250)
@given(st.lists(st.tuples(st.integers(0, len(TEXT)), st.integers(0, 8), st.sampled_from(PIECES)), max_size=6))
def test_any_damage_gives_faults_and_never_a_crash(edits):
    toy, text = catalog.load("toy"), TEXT
    for at, length, piece in edits:
        text = text[:at] + piece + text[at + length :]
    lesson, found = parse_with_faults(text)
    found += check_lesson(toy, lesson, lambda name: None)
    assert all(fault.message and 0 <= fault.line <= text.count("\n") + 1 for fault in found)
    assert next(iter(list(outline(toy, lesson)))).startswith("#")
    assert all(exercise.answers for exercise in exercises_of(toy, lesson))


def test_the_documented_example_is_sound():
    page = (Path(__file__).parents[2] / "docs" / "lesson-format.md").read_text(encoding="utf-8")
    assert faults(catalog.load("esu"), re.search(r"```\n(format: 2.*?)```", page, re.DOTALL)[1]) == []


@pytest.mark.parametrize("code", CODES)
def test_bundled_lessons_have_no_faults(code):
    language, files = catalog.load(code), sorted((paths.LESSONS / code).glob("*.txt"))
    lessons = [parse_lesson(path.read_text(encoding="utf-8"), path.name) for path in files]
    assert [lesson.id for lesson in lessons] == [lesson.id for lesson in Shelf(None, language).lessons()]
    found = [
        f.at(each.id) for each in lessons for f in check_lesson(language, each, lambda name: None) if not f.warning
    ]
    assert found == []


@pytest.mark.parametrize("code", CODES)
def test_every_language_has_templates_that_work(code):
    language = catalog.load(code)
    filled = [template.lesson for template in templates(language) if template.lesson.practice[0].words]
    assert filled
    for lesson in filled:
        assert [f.message for f in check_lesson(language, lesson, lambda name: None) if not f.warning] == []
        assert len(list(exercises_of(language, replace(lesson, id="a")))) >= 10
