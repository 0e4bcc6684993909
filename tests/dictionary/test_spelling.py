import pytest
from hypothesis import given
from hypothesis import strategies as st

from stemwise.dictionary.spelling import Checker
from stemwise.grammar import catalog
from stemwise.library.interlinear import to_html


def verdicts(code, text):
    return [(word.text, word.status) for word in Checker(catalog.load(code)).check(text)]


def test_numbers_names_punctuation_and_english_are_let_through():
    text = "“Qayaqa,” 1,250 Toksook Bethel-aami ‘angyaq’ www.example.org (the basketball) angun-llu ak'a!"
    assert verdicts("esu", text) == [
        ("Qayaqa", "known"),
        ("1,250", "number"),
        ("Toksook", "name"),
        ("Bethel-aami", "name"),
        ("angyaq", "known"),
        ("the", "english"),
        ("basketball", "english"),
        ("angun-llu", "known"),
        ("ak'a", "known"),
    ]


@pytest.mark.parametrize("text", ["Kuyana", "Qimugtx", "QIMUGTX", "kayak", "q\u0430yaq"])
def test_capitals_and_look_alikes_do_not_excuse_a_misspelling(text):
    assert [word.correct for word in Checker(catalog.load("esu")).check(text)] == [False]


def test_a_possible_word_is_told_from_an_impossible_one():
    assert verdicts("kwk", "ba̱mu bptx") == [("ba̱mu", "unknown"), ("bptx", "impossible")]


def test_marks_that_are_letters_stay_on_the_word():
    assert verdicts("cay", "otahyǫ:ni: ganǫhsaˀ:") == [("otahyǫ:ni:", "known"), ("ganǫhsaˀ", "known")]
    assert verdicts("kwk", "‘'wat̕si’") == [("'wat̕si", "known")]


def test_a_listed_phrase_is_one_word(toy):
    language = toy.with_user([toy.stems_from_row({"stem": "ima puma", "gloss": "good day"})[0].stem])
    assert [(word.text, word.status) for word in Checker(language).check("Ima puma min")] == [
        ("Ima puma", "known"),
        ("min", "known"),
    ]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Kuyana", "Quyana"),
        ("qimugtx", "qimugta"),
        ("qimgta", "qimugta"),
        ("qimutga", "qimugta"),
        ("angyaqerrsugtuq", "angyangqerrsugtuq"),
        ("q\u0430yaq", "qayaq"),
    ],
)
def test_the_word_meant_is_suggested_and_every_suggestion_is_a_word(typed, meant):
    checker = Checker(catalog.load("esu"))
    offered = [checker.like(typed, reading) for reading in checker.suggestions(typed, 5)]
    assert meant in offered
    assert all(word.readings[0].status == "known" for word in checker.check("\n".join(offered)))


def test_suggestions_come_in_the_orthography_that_was_typed():
    checker = Checker(catalog.load("ess"))
    assert "аңьяқа" in [checker.like("аңьяққа", reading) for reading in checker.suggestions("аңьяққа")]


def test_the_glossed_page_keeps_all_the_text_as_text(toy):
    text = "<b>min</b> & tukaka?\n\n* * *\nptk"
    page = to_html(toy, text, list(Checker(toy).check(text)), "<i>Title")
    assert "<b>" not in page and "<i>" not in page
    for piece in ("&lt;i&gt;Title", "&amp; ", "</span>?", "* * *", "<td>house</td>", 'class="unrecognised">ptk'):
        assert piece in page


@given(st.text("tukaminT1 -'’:.\n😀\u0301", max_size=20))
def test_words_are_found_in_order_and_in_place(toy, text):
    end = 0
    for word in Checker(toy).check(text):
        assert word.start >= end and text[word.start : word.end] == word.text != ""
        end = word.end


def test_a_common_word_one_slip_away_comes_before_a_rare_one_that_is_mistyped():
    checker = Checker(catalog.load("esu"))
    firsts = [checker.suggestions(typed)[0].word for typed in ("aqillun", "tauqm", "angyaka", "camai")]
    assert firsts == ["qaillun", "taum", "angyaqa", "cama-i"]
