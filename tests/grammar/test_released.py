"""Progress, corrections and teachers' lessons name things by id, and lessons tell namesakes apart by their glosses."""

from pathlib import Path

import pytest

from stemwise.grammar import catalog
from stemwise.lessons.meanings import fit
from stemwise.lessons.shelf import Shelf

LINES = (Path(__file__).parent / "samples" / "released-1.tsv").read_text(encoding="utf-8").splitlines()
ROWS = [line.split("\t") for line in LINES[1:]]
every_language = pytest.mark.parametrize("code", sorted({row[0] for row in ROWS}))


@every_language
def test_every_released_id_is_still_there(code):
    language = catalog.load(code)
    now = {
        "morpheme": {each.id for each in language.grammar.morphemes},
        "rule": {each.id for each in language.grammar.rulebook.rules},
        "tag": set(language.tags),
        "lesson": {each.id for each in Shelf(None, language).bundled()},
    }
    assert [name for of, kind, name, _ in ROWS if of == code and name not in now[kind]] == []


@every_language
def test_a_released_gloss_still_names_its_morpheme(code):
    """If it does not, keep one of its senses, or put it in the column former_gloss."""
    now = {each.id: each for each in catalog.load(code).grammar.morphemes}
    quoted = [(name, gloss) for of, _, name, gloss in ROWS if of == code and gloss and name in now]
    assert quoted and [(name, gloss) for name, gloss in quoted if not fit([now[name]], [gloss])] == []
