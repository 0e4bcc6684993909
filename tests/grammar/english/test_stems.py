import pytest

from stemwise.grammar.english import first_sense, stems
from stemwise.grammar.model import Morpheme


@pytest.mark.parametrize(
    ("gloss", "sense"),
    [
        ("to go; to leave", "to go"),
        ("(BB form) white spot, possibly a scar", "white spot"),
        ("to stay in the house # especially in winter", "to stay in the house"),
        ("(Y form), other (K form) water", "water"),
        ("wolf (Canis lupus (L.)) of the tundra", "wolf of the tundra"),
        ("king bear (fearsome", "king bear"),
        ("small, round stone", "small round stone"),
        ("1. ladder 2. stairs", "ladder"),
        ("(only a label)", "(only a label)"),
        ("", ""),
    ],
)
def test_first_sense(gloss, sense):
    assert first_sense(gloss) == sense


@pytest.mark.parametrize(
    ("gloss", "phrase"),
    [
        ("to put on", "put {obj} on"),
        ("to put on boots", "put on boots for {obj}"),
        ("to look at", "look at {obj}"),
        ("to bring here", "bring {obj} here"),
        ("to tell (him) a story", "tell {obj} a story"),
        ("to cut or split", "cut or split {obj}"),
        ("dumps it out", "dump {obj} out"),
        ("missed him", "miss {obj}"),
        ("is cutting", "be cutting {obj}"),
    ],
)
def test_the_object_finds_its_place(gloss, phrase):
    stem = Morpheme("s", "stem", "s", "s", (), gloss)
    assert stems.phrase(stem, "verb", transitive=True).infinitive() == phrase
