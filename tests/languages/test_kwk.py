import re
from unicodedata import normalize

import pytest

from stemwise.grammar import catalog

WORDS = {
    "da-(x)ʔid": "dax'id",
    "həm̓-(x)ʔid": "ha̱'mx'id",
    "qas-(x)ʔid": "ḵas'id",
    "səlt-(x)ʔid": "sa̱lt̓id",
    "m̓əkʷ-(x)ʔid": "'ma̱xw'id",
    "ǧanuƛ-(x)ʔid": "g̱anuł'id",
    "y̓ugʷ-(x)ʔid": "'yugwa̱x'id",
    "max̌c̓-(x)ʔid": "max̱t̕sa̱x'id",
    "dəy-(x)ʔid": "dix'id",
    "təw-(x)ʔid": "toxw'id",
    "gəw̓-(x)ʔid": "gu'xw'id",
    "c̓ək-(x)ʔid": "t̕sa̱ka̱x'id",
    "kus-(ǧ)əm-(x)ʔid": "kusa̱md",
    "məx-ʔstu-(x)ʔid": "ma̱xstud",
    "q̓ux̌-wəł-c̓əw-(x)ʔid": "ḵ̓ux̱wa̱łt̕sud",
    "dᶻəm-(k)əy̓i-(x)ʔid": "dza̱mka̱'ya̱nd",
    "c̓əm̓-(ə)nx̌-(x)ʔid": "t̕sa̱'ma̱nx̱a̱nd",
    "la-x̌s-(x)ʔid": "lax̱dza̱nd",
    "p̓əƛ-p̓iq-(x)ʔid": "p̓a̱łp̓ig̱a̱nd",
    "ʔəx̌-ax̌a-(x)ʔid": "a̱x̱ax̱ud",
    "hił-(s)iʔsta-(x)ʔid": "hiłtsi'sta̱nd",
    "huqʷ-x̌s-a": "hug̱wa̱x̱sa",
    "ǧix̌ʷaƛ-(ə)la": "g̱ix̱watła̱la",
    "da-ała": "dała",
    "k̓at-ayu": "k̓adayu",
    "həm̓-ayu": "ha̱'mayu",
    "kʷəns-kʷ": "kwa̱nikw",
    "səms-ad": "sa̱myad",
    "dəxəmł-ad": "da̱xa̱mlad",
    "dəxəmł-nukʷ": "da̱xa̱młnukw",
    "ʔəlixʷ-ac̓i": "a̱liwat̕si",
    "ʔəlixʷ-ac̓i+Pl": "i'a̱liwat̕si",
    "n̓əge+Pl": "'ni'na̱ge",
    "bəkʷ-əm": "babagwa̱m",
    "c̓ədaq-əm": "t̕sat̕sadag̱a̱m",
    "dəy-(g)it(a)=bidu": "digitabidu",
    "dulo+Subj3Dist+Det": "dulowida",
    "la+Fut+Subj1Sg": "latła̱n",
    "lə+Ver+Subj3Med": "la̱'mux̱",
    "ƛix̌ʷ-(x)ʔid+Fut": "tłix̱w'idtł",
    "c̓ux̌ʷ-iłba+Subj3Med": "t̕sug̱wiłbux̱",
    "təp-(x)ʔid-suʔ+Subj3Dist+Det": "ta̱p̓idsuwida",
    "xəndᶻas+Poss3": "xa̱ndzases",
    "ʔuk̓ʷineʔ+VisMed": "uk̕wine'x̱",
}


@pytest.fixture(scope="module")
def kwk():
    return catalog.load("kwk")


def known(language, word):
    return [reading.analysis for reading in language.analyze(word, respell=False, guess=False)]


@pytest.mark.parametrize(("analysis", "word"), WORDS.items())
def test_attested_words_are_taught_and_read_back(kwk, analysis, word):
    reading = kwk.generate(analysis)[0]
    assert (reading.word, reading.doubt) == (word, "")
    assert analysis in known(kwk, word)


def test_no_step_shows_napa_or_a_marker(kwk):
    for analysis in WORDS:
        for step in kwk.explain(kwk.generate(analysis)[0]):
            rivals = [candidate.word for candidate in step.tableau.candidates] if step.tableau else []
            assert not re.search("[əʔʷᶻƛλǧqc°!ˣ=+~ᴿ]", " ".join([step.before, step.after, *rivals])), analysis


@pytest.mark.parametrize(
    ("analysis", "rule", "rivals"),
    [
        ("k̓at-ayu", "softening", {"k̓atayu": "Be soft before this suffix"}),
        ("ʔəlixʷ-inux̌ʷ", "hardening", {"a̱liwinux̱w": "Be hard before this suffix"}),
        ("dəy-(x)ʔid", "vocalising", {"da̱yx'id": "No y or w at the end of a syllable", "da̱ya̱x'id": "Add no a̱"}),
        ("puƛ-(x)ʔid", "spirantising", {"putł'id": "No k, ḵ or tł before a consonant", "putła̱'id": "Add no a̱"}),
        ("w̓əd-(x)ʔid", "schwa", {"'wa̱dx'id": "A soft or popped stop needs a vowel"}),
        ("huqʷ-x̌s-a", "schwa", {"hug̱wx̱sa": "A soft or popped stop needs a vowel"}),
    ],
)
def test_a_tableau_names_what_ruled_each_rival_out(kwk, analysis, rule, rivals):
    tableau = next(step.tableau for step in kwk.explain(kwk.generate(analysis)[0]) if step.rule == rule)
    lost = {rival.word: tableau.constraints[rival.lost_on][0] for rival in tableau.candidates[1:]}
    assert rivals.items() <= lost.items()


def test_schwas_are_counted_so_only_the_fewest_survive(kwk):
    forms = kwk.generate("w̓əd-(x)ʔid+Past+Subj1Sg")
    assert [form.word for form in forms] == ["'wa̱da̱x'ida̱xda̱n"]


def test_an_unattested_combination_is_predicted_and_not_drilled(kwk):
    reading = kwk.generate("dəy-ayu")[0]
    assert "Predicted" in reading.doubt
    assert not reading.drillable


@pytest.mark.parametrize("analysis", ["duqʷ+Fut+Subj1Sg", "xʷakʷ+VisMed", "hił-ba-(x)ʔid"])
def test_a_bare_root_and_an_unrecorded_shape_are_not_drilled(kwk, analysis):
    forms = kwk.generate(analysis)
    assert forms
    assert all(form.doubt for form in forms)


@pytest.mark.parametrize(
    ("analysis", "forms"),
    [
        ("c̓ux̌ʷ-ayu", {"t̕sug̱wayu", "t̕suwayu"}),
        ("kus-ayu", {"kuyayu", "kudzayu"}),
        ("səms-ad", {"sa̱myad"}),
        ("ka-nukʷ", {"kanukw", "ka'nukw"}),
        ("q̓ux̌-(x)ʔid", {"ḵ̓ux̱w'id", "ḵ̓ux̱'id"}),
        ("la+Acc+Med", {"lax̱ux̱", "lax̱ox̱", "lax̱wa"}),
        ("la+Inst+Med", {"lasux̱", "lasox̱"}),
    ],
)
def test_each_recorded_variant_is_generated_and_no_other(kwk, analysis, forms):
    assert {form.word for form in kwk.generate(analysis)} == forms


@pytest.mark.parametrize(
    ("word", "analysis", "doubted"),
    [
        ("duḵw'id", "duqʷ-(x)ʔid", True),
        ("di'stu", "dəy-ʔstu-(x)ʔid", False),
        ("ga'yux'id", "gay̓u-(x)ʔid", False),
        ("kanuxw", "ka-nukʷ", False),
        ("yola'ox̱", "yu-(ə)la+Subj3Med", True),
    ],
)
def test_other_real_spellings_are_known_but_not_generated(kwk, word, analysis, doubted):
    found = {reading.analysis: reading for reading in kwk.analyze(word, respell=False, guess=False)}
    assert bool(found[analysis].doubt) == doubted
    assert word not in [form.word for form in kwk.generate(analysis)]


def test_only_attested_plurals_are_made(kwk):
    assert kwk.generate("gukʷ+Pl") == []


@pytest.mark.parametrize("word", ["k̓atayu", "duḵwla", "da̱yx'id", "duḵw", "kas'id", "duḵwala"])
def test_mistakes_are_not_known(kwk, word):
    assert known(kwk, word) == []


@pytest.mark.parametrize("word", ["g̱ilakas'la", "ḵ̓aḵ̓ut̕ła̱'at̕si", "xwak̕wa̱na", "g̱wa'wina"])
def test_an_unknown_word_can_be_possible(kwk, word):
    assert kwk.guess(word)


@pytest.mark.parametrize("word", ["stra", "kaa", "ḵasa̱", "tabla", "kahak", "fish"])
def test_an_impossible_word_gets_no_guess(kwk, word):
    assert kwk.guess(word) == []


@pytest.mark.parametrize(("word", "said"), [("subayu", "súbayu"), ("k̓a̱nayu", "k̓a̱náyu"), ("da̱nx̱a̱la", "dá̱nx̱a̱la")])
def test_stress(kwk, word, said):
    assert normalize("NFC", kwk.pronounce(word).text) == said


@pytest.mark.parametrize(
    "spellings",
    [
        ("a̱ba̱mp", "ʔəbəmp", "ebemp", "ᴇbᴇmp"),
        ("'wat̕si", "w̓ac̓i", "'wats'i", "ᵋwats!i"),
        ("dux̱w'id", "dux̌ʷʔid", "duxhw'id", "duxᵘᵋid"),
        ("uk̕wine'", "ʔuk̓ʷineʔ", "ukw'ineh'", "uk!winäᵋ"),
        ("tła̱ta̱mł", "ƛətəmł", "tletemlh", "ʟᴇtᴇmł"),
    ],
)
def test_convert_and_read_each_orthography(kwk, spellings):
    umista, *others = spellings
    for name, other in zip(["napa", "grubb", "boas"], others, strict=True):
        assert kwk.convert(umista, "umista", name) == other
        assert kwk.convert(other, name, "umista") == umista
    assert known(kwk, others[0]) == known(kwk, others[2]) == known(kwk, umista) != []


def test_either_glottal_mark_is_right(kwk):
    assert known(kwk, "t\u0313sa̱daḵ") == known(kwk, "t\u0315sa̱daḵ") == ["c̓ədaq"]


@pytest.mark.parametrize(
    ("row", "stem_class", "form"),
    [
        ({"stem": "ʔaƛan̓əm", "pos": "n"}, "noun", "atła'na̱m"),
        ({"stem": "q̓ʷəq", "pos": "v", "note": "bound root"}, "root", "ḵ̕wa̱ḵ"),
        ({"stem": "t̕sa̱m-", "pos": "v"}, "root", "t̕sa̱m"),
        ({"stem": "skul", "pos": "n", "note": "loan"}, "loan", "skul"),
        ({"stem": "q̓inəm", "pos": "adj"}, "verb", "ḵ̓ina̱m"),
    ],
)
def test_import_reads_napa_and_umista(kwk, row, stem_class, form):
    stem = kwk.stems_from_row({"gloss": "thing"} | row)[0].stem
    assert (stem.stem_class, stem.form) == (stem_class, form)


def test_a_noun_made_from_a_verb_made_from_a_noun_reads_as_plain_english(kwk):
    assert kwk.english(kwk.generate("gukʷ-inux̌ʷ")[0]) == "person whose work is to be a house"


@pytest.mark.parametrize(
    ("word", "analysis"),
    [
        ("k̓isas", "k̓iʔs+Subj2"),
        ("k̓isa̱ns", "k̓iʔs+Subj1PlIncl"),
        ("k̓iyosa̱n", "k̓əyos+Subj1Sg"),
        ("lax̱a", "lax̌+Exist"),
        ("lax̱i", "lax̌+Dist"),
        ("lax̱a̱n", "lax̌+Poss1Sg"),
        ("x̱wa", "x̌+Med"),
        ("x̱ux̱da", "x̌+Med+Det"),
        ("tłax̱a", "ƛax̌+Exist"),
    ],
)
def test_a_function_word_is_not_read_as_a_verb(kwk, word, analysis):
    assert kwk.analyze(word)[0].analysis == analysis


def test_a_function_word_takes_no_suffix_of_place(kwk):
    assert all(form.odd for form in kwk.generate("k̓i-is+Subj2"))


def test_a_phrase_from_another_dialect_is_uncertain(kwk):
    uncertain = {phrase.text: phrase.uncertain for phrase in kwk.phrases}
    assert (uncertain["G̱ilakas'la."], uncertain["Ha̱lakas'la."]) == (False, True)


@pytest.mark.parametrize(
    ("umista", "napa"), [("ump", "ʔump"), ("-ała", "-ała"), ("-(x)'id", "-(x)ʔid"), ("-'as", "-ʔas"), ("a̱", "ə")]
)
def test_napa_adds_a_glottal_stop_only_at_the_start_of_a_word(umista, napa):
    language = catalog.load("kwk")
    assert (language.show(umista, "napa"), language.convert(napa, "napa", "umista")) == (napa, umista)
