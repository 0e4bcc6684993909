"""Central Alaskan Yupʼik. The words of ATTESTED are from grammars and texts; their analyses are model-labelled."""

import pytest

from stemwise.grammar import catalog

ATTESTED = {
    # The six classes of noun base
    "nunani": "nuna+Loc+Pl",
    "uinga": "ui+Abs+Sg+Poss3Sg",
    "neqnek": "neqe+AblMod+Pl",
    "angutmek": "angute+AblMod+Sg",
    "qimugta": "qimugte+Abs+Sg",
    "angun": "angute+Abs+Sg",
    "qayani": "qayar+Abs+Sg+Poss4Sg",
    "kuigem": "kuig+Rel+Sg",
    "yuum": "yug+Rel+Sg",
    "imarpiim": "imarpig+Rel+Sg",
    "mikelnguut": "mikelngur+Abs+Pl",
    # Possessors
    "aanii": "aana+Abs+Sg+Poss3Sg",
    "atra": "ater+Abs+Sg+Poss3Sg",
    "neqait": "neqe+Abs+Pl+Poss3Pl",
    "qayaqa": "qayar+Abs+Sg+Poss1Sg",
    "panika": "panig+Abs+Sg+Poss1Sg",
    "nunavut": "nuna+Abs+Sg+Poss1Pl",
    "angyarput": "angyar+Abs+Sg+Poss1Pl",
    "qanruyutminek": "qanruyute+AblMod+Sg+Poss4Sg",
    "nuniitni": "nuna+Loc+Sg+Poss3Pl",
    # Weak e, hatted e and clusters
    "ena": "ene+Abs+Sg",
    "enii": "ene+Abs+Sg+Poss3Sg",
    "nekʼa": "ene+Abs+Sg+Poss1Sg",
    "meq": "emer+Abs+Sg",
    "merʼem": "emer+Rel+Sg",
    "tumemek": "tume+AblMod+Sg",
    "nerciquq": "nere-ciqe/ciiqe+Ind+Intr+Subj3Sg",
    "qimugtem̄un": "qimugte+Ter+Sg",
    # Moods
    "qanertuq": "qaner+Ind+Intr+Subj3Sg",
    "nerʼaqa": "nere+Ind+Trns+Subj1Sg+Obj3Sg",
    "qiaguq": "qia+Ind+Intr+Subj3Sg",
    "cayugcit": "ca-yug+Intrg+Intr+Subj2Sg",
    "neri": "nere+Opt+Pres+Intr+Subj2Sg",
    "kipusgu": "kipute+Opt+Pres+Trns+Subj2Sg+Obj3Sg",
    "tekilluni": "tekite+Sbrd+Intr+Subj4Sg",
    "maliggluku": "maligte+Sbrd+Trns+Obj3Sg",
    "allʼuki": "atʼe+Sbrd+Trns+Obj3Pl",
    "nalluvkenaku": "nallu-peke/vke+Sbrd+Trns+Obj3Sg",
    "tekicamiu": "tekite+Cnsq+Trns+Subj4Sg+Obj3Sg",
    "tekiskan": "tekite+Cond+Intr+Subj3Sg",
    "pikuvci": "pi+Cond+Intr+Subj2Pl",
    "piaqameng": "pi+Cont+Intr+Subj4Pl",
    "pingʼermi": "pi+Conc+Intr+Subj4Sg",
    "pillratni": "pi+CtmpI+Intr+Subj3Pl",
    "ayainanermini": "ayag+CtmpII+Intr+Subj4Sg",
    "uitalriit": "uita+Ptcp+Intr+Subj3Pl",
    # Postbases
    "angyangqerrsugtuq": "angyar-ngqerr-yug+Ind+Intr+Subj3Sg",
    "arnauguq": "arnar-(ng)u+Ind+Intr+Subj3Sg",
    "ayakatartuq": "ayag-qatar+Ind+Intr+Subj3Sg",
    "kipusngaituq": "kipute-ngaite+Ind+Intr+Subj3Sg",
    "assiilngaituq": "assiite-ngaite+Ind+Intr+Subj3Sg",
    "ucingqessuitut": "uci-ngqerr-yuite+Ind+Intr+Subj3Pl",
    "nutʼgauq": "nuteg-a/ar/aa/a/aar+Ind+Intr+Subj3Sg",
    "qayacuar": "qayar-cuar(ar)+Abs+Sg",
    "qayacuaralleq": "qayar-cuar(ar)-ller+Abs+Sg",
    "ingrillʼer": "ingri-ller(ar)+Abs+Sg",
    "nunaʼurluq": "nuna-r(ur)lur+Abs+Sg",
    "tangerrsugluku": "tangerr-yug+Sbrd+Trns+Obj3Sg",
    # Closed classes, roots, "be at", English words and enclitics
    "taumun": "tau+Ter+Sg",
    "makunek": "mat+AblMod+Pl",
    "tamaavet": "tamaa+Ter",
    "wangkutnek": "wang+AblMod+Pers1Pl",
    "malrugnek": "malrur+AblMod+Du",
    "kiimi": "kii+Subj4Sg",
    "inangqarma": "inar-ngqa+Subj1Sg",
    "takaqaa": "takar-ke+Ind+Trns+Subj3Sg+Obj3Sg",
    "iqkituq": "iq-kite+Ind+Intr+Subj3Sg",
    "kelutmun": "kelu+Ter2",
    "maanlluni": "maa-nte+Sbrd+Intr+Subj4Sg",
    "quliinetuq": "qule-(ng)anete+Ind+Intr+Subj3Sg",
    "camp-ami": "camp-ar+Loc+Sg",
    "kuik-llu": "kuig+Abs+Sg=llu",
}


@pytest.fixture(scope="module")
def esu():
    return catalog.load("esu")


def known(language, word):
    return language.analyze(word, 30, respell=False, guess=False)


def forms(language, analysis):
    return [reading.word for reading in language.generate(analysis)]


@pytest.mark.parametrize(("word", "analysis"), ATTESTED.items())
def test_attested_word_is_taught_and_analysed(esu, word, analysis):
    assert forms(esu, analysis)[0] == word
    assert analysis in [reading.analysis for reading in known(esu, word)]


@pytest.mark.parametrize(
    ("word", "english"),
    [
        ("angyangqerrsugtuq", "he/she wants to have a boat"),
        ("neryullrunritua", "I did not want to eat"),
        ("qavartuten-qaa", "are you sleeping?"),
    ],
)
def test_first_reading_in_english(esu, word, english):
    assert esu.english(known(esu, word)[0]) == english


def test_a_join_sees_the_base_as_the_joins_before_left_it(esu):
    steps = esu.explain(known(esu, "arnaugua")[0])
    assert [(step.join, step.rule) for step in steps[:-1]] == [
        (1, "no-ng"),
        (1, "drop-velar"),
        (2, "g-after-two-vowels"),
        (2, "drop-ng"),
    ]


@pytest.mark.parametrize(
    ("analysis", "variants"),
    [
        ("angyar-li+Ind+Intr+Subj3Sg", ["angyaliuq", "angyiuq"]),
        ("mingqe-yug+Ind+Intr+Subj3Sg", ["mingeqsugtuq", "mingqessugtuq"]),
        ("erner+Abs+Pl", ["erenret", "erneret"]),
        ("kenke+Sbrd+Trns+Obj3Sg", ["kenekluku", "kenkelluku"]),
        ("alarner+Rel+Sg", ["alarnerem", "alarenrem"]),
        ("angute+Abs+Pl", ["angutet", "angucet"]),
    ],
)
def test_free_variants(esu, analysis, variants):
    assert forms(esu, analysis) == variants


@pytest.mark.parametrize("word", ["cenirtuq", "taugaam", "taunʼ", "enemun", "nunameng", "qamiqurra"])
def test_spellings_of_the_texts_are_read_but_not_taught(esu, word):
    readings = known(esu, word)
    assert any(word not in forms(esu, reading.analysis) for reading in readings)


@pytest.mark.parametrize(("typed", "meant"), [("neruq", "nerʼuq"), ("kayaqa", "qayaqa"), ("ayalruuq", "ayallruuq")])
def test_usual_slips_are_respelled(esu, typed, meant):
    readings = [*esu.analyze(typed), *esu.near(typed)]
    assert meant in [reading.word for reading in readings if reading.status == "respelled"]


def test_nrite_gives_way_to_vke_in_the_subordinative(esu):
    assert forms(esu, "nere-nrite+Sbrd+Intr+Subj4Sg") == []
    assert forms(esu, "nere-peke/vke+Sbrd+Intr+Subj4Sg") == ["nerevkenani"]


def test_an_unproductive_postbase_goes_only_on_a_stem(esu):
    assert forms(esu, "igar-a+Ind+Intr+Subj3Sg") == ["igarauq"]
    assert forms(esu, "igar-yug-a+Ind+Intr+Subj3Sg") == []


def test_an_unlisted_english_word_takes_endings_as_a_guess(esu):
    best = esu.analyze("school-amun")[0]
    assert (best.status, best.analysis) == ("guessed", "school-ar+Ter+Sg")


def test_valency(esu):
    assert esu.generate("ayag+Ind+Trns+Subj3Sg+Obj3Sg")[0].flaw
    assert esu.generate("ayag-cete/vkar+Ind+Trns+Subj3Sg+Obj3Sg")[0].drillable
    subordinative = esu.generate("ayag+Sbrd+Trns+Obj3Sg")[0]
    assert not subordinative.flaw
    assert not subordinative.drillable


@pytest.mark.parametrize(
    ("word", "said"),
    [
        ("iqvallrunrituq", "íq·vvall·rrún·ri·tuq"),
        ("qayarpaliyullruunga", "qa·yárr·pa·lî·yúll·rrúu·nga"),
        ("angyaliqataraqama", "áng·ya·lî·qa·tâ·ra·qâ·ma"),
        ("nuniini", "nún·níi·ni"),
        ("tepʼlek", "tép·lek"),
        ("tanʼgurraq", "tán·gu·rraq"),
        ("puqla", "púq·lla"),
    ],
)
def test_pronunciation(esu, word, said):
    assert esu.alphabet.normalise(esu.pronounce(word).text) == said


@pytest.mark.parametrize(
    ("stem", "pos", "gloss", "choices"),
    [
        ("qayaq", "n", "kayak", ["qayar", "qayar*"]),
        ("nayiq*", "noun", "ringed seal", ["nayir*"]),
        ("ateq", "n", "name", ["ater"]),
        ("kuik", "", "river", ["kuig"]),
        ("cavun", "N", "oar", ["cavute"]),
        ("qimugta", "", "dog", ["qimugte"]),
        ("neqa", "n", "fish", ["neqa", "neqe"]),
        ("qayacuar(aq*)", "n", "small kayak", ["qayacuar(ar*)"]),
        ("kalikat", "n", "book", ["kalikar"]),
        ("[e]ne", "N", "house", ["[e]ne"]),
        ("nere-", "", "to eat", ["nere"]),
        ("imaite-", "", "to be empty", ["imaite°"]),
    ],
)
def test_dictionary_rows_become_bases(esu, stem, pos, gloss, choices):
    assert [c.stem.form for c in esu.stems_from_row({"stem": stem, "pos": pos, "gloss": gloss})] == choices


@pytest.mark.parametrize("headword", ["mulutʼuuk", "kalemaanaq"])
def test_the_inside_of_a_listed_word_is_left_alone(esu, headword):
    stem = esu.stems_from_row({"stem": headword, "pos": "n", "gloss": "a loan"})[0].stem
    assert esu.headword(stem) == headword


def test_a_dual_noun_is_not_made_dual_twice(esu):
    assert forms(esu, "ackii+Abs+Du+Poss1Sg") == ["ackiigka"]
    assert forms(esu, "nulirqellria+Abs+Du") == ["nulirqellriik"]


@pytest.mark.parametrize(
    ("analysis", "drilled"),
    [
        ("aana+Abs+Du+Poss1Sg", False),
        ("aana+Abs+Pl+Poss1Pl", True),
        ("ii+Abs+Du+Poss1Sg", True),
        ("ii+Abs+Pl+Poss1Sg", False),
        ("tupag+Ind+Trns+Subj3Sg+Obj3Sg", False),
    ],
)
def test_unlikely_words_are_grammatical_but_not_drilled(esu, analysis, drilled):
    reading = esu.generate(analysis)[0]
    assert not reading.flaw
    assert reading.drillable == drilled


def test_the_two_kinds_of_question_have_different_prompts(esu):
    asked = ("qavar+Intrg+Intr+Subj2Sg", "qavar+Ind+Intr+Subj2Sg=qaa")
    assert len({esu.english(esu.generate(analysis)[0]) for analysis in asked}) == 2


def test_bundled_vocabulary(esu):
    stems = [stem for stem in esu.grammar.stems if stem.stem_class in ("N", "V") and not stem.variant]
    assert len(stems) >= 3500
    assert all(stem.gloss for stem in stems)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("cangacit", "how are you?"),
        ("tua-i", "well then"),
        ("tua-llu", "and then"),
        ("iliit", "one of them"),
        ("Pekyun", "Monday"),
        ("aiparnaarraq", "friend"),
        ("kituusit", "who are you?"),
        ("caturcit", "what are you eating?"),
        ("acianun", "under it"),
        ("aanani", "his/her own mother"),
        ("nerellra", "his/her eating"),
    ],
)
def test_the_first_reading_says_what_people_mean(esu, text, meaning):
    assert meaning in esu.english(esu.analyze(text)[0])


@pytest.mark.parametrize(
    ("base", "sensible"),
    [
        ("akutar-tur", True),
        ("kuuvviar-tur", True),
        ("ater-tur", False),
        ("qamiqur-tur", False),
        ("mukaar-tur", False),
        ("tuntu-cur/ssur", True),
        ("qimugte-cur/ssur", False),
        ("estuulur-cur/ssur", False),
        ("ikamrar-li", True),
        ("ciute-li", False),
    ],
)
def test_a_postbase_is_drilled_only_where_it_makes_sense(esu, base, sensible):
    assert any(reading.drillable for reading in esu.generate(f"{base}+Ind+Intr+Subj3Sg")) == sensible


def test_every_everyday_noun_says_what_kind_of_thing_it_is(esu):
    kinds = {"person", "animal", "food", "drink", "place", "vehicle", "tool", "clothing", "body", "plant", "object"}
    kinds |= {"nature", "time", "abstract", "anything"}
    everyday = [stem for stem in esu.grammar.stems if stem.stem_class == "N" and stem.level < 3]
    assert everyday
    assert [stem.name for stem in everyday if not kinds & set(stem.features)] == []


@pytest.mark.parametrize(
    ("analysis", "reason"),
    [
        ("qavar-(s)ciigate+Ind+Intr+Subj3Sg", "uses its s only after a vowel"),
        ("cali+Intrg+Intr+Subj2Sg", "uses its t only after a consonant"),
        ("qantar-rpag/vag+Abs+Pl", "qantarpag- ends in a consonant"),
    ],
)
def test_a_step_says_why_a_bracketed_letter_is_used_or_not(esu, analysis, reason):
    assert any(reason in step.why for step in esu.explain(esu.generate(analysis)[0]))
