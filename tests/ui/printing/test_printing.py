import re
import unicodedata

import pytest
from PySide6.QtGui import QRawFont
from PySide6.QtPdf import QPdfDocument

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.lessons.model import Lesson, Practice, Sentence
from stemwise.lessons.shelf import Shelf
from stemwise.ui import theme
from stemwise.ui.printing import write_charts, write_worksheet

CODES = sorted(path.parent.name for path in paths.ANALYZERS.glob("*/manifest.toml"))
PRACTICE = Practice(("tukar", "paqi"), forms=("Pl",), exercises=("type-form",))


def opened(path):
    document = QPdfDocument()
    document.load(str(path))
    return document


def pages(path):
    document = opened(path)
    return [document.getAllText(number).text() for number in range(document.pageCount())]


def test_the_answers_are_on_the_key_alone(qapp, toy, tmp_path):
    lesson = Lesson("a", "toy", "<i>A", practice=(PRACTICE,), sentences=(Sentence("<u>Nar ", ("mint",), ""),))
    write_worksheet(Shelf(None, toy), [lesson], tmp_path / "a.pdf")
    questions, key = pages(tmp_path / "a.pdf")
    assert all(text in questions for text in ("<i>A", "<u>Nar", "houses", "children"))
    assert all(word in key and word not in questions for word in ("tukat", "piq", "mint"))


def test_one_question_does_not_give_away_another(qapp, toy, tmp_path):
    practice = Practice(("tukar", "min", "paqi"), forms=("Sg/Pl",), exercises=("choose-meaning", "type-form"))
    for seed in range(5):
        lesson = Lesson("a", "toy", "A", practice=(practice,))
        write_worksheet(Shelf(None, toy), [lesson], tmp_path / "a.pdf", count=6, seed=seed)
        questions, key = (set(page.split()) for page in pages(tmp_path / "a.pdf"))
        assert not questions & key & {"tukaq", "tukat", "min", "paqi", "piq"}


def test_a_long_explanation_runs_over_pages_and_loses_nothing(qapp, toy, tmp_path):
    lesson = Lesson("a", "toy", "A", explanation="\n".join(f"{'- ' if n > 9 else ''}line{n}.\n" for n in range(100)))
    write_worksheet(Shelf(None, toy), [lesson], tmp_path / "a.pdf")
    printed = ["".join(page.split()) for page in pages(tmp_path / "a.pdf")]
    assert re.findall(r"line(\d+)\.", "".join(printed)) == [str(n) for n in range(100)]
    assert "line0." in printed[0]


def test_charts_hold_the_whole_table(qapp, toy, tmp_path):
    write_charts(Shelf(None, toy), [Lesson("a", "toy", "A", practice=(PRACTICE,))], tmp_path / "a.pdf")
    assert {"tukaq", "tukat", "ngatukaq", "piq"} <= set(pages(tmp_path / "a.pdf")[0].split())


def test_paper_is_black_on_white_in_the_dark_scheme(qapp, toy, tmp_path):
    theme.apply(qapp, "dark")
    write_worksheet(Shelf(None, toy), [Lesson("a", "toy", "A", explanation="**WWW** " * 200)], tmp_path / "a.pdf")
    theme.apply(qapp)
    document = opened(tmp_path / "a.pdf")
    page = document.render(0, document.pagePointSize(0).toSize() * 2)
    assert any(page.pixel(x, y) == 0xFF000000 for x in range(100, 400) for y in range(200, 300))


def test_an_empty_lesson_writes_no_file(qapp, toy, tmp_path):
    with pytest.raises(StemwiseError, match="nothing to print"):
        write_worksheet(Shelf(None, toy), [Lesson("a", "toy", "A")], tmp_path / "a.pdf")
    assert not (tmp_path / "a.pdf").exists()


@pytest.mark.parametrize("code", CODES)
def test_each_language_prints_with_the_bundled_font(qapp, code, tmp_path):
    language = catalog.load(code)
    shelf = Shelf(None, language)
    lesson = shelf.lessons()[3]
    write_worksheet(shelf, [lesson], tmp_path / "a.pdf", count=6)
    assert "6." in pages(tmp_path / "a.pdf")[-1].split("Answer key")[1]
    font = QRawFont(str(paths.RESOURCES / "fonts" / "Andika-Regular.ttf"), 12)
    written = [language.alphabet.written[letter] for letter in language.alphabet.letters]
    letters = "".join(language.show(letter, each) for each in language.orthographies for letter in written)
    assert [c for c in set(letters + unicodedata.normalize("NFD", letters)) if not font.supportsCharacter(ord(c))] == []
