"""St. Lawrence Island Yupik. The words are attested; their analyses are model-labelled."""

import pytest

from stemwise.grammar import catalog
from stemwise.lessons.counting import count_course
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.targets import groups

ATTESTED = {
    # Number and case: weak and strong gh, final and semi-final e
    "angyat": "angyagh+Abs+Pl",
    "yugem": "yug+Rel+Sg",
    "aghveghem": "aghvegh+Rel+Sg",
    "aghnaghaam": "aghnaghagh+Rel+Sg",
    "esnamun": "esnagh+All+Sg",
    "meghqun": "megh+Prl+Sg",
    "neqmeng": "neqe+AblMod+Sg",
    "neqekluteng": "neqe-ke+Sbrd+Intr+Subj4Pl",
    "tumemi": "tume+Loc+Sg",
    "yuuk": "yug+Abs+Sg",
    "apaay": "apa+Voc",
    # Possessors: uvular dropping, hopping, rounding
    "angyaa": "angyagh+Abs+Sg+Poss3Sg",
    "aatgha": "ategh+Abs+Sg+Poss3Sg",
    "neqanga": "neqe+Abs+Sg+Poss3Sg",
    "naasqwa": "naasqugh+Abs+Sg+Poss3Sg",
    "sikwaa": "sikugh+Abs+Sg+Poss3Sg",
    "tukuqa": "tukugh+Abs+Sg+Poss1Sg",
    "iiska": "iye+Abs+Sg+Poss1Sg",
    "naagpek": "naa+Rel+Sg+Poss2Sg",
    "iiynga": "iye+Abs+Sg+Poss3Sg",
    "naayghamun": "naayghagh+All+Sg",
    "anengaghmi": "anengagh+Rel+Sg+Poss4Sg",
    "ilagaan": "ilagaate+Abs+Sg",
    "ilungani": "ilu+Loc+Sg+Poss3Sg",
    # Moods
    "tagiiq": "tagi+Ind+Intr+Subj3Sg",
    "maligtaa": "maligte+Ind+Trns+Subj3Sg+Obj3Sg",
    "kaasin": "kaate+Intrg+Intr+Subj2Sg",
    "iitghi": "itegh+Opt+Pres+Intr+Subj2Sg",
    "qelpeghtikek": "qelpeghte+Opt+Pres+Trns+Subj2Sg+Obj3Du",
    "kaalluni": "kaate+Sbrd+Intr+Subj4Sg",
    "piyukuvek": "piyug+Cond+Intr+Subj2Sg",
    "kaasan": "kaate+Cnsq1+Intr+Subj3Sg",
    "iteghyalghiimi": "itegh+PtcpObl+Intr+Subj4Sg",
    "pighngaaghmi": "pi+Conc+Intr+Subj4Sg",
    "taaqnemta": "taaqe+Ctmp+Intr+Subj1Pl",
    "kiyaghlleghhiinga": "kiyaghte+Ptcp+Intr+Subj1Sg",
    "kavilnguuk": "kavite+Ptcp+Intr+Subj3Du",
    # Postbases
    "aghnaaguq": "aghnagh-(ng)u+Ind+Intr+Subj3Sg",
    "pagunghalighnaqaqa": "pagunghagh-ligh-naqe+Ind+Trns+Subj1Sg+Obj3Sg",
    "laalighfiknaqaqa": "laalighfike-naqe+Ind+Trns+Subj1Sg+Obj3Sg",
    "gaaghaquq": "gaagh-(g)aqe+Ind+Intr+Subj3Sg",
    "kaasimalghii": "kaate-(i/u)ma+Ptcp+Intr+Subj3Sg",
    "qavaamalghii": "qavagh-(i/u)ma+Ptcp+Intr+Subj3Sg",
    "kaannaqukung": "kaate-naqe+Ind+Intr+Subj1Du",
    "ingaghhnaquq": "ingaghte-naqe+Ind+Intr+Subj3Sg",
    "aghnaawaquq": "aghnagh-(ng)u-(g)aqe+Ind+Intr+Subj3Sg",
    "alingegpenang": "alinge-nghite+Sbrd+Intr+Subj2Sg",
    "mekelghiighhaam": "mekelghiigh-ghhagh+Rel+Sg",
    "sangaawa": "sa-(ng)u+Intrg+Intr+Subj3Sg",
    "qerngughulluta": "qerngughte-(u)te+Sbrd+Intr+Subj1Pl",
    "ingaghutkelluku": "ingaghte-(u)tke+Sbrd+Trns+Obj3Sg",
    "neghenghitukut": "negh-nghite+Ind+Intr+Subj1Pl",
    "tawatelnguq": "tawatete+Ptcp+Intr+Subj3Sg",
    # Roots and closed classes
    "igamsiqayugtunga": "igamsiqa-yug+Ind+Intr+Subj1Sg",
    "ingaghngaaq": "ingagh-nga+Ind+Intr+Subj3Sg",
    "tamaghhiita": "tamaghhagh+Subj3Pl",
    "iingkugnun": "iigna+All+Du",
    "tawavek": "tawa+All+Anaphor",
    "tamaani": "tamaa+Loc+Anaphor",
    "amantuq": "ama-nte+Ind+Intr+Subj3Sg",
    "maanlenguut": "maa-nte+Ptcp+Intr+Subj3Pl",
    "whangkunnun": "whangkuta+All+Pl",
    "pingayuneng": "pingayu+AblMod+Pl",
    # Enclitics
    "yugetlu": "yug+Abs+Pl=llu",
    "aghnaghnguq": "aghnagh+Abs+Sg=nguq",
    "yugnguq": "yug+Abs+Sg=nguq",
    "ukusta": "una+Abs+Pl=ta",
}

CYRILLIC = {
    "qayaq": "қаяқ",
    "angyaq": "аңьяқ",
    "saguyaq": "сягуяқ",
    "ayveq": "аӥвық",
    "elpek": "ыльпык",
    "whaten": "ӱьатын",
    "tapghaq": "тапҳақ",
    "pagunghaq": "пагунӷақ",
    "kiikw": "кӣкӱ",
    "aakw": "а̄ӱк",
    "un'gani": "унгани",
}


@pytest.fixture(scope="module")
def ess():
    return catalog.load("ess")


def forms(language, analysis):
    return [reading.word for reading in language.generate(analysis)]


def with_row(language, **row):
    return language.with_user([language.stems_from_row(row)[0].stem])


@pytest.mark.parametrize(("word", "analysis"), ATTESTED.items())
def test_attested_word_is_taught_and_analysed(ess, word, analysis):
    taught = ess.generate(analysis)[0]
    assert taught.word == word
    assert taught.analysis in [reading.analysis for reading in ess.analyze(word) if reading.status == "known"]


@pytest.mark.parametrize("word", ["aghnaaguq", "pagunghalighnaqaqa", "laalighfiknaqaqa"])
def test_the_papers_words_read_first_as_the_paper_has_them(ess, word):
    assert ess.analyze(word)[0].analysis == ATTESTED[word]


def test_aghnaaguq_is_explained_one_join_at_a_time(ess):
    steps = ess.explain(ess.analyze("aghnaaguq")[0])
    assert [(step.rule, step.join) for step in steps[:4]] == [
        ("no-ng", 1),
        ("uvular-dropping", 1),
        ("a-wins", 1),
        ("add-g", 2),
    ]


@pytest.mark.parametrize(
    ("analysis", "variants"),
    [
        ("tuqute-(g)kagh+Abs+Sg", {"tuqutkaq", "tuquskaq", "tuqutegkaq"}),
        ("piitute+Abs+Sg", {"piituta", "piitun"}),
        ("tagi+Sbrd+Intr+Subj4Sg", {"tagiluni", "tagilluni"}),
        ("qiya-nghite+Sbrd+Intr+Subj4Sg", {"qiyagpenani"}),
        ("aghte+Prec+Intr+Subj3Sg", {"aghfagilgan", "aghpagilgan", "aghtefagilgan"}),
        ("tagite+Cond+Intr+Subj2Sg", {"tagitkuvek", "tagiskuvek", "tagitegkuvek"}),
        ("whaa+Loc", {"whani"}),
    ],
)
def test_variants(ess, analysis, variants):
    assert set(forms(ess, analysis)) == variants


@pytest.mark.parametrize("word", ["yugwem", "piziin", "sivuqaghhmiit", "aghhutanga"])
def test_spellings_of_the_texts_are_read_but_not_taught(ess, word):
    reading = ess.analyze(word)[0]
    assert reading.status == "known"
    assert word not in forms(ess, reading.analysis)


@pytest.mark.parametrize(
    ("typed", "meant"), [("qavagtuq", "qavaghtuq"), ("tapghhaq", "tapghaq"), ("tagwani", "tawani")]
)
def test_usual_slips_are_respelled(ess, typed, meant):
    reading = ess.analyze(typed)[0]
    assert (reading.status, reading.word) == ("respelled", meant)


@pytest.mark.parametrize("word", ["qiitam", "aqfaquq"])
def test_shapes_that_the_language_lacks_are_not_known(ess, word):
    assert not ess.analyze(word, respell=False, guess=False)


def test_a_postbase_after_a_place_word_is_uncertain(ess):
    reading = ess.analyze("agaverugllak")[0]
    assert (reading.status, reading.stem.name) == ("known", "aga")
    assert reading.doubt


def test_every_verb_of_the_lesson_on_not_is_drilled_with_it(ess):
    group = groups(ess, Shelf(None, ess).get("ess-want-not"))[0]
    negated = {target.stem.name for target in group.targets if [s.name for s in target.suffixes] == ["nghite"]}
    assert negated == {target.stem.name for target in group.targets}


def test_an_english_word_takes_endings_as_a_guess(ess):
    reading = ess.analyze("frog-et")[0]
    assert (reading.status, reading.stem.stem_class, reading.tags) == ("guessed", "English", ("Abs", "Pl"))


def test_a_far_demonstrative_reads_in_the_plural(ess):
    assert ess.english(ess.generate("iigna+Abs+Du")[0]) == "those two over there"


def test_valency(ess):
    assert ess.generate("tagi+Ind+Trns+Subj1Sg+Obj3Sg")[0].flaw
    assert ess.generate("tagi-(te)ste+Ind+Trns+Subj1Sg+Obj3Sg")[0].drillable
    assert not ess.generate("aqlaghate+Ind+Intr+Subj1Sg")[0].drillable


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("mangteghaq", "mɑŋ.ˈtə.ʁɑq"),
        ("saguyaq", "sɑ.ˈɣuː.jɑq"),
        ("aghnaaguq", "ɑʁ.ˈnɑːː.ɣuq"),
        ("tapghaq", "tɑp.χɑq"),
        ("ellnga", "əɬ.ŋ̊ɑ"),
        ("un'gani", "un.ˈɣɑː.ni"),
    ],
)
def test_pronunciation(ess, word, said):
    assert ess.pronounce(word).text == said


@pytest.mark.parametrize(("latin", "cyrillic"), CYRILLIC.items())
def test_cyrillic(ess, latin, cyrillic):
    assert ess.convert(latin, "latin", "cyrillic") == cyrillic
    assert ess.convert(cyrillic, "cyrillic", "latin") == latin


def test_cyrillic_input_finds_the_same_readings(ess):
    for word in ATTESTED:
        found = ess.analyze(ess.convert(word, "latin", "cyrillic"), 3)
        assert [r.analysis for r in found] == [r.analysis for r in ess.analyze(word, 3)]


def test_cyrillic_g_may_be_h_but_gg_is_never_gh(ess):
    assert ess.analyze("ага̄")[0].word == "ahaa"
    assert {reading.word for reading in ess.analyze("игаӷвихтыхун")} == {"igaghvigteggun"}


def test_cyrillic_from_a_russian_keyboard(ess):
    assert ess.analyze("аг'нак'")[0].word == "aghnaq"


@pytest.mark.parametrize(
    ("row", "analysis", "word"),
    [
        ({"stem": "tunughaq", "gloss": "quartz"}, "tunughagh+Abs+Pl", "tunughat"),
        ({"stem": "iqukligh*", "pos": "N", "gloss": "end one"}, "iqukligh+Loc+Sg", "iquklighmi"),
        ({"stem": "gaaghta", "gloss": "cook"}, "gaaghta+Rel+Sg", "gaaghtem"),
        ({"stem": "pagutet", "gloss": "pebbles"}, "pagute+Abs+Pl", "pagutet"),
        ({"stem": "alangqugh", "gloss": "ring finger"}, "alangqugh+Abs+Sg+Poss3Sg", "alangqghwa"),
        ({"stem": "inghu-", "gloss": "to pick berries"}, "inghu+Ind+Trns+Subj3Sg+Obj3Pl", "inghwii"),
        ({"stem": "neghenghite*-", "gloss": "to not eat"}, "neghenghite+Cond+Intr+Subj3Sg", "neghenghilkan"),
        ({"stem": "palaghhagh", "gloss": "small amount"}, "palaghhagh+AblMod+Sg", "palaghhaghmeng"),
        ({"stem": "ukmangite-", "gloss": "to be clean"}, "ukmangite+Ptcp+Intr+Subj3Du", "ukmangilnguuk"),
        ({"stem": "qantaghante-", "gloss": "to be near"}, "qantaghante+Ptcp+Intr+Subj3Sg", "qantaghanlenguq"),
        ({"stem": "ange", "pos": "V", "gloss": "to grow"}, "ange-tutka+Ind+Intr+Subj3Sg", "angtutkaaq"),
    ],
)
def test_rows_of_the_published_lists(ess, row, analysis, word):
    assert word in forms(with_row(ess, **row), analysis)


def test_bundled_vocabulary(ess):
    assert len({stem.id for stem in ess.grammar.stems}) >= 2500


@pytest.mark.parametrize(
    ("word", "english"),
    [
        ("maaten", "now"),
        ("sangwaa", "what?"),
        ("Natesiin?", "How are you?"),
        ("Tallimaa aghneq", "Thursday"),
        ("asitmun", "downward"),
        ("qula", "ten"),
        ("qamiyek", "sled"),
        ("anengaqa", "my older brother (of a male)"),
        ("atani", "his/her own father"),
        ("kinkungaawat", "who are they?"),
    ],
)
def test_first_meaning(ess, word, english):
    assert ess.english(ess.analyze(word)[0]).split("; ")[0] == english


@pytest.mark.parametrize(
    ("analysis", "english"),
    [
        ("negh+Ind+Intr+Subj1Sg", "I ate"),
        ("iyatagh+Ind+Intr+Subj1Sg", "I am hungry"),
        ("negh-yug+Ind+Intr+Subj1Sg", "I want to eat"),
        ("negh-(g)aqe+Ind+Intr+Subj1Sg", "I usually eat"),
        ("eslallug-(ng)u+Ind+Intr+Subj3Sg", "there is rain"),
        ("asi+Loc+Sg+Poss3Sg", "under it"),
        ("iqallug+AblMod+Sg", "from the fish; a fish"),
    ],
)
def test_english(ess, analysis, english):
    assert ess.english(ess.generate(analysis)[0]) == english


@pytest.mark.parametrize(
    ("sensible", "absurd"),
    [
        ("mangtag-tugh+Ind+Intr+Subj3Sg", "naasqugh-tugh+Ind+Intr+Subj3Sg"),
        ("atkug-ngllagh+Ind+Intr+Subj3Sg", "naa-ngllagh+Ind+Intr+Subj3Sg"),
        ("Sivuqagh-mii+Abs+Sg", "savig-mii+Abs+Sg"),
        ("qamiye+Abs+Du", "qamiye+Abs+Sg"),
    ],
)
def test_absurd_words_are_not_drilled(ess, sensible, absurd):
    assert ess.generate(sensible)[0].drillable
    assert not ess.generate(absurd)[0].drillable


@pytest.mark.parametrize(("subject", "word"), [("Subj2Sg", "kinanguzin"), ("Subj2Pl", "kinkungutsi")])
def test_who_agrees_in_number(ess, subject, word):
    assert forms(ess, f"kina-(ng)u+Intrg+Intr+{subject}") == [word]


def test_every_postbase_joins_every_kind_of_stem(ess):
    kinds = {
        "N": ["nuna", "tume", "sigute", "atkug", "angyagh", "pagunghagh", "ategh"],
        "V": ["qiya", "piyaa", "taaqe", "kaate", "ingaghte", "kavite", "ukig", "qavagh", "itegh"],
    }
    tags = {"N": "Abs+Sg", "V": "Ind+Intr+Subj3Sg"}
    joins = {
        (source, suffix.name, target)
        for suffix in ess.grammar.morphemes
        for source, target in suffix.slots
        if suffix.kind == "suffix" and source in kinds and target in tags
    }
    # Each postbase meets two kinds of stem, in turn, which keeps the test short.
    gaps = {
        name
        for at, (source, name, target) in enumerate(sorted(joins))
        for stem in (kinds[source] * 2)[at % len(kinds[source]) :][:2]
        if not ess.generate(f"{stem}-{name}+{tags[target]}")
    }
    assert gaps <= {"ngugh", "qe"}  # only after special te; never after a, i or u


def test_a_step_never_names_a_letter_that_has_gone(ess):
    step = next(s for s in ess.explain(ess.generate("ategh+Abs+Sg+Poss1Sg")[0]) if s.rule == "drop-semifinal-e")
    assert step.before == "ate-qa"
    assert "consonant" not in step.why


def test_the_course_opens_with_greetings_and_is_as_large_as_promised(ess):
    lessons = Shelf(None, ess).bundled()
    counts = count_course(ess, lessons)
    assert lessons[0].id == "ess-hello"
    assert counts.stems_drilled >= 280
    assert counts.different_sentences >= 150


@pytest.mark.parametrize(
    ("word", "english"),
    [("qavaghyaghtunga", "I went off to sleep"), ("neghnaqsaghtuq", "he/she is going to eat in vain")],
)
def test_yagh_is_go_to_on_an_action_and_in_vain_after_a_suffix_of_time(word, english):
    language = catalog.load("ess")
    assert language.english(language.analyze(word)[0]) == english
