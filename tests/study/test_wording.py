import pytest

from stemwise.grammar import catalog
from stemwise.study.wording import short_gloss


def test_a_short_gloss_is_the_sense_that_renderings_use(toy):
    stem = toy.grammar.stems[0]._replace(gloss="land; village", english="village")
    assert (short_gloss(stem), short_gloss(stem._replace(english=""))) == ("village", "land")


@pytest.mark.parametrize(("word", "label"), [("ellallirtuq", "it"), ("nerʼuq", "he/she")])
def test_the_subject_of_a_weather_verb_is_it(word, label):
    assert catalog.load("esu").analyze(word)[0].parts[-1].gloss == label
