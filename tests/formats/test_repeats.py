"""Small files that stand for a great many cells."""

import pytest

from stemwise.errors import StemwiseError
from stemwise.formats.documents.opendocument import read_odt
from stemwise.formats.wordlists import sheet
from stemwise.formats.wordlists.reading import sheet_of
from stemwise.formats.wordlists.workbook import read_ods


def table(content, name="a"):
    cell = f'<table-cell number-columns-repeated="100">{content}</table-cell>'
    return f'<table name="{name}"><table-row number-rows-repeated="100">{cell}</table-row></table>'


def flat(content):
    return f"<document><body>{content}</body></document>".encode()


def test_tables_within_tables_do_not_multiply_their_text():
    assert read_odt(flat(table(table(table("<p>puma</p>")))), "a").text == "puma"


def test_a_spreadsheet_repeats_its_cells_but_all_its_tabs_share_one_limit():
    tabs = [table(f"<p>{'a' * 5000}</p>", name) for name in range(10)]
    rows = read_ods(flat(tabs[0]), "a")["0"]
    assert [row.cells for row in rows] == [["a" * 5000] * 100] * 100
    with pytest.raises(StemwiseError, match="holds too much"):
        read_ods(flat("".join(tabs)), "a")


@pytest.mark.parametrize("name", ["list.xls", "deck.apkg"])
def test_other_packed_lists_have_that_limit(sample, monkeypatch, name):
    monkeypatch.setattr(sheet, "_ALL_CELLS", 300)
    with pytest.raises(StemwiseError, match="holds too much"):
        sheet_of(sample(name), name)


def test_a_note_on_an_entry_goes_to_each_of_its_rows_within_that_limit(monkeypatch):
    senses = "".join(f'<sense><grammatical-info value="{pos}"/></sense>' for pos in "abb")
    lift = f'<lift><entry><note><form lang="en">rare</form></note>{senses}</entry></lift>'.encode()
    assert [row.cells[1::2] for row in sheet_of(lift, "a").rows[1:]] == [["a", "rare"], ["b", "rare"]]
    monkeypatch.setattr(sheet, "_ALL_CELLS", 300)
    with pytest.raises(StemwiseError, match="holds too much"):
        sheet_of(lift, "a")
