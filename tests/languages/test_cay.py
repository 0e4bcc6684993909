from unicodedata import normalize

import pytest

from stemwise.grammar import catalog
from stemwise.grammar.folder.import_rules import SkippedRow

PLAIN = {
    "nǫhs+Unposs": "ganǫhsaˀ",
    "hah+Unposs": "ohahaˀ",
    "ahy+Unposs": "ohyaˀ",
    "ahdahgw+Unposs": "ahdahgwaˀ",
    "ję+Unposs": "gajęˀ",
    "itsga:+Unposs": "gętsga:ˀ",
    "agwa:+Unposs": "ga:gwa:ˀ",
    "ihsd+Unposs": "gaihsdaˀ",
    "yęhsr+Unposs": "oyęhsraˀ",
    "adekwahahsra+Unposs": "adekwahahsraˀ",
    "ęˀnhotr+Unposs": "ęˀnho:traˀ",
    "di:+Unposs": "odi:",
    "so:wa:s+Unposs": "so:wa:s",
    "ǫts+Unposs": "ǫtsaˀ",
    "ˀahdr+Unposs+Loc": "gaˀahdraˀgeh",
    "hehn+Poss1Sg": "akehnaˀ",
    "ˀwahsd+Poss1Sg": "akwahsdaˀ",
    "nhahd+Poss1Sg": "agenhahdaˀ",
    "ręn+Poss1Sg": "agrę:naˀ",
    "ˀnhǫhs+Poss1Sg": "aknhǫhsaˀ",
    "ˀahdr+Poss1Sg": "agaˀahdraˀ",
    "adǫhneˀts+Poss1Du": "ǫgyadǫhneˀtsaˀ",
    "adǫhneˀts+Poss2Du": "jadǫhneˀtsaˀ",
    "adǫhneˀts+Poss3PlF": "gonadǫhneˀtsaˀ",
    "rihw+Poss2Du": "sni:hwaˀ",
    "rihoˀdęhsr+Poss2Sg": "saihoˀdęhsraˀ",
    "ihsd+Poss2Sg": "saihsdaˀ",
    "atsgęˀd+Poss3SgM": "hoatsgęˀdaˀ",
    "itsga:+Poss1Pl": "ǫgwę:tsga:ˀ",
    "gah+Poss1Sg+Loc": "gegahaˀgeh",
    "nęts+Poss1Sg+Loc": "knętsaˀgeh",
    "hyohs+Poss1Sg+Loc": "kyohsaˀgeh",
    "hsohd+Poss1Sg+Loc": "gehsohdaˀgeh",
    "nǫˀa:+Poss2Sg+Loc": "sanǫˀa:ˀgeh",
    "yaˀga:+Poss2Sg+Loc": "syaˀga:ˀgeh",
    "ahǫhd+Poss1DuIncl+Loc": "gyahǫhdaˀgeh",
    "ahǫhd+Poss3SgF+Loc": "ǫhǫhdaˀgeh",
    "ahǫhd+Poss3SgN+Loc": "wahǫhdaˀgeh",
    "ihn+Poss3SgM+Loc": "hęhnaˀgeh",
    "ǫts+Poss2Pl+Loc": "jǫtsaˀgeh",
    "ǫts+Poss3PlF+Loc": "ga:gǫtsaˀgeh",
    "ǫts+Poss3PlM+Loc": "hęnǫtsaˀgeh",
    "ragwahd+Poss3SgM+Loc": "ha:gwahdaˀgeh",
}
PRINTED = {
    "gˀadrehdaˀ": "ˀdrehd+Unposs",
    "ga̱ˀdréhdaˀ": "ˀdrehd+Unposs",
    "odię:naˀ": "ręn+Poss3PlN",
    "hǫnˀadaˀ": "hǫnaˀd+Unposs",
    "gyˀaga:ˀgeh": "yaˀga:+Poss1Sg+Loc",
    "gˀenyǫhsˀageh": "ˀnyǫhs+Poss1Sg+Loc",
    "sejihsgogwaˀgeh": "jisgoˀgw+Poss2Sg+Loc",
    "gejia:ohoˀgwˀageh": "jaohoˀgw+Poss1Sg+Loc",
    "jihnyˀogęˀ": "jihnyoˀgęˀ+Unposs",
    "oyęhfraˀ": "yęhsr+Unposs",
    "gaya:'": "ya:+Unposs",
    "kakhwaʔ": "kw+Unposs",
}


@pytest.fixture(scope="module")
def cay():
    return catalog.load("cay")


def known(language, word):
    """The readings as a noun or a whole word."""
    readings = language.analyze(word, respell=False, guess=False)
    return [each.analysis for each in readings if language.manifest.classes[each.stem.stem_class].english != "verb"]


@pytest.mark.parametrize(("analysis", "word"), PLAIN.items())
def test_the_plain_spelling_is_taught_and_read_back(cay, analysis, word):
    assert cay.generate(analysis)[0].word == word
    assert analysis in known(cay, word)


@pytest.mark.parametrize(("word", "analysis"), PRINTED.items())
def test_printed_spellings_are_known_but_never_generated(cay, word, analysis):
    assert known(cay, word)[0] == analysis
    assert word not in [form.word for form in cay.generate(analysis)]


@pytest.mark.parametrize("word", ["agnǫhsaˀ", "saręnaˀ", "sagahaˀgeh", "ganohsaˀ", "snihwaˀ", "agso:wa:s"])
def test_mistakes_are_not_known(cay, word):
    assert known(cay, word) == []


def test_the_glottal_stop_tells_onions_from_a_house(cay):
    assert known(cay, "sanǫhsaˀ") == ["nǫhs+Poss2Sg"]
    assert known(cay, "saˀnǫhsaˀ") == ["ˀnǫhs+Poss2Sg"]


@pytest.mark.parametrize("word", ["gayaˀda:ˀ", "oyęˀgwa:ˀ", "agyęˀ"])
def test_another_word_is_not_taken_for_a_noun_with_other_length(cay, word):
    assert known(cay, word) == []


def test_a_root_that_is_also_a_body_part_takes_the_body_prefixes_first(cay):
    body = cay.stems_from_row({"stem": "nǫˀgw", "pos": "", "class": "inalienable", "gloss": "breast"})[0].stem
    assert cay.with_user([body]).generate("nǫˀgw+Poss1Sg+Loc")[0].word == "knǫˀgwaˀgeh"


def test_a_word_has_an_abstract_and_a_written_view(cay):
    parts = cay.analyze("ǫgyadǫhneˀtsaˀ")[0].parts
    assert [part.morpheme.form for part in parts] == ["(y)ǫkni", "adǫhneˀts", "aˀ"]
    assert [part.text for part in parts] == ["ǫgy", "adǫhneˀts", "aˀ"]


def test_every_written_shape_of_a_prefix_is_in_its_note(cay):
    for analysis in PLAIN:
        prefix = cay.generate(analysis)[0].parts[0]
        shape = prefix.text.rstrip(":")
        if shape and analysis not in ("ˀahdr+Poss1Sg", "nǫˀa:+Poss2Sg+Loc"):
            assert f"{shape}-" in prefix.morpheme.note, analysis


@pytest.mark.parametrize("analysis", ["ˀgr+Poss2Sg", "atsgęˀd+Poss1Sg", "ihn+Poss3SgF+Loc", "ęˀnhotr+Poss3SgM"])
def test_forms_that_the_sources_doubt_are_marked(cay, analysis):
    assert cay.generate(analysis)[0].doubt


@pytest.mark.parametrize("analysis", ["hsda:+Poss1Sg", "naˀga:+Poss1Sg", "gah+Poss1Sg", "ˀdrehd+Poss3SgN"])
def test_senseless_forms_are_not_drilled(cay, analysis):
    assert not cay.generate(analysis)[0].drillable


@pytest.mark.parametrize(
    ("word", "said", "rules"),
    [
        ("owiyaˀ", "owí:yaˀ", ["accent-even", "lengthen"]),
        ("agetsenęˀ", "age:tsé:nęˀ", ["accent-odd", "lengthen", "lengthen-before"]),
        ("gatgęhetsaˀ", "gatgę́hetsaˀ", ["accent-third-last"]),
        ("gaˀdrehdaˀ", "ga̱ˀdréhdaˀ", ["accent-even", "metathesis"]),
        ("oˀnhǫhsaˀ", "oˀnhǫ́hsaˀ", ["accent-even"]),
    ],
)
def test_pronunciation(cay, word, said, rules):
    pronunciation = cay.pronounce(word)
    assert normalize("NFC", pronunciation.text) == said
    assert [step.rule for step in pronunciation.steps] == rules


@pytest.mark.parametrize(
    ("henry", "linguistic"),
    [
        ("dagu:s", "taku:s"),
        ("gakwaˀ", "kakhwaˀ"),
        ("gajęˀ", "katsyęˀ"),
        ("gajihwaˀ", "katsihwaˀ"),
        ("otsadaˀ", "otshataˀ"),
        ("okdaˀ", "oktaˀ"),
        ("grahe:t", "krahe:t"),
    ],
)
def test_convert(cay, henry, linguistic):
    assert cay.convert(henry, "henry", "linguistic") == linguistic
    assert cay.convert(linguistic, "linguistic", "henry") == henry


@pytest.mark.parametrize(
    ("row", "analysis", "word"),
    [
        ({"stem": "hnyędahs", "class": "basic-ga/o"}, "hnyędahs+Poss2Sg", "sahnyędahsaˀ"),
        ({"stem": "idręhd", "class": "basic-ga-C"}, "idręhd+Unposs", "gaidręhdaˀ"),
        ({"stem": "han", "class": "inalienable"}, "han+Poss2Pl+Loc", "swahanaˀgeh"),
        ({"stem": "gajihayaˀ", "pos": "n"}, "jihay+Unposs", "gajihayaˀ"),
        ({"stem": "oya:daˀ", "pos": "n"}, "yad+Unposs", "oya:daˀ"),
    ],
)
def test_an_imported_root_inflects(cay, row, analysis, word):
    stem = cay.stems_from_row({"pos": "", "class": "", "gloss": "thing"} | row)[0].stem
    assert cay.generate(analysis, stem)[0].word == word


def test_a_row_with_no_class_stays_whole(cay):
    stem = cay.stems_from_row({"stem": "ohehdi:yo:", "pos": "", "gloss": "good soil"})[0].stem
    assert stem.stem_class == "word"
    assert known(cay.with_user([stem]), "ohehdi:yo:") == ["ohehdi:yo:"]


def test_test_entries_are_skipped(cay):
    with pytest.raises(SkippedRow):
        cay.stems_from_row({"stem": "a:a", "pos": "", "gloss": "test_1"})
