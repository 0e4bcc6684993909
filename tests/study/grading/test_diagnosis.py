import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stemwise.grammar import catalog
from stemwise.grammar.model import Correction
from stemwise.study.grading import diagnose


def grade(language, analysis, answer, **options):
    language = catalog.load(language) if isinstance(language, str) else language
    return diagnose(language, language.generate(analysis), answer, **options)


def marked(verdict):
    return "".join(f"[{text}]" if mark else text for text, mark in verdict.pieces())


@pytest.mark.parametrize(
    ("code", "analysis", "answer"),
    [
        ("toy", "tukar+Pl", "tukat"),
        ("toy", "tukar+Pl", "  TUKAT. "),
        ("toy", "tukar+Pl", "tukatut"),  # a second shape
        ("toy", "kat+Subj1Sg+Obj3Sg", "katna'a"),
        ("toy", "kat+Subj1Sg+Obj3Sg", "katnaa"),  # accepted, though never taught
        ("ess", "angyagh+Abs+Sg", "аӈьяқ"),
        ("ipk", "aġnaq+Abs+Pl", unicodedata.normalize("NFD", "aġnat")),
        ("cay", "ˀdrehd+Poss1Sg", "age'drehda'"),
        ("kwk", "kus-(ǧ)əm-(x)ʔid", "kusəmd"),
    ],
)
def test_every_valid_variant_is_right(code, analysis, answer):
    verdict = grade(code, analysis, answer)
    assert (verdict.correct, verdict.cause) == (True, "")


@pytest.mark.parametrize(
    ("code", "analysis", "answer", "says"),
    [
        ("toy", "tukar+Sg", "tukar", "r becomes q"),
        ("toy", "tukar+Pl", "tukart", "-t drops the last consonant of tukar-"),
        ("toy", "kat+Subj3Sg+Obj3Sg", "kattka", "keeps three consonants apart"),
        ("toy", "kat+Subj3Sg+Obj3Sg", "katetka", "It has e just before a join."),
        ("toy", "paqi+Pl", "paqit", "exception"),
        ("esu", "angyar+Abs+Sg+Poss1Sg", "angyarka", "-ka drops the last consonant of angyar-. You kept it."),
        ("esu", "ayag+Ind+Intr+Subj3Sg", "ayatuq", "keeps the last consonant of ayag-. You dropped it."),
        ("esu", "qimugte+Abs+Pl", "qimugtat", "Build on qimugte- instead."),
        ("esu", "angyar-ngqerr-yug+Ind+Intr+Subj3Sg", "angyangqerryugtuq", "y becomes s"),
        ("ess", "angyagh+Abs+Sg+Poss1Sg", "angyaghka", "angyagh-"),
        ("ipk", "aġnaq+Abs+Pl", "aġnaqt", "drops the last consonant of aġnaq-"),
        ("cay", "ˀdrehd+Poss1Sg", "agˀdrehdaˀ", "You left out the e."),
        ("cay", "ˀdrehd+Poss1Sg", "agegaˀdrehdaˀ", "You started from the whole word"),
        ("cay", "ahy+Poss1Du", "yǫkniahyaˀ", "not said or written"),  # not to be read as another orthography
        ("cay", "wiy+Unposs", "gawiyaˀ", "another set of prefixes"),  # the prefix of another class
        ("kwk", "kus-(ǧ)əm-(x)ʔid", "kusg̱a̱md", "loses its first sound"),
    ],
)
def test_a_rule_left_out_or_wrongly_applied_is_named(code, analysis, answer, says):
    verdict = grade(code, analysis, answer)
    assert (verdict.correct, verdict.cause) == (False, "rule")
    assert verdict.rule
    assert says in verdict.message


def test_the_rule_is_given_by_its_id():
    assert grade("toy", "tukar+Sg", "tukar").rule == "final-q"


def test_a_real_form_is_translated():
    verdict = grade("esu", "angyar+Abs+Sg+Poss1Sg", "angyan")
    assert (verdict.cause, verdict.message) == ("other-form", "That is “your boat”. You need “my boat”.")
    assert grade("toy", "tukar+Sg", "min").message == "That is “fish”. You need “house”."


@pytest.mark.parametrize(
    ("code", "analysis", "answer", "shown", "says"),
    [
        ("toy", "tukar+Pl", "tukkat", "tuk[k]at", "“k” does not belong"),
        ("toy", "tukar+Pl", "tkat", "t[_]kat", "left out “u”"),
        ("toy", "tukar+Pl", "tkuat", "t[ku]at", "changed places"),
        ("ipk", "aġnaq+Abs+Pl", "agnat", "a[g]nat", "needs its mark: “ġ”"),
        ("cay", "ˀdrehd+Poss1Sg", "agedrehda", "age[_]drehda[_]", "left out “ˀ”"),
        ("kwk", "kus-(ǧ)əm-(x)ʔid", "kusamd", "kus[a]md", "needs its mark: “a̱”"),
        ("ess", "angyagh+Abs+Pl", "аӈьятр", "аӈьят[р]", "“р” does not belong"),
    ],
)
def test_a_slip_is_marked(code, analysis, answer, shown, says):
    verdict = grade(code, analysis, answer)
    assert (verdict.cause, marked(verdict)) == ("spelling", shown)
    assert says in verdict.message


def test_anything_else_gets_advice():
    assert "Look again at the ending for “I”" in grade("toy", "nup+Subj1Sg", "nupiiiii").message
    assert grade("toy", "tukar+Pl", "houses").cause == "unknown"
    assert "at most" in grade("toy", "tukar+Pl", "a" * 100_000).message


def test_a_synonym_is_right_only_where_english_was_the_prompt(toy):
    house = toy.lexicon.named("tukar")[0]
    language = toy.with_user([house._replace(id="own:nimi/N", name="nimi", form="nimi", origin="own")])
    assert grade(language, "tukar+Pl", "nimit", synonyms=True).correct
    assert not grade(language, "tukar+Pl", "nimit").correct


def test_a_teacher_has_the_last_word(toy):
    language = toy.with_user(corrections=[Correction("tukar+Pl", "replace", "tukarit")])
    assert grade(language, "tukar+Pl", "tukarit").correct
    assert not grade(language, "tukar+Pl", "tukat").correct


@pytest.mark.parametrize("code", ["esu", "ess", "ipk", "cay", "kwk"])
@settings(max_examples=25)
@given(text=st.text(max_size=12), keep=st.integers(0, 12))
def test_any_text_gets_a_verdict(code, text, keep):
    language = catalog.load(code)
    reading = language.analyze(language.manifest.examples[0], 1)[0]
    verdict = grade(language, reading.analysis, reading.word[:keep] + text)
    assert verdict.message
    assert verdict.correct != bool(verdict.cause)
    assert all(0 <= start <= end <= len(verdict.typed) for start, end in verdict.marks)


def test_a_mark_left_off_is_not_excused_by_an_orthography_that_lacks_it():
    verdict = grade("kwk", "mix̌a", "mixa")
    assert (verdict.cause, marked(verdict)) == ("spelling", "mi[x]a")
    assert grade("kwk", "mix̌a", "mixa", orthography="boas").correct
    assert grade("kwk", "mix̌a", "mix̌a").correct


def test_affixes_on_a_word_that_takes_none():
    assert "added too much" in grade("cay", "dago:s+Unposs", "gadago:saˀ").message


def test_a_slip_that_makes_an_ungrammatical_form_is_a_slip():
    verdict = grade("esu", "qavar+Ind+Intr+Subj1Sg", "qavartau")
    assert (verdict.cause, marked(verdict)) == ("spelling", "qavart[au]")


def test_an_answer_far_longer_than_the_word_is_not_analysed(monkeypatch):
    language = catalog.load("ess")
    forms = language.generate("angyagh+Abs+Sg")
    monkeypatch.setattr(type(language), "analyze", lambda *_, **__: pytest.fail("analysed"))
    assert diagnose(language, forms, "angyaq" * 20).message.startswith("You have added too much.")


def test_another_ending_one_letter_off_is_named_though_its_word_is_not_sure():
    verdict = grade("ipk", "apuyyaq+Abs+Sg+Poss3Pl", "apuyyaŋit")
    assert verdict.cause == "other-form"
    assert verdict.message.startswith("That looks like the form for")
