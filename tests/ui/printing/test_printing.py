import re
import unicodedata

import pytest
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QColor, QImage, QRawFont
from PySide6.QtPdf import QPdfDocument

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.grammar import catalog
from stemwise.lessons.model import Attachment, Lesson, Practice, Sentence
from stemwise.lessons.shelf import Shelf
from stemwise.ui import theme
from stemwise.ui.printing import cards, charts, page_pictures, worksheet, write_pdf

CODES = sorted(path.parent.name for path in paths.ANALYZERS.glob("*/manifest.toml"))
PRACTICE = Practice(("tukar", "paqi"), forms=("Pl",), exercises=("type-form",))


def write_worksheet(shelf, lessons, path, **choices):
    write_pdf(path, worksheet(shelf, lessons, **choices))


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
        write_worksheet(Shelf(None, toy), [lesson], tmp_path / "a.pdf", count=6, seed=seed, explained=False)
        questions, key = (set(page.split()) for page in pages(tmp_path / "a.pdf"))
        assert not questions & key & {"tukaq", "tukat", "min", "paqi", "piq"}


def test_a_long_explanation_runs_over_pages_and_loses_nothing(qapp, toy, tmp_path):
    lesson = Lesson("a", "toy", "A", explanation="\n".join(f"{'- ' if n > 9 else ''}line{n}.\n" for n in range(100)))
    write_worksheet(Shelf(None, toy), [lesson], tmp_path / "a.pdf")
    printed = ["".join(page.split()) for page in pages(tmp_path / "a.pdf")]
    assert re.findall(r"line(\d+)\.", "".join(printed)) == [str(n) for n in range(100)]
    assert "line0." in printed[0]


def test_charts_hold_the_whole_table(qapp, toy, tmp_path):
    write_pdf(tmp_path / "a.pdf", charts(Shelf(None, toy), [Lesson("a", "toy", "A", practice=(PRACTICE,))]))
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


def with_a_red_picture(shelf):
    picture, buffer = QImage(40, 30, QImage.Format.Format_RGB32), QBuffer()
    picture.fill(QColor("red"))
    picture.save(buffer, "PNG")
    lesson = Lesson("a", "toy", "A", practice=(PRACTICE,))
    name = shelf.attach(lesson, bytes(buffer.data().data()), "house.png")
    return Lesson("a", "toy", "A", practice=(PRACTICE,), media=(Attachment("tukaq", name),))


@pytest.mark.parametrize("make", [worksheet, cards])
def test_the_words_are_printed_with_their_pictures(qapp, store, toy, tmp_path, make):
    shelf = Shelf(store, toy)
    printout = make(shelf, [with_a_red_picture(shelf)])
    write_pdf(tmp_path / "a.pdf", printout)
    assert {"tukaq", "house", "paqi"} <= set(pages(tmp_path / "a.pdf")[0].split())
    page = next(page_pictures(printout, "a4", 200))
    assert any(page.pixel(x, y) == 0xFFFF0000 for x in range(200) for y in range(page.height()))


@pytest.mark.parametrize("lines", [2, 20, 36, 50, 70])
def test_no_page_but_a_short_last_one_is_mostly_blank(qapp, toy, lines):
    lesson = Lesson("a", "toy", "A", explanation="A line.\n\n" * lines, practice=(PRACTICE,))
    *sheets, questions, _key = page_pictures(worksheet(Shelf(None, toy), [lesson]), "letter", 170)
    assert inked_to(questions) > 0.2 and all(inked_to(page) > 0.5 for page in sheets)


def inked_to(page):
    """How far down, leaving out the foot."""
    rows = range(page.height() * 92 // 100)
    return max(y for y in rows if any(page.pixel(x, y) != 0xFFFFFFFF for x in range(page.width()))) / page.height()


def test_letters_in_prose_follow_the_orthography(qapp, tmp_path):
    lesson = Lesson("a", "ess", "The letter `q`", explanation="Say `qayaq`.")
    write_worksheet(Shelf(None, catalog.load("ess")), [lesson], tmp_path / "a.pdf", orthography="cyrillic")
    assert "қаяқ" in (text := pages(tmp_path / "a.pdf")[0]) and "letter қ" in text
