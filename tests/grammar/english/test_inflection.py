import pytest

from stemwise.grammar.english import inflection, lemmas

VERBS = """
go goes going went gone; be is being was been; have has having had had; eat eats eating ate eaten
stop stops stopping stopped stopped; open opens opening opened opened; begin begins beginning began begun
carry carries carrying carried carried; play plays playing played played; die dies dying died died
see sees seeing saw seen; sew sews sewing sewed sewn; squat squats squatting squatted squatted
fish fishes fishing fished fished; tattoo tattoos tattooing tattooed tattooed; canoe canoes canoeing canoed canoed
understand understands understanding understood understood; unwrap unwraps unwrapping unwrapped unwrapped
relay relays relaying relayed relayed; yell yells yelling yelled yelled; mimic mimics mimicking mimicked mimicked
"""


@pytest.mark.parametrize("forms", VERBS.strip().replace("\n", "; ").split("; "))
def test_verb_forms_and_their_way_back(forms):
    plain, *inflected = forms.split()
    changes = (inflection.third_person, inflection.gerund, inflection.past, inflection.participle)
    assert [change(plain) for change in changes] == inflected
    assert all(plain in lemmas(form) for form in inflected)


PLURALS = """
boat/boats berry/berries day/days fox/foxes knife/knives fisherman/fishermen shaman/shamans caribou/caribou
blackfish/blackfish grandchild/grandchildren son-in-law/sons-in-law stomach/stomachs walrus/walruses
"""


@pytest.mark.parametrize("pair", PLURALS.split())
def test_plurals_and_their_way_back(pair):
    one, many = pair.split("/")
    assert inflection.plural(one) == many
    assert one in lemmas(many)


@pytest.mark.parametrize("phrase", ["a boat", "an oar", "an hour", "a useful thing", "an uncle", "an uluaq", "a one"])
def test_articles(phrase):
    assert inflection.with_article(phrase.split(" ", 1)[1]) == phrase


def test_lemmas_start_with_the_word_itself():
    assert lemmas(" Boat's ") == ["boat"]
    assert lemmas("bigger")[0] == "bigger"
    assert "big" in lemmas("bigger")
    assert lemmas("") == []
