import pytest
from hypothesis import given
from hypothesis import strategies as st

from stemwise.dictionary.examples import shapes_of
from stemwise.dictionary.search import Dictionary, dictionary_of
from stemwise.grammar import catalog


def with_words(code, *rows):
    language = catalog.load(code)
    stems = [language.stems_from_row({"stem": stem, "pos": pos, "gloss": gloss})[0].stem for stem, pos, gloss in rows]
    return Dictionary(language.with_user(stems))


def first(code, query):
    dictionary = dictionary_of(catalog.load(code))
    match = dictionary.search(query).matches[0]
    return dictionary.headword(match.entry), match.how


@pytest.mark.parametrize(
    ("code", "query", "headword", "how"),
    [
        ("esu", "qayaqa", "qayaq", "word"),
        ("esu", "Angyangqerrsugtuq", "angyaq", "word"),
        ("esu", "ak’a", "akʼa", "word"),
        ("esu", "q\u0430yaq", "qayaq", "word"),
        ("esu", "nere-", "nere-", "word"),
        ("esu", "-yug", "-yug", "word"),
        ("esu", "kuyana", "quyana", "respelled"),
        ("esu", "qayaka", "qayaq", "respelled"),
        ("esu", "qimugtx", "qimugta", "slip"),
        ("esu", "boatt", "angyaq", "slip"),
        ("esu", "hous", "ena", "begun"),
        ("esu", "boats", "angyaq", "english"),
        ("esu", "my two boats", "angyaq", "english"),
        ("esu", "ate", "nere-", "english"),
        ("esu", "he's eating", "nere-", "english"),
        ("esu", "fish", "neqa", "english"),
        ("esu", "bigger", "ange-", "english"),
        ("esu", "thank you", "quyana", "english"),
        ("esu", "kids", "mikelnguq", "english"),
        ("esu", "grandma", "maurluq", "english"),
        ("ipk", "sun", "siqiñiq", "english"),  # though the rules also make su-n
        ("ess", "аңьяқа", "angyaq", "word"),
        ("ipk", "agnaq", "aġnaq", "respelled"),
        ("cay", "aknǫhsaˀ", "ganǫhsaˀ", "word"),
        ("cay", "ganohsa", "ganǫhsaˀ", "respelled"),
        ("cay", "ganǫhs", "ganǫhsaˀ", "begun"),
        ("cay", "age-", "(w)ag-", "word"),
        ("kwk", "watsi", "'wat̕si", "respelled"),
    ],
)
def test_the_first_entry(code, query, headword, how):
    assert first(code, query) == (headword, how)


def test_the_plain_word_comes_before_those_that_mention_it():
    dictionary = with_words(
        "toy",
        ("nuka", "n", "rope (for a boat)"),
        ("tiki", "n", "boat shed"),
        ("mata", "n", "raft; boat"),
        ("puma", "n", "boat"),
    )
    assert [stem.name for stem in dictionary.stems("boats")] == ["puma", "mata", "tiki", "nuka"]


def test_glosses_may_be_inflected_but_look_alikes_are_not_forms():
    dictionary = with_words("toy", ("puma", "", "she is swimming"), ("tiki", "n", "corn"))
    assert [stem.name for stem in dictionary.stems("swam")] == ["puma"]
    assert dictionary.stems("corner") == dictionary.stems("seed") == []


def test_nonsense_finds_nothing_but_near_matches(toy):
    results = dictionary_of(toy).search("tukxyz")
    assert results.matches == ()
    assert results.near[0].entry.name == "tukar"


def test_an_imported_repeat_is_listed_once_and_a_homonym_twice():
    dictionary = with_words("toy", ("min", "n", "fish; salmon"))
    (match,) = dictionary.search("min").matches
    assert [other.gloss for other in dictionary.repeats(match.entry)] == ["fish; salmon"]
    assert [stem.gloss for stem in with_words("toy", ("min", "n", "needle")).stems("min")] == ["fish", "needle"]


def test_whole_words_are_found_in_both_directions():
    dictionary = with_words("cay", ("hode:kǫ:ni:", "", "he is having a meal"))
    for query in ("hode:kǫ:ni:", "hodekoni", "he is having a meal"):
        assert "hode:kǫ:ni:" in [stem.name for stem in dictionary.stems(query)[:2]]  # the other is its verb


def test_every_cayuga_noun_prefix_has_shapes_with_examples():
    language = catalog.load("cay")
    prefixes = [entry for entry in dictionary_of(language).entries if entry.kind == "prefix"]
    shapes = {e.form: shapes_of(language, e) for e in prefixes if any("poss" in tag.lower() for tag in e.tags)}
    assert all(found and found[0].examples for found in shapes.values())
    assert {"ag-", "ak-", "age-"} <= {shape.text for shape in shapes["(w)ag"]}


def test_a_suffix_has_examples_of_each_shape():
    dictionary = dictionary_of(catalog.load("esu"))
    suffix = next(entry for entry in dictionary.entries if (entry.name, entry.gloss) == ("yug", "want to"))
    shapes = shapes_of(dictionary.language, suffix)
    assert {"-yug", "-sug", "-cug"} <= {shape.text for shape in shapes}
    assert all(shape.text[1:] in each.word and each.drillable for shape in shapes for each in shape.examples)


@given(st.text("tukamin -=(*[\\'ʼ%é\0", max_size=9))
def test_any_query_gives_matches_or_near_matches_never_both(toy, query):
    results = dictionary_of(toy).search(query)
    assert not (results.matches and results.near)


def test_canadian_and_american_spellings_find_each_other():
    dictionary = with_words("toy", ("puma", "n", "color"), ("tiki", "n", "harbour"))
    assert [stem.name for query in ("colours", "harbor") for stem in dictionary.stems(query)] == ["puma", "tiki"]


@pytest.mark.parametrize("query", ["cold", "is cold", "my mother's"])
def test_good_english_that_the_dictionary_lacks_is_not_taken_for_a_slip(query):
    results = with_words("toy", ("puma", "n", "cord"), ("tiki", "n", "other")).search(query)
    assert results.matches == results.near == ()


def test_english_that_only_carries_endings_is_no_entry():
    assert "water" not in [stem.name for stem in dictionary_of(catalog.load("esu")).stems("water")]


def test_attested_words_are_found_by_meaning_and_listed_under_their_root():
    dictionary = dictionary_of(catalog.load("kwk"))
    match = dictionary.search("watching").matches[0]
    assert (dictionary.headword(match.entry), match.reading.word) == ("duḵw-", "duḵwała")
    assert {"duḵwała", "duḵwa̱la"} <= {reading.word for reading in dictionary.words_built_on(match.entry)}
    assert dictionary.headword(dictionary.search("pencil").matches[0].entry) == "k̓adayu"
