"""North Slope Iñupiaq. The analyses are model-labelled."""

import pytest

from stemwise.grammar import catalog
from stemwise.grammar.folder.import_rules import SkippedRow
from stemwise.study.grading.diagnosis import diagnose

ATTESTED = {
    # Number, gemination and the two kinds of i and q
    "iñuit": "iñuk+Abs+Pl",
    "saviit": "savik+Abs+Pl",
    "tupqit": "tupiq+Abs+Pl",
    "qatchut": "qayuq+Abs+Pl",
    "kammak": "kamik+Abs+Du",
    "savvik": "savik+Abs+Du",
    "irrak": "iri+Abs+Du",
    "natchak": "nasaq+Abs+Du",
    "amaqquk": "amaġuq+Abs+Du",
    "qaukkak": "qaugak+Abs+Du",
    "akisik": "akiñ+Abs+Du",
    "aaqhaallit": "aaqhaaliq+Abs+Pl",
    # Cases and owners
    "kamŋum": "kamik+Rel+Sg",
    "tulukkam": "tulugaq+Rel+Sg",
    "natchiġum": "natchiq+Rel+Sg",
    "qimmimun": "qimmiq+Ter+Sg",
    "aviŋŋaġmiñ": "aviŋŋaq+Abl+Sg",
    "natchiqsun": "natchiq+Sim+Sg",
    "nuliaġa": "nuliaq+Abs+Sg+Poss1Sg",
    "tuvaaqatiga": "tuvaaqan+Abs+Sg+Poss1Sg",
    "kuuŋa": "kuuk+Abs+Sg+Poss3Sg",
    "akiptinni": "aki+Loc+Sg+Poss1Pl",
    # Moods
    "kaviqsuq": "kaviq+Ind+Intr+Subj3Sg",
    "qatiqtuq": "qatiq+Ind+Intr+Subj3Sg",
    "tikitchuq": "tikit+Ind+Intr+Subj3Sg",
    "aquvittuaq": "aquvit+Pst+Intr+Subj3Sg",
    "iḷisimavich": "iḷisima+Intrg+Intr+Subj2Sg",
    "paġlagikpiñ": "paġla+Ind+Trns+Subj1Sg+Obj2Sg",
    "qiñiġaa": "qiñiq+Ind+Trns+Subj3Sg+Obj3Sg",
    "niġġiiñ": "niġi+Imp+Intr+Subj2Sg",
    "tiŋŋuiñ": "tiŋi+Imp+Intr+Subj2Sg",
    "makirruŋ": "makit+Imp+Trns+Subj2Sg+Obj3Sg",
    "aqpałłuni": "aqpat+Cont+Intr+Subj3Sg",
    # Postbases
    "kamŋitchuq": "kamik-it+Ind+Intr+Subj3Sg",
    "iġñiġitchuq": "iġñiq-it+Ind+Intr+Subj3Sg",
    "quagitchuŋa": "quaq-it+Ind+Intr+Subj1Sg",
    "aŋutauruq": "aŋun-u+Ind+Intr+Subj3Sg",
    "iglumiittuq": "iglu-miit+Ind+Intr+Subj3Sg",
    "tupaaluk": "tupiq-aluk+Abs+Sg",
    "ukiuġu": "ukiuq-(g)u+Abs+Sg",
    "niġiñiaqtuq": "niġi-niaq+Ind+Intr+Subj3Sg",
    "makitchukpisi": "makit-(s)uk+Intrg+Intr+Subj2Pl",
    "itiaqsiruq": "itiq-aqsi+Ind+Intr+Subj3Sg",
    "utiġmiuq": "utiq-mmi+Ind+Intr+Subj3Sg",
    "isiġaluaqtuaq": "isiq-kaluaq+Pst+Intr+Subj3Sg",
    "suŋitchaat": "su-ŋit+Ind+Trns+Subj3Pl+Obj3Sg",
    "sumiuguvich": "su-miu-u+Intrg+Intr+Subj2Sg",
    "nauganiŋmata": "nau-anik+Conseq+Intr+Subj3Pl",
    # Enclitics, pronouns and demonstratives
    "qimmiġḷu": "qimmiq+Abs+Sg=lu",
    "qimmiyguuq": "qimmiq+Abs+Pl=gguuq",
    "umiagguuq": "umiaq+Abs+Sg=gguuq",
    "sunauna": "su+Abs+Sg=una",
    "sugnik": "su+Mod+Du",
    "kitkut": "kiña+Abs+Pl",
    "uvamnun": "uvaŋa+Ter",
    "ukunaŋŋa": "una+Abl+Pl",
    "taavrumuŋa": "taamna+Ter+Sg",
    "mauna": "marra+Via",
}


@pytest.fixture(scope="module")
def ipk():
    return catalog.load("ipk")


def words(language, analysis):
    return [reading.word for reading in language.generate(analysis)]


def imported(language, stem, pos, stem_class=""):
    return language.stems_from_row({"stem": stem, "pos": pos, "class": stem_class, "gloss": "test"})


@pytest.mark.parametrize(("word", "analysis"), ATTESTED.items())
def test_an_attested_word_is_taught_and_read_first(ipk, word, analysis):
    taught = ipk.generate(analysis)[0]
    assert (taught.word, taught.doubt) == (word, "")
    first = ipk.analyze(word)[0]
    assert (first.analysis, first.status) == (analysis, "known")


@pytest.mark.parametrize(
    ("analysis", "forms"),
    [
        ("qimmiq+Abs+Pl", ["qimmit", "qimmich"]),
        ("aŋun+Ter+Sg", ["aŋutimun", "aŋunmun"]),
        ("savik+Mod+Sg", ["saviŋmik", "savigmik"]),
        ("qayaq+Rel+Sg", ["qayam", "qayyam"]),
        ("ini+Abs+Sg+Poss3Sg", ["iniŋa", "inaa"]),
        ("kuuk+Abs+Sg+Poss3Sg", ["kuuŋa"]),
        ("aŋun+Abs+Du", ["aŋutik"]),
        ("su+Abs+Sg", ["suna"]),
        ("iga-tiq+Ind+Intr+Subj3Sg", ["igaliqsuq"]),
    ],
)
def test_every_variant_is_generated_and_no_other(ipk, analysis, forms):
    assert words(ipk, analysis) == forms


@pytest.mark.parametrize("analysis", ["iglu+Sim+Sg+Poss1Sg", "una+Loc+Du", "niġi+Imp+Intr+Subj2Du", "iglu-pak+Abs+Sg"])
def test_what_no_source_gives_is_a_gap(ipk, analysis):
    assert words(ipk, analysis) == []


@pytest.mark.parametrize("analysis", ["iglu+Abl+Pl", "niġi+Conseq+Intr+Subj1Sg", "kaŋuq+Abs+Pl", "pigña+Loc+Sg"])
def test_what_is_inferred_is_not_drilled(ipk, analysis):
    forms = ipk.generate(analysis)
    assert forms
    assert not any(form.drillable for form in forms)


@pytest.mark.parametrize(
    ("analysis", "forms"),
    [
        ("panik+Abs+Pl", {"panŋit", "panŋich", "paniit", "paniich"}),
        ("panik+Abs+Sg=lu", {"paniglu", "panigḷu"}),
        ("utaqqi-niaq+Ind+Intr+Subj3Sg", {"utaqqiniaqtuq", "utaqqiñiaqtuq"}),
        ("kuvraq+Ter+Sg", {"kuvramun", "kuvraġmun"}),
    ],
)
def test_an_unknown_strength_allows_both_forms_and_drills_neither(ipk, analysis, forms):
    made = ipk.generate(analysis)
    assert {form.word for form in made} == forms
    assert not any(form.drillable for form in made)
    for form in forms:
        assert analysis in [reading.analysis for reading in ipk.analyze(form) if reading.status == "known"]


@pytest.mark.parametrize("analysis", ["panik+Abs+Sg+Poss1Sg", "utaqqi+Ind+Intr+Subj3Sg", "kuvraq+Abs+Sg+Poss1Sg"])
def test_an_unknown_strength_is_no_doubt_where_it_makes_no_difference(ipk, analysis):
    assert [form.drillable for form in ipk.generate(analysis)] == [True]


def test_valency_and_number_restrictions(ipk):
    assert ipk.generate("kaviq+Ind+Trns+Subj3Sg+Obj3Sg")[0].flaw
    assert ipk.generate("Utqiaġvik+Abs+Pl")[0].flaw
    assert ipk.generate("qannik+Ind+Intr+Subj1Sg")[0].odd
    assert words(ipk, "uniat+Abs+Pl") == ["uniat"]
    assert words(ipk, "uniat+Abs+Du") == []


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        ("nigiruq", "niġiruq"),
        ("inuk", "iñuk"),
        ("angun", "aŋun"),
        ("aNun", "aŋun"),
        ("miqliqtuq", "miqłiqtuq"),
        ("ilisaurri", "iḷisaurri"),
        ("nig^in~iaqtuq", "niġiñiaqtuq"),
        ("an_un", "aŋun"),
        ("il.isaurri", "iḷisaurri"),
        ("miql_iqtuq", "miqłiqtuq"),
        ("akiľhun", "akił̣hun"),
        ("niġiniaqtuq", "niġiñiaqtuq"),
        ("qimmiġlu", "qimmiġḷu"),
    ],
)
def test_plain_letters_and_old_substitutes_are_respelled(ipk, typed, word):
    first = ipk.analyze(typed)[0]
    assert (first.word, first.status) == (word, "respelled")


@pytest.mark.parametrize(
    ("word", "analysis", "rule"),
    [
        ("kaviqtuq", "kaviq+Ind+Intr+Subj3Sg", "palatal-t"),
        ("tikittuq", "tikit+Ind+Intr+Subj3Sg", "palatal-tt"),
        ("tikitkaa", "tikit+Ind+Trns+Subj3Sg+Obj3Sg", "k-to-ch"),
    ],
)
def test_palatalization_left_out_is_read_but_a_drill_names_the_rule(ipk, word, analysis, rule):
    first = ipk.analyze(word)[0]
    assert (first.analysis, first.status) == (analysis, "known")
    assert "strong i" in first.doubt
    verdict = diagnose(ipk, ipk.generate(analysis), word)
    assert (verdict.correct, verdict.rule) == (False, rule)


def test_an_unknown_stem_is_guessed(ipk):
    first = ipk.analyze("pulaġniaqtuq")[0]
    assert (first.analysis, first.status) == ("pulaq-niaq+Ind+Intr+Subj3Sg", "guessed")


def test_a_derivation_goes_join_by_join(ipk):
    steps = ipk.explain(ipk.generate("tupiq-it+Ind+Intr+Subj1Sg")[0])
    assert [step.after for step in steps] == ["tupq-it-tu-ŋa", "tupq-it-chu-ŋa", "tupqitchuŋa"]


@pytest.mark.parametrize(("word", "said"), [("niġiruq", "niʁiʐuq"), ("natchiq", "natʃːiq"), ("siksrik", "sixʂik")])
def test_pronunciation(ipk, word, said):
    assert ipk.pronounce(word).text == said


@pytest.mark.parametrize(
    ("stem", "pos", "given", "stem_class", "form"),
    [
        ("qimmiq", "N", "strong i, weak q", "N", "qimmɪq"),
        ("natiq", "N", "weak i", "N", "natiQ"),
        ("allaq", "N", "strong q", "N", "allaQ"),
        ("kanayuq", "N", "", "N", "kanayuq"),
        ("kavlaq", "N", "", "N", "kavla(q?)"),
        ("iglaaq", "N", "", "N", "iglaa(q?)"),
        ("maniq", "N", "", "N", "man(i?)(q?)"),
        ("tilliñ", "N", "n stem", "N", "tillɪñ"),
        ("puyuq", "noun", "geminates to tch, weak q", "N", "pu(y/tch)uq"),
        ("natchɪQ", "N", "", "N", "natchɪQ"),
        ("alliq-", "V", "Intr, strong i", "V", "allɪq"),
        ("aitchui", "V", "Intr", "V", "aitchuɪ"),
        ("tuti", "V", "Intr", "V", "tuti"),
        ("qivi", "V", "Intr", "V", "qiv(i?)"),
        ("umŋich", "N", "plural form", "Plural", "umŋɪch"),
        ("aaŋ", "Particle", "", "Particle", "aaŋ"),
    ],
)
def test_a_row_becomes_a_stem(ipk, stem, pos, given, stem_class, form):
    first = imported(ipk, stem, pos, given)[0].stem
    assert (first.stem_class, first.form) == (stem_class, form)


def test_an_unknown_strength_can_be_chosen(ipk):
    choices = {choice.label: choice.stem.form for choice in imported(ipk, "qivi", "V")}
    assert choices == {"": "qiv(i?)", "weak i": "qivi", "strong i": "qivɪ"}


def test_an_imported_time_of_day_takes_the_suffixes_of_time(ipk):
    stem = ipk.stems_from_row({"stem": "uvluq", "pos": "N", "class": "weak q", "gloss": "day"})[0].stem
    assert ipk.generate("uvluq-pak+Abs+Sg", stem)[0].word == "uvlupak"


def test_the_recorded_valency_is_imported(ipk):
    features = [imported(ipk, "taku", "V", given)[0].stem.features for given in ("Intr", "Trns", "Intr, Trns", "")]
    assert features == [("seen-intr",), ("seen-trns",), ("both",), ()]


def test_only_built_in_pronouns_are_skipped(ipk):
    with pytest.raises(SkippedRow):
        imported(ipk, "su", "N", "pronoun")
    assert imported(ipk, "kisimi", "N", "pronoun")[0].stem.stem_class == "Particle"


def test_the_family_tree_has_its_words(ipk):
    kin = {stem.kin: stem.name for stem in ipk.grammar.stems if stem.kin}
    assert (kin["mother"], kin["older-brother"], kin["younger-sibling"]) == ("aaka", "aapiyaq", "nukatchiaq")
    for name in kin.values():
        assert ipk.generate(f"{name}+Abs+Sg+Poss1Sg")[0].drillable


@pytest.mark.parametrize(
    ("analysis", "word"), [("kuuk+Abs+Du", "kurrak"), ("nanuq+Abs+Pl", "nannut"), ("quaġaq+Abs+Du", "quaqqak")]
)
def test_a_recorded_irregular_form_replaces_the_regular_one(ipk, analysis, word):
    assert [(form.word, form.doubt) for form in ipk.generate(analysis)] == [(word, "")]


@pytest.mark.parametrize("analysis", ["kuuk+Loc+Du", "kauk+Abs+Du", "puuq+Abs+Du", "nauyaq+Abs+Du", "saniġaq+Abs+Du"])
def test_a_dual_that_depends_on_the_word_is_uncertain(ipk, analysis):
    forms = ipk.generate(analysis)
    assert forms
    assert all(form.doubt for form in forms)


@pytest.mark.parametrize(
    ("word", "english"),
    [
        ("sumiuguviñ", "where are you from?"),
        ("sumun", "where to?"),
        ("Kiña ilviñ?", "who are you?"),
        ("tallimat malġuk", "seven"),
        ("imiġuktuŋa", "I am thirsty"),
        ("saiyutuqtuŋa", "I am drinking tea"),
        ("maktaktuqtuŋa", "I am eating maktak"),
    ],
)
def test_the_real_meaning_comes_first(ipk, word, english):
    assert ipk.english(ipk.analyze(word)[0]) == english


@pytest.mark.parametrize("word", ["atiq-tuq", "siqiñiq-qaq", "aaka-muk", "iglu-nŋu", "tuttu-liuq", "tagiuq-(s)uk"])
def test_an_absurd_word_is_never_drilled(ipk, word):
    forms = ipk.generate(f"{word}+Ind+Intr+Subj1Sg")
    assert forms
    assert not any(form.drillable for form in forms)


def test_every_noun_says_what_kind_of_thing_it_names(ipk):
    kinds = "person animal food drink place building vehicle tool clothing body plant object nature time abstract"
    nouns = [stem for stem in ipk.grammar.stems if stem.stem_class == "N" and "questions" not in stem.topics]
    assert nouns
    assert [stem.name for stem in nouns if set(stem.features).isdisjoint(kinds.split())] == []
