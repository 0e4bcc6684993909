import pytest

from stemwise.dictionary.folding import fold
from stemwise.dictionary.search import dictionary_of
from stemwise.dictionary.spelling import Checker
from stemwise.formats.cleaning import APOSTROPHES, DASHES, with_capitals_of
from stemwise.grammar import catalog
from stemwise.study.grading import diagnose

INVISIBLE = "\xad\u200b\u200c\u200d\u200e\u202a\u2060\u2066\ufe0f\ufeff"
TYPED = [
    *(("esu", f"qaya{mark}qa", "qayaqa") for mark in INVISIBLE),
    *(("esu", f"Yup{mark}ik", "yupʼik") for mark in APOSTROPHES),
    *(("esu", f"arnaq{mark}llu", "arnaq-llu") for mark in "‐‑‒–−"),
    ("esu", "ｑａｙａｑ", "qayaq"),
    ("ipk", "aɳun", "aŋun"),
    ("cay", "gano\u0327hsa´", "ganǫhsaˀ"),
    ("kwk", "k\u0320as‘id", "ḵas'id"),
]


@pytest.mark.parametrize(("code", "typed", "meant"), TYPED, ids=ascii)
def test_analysis_search_spelling_grading_and_import_agree(code, typed, meant):
    language = catalog.load(code)
    readings = language.analyze(typed, 1, respell=False, guess=False)
    assert [reading.word for reading in readings] == [meant]
    assert dictionary_of(language).search(typed, 1).matches[0].how == "word"
    assert [(word.text, word.status) for word in Checker(language).check(typed)] == [(typed, "known")]
    assert diagnose(language, readings, typed).correct
    assert language.stems_from_row({"stem": typed.lower()}) == language.stems_from_row({"stem": meant})


@pytest.mark.parametrize("code", ["esu", "ess", "ipk", "cay", "kwk"])
def test_cleaning_twice_changes_nothing(code):
    alphabet = catalog.load(code).alphabet
    for stray in (*APOSTROPHES, *DASHES, *INVISIBLE, "ɬ", "\u0320\u0315w", "\u0315ɬ", "о", "\xa0"):
        for once in (alphabet.normalise(f"{letter}{stray}a") for letter in "kto"):
            assert alphabet.normalise(once) == once


def test_conversion_reads_look_alikes_and_keeps_punctuation():
    convert = catalog.load("kwk").convert
    assert convert("t̕ɬa\u200bk\u0320wa — T̕łaḵwa Ḵasa", "umista", "napa") == "ƛ̓aqʷa — ƛ̓aqʷa Qasa"
    assert catalog.load("ess").convert("сикик", "cyrillic", "latin") == "sikik"


@pytest.mark.parametrize(
    ("typed", "word", "shown"),
    [("KAYaQ", "qayaq", "QAYAQ"), ("'Wap", "'wap", "'Wap"), ("Ada", "ʔada", "ʔAda"), ("BIA-mi", "bia-mi", "BIA-mi")],
)
def test_capitals_carry_over(typed, word, shown):
    assert with_capitals_of(typed, word) == shown


def test_the_manifest_says_what_is_typed_for_a_special_letter():
    assert (fold("Aŋuł", catalog.load("ipk").alphabet), fold("Aŋúł")) == ("angul", "aŋuł")


def test_a_space_for_a_hyphen_and_an_english_word_with_an_ending():
    checker = Checker(catalog.load("esu"))
    checked = [(word.text, word.status) for word in checker.check("arnaq llu milk-amek kayak-llu")]
    assert checked == [("arnaq llu", "misspelt"), ("milk-amek", "english"), ("kayak-llu", "misspelt")]
    assert checker.suggestions("arnaq llu")[0].word == "arnaq-llu"


@pytest.mark.parametrize("query", ["snow shoe", "snow-shoes", "fishcamp", "fish‑camps"])
def test_english_compounds_are_found_however_they_are_spaced(toy, query):
    rows = [{"stem": "puma", "pos": "n", "gloss": "snowshoe"}, {"stem": "tiki", "pos": "n", "gloss": "fish camp"}]
    language = toy.with_user(toy.stems_from_row(row)[0].stem for row in rows)
    match = dictionary_of(language).search(query).matches[0]
    assert (match.entry.name, match.how) == ("puma" if "snow" in query else "tiki", "english")
