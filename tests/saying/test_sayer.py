import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.grammar.model import Correction
from stemwise.saying.sayer import Sayer


def analyses(saying):
    return " ".join(reading.analysis for _, reading in saying.words)


@pytest.mark.parametrize(
    ("code", "english", "wanted"),
    [
        ("esu", "in your two big boats", "angyar-rpag/vag+Loc+Du+Poss2Sg"),
        ("esu", "My Father’s kayak", "aata+Rel+Sg+Poss1Sg qayar+Abs+Sg+Poss3Sg"),
        ("esu", "under the table", "estuulur+Rel+Sg aci+Loc+Sg+Poss3Sg"),
        ("esu", "we didnt want to dance", "yurar-yug-llru-nrite+Ind+Intr+Subj1Pl"),
        ("esu", "she won't sleep", "qavar-ngaite+Ind+Intr+Subj3Sg"),
        ("esu", "do you have a kayak?", "qayar-ngqerr+Ind+Intr+Subj2Sg=qaa"),
        ("esu", "I have 3 kayaks", "pingayur+AblMod+Pl qayar-ngqerr+Ind+Intr+Subj1Sg"),
        ("esu", "where is my dog?", "qimugte+Abs+Sg+Poss1Sg nante+Intrg+Intr+Subj3Sg"),
        ("esu", "the women see the dog", "arnar+Rel+Pl qimugte+Abs+Sg tangerr+Ind+Trns+Subj3Pl+Obj3Sg"),
        ("esu", "the woman sees a dog", "arnar+Abs+Sg qimugte+AblMod+Sg tangerr+Ind+Intr+Subj3Sg"),
        ("esu", "she loves her mother", "aana+Abs+Sg+Poss4Sg kenke+Ind+Trns+Subj3Sg+Obj3Sg"),
        ("esu", "he is my father", "aata-ke+Ind+Trns+Subj1Sg+Obj3Sg"),
        ("esu", "we are sleeping and crying", "qavar+Ind+Intr+Subj1Pl qia+Sbrd+Intr+Subj1Pl"),
        ("esu", "In the winter we sleep", "uksur+Loc+Sg qavar+Ind+Intr+Subj1Pl"),
        ("kwk", "to carry", "da-(ə)la"),
        ("ess", "what is that?", "taana+Anaphor+Abs+Sg sa-(ng)u+Intrg+Intr+Subj3Sg"),
        ("esu", "the fish are sleeping", "neqe+Abs+Pl qavar+Ind+Intr+Subj3Pl"),
        ("ess", "the dogs are sleeping", "qikmigh+Abs+Pl qavagh-(g)aqe+Ind+Intr+Subj3Pl"),
        ("ess", "when did you both sleep?", "qavngaq qavagh+Intrg+Intr+Subj2Du"),
        ("ess", "when will you sleep?", "qakun qavagh-lleqe+Intrg+Intr+Subj2Sg"),
        ("ess", "if you sleep, I will work", "qavagh+Cond+Intr+Subj2Sg qepghagh-lleqe+Ind+Intr+Subj1Sg"),
        ("ipk", "they slept", "siñik+Pst+Intr+Subj3Pl"),
        ("ipk", "where is my dog?", "qimmiq+Abs+Sg+Poss1Sg su-miit+Intrg+Intr+Subj3Sg"),
        ("cay", "he ate", "adekǫni+Fact+Subj3SgM+Punc"),
        ("cay", "my eye", "gah+Poss1Sg+Loc"),
        ("kwk", "I have a car", "ka-nukʷ+Subj1Sg"),
        ("toy", "the child sees the fish", "kat+Subj3Sg+Obj3Sg paqi+Sg min+Sg"),
        ("toy", "I have a big house", "tukar-ka-mu+Subj1Sg"),
    ],
)
def test_the_best_saying(sayer, code, english, wanted):
    answer = sayer(code).say(english, 1)
    assert (analyses(answer.sayings[0]), answer.missing) == (wanted, ())


@pytest.mark.parametrize(
    "english",
    ["my father's kayak", "the dog ate the fish", "I have two dogs", "what are you eating?", "who is that one?"],
)
def test_a_sentence_renders_back_and_is_never_sure(sayer, english):
    saying = sayer("esu").say(english, 1).sayings[0]
    assert (saying.english, saying.made) == (english, "rule")
    assert saying.confidence != "sure"


@pytest.mark.parametrize(
    ("code", "analysis"),
    [
        ("esu", "qavar+Ind+Intr+Subj1Sg"),
        ("ess", "angyagh+Abs+Sg"),
        ("ipk", "qimmiq+Abs+Sg"),
        ("cay", "adekǫni+Subj1Sg+Hab"),
        ("kwk", "mix̌a+Subj1Sg"),
    ],
)
def test_the_english_of_a_table_can_be_typed_back_in(sayer, code, analysis):
    language = catalog.load(code)
    reading = language.generate(analysis)[0]
    cells = [cell for table in language.paradigm(reading.stem)[:2] for row in table.cells for cell in row]
    forms = [cell.forms[0] for cell in cells if cell.forms and cell.forms[0].drillable][::4]
    assert forms
    for form in forms:
        sayings = sayer(code).say(language.english(form), 3).sayings
        assert form.word in [saying.text.lower() for saying in sayings]


def test_a_set_phrase_comes_first_alone_or_before_a_sentence(sayer):
    saying = sayer("esu").say("THANKS!").sayings[0]
    assert (saying.text, saying.made, saying.confidence) == ("Quyana.", "phrase", "sure")
    assert sayer("esu").say("Thank you, I am hungry.").sayings[0].text.lower() == "quyana, kaigtua."


def test_what_cannot_be_placed_is_named_and_the_saying_is_doubtful(sayer):
    answer = sayer("toy").say("my purple house")
    assert answer.missing == ("purple",)
    assert {(saying.english, saying.confidence) for saying in answer.sayings[:1]} == {("my house", "doubtful")}
    assert sayer("toy").say("my trombone").missing == ("trombone",)


def test_nothing_is_said_that_would_mean_the_opposite(sayer):
    answer = sayer("toy").say("I am not sleeping")
    assert not answer.sayings
    assert "not" in answer.missing


def test_a_stem_that_means_not_know_is_not_offered_for_know(sayer):
    assert not [each.english for each in sayer("ess").say("I know you").sayings if "not" in each.english]


def test_a_word_in_another_tense_is_not_sure(sayer):
    for saying in sayer("ess").say("I did not have a boat").sayings:
        assert saying.confidence != "sure" or "did not" in saying.english


def test_a_slip_is_mended_and_reported_but_a_real_word_is_not(sayer):
    answer = sayer("toy").say("my hosue")
    assert (answer.mended, answer.sayings[0].english, answer.sayings[0].confidence) == (
        (("hosue", "house"),),
        "my house",
        "likely",
    )
    assert sayer("toy").say("my horse").missing == ("horse",)
    assert sayer("toy").say("I see Fishe").mended == ()


@pytest.mark.parametrize(
    ("code", "english", "about", "option", "tag"),
    [
        ("esu", "we are sleeping", "we", "two", "Subj1Du"),
        ("esu", "I see you", "you", "three or more", "Obj2Pl"),
        ("esu", "my boats", "boats", "two", "Du"),
        ("esu", "she loves her mother", "her …", "someone else's", "Poss3Sg"),
    ],
)
def test_a_choice_is_offered_and_followed(sayer, code, english, about, option, tag):
    first = sayer(code).say(english, 1).sayings[0]
    assert option in next(choice for choice in first.choices if choice.about == about).options
    assert tag not in analyses(first).replace(" ", "+").split("+")
    assert tag in analyses(sayer(code).say(english, 1, {about: option}).sayings[0]).replace(" ", "+").split("+")


@pytest.mark.parametrize(("code", "english"), [("cay", "we will eat"), ("ess", "my brother"), ("esu", "my sister")])
def test_each_option_of_a_choice_gives_another_word(sayer, code, english):
    (choice,) = sayer(code).say(english, 1).sayings[0].choices
    words = {sayer(code).say(english, 1, {choice.about: option}).sayings[0].text for option in choice.options}
    assert len(words) == len(choice.options) > 1


def own(language, stem, gloss, **fields):
    return language.stems_from_row({"stem": stem, "gloss": gloss, **fields}, "own")[0].stem


def test_a_teachers_new_word_works_at_once_and_goes_first():
    language = catalog.load("esu")
    mine = language.with_user([own(language, "paluqtaq", "trombone; boat", pos="noun")])
    assert Sayer(mine).say("I have a trombone").sayings[0].text == "paluqtangqertua"
    assert Sayer(mine).say("my boat").sayings[0].text == "paluqtaqa"


def test_a_teachers_phrase_wins():
    language = catalog.load("esu")
    saying = Sayer(language.with_user([own(language, "quyana tua", "thank you")])).say("Thank you!").sayings[0]
    assert (saying.text, saying.made) == ("quyana tua", "teacher")


def test_a_teachers_correction_wins_in_a_word_and_in_a_sentence(toy):
    sayer = Sayer(toy.with_user(corrections=[Correction("nup+Subj3Sg", "replace", "nuputu")]))
    saying = sayer.say("she is sleeping").sayings[0]
    assert (saying.text, saying.made, saying.confidence) == ("nuputu", "teacher", "sure")
    assert sayer.say("the child is sleeping").sayings[0].text.startswith("nuputu ")


def test_long_text_is_refused(sayer):
    for text in ("a" * 201, "go " * 21):
        with pytest.raises(StemwiseError, match="at most 20 words and 200 characters"):
            sayer("toy").say(text)


WORDS = """I you we she it me them my your her the a two this who what where which whose how many is are did do have
will can not to of in under and if because let both all that 's , ? ! ( ) ; . dog dogs fish mother big see ate want
going here very there please"""


@settings(max_examples=60)
@given(st.one_of(st.lists(st.sampled_from(WORDS.split()), max_size=8).map(" ".join), st.text(max_size=20)))
def test_any_text_gets_an_answer_and_none_with_a_gap_is_sure(sayer, text):
    for saying in sayer("esu").say(text, 2).sayings:
        assert saying.text
        assert not (saying.missing and saying.confidence == "sure")
