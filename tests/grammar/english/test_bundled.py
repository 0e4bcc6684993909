"""The renderer against the templates that the bundled grammars really hold."""

import pytest

from stemwise.grammar import catalog

CODES = ["esu", "ess", "ipk", "cay", "kwk"]


@pytest.mark.parametrize("code", CODES)
def test_no_two_cells_of_a_table_read_alike(code):
    language = catalog.load(code)
    easiest = {stem.stem_class: stem for stem in sorted(language.grammar.stems, key=lambda stem: -stem.level)}
    tables = [table for stem in easiest.values() for table in language.paradigm(stem)]
    assert tables
    for table in tables:
        meant = {}
        for cell in (cell for row in table.cells for cell in row if cell.forms):
            english = language.english(cell.forms[0])
            assert "…" not in english
            assert meant.setdefault(english, cell.analysis) == cell.analysis


@pytest.mark.parametrize(
    ("analysis", "english"),
    [
        ("angyar-ngqerr-yug+Ind+Intr+Subj3Sg", "he/she wants to have a boat"),
        ("ayag-yug-llru-nrite+Ind+Intr+Subj1Sg", "I did not want to go"),
        ("angyar+Abs+Du+Poss1Sg", "my two boats"),
        ("ene+Ter+Pl+Poss3Sg", "to his/her houses"),
        ("kaig+Ind+Intr+Subj2Sg=qaa", "are you hungry?"),
        ("ellallir-ciqe+Ind+Intr+Subj3Sg", "it will rain"),
    ],
)
def test_central_yupik(analysis, english):
    language = catalog.load("esu")
    assert language.english(language.generate(analysis)[0]) == english
