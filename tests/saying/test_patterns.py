import shutil

import pytest

from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.language import Language
from stemwise.saying.patterns import SECTIONS, patterns_of
from stemwise.saying.sayer import Sayer


@pytest.fixture
def copy(toy, tmp_path):
    folder = shutil.copytree(toy.grammar.folder, tmp_path / "toy")
    return Grammar(folder, folder)


@pytest.mark.parametrize("code", ["esu", "ess", "ipk", "cay", "kwk"])
def test_every_stem_that_the_patterns_name_exists(code):
    language = catalog.load(code)
    patterns = patterns_of(language.grammar)
    ways = [way for section in SECTIONS for each in getattr(patterns, section).values() for way in each]
    assert ways
    assert not [name for way in ways for name in (way.stem, way.asking) if name and not language.lexicon.named(name)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2", "only `format = 1`"),
        ("format = 1\n[verbs]", "no section"),
        ("format = 1\n[roles]\nsubject = ['+Sg']", "needs a source"),
        ("format = 1\n[roles]\nsource = 'x'\nsubject = ['+Erg']", "Erg is not in tags.tsv"),
        ("format = 1\n[roles]\nsource = 'x'\nsubject = '+Sg'", "subject must be a list"),
        ("format = 1\n[times]\nsource = 'x'\npast = ['-ed']", "no affix is named 'ed'"),
        ("format = 1\n[order]\nsource = 'x'\nusual = ['verb']", "must list each of"),
    ],
)
def test_a_fault_names_the_file_and_its_cause(copy, text, message):
    (copy.folder / "sentences.toml").write_text(text, encoding="utf-8")
    with pytest.raises(StemwiseError, match=f"sentences.toml: .*{message}"):
        patterns_of(copy)


def test_a_language_with_no_patterns_still_has_its_words(copy):
    (copy.folder / "sentences.toml").unlink()
    sayer = Sayer(Language(copy))
    assert [sayer.say(english).sayings[0].english for english in ("my houses", "I am sleeping")] == [
        "my houses",
        "I am sleeping",
    ]
    assert not sayer.say("the child sees the fish").sayings
