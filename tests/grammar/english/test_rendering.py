import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stemwise.grammar.english import render
from stemwise.grammar.model import Morpheme, StemClass, Tag

CLASSES = {kind: StemClass(kind, kind, (), kind) for kind in ("noun", "verb", "word")}
NUMBERS = {"Sg": "number=1", "Du": "number=2", "Pl": "number=3"}
OWNERS = {
    "My": "possessor=my",
    "His": "possessor=his/her",
    "Our": "possessor=our",
    "Our2": "possessor=our (two)",
    "Their2Own": "possessor=their (two) own",
}
CASES = {"Abs": "", "To": "frame=to {x}", "In": "frame=in {x}", "Like": "frame=like {a_x}", "Of": "frame={x}'s"}
SUBJECTS = {
    "I": "subject=I",
    "You": "subject=you",
    "You2": "subject=you (two)",
    "He": "subject=he/she",
    "We": "subject=we",
    "We2": "subject=we (two)",
    "They": "subject=they",
}
OBJECTS = {"Intr": "", "It": "object=it", "Me": "object=me"}
MOODS = {
    "Ind": "",
    "Pst": "past",
    "Ask": "frame={question}?",
    "Do": "frame={command}!",
    "Later": "frame={command}!; future",
    "Dont": "frame={command}!; not",
    "While": "frame=while {ving}",
    "Without": "frame=without {ving}",
    "And": "frame={ving}",
    "If": "frame=if {x}",
    "When": "frame=when {x}",
    "WhenPast": "frame=when {x}; past",
    "Because": "frame=because {x}",
}
TAGS = {
    tag: Tag(tag, "", "", "", english)
    for tag, english in (
        NUMBERS | OWNERS | CASES | SUBJECTS | OBJECTS | MOODS | {"Far": "note=far away", "At": "frame=at {x}"}
    ).items()
}

HAVE, WANT, LET = "@verb have {a_n}", "want to {v}", "let {obj} {v}"


def stem(kind, gloss, english="", features=""):
    return Morpheme("s", "stem", "qaya", "", (), gloss, english, kind, features=tuple(features.split()))


def noun(gloss, english="", features=""):
    return stem("noun", gloss, english, features)


def verb(gloss, english="", features=""):
    return stem("verb", gloss, english, features)


def affix(text):
    """A template, or an ending if it starts with +."""
    if text.startswith("+"):
        return Morpheme("e", "ending", "", "", (), tags=tuple(text[1:].split("+")))
    return Morpheme("a", "suffix", "a", "", (), english=text)


def say(first, *affixes):
    return render([first, *map(affix, affixes)], TAGS, CLASSES)


BOAT, GO, EAT, BIG = noun("boat"), verb("to go; to leave"), verb("to eat"), verb("to be big")

NOUNS = [
    ((BOAT, "+Sg"), "boat"),
    ((BOAT, "+Du+My"), "my two boats"),
    ((noun("house"), "+To+Pl+His"), "to his/her houses"),
    ((noun("winter"), "+At+Sg"), "in the winter"),
    ((stem("word", "four"), "+Pl"), "four"),
    ((BOAT, "+To+Sg"), "to the boat"),
    ((noun("owl"), "+Like+Sg"), "like an owl"),
    ((BOAT, "+Of+Pl"), "the boats'"),
    ((BOAT, "+Pl+Our2"), "our boats (we two)"),
    ((BOAT, "+Sg+Their2Own"), "their own boat (those two)"),
    ((BOAT, "+Sg+Far"), "boat (far away)"),
    ((noun("fish"), "+Pl+My"), "my fish (three or more)"),
    ((noun("water"), "+Du"), "two amounts of water"),
    ((noun("piece of ice"), "+Pl"), "pieces of ice"),
    ((noun("pants", features="dual"), "+Du+My"), "my pants"),
    ((noun("this one"), "+To+Du"), "to these two"),
    ((noun("(BB form) white spot, possibly a scar # rare"), "+Pl"), "white spots"),
    ((stem("word", "we"), "+To+Pl"), "to us"),
    ((stem("word", "up there"), "+In"), "(in) up there"),
    ((noun("five"), "+To+Pl"), "to the five"),
    ((BOAT, "big {n}", "+Pl+My"), "my big boats"),
    ((BOAT, "[maker] of {ns}", "+Du"), "two makers of boats"),
    ((GO, "@noun [one] who {vs}", "+Pl"), "ones who go"),
    ((GO, "@not", "@past", "@noun [one] who {vs}", "+Sg"), "one who did not go"),
    ((EAT, "@noun [place] for {ving}", "+To+Sg"), "to the place for eating"),
    ((noun(""), "+Du+My"), "my two “qaya”"),
]
VERBS = [
    ((BOAT, HAVE, WANT, "+He"), "he/she wants to have a boat"),
    ((GO, WANT, "@not", "@past", "+I"), "I did not want to go"),
    ((EAT, "+Ask+You+It"), "are you eating it?"),
    ((EAT, "+They", "{question}?"), "are they eating?"),
    ((EAT, "@past", "+Ask+He"), "did he/she eat?"),
    ((verb("to do what"), "+Ask+You"), "what are you doing?"),
    ((BIG, "@not", "@past", "+We2"), "we (two) were not big"),
    ((GO, "@not", WANT, "+I"), "I want not to go"),
    ((GO, "@future", "@not", "+I"), "I will not go"),
    ((GO, "@future", "@past", "+I"), "I was going to go"),
    ((GO, "@not @perfect {v} yet", "+He"), "he/she has not gone yet"),
    ((GO, "usually {v}", "+He"), "he/she usually goes"),
    ((GO, "usually {v}", "@not", "+He"), "he/she does not usually go"),
    ((BIG, "usually {v}", "+He"), "he/she is usually big"),
    ((GO, "@past", "apparently {v}", "+He"), "he/she apparently went"),
    ((GO, "@past", "seem to {v}", "+He"), "he/she seems to have gone"),
    ((GO, "can {v}", "@not", "+He"), "he/she cannot go"),
    ((GO, "cannot {v}", "@past", "+He"), "he/she could not go"),
    ((GO, "can {v}", "@future", "+He"), "he/she will be able to go"),
    ((GO, "should {v}", "@past", "+I"), "I should have gone"),
    ((GO, "used to {v}", "+I"), "I used to go"),
    ((EAT, "{v} again", "@past", "+I+It"), "I ate it again"),
    ((EAT, "keep {ving}", "+He+It"), "he/she keeps eating it"),
    ((EAT, "be {ved}", "+They"), "they are eaten"),
    ((EAT, LET, "@past", "+He+Me"), "he/she let me eat"),
    ((EAT, "go and {v}", "@past", "+I"), "I went and ate"),
    ((verb("", "speak | speak to {obj}"), "+He+Me"), "he/she is speaking to me"),
    ((verb("", "speak | speak to {obj}"), LET, "+Do+You+Me"), "let me speak!"),
    ((verb("to put away"), "+I+It"), "I am putting it away"),
    ((verb("is afraid of him"), "+They+Me"), "they are afraid of me"),
    ((verb("to wash oneʼs face"), "+We"), "we are washing our face"),
    ((verb("to not know"), "+He+It"), "he/she does not know it"),
    ((verb("to rain", features="weather"), "+He"), "it is raining"),
    ((verb("for there to be fog"), "+He"), "there is fog"),
    ((BOAT, "@verb there be {ns}", "+Ask+He"), "are there boats?"),
    ((noun("water"), "@verb @not have {a_n}", "+I"), "I do not have water"),
    ((BOAT, "@verb make {a_n}", "+He+Me"), "he/she is making a boat for me"),
    ((noun("house"), "+In+Sg+My", "@verb be {x}", "+They"), "they are in my house"),
    ((noun("man"), "+I"), "I am a man"),
    ((EAT, "+Do+You2+It"), "eat it! (you two)"),
    ((EAT, "+Dont+You"), "do not eat!"),
    ((EAT, "+Later+We"), "let us eat later!"),
    ((EAT, "+Do+You", "{x} too"), "eat too!"),
    ((EAT, "+While+We2"), "while (we two are) eating"),
    ((EAT, "+Without+I"), "without (me) eating"),
    ((EAT, "+If+He", "and {x}"), "and if he/she eats"),
    ((EAT,), "to eat"),
    ((BIG, "+While+They"), "while (they are) big"),
    ((EAT, "+And+We2+It"), "eating it (we two)"),
    ((noun("woman"), "@verb be {a_n}", WANT, "+They"), "they want to be women"),
    ((noun("woman"), "@verb become {a_n}", "@past", "+You"), "you became a woman"),
    ((EAT, "start {ving}", "+He"), "he/she starts eating"),
    ((verb("to help", features="trns"), LET, "@past", "+He+Me"), "he/she let someone help me"),
    ((verb("", "search | look for {obj}"), "{v} something", "+I"), "I am looking for something"),
    ((EAT, "appear to have {ved}", "+He+It"), "he/she appears to have eaten it"),
    ((EAT, "@it be time to {v}", "+We"), "it is time to eat (for us)"),
    ((verb("to be long", features="thing"), "seem to {v}", "+He"), "it seems to be long"),
    ((BOAT, "@verb @not there be {a_n}", "+He"), "there is no boat"),
    ((noun("fish"), "nothing but {x}", "@verb eat {ns}", "+I"), "I am eating nothing but fish"),
    ((verb(""), "+He+It"), "he/she is doing “qaya” to it"),
]


@pytest.mark.parametrize(("word", "english"), NOUNS + VERBS, ids=[english for _, english in NOUNS + VERBS])
def test_rendering(word, english):
    assert say(*word) == english


def test_a_prefix_may_carry_the_tags():
    assert render([affix("+My")._replace(kind="prefix"), noun("ear"), affix("+In")], TAGS, CLASSES) == "in my ear"


def test_a_suffix_with_no_template_shows_its_gloss():
    suffix = Morpheme("a", "suffix", "a", "", (), gloss="poor dear; pitiful")
    assert render([BOAT, suffix, affix("+Sg+My")], TAGS, CLASSES) == "my boat (poor dear)"


@pytest.mark.parametrize(
    "base",
    [BOAT, noun("caribou"), noun("snow"), noun("leggings"), noun("sled", features="dual"), noun(""), noun("what")],
)
def test_noun_cells_differ(base):
    cells = ["+" + "+".join(cell) for cell in itertools.product(CASES, NUMBERS, ["Abs", *OWNERS])]
    assert len({say(base, cell) for cell in cells}) == len(cells)


@pytest.mark.parametrize(
    "base",
    [EAT, BIG, verb("to cut"), verb("to hurt"), verb("for there to be fog"), verb("to rain", features="weather")],
)
def test_verb_cells_differ(base):
    cells = ["+" + "+".join(cell) for cell in itertools.product(MOODS, SUBJECTS, OBJECTS)]
    assert len({say(base, cell) for cell in cells}) == len(cells)


PIECES = "{n} {ns} {v} {vs} {ved} {ving} {x} {obj} {a_n} {oops} @verb @noun @not @past [ ] ( ) | , ; to not can \\1 a"
TEXT = st.lists(st.sampled_from([*PIECES.split(), "", "have", "for", "or"]), max_size=5).map(" ".join)


@settings(derandomize=True, max_examples=400, deadline=None)
@given(
    st.sampled_from([*CLASSES, "other"]), TEXT, TEXT, st.lists(TEXT, max_size=3), st.sets(st.sampled_from(list(TAGS)))
)
def test_any_templates_give_text_with_no_slots_left(kind, gloss, english, templates, tags):
    text = say(stem(kind, gloss, english), *templates, "+" + "+".join(sorted(tags)))
    assert "{" not in text


@pytest.mark.parametrize(
    ("first", "templates", "tags", "english"),
    [
        (stem("word", "who?", "whom"), ["@verb be {a_n}"], "AskWhy You", "who are you?"),
        (stem("noun", "what?; something", "@name what"), ["@verb be {a_n}"], "Ask He", "what is it?"),
        (stem("noun", "what?; something", "@name what"), ["@verb be {a_n}"], "Ind He", "he/she is something"),
        (stem("noun", "what?; something", "something"), [HAVE, WANT], "Ask You", "what do you want to have?"),
        (stem("verb", "to be where?", "be somewhere"), [], "AskWhy They", "where are they?"),
        (stem("verb", "to do what; to do something", "do something"), [], "Ask You", "what are you doing?"),
        (stem("verb", "to do what; to do something", "do something"), [], "Ind I", "I am doing something"),
        (stem("verb", "to eat"), [], "AskWhy You", "(why, where, when) are you eating?"),
        (stem("word", "who?", "who"), [], "To", "to whom?"),
    ],
)
def test_question_words(first, templates, tags, english):
    known = TAGS | {"AskWhy": Tag("AskWhy", "", "", "", "frame=(why, where, when) {question}?")}
    suffixes = [Morpheme("x", "suffix", "x", "", (), english=template) for template in templates]
    assert (
        render([first, *suffixes, Morpheme("e", "ending", "", "", (), tags=tuple(tags.split()))], known, CLASSES)
        == english
    )


@pytest.mark.parametrize(
    ("first", "templates", "settings", "english"),
    [
        (stem("verb", "to eat"), [], "done; subject=I", "I ate"),
        (stem("verb", "to eat"), ["@progressive"], "done; subject=I", "I am eating"),
        (stem("verb", "to eat"), [WANT], "done; subject=I", "I want to eat"),
        (stem("verb", "to be hungry"), [], "done; subject=I", "I am hungry"),
        (stem("verb", "to cut", features="onthing"), [], "subject=I; object=him/her/it", "I am cutting it"),
        (noun("fish"), [], "number=1; frame=from {x}; or={a_x}", "from the fish; a fish"),
        (noun("soup"), [], "number=1; frame=from {x}; or={a_x}", "from the soup; some soup"),
        (noun("village", features="place"), [], "number=1; frame=from {x}; or={a_x}", "from the village"),
        (noun("boat", features="vehicle"), [], "number=1; frame=at {x}", "in the boat"),
        (noun("boat", features="vehicle"), [], "number=1; frame=through {x}", "by boat"),
        (noun("boat", features="vehicle"), ["@verb be {a_n}"], "subject=he/she", "it is a boat"),
        (noun("Monday"), [], "number=1; frame=at {x}", "on Monday"),
        (noun("area under", "@place under"), [], "number=1; possessor=his/her; frame=at {x}", "under it"),
        (noun("area under", "@place under"), [], "number=1; possessor=my; frame=from {x}", "from under me"),
        (noun("area under", "@place under"), [], "number=1; possessor=my; frame=to {x}", "to the area under me"),
        (noun("inside", "@place inside"), [], "number=1; possessor=his/her; frame=to {x}", "into it"),
        (noun("Bethel", "@name Bethel", "place"), [], "number=1; frame=at {x}", "in Bethel"),
        (noun("older brother", features="of-male"), [], "possessor=my", "my older brother (of a male)"),
        (noun("three", "@name three", "plural"), [], "number=3", "three"),
    ],
)
def test_features_and_settings_fit_the_english_to_the_stem(first, templates, settings, english):
    suffixes = [Morpheme("x", "suffix", "x", "", (), english=template) for template in templates]
    ending = Morpheme("e", "ending", "", "", (), tags=("T",))
    assert render([first, *suffixes, ending], {"T": Tag("T", "", "", "", settings)}, CLASSES) == english
