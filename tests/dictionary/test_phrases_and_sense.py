import pytest

from stemwise.dictionary import entries
from stemwise.dictionary.browsing import shelf
from stemwise.dictionary.examples import shapes_of
from stemwise.dictionary.search import dictionary_of
from stemwise.dictionary.spelling import Checker
from stemwise.grammar import catalog
from stemwise.grammar.generation.tables import first_sensible


@pytest.fixture
def esu():
    return dictionary_of(catalog.load("esu"))


def checked(language, text):
    return [(word.text, word.status) for word in Checker(language).check(text)]


@pytest.mark.parametrize(
    ("query", "name"), [("Cangacit?", "cangacit"), ("how are you", "cangacit"), ("tua-i piuraa", "tua-i piuraa")]
)
def test_a_phrase_is_found_by_its_text_or_its_english(esu, query, name):
    entry = esu.search(query).matches[0].entry
    assert entry.name == name and esu.phrase_readings(entry)


def test_a_phrase_is_browsed_but_not_built_on(esu):
    names = [match.entry.name for match in shelf(esu, "phrases")]
    assert {"cangacit", "quyana", "tua-i piuraa"} <= set(names) and len(names) == len(set(names))
    assert "cangacit" not in [stem.name for stem in esu.stems("cangacit")]


def test_a_particle_that_is_also_a_phrase_is_one_entry(esu):
    assert [entry.name for entry in esu.entries].count("quyana") == 1


def test_a_phrase_is_found_in_a_text_but_not_across_a_sentence_or_a_line(esu):
    assert checked(esu.language, "Qayaq. Tua-i, piuraa!") == [("Qayaq", "known"), ("Tua-i, piuraa", "known")]
    for text in ("Tua-i. Piuraa.", "tua-i\npiuraa"):
        assert len(checked(esu.language, text)) == 2


def test_a_word_with_only_doubtful_readings_is_marked_more_softly_than_a_misspelling(esu):
    checker = Checker(esu.language)
    doubtful, misspelt = checker.check("angyaka kimugta")
    assert (doubtful.status, doubtful.correct, doubtful.is_wrong) == ("doubtful", False, False)
    assert (misspelt.status, misspelt.is_wrong) == ("misspelt", True)
    assert checker.suggestions("angyaka")[0].word == "angyaqa"


@pytest.mark.parametrize(("code", "name"), [("esu", "tur"), ("ess", "tugh")])
def test_only_food_is_eaten(code, name):
    language = catalog.load(code)
    suffix = next(each for each in language.grammar.affixes if each.name == name and "eat" in each.gloss)
    examples = [example for shape in shapes_of(language, suffix) for example in shape.examples]
    assert examples and all({"food", "drink"} & set(each.stem.features) for each in examples)
    assert {each.confidence for each in examples} == {"sure"}


def test_a_suffix_that_needs_an_object_has_examples_with_one():
    language = catalog.load("ess")
    suffix = next(each for each in language.grammar.affixes if each.name == "(te)ste")
    examples = [example for shape in shapes_of(language, suffix) for example in shape.examples]
    assert examples and all(language.settings(each.tags).object for each in examples)


def test_a_word_that_is_only_predicted_is_no_example():
    language = catalog.load("kwk")
    suffixes = [each for each in language.grammar.affixes if each.name in ("is", "ayu")]
    examples = [example for each in suffixes for shape in shapes_of(language, each) for example in shape.examples]
    assert examples and not any(each.doubt for each in examples)


def test_a_verb_that_needs_an_object_opens_on_its_table_with_objects(esu):
    language = esu.language

    def has_objects(name):
        stem = language.lexicon.named(name)[0]
        layouts = language.layouts(stem)
        layout = layouts[first_sensible(language, layouts, stem, ())]
        return bool(language.settings(layout.tags + layout.rows[0] + layout.columns[0]).object)

    assert has_objects("kenke") and not has_objects("ayag")


def test_an_entry_keeps_its_limits():
    dictionary = dictionary_of(catalog.load("ess"))
    language = dictionary.language
    brother = dictionary.search("anengaq").matches[0].entry
    assert entries.limits(language, brother) == [language.manifest.features["of-male"].name]
    assert "two" not in language.english(language.analyze("qamiyek", 1)[0])
    assert entries.has_no_singular(language, language.analyze("qamiyek", 1)[0].stem)
    assert not entries.has_no_singular(language, brother)
