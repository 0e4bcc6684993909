import unicodedata

import pytest

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.library.intake.model import Options
from stemwise.library.intake.names import Matcher, replacements_in
from stemwise.library.keys import key_of


def matched(code, name, **options):
    language = catalog.load(code)
    return key_of(language, Matcher(language).match(name, Options(**options)).text)


@pytest.mark.parametrize(
    "name",
    [
        "qayaq.wav",
        "Boats/QAYAQ.MP3",
        "qayaq (slow).m4a",
        "qayaq(2).wav",
        "qayaq [Mary].ogg",
        "qayaq - kayak.wav",
        "kayak - qayaq.wav",
        "qayaq_2.wav",
        "qayaq2.wav",
        "qayaq copy 2.wav",
        "qayaq_kayak_MJ.flac",
        "qayaq-slow.wav",
        "012_qayaq.wav",
        "3. qayaq.wav",
        "2019-05-03 qayaq take 2.wav",
        " qayaq .wav",
        "qayaq.wav.mp3",
    ],
)
def test_notes_in_a_name_are_passed_over(name):
    assert matched("esu", name) == "qayaq"


@pytest.mark.parametrize(
    ("code", "name", "key"),
    [
        ("esu", "nere-.wav", "nere"),
        ("esu", "nere.wav", "nere"),
        ("esu", "nere- (eat).wav", "nere"),
        ("esu", "Cama-i!.wav", "cama-i"),
        ("esu", "angun_ner'uq.wav", "angun nerʼuq"),
        ("ipk", unicodedata.normalize("NFD", "aġnaq.m4a"), "aġnaq"),
        ("ess", "қаяқ.wav", "qayaq"),
    ],
)
def test_stems_phrases_and_other_ways_to_write(code, name, key):
    assert matched(code, name) == key


@pytest.mark.parametrize(
    "name",
    ["kayaq.wav", "IMG_0042.wav", "New Recording 7.m4a", "qayaq - angyaq.wav", "qayaq qqqzt.wav", "7.wav", ".wav"],
)
def test_the_rest_are_never_guessed(name):
    match = Matcher(catalog.load("esu")).match(name, Options())
    assert not match.text
    assert match.reason


def test_a_stand_in_needs_a_replacement_which_is_suggested():
    assert matched("ipk", "ag^naq.m4a") == matched("ipk", "agnaq.m4a") == ""
    assert Matcher(catalog.load("ipk")).suggestions(["ag^naq.m4a"], Options()) == [(("g^", "ġ"), 1)]
    for name in ("ag^naq.m4a", "Ag^naq (2).m4a", "AG^NAQ.m4a"):
        assert matched("ipk", name, replacements=replacements_in(["g^=ġ"])) == "aġnaq"


def test_the_user_may_vouch_for_a_name_or_type_the_word():
    assert matched("toy", "punipun.wav") == ""
    assert matched("toy", "punipun (2).wav", unknown_too=True) == "punipun"
    assert matched("toy", "Voice 1.wav", unknown_too=True) == ""
    assert matched("toy", "Voice 1.wav", words={"Voice 1.wav": "Tukaq"}) == "tukaq"


def test_a_replacement_needs_both_sides():
    with pytest.raises(StemwiseError, match="not a replacement"):
        replacements_in(["g^"])


@pytest.mark.parametrize(("code", "name", "shown"), [("cay", "Nyawęh.wav", "nya:węh"), ("kwk", "Dukhweluxh.wav", None)])
def test_a_name_is_kept_under_the_spelling_that_is_shown(code, name, shown):
    language = catalog.load(code)
    assert matched(code, name) == key_of(language, shown or language.convert(name[:-4], "grubb", "umista"))
