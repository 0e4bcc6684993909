from unicodedata import normalize

import pytest

from stemwise.grammar import catalog
from stemwise.grammar.generation.building import options_of, suffixes_that_fit
from stemwise.study.grading.diagnosis import diagnose

# As Dyck, Froman, Keye and Keye print them, less the accent.
FORMS = [
    ("gę+Subj1Sg+Hab", "ge:gęhs", "I see"),
    ("gę+Fact+Subj3SgF+Punc", "aˀe:gęˀ", "she saw"),
    ("gę+Fut+Subj1PlExcl+Punc", "ęyagwagęˀ", "we (all, not you) will see"),
    ("gę+Fact+Subj2Du+Punc", "ehsni:gęˀ", "you (two) saw"),
    ("gę+Indef+Subj1Sg+Punc", "a:ge:gęˀ", "I might see"),
    ("gę+Subj3SgM+Stat", "ho:gę:", "he has seen"),
    ("gę+Fact+Subj3SgM+Obj1Sg+Punc", "aha:ge:gęˀ", "he saw me"),
    ("gę+Neg+Fut+Subj1Sg+Bare", "ta:ge:gęh", "I will not see"),
    ("gę+Fact+Subj1Sg+Refl+Punc", "agadade:gęˀ", "I saw myself"),
    ("idaˀ+Fact+Subj1Sg+Punc", "ǫgi:daˀ", "I slept"),
    ("ǫ+Fut+Subj1Sg+Obj3SgF+Punc", "ęke:yǫˀ", "I will give it to her"),
    ("adowad+Subj3SgM+Hab", "hado:wa:s", "he hunts"),
    ("adowad+Subj3SgM+Hab+Past", "hadowahsgęhę:ˀ", "he used to hunt"),
    ("yętw+Fact+Subj3SgM+Punc", "ahayętoˀ", "he planted"),
    ("hrowi+Subj2Sg+Obj3SgF+Bare+Cmd", "sheho:wih", "tell her!"),
    ("adagaideˀ+Subj2Du+Stat", "jadagaideˀ", "you (two) are well"),
    ("ahdędi+Rep+Subj2Sg+Bare+Cmd", "sasahdę:dih", "go home!"),
    ("e+Away+Subj1Sg+Now", "haˀgeˀ", "I am going there"),
    ("e+Away+Fact+Subj1Sg+Punc", "haˀge:ˀ", "I went there"),
    ("i+Fact+Subj3SgF+Punc", "aˀa:gęˀ", "she said"),
    ("haˀnih+Poss1Sg", "haˀnih", "my father"),
    ("haˀnih+Poss2Sg", "hyaˀnih", "your father"),
    ("kno:haˀ+Poss3SgM", "hono:haˀ", "his mother"),
    ("keya:dreˀ+Poss3SgF", "ǫdadadreˀ", "her granddaughter"),
    ("tsenę+Unposs", "gatse:nęˀ", "pet"),
    ("dago:s+Unposs", "dagu:s", "cat"),
]


@pytest.fixture(scope="module")
def cay():
    return catalog.load("cay")


def known(language, word):
    return [each for each in language.analyze(word, respell=False, guess=False) if not each.flaw]


def stem(language, name):
    return language.lexicon.named(name)[0]


@pytest.mark.parametrize(("analysis", "word", "english"), FORMS)
def test_a_form_is_made_as_printed_and_read_back(cay, analysis, word, english):
    form = cay.generate(analysis)[0]
    assert (form.word, cay.english(form), form.drillable) == (word, english, True)
    assert form.analysis in [each.analysis for each in known(cay, word)]


@pytest.mark.parametrize("word", ["aga:tǫ́:deˀ", "ehyádǫ̱haˀ", "ęha:dó:wa:t", "áeswa:k", "de̱hóyętwęh"])
def test_the_pronunciation_puts_back_accent_and_underline(cay, word):
    assert normalize("NFC", cay.pronounce(word).text) == normalize("NFC", word)


@pytest.mark.parametrize("word", ["ęha:dó:wa:t", "ęha:do:wá:t", "ęhadowat"])
def test_accent_and_length_may_be_left_off_or_moved(cay, word):
    reading = known(cay, word)[0]
    assert (reading.analysis, reading.word, reading.doubt) == ("adowad+Fut+Subj3SgM+Punc", "ęha:do:wa:t", "")


@pytest.mark.parametrize("tags", ["Subj1Sg+Punc", "Fact+Subj1Sg+Hab", "Neg+Fact+Subj1Sg+Punc", "Subj3SgM+Bare+Cmd"])
def test_a_prefix_and_an_ending_must_agree(cay, tags):
    assert cay.generate(f"gę+{tags}") == []


def test_a_stem_gets_the_prefix_that_it_demands_and_english_leaves_it_out(cay):
    form = cay.inflect(stem(cay, "gahgwegǫh"), ["Subj3SgM", "Stat"])[0]
    assert (form.word, cay.english(form)) == ("dehagahgwe:gǫh", "he is blind")


def test_an_ending_that_the_source_lacks_is_predicted_once_and_not_drilled(cay):
    (form,) = cay.generate("hninǫ+Subj1Sg+Hab")
    assert form.doubt.startswith("Predicted") and not form.drillable


def test_a_noun_inside_a_verb_is_sure_only_where_it_is_attested(cay):
    nice = stem(cay, "i:yo:")
    assert not known(cay, "ganakdi:yo:")[0].drillable
    nouns = suffixes_that_fit(cay, nice, [])
    assert [noun.name for noun in nouns] == list(nice.nouns) != []
    assert cay.inflect(nice, ["Subj3SgN", "Stat"], nouns[:1])[0].drillable


def test_private_words_are_read_but_never_drilled(cay):
    assert not any(form.drillable for form in cay.generate("ihey+Subj3SgM+Hab"))
    assert known(cay, "hęhe:yǫhs")[0].stem.name == "ihey"


def test_every_first_verb_has_a_form_to_drill(cay):
    verbs = [s for s in cay.grammar.stems if s.level == 1 and not s.variant and s.stem_class.startswith(("verb", "st"))]
    first = [verb for verb in verbs if "Inc" not in verb.demands]
    assert len(first) > 50
    assert [verb.name for verb in first if not any(r.drillable for r in known(cay, cay.headword(verb)))] == []


def test_an_unknown_verb_is_guessed_from_its_prefixes(cay):
    guess = cay.analyze("ęhadigonęhdęˀ")[0]
    assert (guess.status, guess.tags) == ("guessed", ("Fut", "Subj3PlM", "Punc"))


def test_build_offers_no_prefix_that_the_stem_has_settled(cay):
    leave, go_home = [each for each in cay.lexicon.named("ahdędi") if not each.variant and each.level == 1]
    assert "Rep" in options_of(cay, leave, cay.layouts(leave)[0])
    assert options_of(cay, go_home, cay.layouts(go_home)[0]) == ["Away"]


@pytest.mark.parametrize(
    ("analysis", "answer", "said"),
    [
        ("idaˀ+Fut+Subj1Sg+Punc", "ęgi:daˀ", "`g-` is from another set of prefixes. Here “I” takes `wag-`."),
        ("adekǫni+Subj3SgM+Hab", "hade:kǫ:nihs", "this one takes `-h`"),
        ("adekǫni+Subj3SgF+Hab", "eadekǫ:nih", "You did not change them to"),
        ("atgw+Subj1Sg+Hab", "gatkwaˀ", "always has the prefix de-"),
        ("gę+Indef+Subj1Sg+Punc", "age:gęˀ", "That is “I saw”"),
    ],
)
def test_a_mistake_is_named(cay, analysis, answer, said):
    verdict = diagnose(cay, cay.generate(analysis), answer)
    assert not verdict.correct and said in verdict.message


def test_a_row_of_the_verb_dictionary_inflects_with_its_prefix(cay):
    row = {"stem": "gonęhd", "gloss": "twirl", "needs": "[DUALIC]", "class": "Three-aspect verbs taking only P-series"}
    language = cay.with_user([cay.stems_from_row(row)[0].stem])
    form = language.generate("gonęhd+Fut+Subj3SgM+Punc")[0]
    assert (form.word, language.english(form), form.drillable) == ("dęho:go:nęht", "he will twirl", False)


def test_a_verb_that_a_list_gives_whole_is_taken_apart_and_keeps_its_meaning(cay):
    language = cay.with_user([cay.stems_from_row({"stem": "hado:wa:s", "gloss": "he is a hunter"})[0].stem])
    reading = language.analyze("hado:wa:s")[0]
    assert (reading.analysis, language.english(reading)) == ("adowad+Subj3SgM+Hab", "he is a hunter")


@pytest.mark.parametrize(
    ("analysis", "printed"),
    [
        ("jihsdod+Subj3SgN+Pass+Stat", "gajisdo:t"),
        ("hweˀnǫni+Subj2Sg+Bare+Cmd", "sweˀnǫ:nih"),
        ("ęhnihsriyohs+Fact+Rep+Subj3SgN+Punc", "sawęhnisri:yohs"),
        ("gǫhsohai+Subj3SgM+Obj3SgF+Stat", "shagogǫhsohae"),
    ],
)
def test_a_second_printed_spelling_is_right_but_not_taught(cay, analysis, printed):
    forms = cay.generate(analysis)
    assert printed not in [form.word for form in forms]
    assert diagnose(cay, forms, printed).correct


@pytest.mark.parametrize(
    ("word", "stem"),
    [("desęnaˀsgwahgwęh", "anaˀsgwahgw"), ("ęwaknǫhyaˀk", "nǫhnyaˀg")],
)
def test_a_likely_shape_or_spelling_of_a_stem_is_read_but_not_drilled(cay, word, stem):
    reading = cay.analyze(word, respell=False, guess=False)[0]
    assert (reading.stem.name, reading.drillable) == (stem, False)


@pytest.mark.parametrize("word", ["hanǫˀa:ˀge", "swahsiˀdaˀge"])
def test_a_misspelt_noun_is_not_taken_for_an_unlikely_verb(cay, word):
    assert cay.analyze(word)[0].status != "known"


@pytest.mark.parametrize(("analysis", "word"), [("atsenǫni:+Subj1Sg+Stat", "agatsęnǫ:ni:"), ("sǫ:ga:ˀah", "sǫga:ˀah")])
def test_the_commoner_printed_spelling_is_taught(cay, analysis, word):
    assert cay.generate(analysis)[0].word == word


def test_an_english_name_keeps_its_spelling(cay):
    assert cay.convert("John ni:ˀ gya:sǫh.", "henry", "linguistic") == "John ni:ˀ kya:sǫh."
