import pytest

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.grammar.folder.import_rules import SkippedRow
from stemwise.grammar.generation.building import group_alike, layouts_that_fit, opened_up, suffixes_that_fit
from stemwise.grammar.model import Correction
from stemwise.grammar.readings import share_out


def words(readings):
    return [reading.word for reading in readings]


def with_rows(language, *rows):
    fields = [{"stem": stem, "pos": "N", "gloss": gloss} for stem, gloss in rows]
    return language.with_user([language.stems_from_row(row)[0].stem for row in fields])


def test_a_word_with_a_prefix_a_suffix_and_an_enclitic(toy):
    [reading] = toy.analyze("ngatukakat-ti")
    assert reading.analysis == "tukar-ka+Poss1Sg+Pl=ti"
    assert [part.text for part in reading.parts] == ["nga", "tuka", "ka", "t", "-ti"]
    assert toy.english(reading) == "and my big houses"


@pytest.mark.parametrize("typed", ["KATNA'A", " katnaʼa.", "“katnaʼa”"])
def test_case_apostrophes_and_punctuation_are_not_misspellings(toy, typed):
    assert [(r.word, r.status) for r in toy.analyze(typed)] == [("katnaʼa", "known")]


def test_analysis_falls_back_on_respelling_and_then_on_guessing(toy):
    assert [(r.word, r.status) for r in toy.analyze("tukak")] == [("tukaq", "respelled"), ("tukak", "guessed")]
    guesses = toy.analyze("pumat")
    assert {r.status for r in guesses} == {"guessed"} and ("Pl",) in [r.tags for r in guesses]
    assert not any(r.drillable for r in guesses)
    assert toy.analyze("ttt") == toy.analyze("") == toy.analyze("ta" * 200) == []


def test_an_accept_only_spelling_is_analysed_but_not_generated(toy):
    [reading] = toy.analyze("katnaa")
    assert reading.status == "known"
    assert words(toy.generate(reading.analysis)) == ["katnaʼa"]
    assert [step.rule for step in toy.explain(reading)] == ["no-apostrophe", "finish"]


def test_generation_takes_tags_in_any_order_and_puts_doubtful_forms_last(toy):
    forms = toy.generate("tukar+Pl+Poss1Sg")
    assert [(form.word, form.drillable) for form in forms] == [("ngatukat", True), ("ngatukatut", False)]


@pytest.mark.parametrize(
    "analysis", ["", "+", "tukar", "tukar+Nope", "nope+Sg", "tukar+Sg+Sg", "tukar-ti+Sg", "-" * 999]
)
def test_an_impossible_analysis_has_no_form(toy, analysis):
    assert toy.generate(analysis) == []


def test_an_irregular_word_blocks_the_regular_one(toy):
    assert words(toy.generate("paqi+Pl")) == ["piq"]
    assert toy.analyze("paqit", guess=False) == []
    assert words(toy.generate("paqi+Poss1Sg+Pl"))[0] == "ngapaqit"


def test_an_object_on_an_intransitive_verb_is_flagged_and_left_out_of_tables(toy):
    [reading] = toy.analyze("nupnaʼa")
    assert "takes no object" in reading.flaw and not reading.drillable
    [table] = toy.paradigm(reading.stem)
    assert [[words(cell.forms) for cell in row] for row in table.cells] == [[["nupna"], []], [["nuptu"], []]]


def test_steps_go_join_by_join_and_end_in_the_word(toy):
    steps = toy.explain(toy.generate("min-ka+Sg")[0])
    assert [(s.rule, s.join, s.before, s.after) for s in steps] == [
        ("drop", 1, "min-ka", "mi-ka"),
        ("finish", None, "mi-ka", "mika"),
    ]
    assert steps[0].why == "-ka drops the last consonant of min-."


def test_a_tableau_names_the_constraint_that_ruled_out_each_rival(toy):
    table = toy.explain(toy.analyze("katteka")[0])[0].tableau
    verdicts = {c.word: None if c.lost_on is None else table.constraints[c.lost_on][0] for c in table.candidates}
    assert verdicts == {
        "katteka": None,
        "katetka": "No e before a join",
        "kateteka": "Few added vowels",
        "kattka": "No three consonants",
    }


def test_another_orthography_is_read_and_written(toy):
    assert toy.convert("Tukaq, MINTU 12!", "latin", "greek") == "Τυκαχ, ΜΙΝΤΥ 12!"
    assert toy.convert("γατυκατ", "greek", "latin") == "ngatukat"
    assert [(r.analysis, r.status) for r in toy.analyze("τυκατ")] == [("tukar+Pl", "known")]
    assert toy.show_parts(["nga", "tuka", "t"], "greek") == ["γα", "τυκα", "τ"]
    with pytest.raises(StemwiseError, match="choose latin, greek"):
        toy.convert("a", "latin", "runes")


def test_pronunciation_and_near_words(toy):
    assert toy.pronounce("tukat").text == "tu.kat"
    assert toy.pronounce("xyz") is None
    assert words(toy.near("tkuat")) == ["tukat"]


def test_a_row_offers_its_possible_bases_and_works_at_once(toy):
    choices = toy.stems_from_row({"stem": "Nunaq", "pos": "noun", "gloss": "land"})
    assert [(choice.stem.form, choice.label) for choice in choices] == [("nunaq", ""), ("nunar", "ends in r")]
    language = toy.with_user([choices[1].stem])
    assert language.headword(choices[1].stem) == "Nunaq"
    assert language.analyze("nunat")[0].analysis == "Nunar+Pl"
    with pytest.raises(SkippedRow, match="a test entry"):
        toy.stems_from_row({"stem": "nuna", "gloss": "test"})


def test_a_word_that_the_rules_cannot_spell_stays_whole(toy):
    language = with_rows(toy, ("big box", "crate"))
    [reading] = language.analyze("Big box")
    assert (reading.stem.stem_class, language.explain(reading)[-1].after) == ("Word", "big box")
    assert words(language.generate("big box")) == ["big box"]


def test_a_plainly_derived_import_reads_in_parts_with_its_own_meaning(toy):
    language = with_rows(toy, ("tukaka", "town house"), ("mika", "spoon"))
    language.grammar.weights.usual["ka/N>N"] = 20  # so that the listed stems win on cost
    try:
        first, second = language.analyze("tukakat")
        assert (first.analysis, second.analysis) == ("tukar-ka+Pl", "tukaka+Pl")
        assert language.english(first) == "town houses"
        assert opened_up(language, second).analysis == "tukar-ka+Pl"
        assert language.analyze("mikat")[0].analysis == "mika+Pl"  # a spoon is not a big fish
    finally:
        language.grammar.weights.usual.clear()


@pytest.mark.parametrize(
    ("correction", "taught", "gone"),
    [
        (Correction("tukar+Pl", "replace", "Tukaat"), ["tukaat"], "tukat"),
        (Correction("tukar+Pl", "variant", "tukaat"), ["tukat", "tukaat"], None),
        (Correction("tukar+Pl", "approve", "tukatut"), ["tukatut", "tukat"], None),
        (Correction("tukar+Pl", "hide", "tukat"), [], "tukat"),
    ],
)
def test_a_correction_holds_in_generation_and_analysis(toy, correction, taught, gone):
    language = toy.with_user(corrections=[correction])
    assert words(form for form in language.generate("tukar+Pl") if form.drillable) == taught
    for word in taught:
        reading = language.analyze(word)[0]
        assert reading.analysis == "tukar+Pl" and "".join(part.text for part in reading.parts) == word
        assert bool(reading.teacher) == (word == correction.word.lower())
        assert language.explain(reading)[-1].after == word
    if gone:
        assert language.analyze(gone, respell=False, guess=False) == []


def test_a_teacher_can_fill_a_cell_that_has_no_ending(toy):
    language = toy.with_user(corrections=[Correction("nup+Pl", "replace", "nupit")])
    assert words(language.generate("nup+Pl")) == ["nupit"]
    assert language.analyze("nupit")[0].teacher == "replace"


def test_only_suffixes_and_tables_that_fit_are_offered(toy):
    [house] = toy.lexicon.named("tukar")
    big, have = suffixes_that_fit(toy, house, [])
    assert (big.name, have.name) == ("ka", "mu")
    assert suffixes_that_fit(toy, house, [have]) == []
    assert [layout.id for layout in layouts_that_fit(toy, house, [big, have])] == ["verb"]


def test_readings_whose_endings_are_spelt_alike_are_merged():
    first = group_alike(catalog.load("esu").analyze("angyat"))[0]
    assert {"angyar+Abs+Pl", "angyar+Rel+Pl"} <= {reading.analysis for reading in first}


def test_a_word_is_never_cut_between_a_letter_and_its_mark():
    assert share_out("ага̄гу", ["ага", "а", "гу"]) == ["ага̄", "", "гу"]


@pytest.mark.parametrize(
    ("word", "gloss"), [("qayaqa", "my, one"), ("nerʼaqa", "I → him/her/it"), ("qayagka", "my, two")]
)
def test_an_ending_is_glossed_by_what_it_tells_a_learner(word, gloss):
    assert catalog.load("esu").analyze(word)[0].parts[-1].gloss == gloss


def test_a_hidden_citation_form_leaves_a_base_that_does_not_look_like_a_word(toy):
    language = toy.with_user(corrections=[Correction("tukar+Sg", "hide", "tukaq")])
    assert language.headword(language.lexicon.named("tukar")[0]) == "tukar-"


@pytest.mark.parametrize("headword", ["malruk", "qerrulliik", "qayaq"])
def test_a_noun_is_cited_in_a_number_that_it_has(headword):
    language = catalog.load("esu")
    assert language.headword(language.analyze(headword)[0].stem) == headword
