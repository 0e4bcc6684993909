import io
import shutil
import threading
import zipfile
from pathlib import Path

import pytest
from PySide6.QtCore import QBuffer, QSize
from PySide6.QtGui import QFont, QImage, QPdfWriter, QScreen, QTextDocument
from PySide6.QtWidgets import QMessageBox, QProgressDialog

from stemwise.formats.documents.reading import read_document
from stemwise.grammar import catalog
from stemwise.lessons import shelf
from stemwise.ui import tasks, theme
from stemwise.ui.context import Context
from stemwise.ui.opening import Destination, destination
from stemwise.ui.widgets.media import sharp_picture
from stemwise.ui.window import MainWindow


def word(*paragraphs):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        body = "".join(f"<p><r><t>{each}</t></r></p>" for each in paragraphs)
        archive.writestr("word/document.xml", f"<document><body>{body}</body></document>")
    return buffer.getvalue()


FILES = {
    "typed list": (b"puma - cat\ntiki - post\n", Destination.DICTIONARY),
    "toolbox": (b"\\lx puma\n\\ge cat\n", Destination.DICTIONARY),
    "list in Word": (word("puma - cat", "tiki - post"), Destination.DICTIONARY),
    "story": (b"Tukar minit, matat nuka.\nQanir tukat, minit tukaka.\n", Destination.READ),
    "story in Word": (word("Tukar minit, matat nuka."), Destination.READ),
    "lesson": (b"format: 1\nid: a\nlanguage: toy\ntitle: A\n", Destination.TEACH),
    "progress": (b'{"stemwise": "progress"}', Destination.TEACH),
    "backup": (b"SQLite format 3\0" + bytes(52) + b"STEM", Destination.RESTORE),
}


@pytest.mark.parametrize("kind", FILES)
def test_content_decides_where_a_file_goes(toy, tmp_path, kind):
    (path := tmp_path / "file.txt").write_bytes(FILES[kind][0])
    assert destination(path, toy) is FILES[kind][1]


def test_a_dropped_document_opens_in_read(window, qtbot, tmp_path):
    (path := tmp_path / "story").write_bytes(word("Tukar minit, matat nuka."))
    window.open_file(path)
    qtbot.waitUntil(lambda: window.screens.read.text.toPlainText() == "Tukar minit, matat nuka.")


def test_another_kind_of_file_is_refused_by_its_name(window, tmp_path):
    (path := tmp_path / "list.csv").write_bytes(b"\xff\xd8\xff\xe0")
    window.open_file(path)
    tasks.finish_all(cancel=False)
    assert "list.csv is a JPEG picture" in window.findChild(QMessageBox).text()


def test_the_progress_dialog_comes_without_a_report_and_cancels_reading(window, qtbot):
    go_on, results = threading.Event(), []
    tasks.read_with_progress(window, "Opening…", go_on.wait, results.append)
    dialog = window.findChild(QProgressDialog)
    assert (dialog.value(), dialog.minimumDuration()) == (0, 400)  # Qt counts from the first value
    qtbot.waitUntil(dialog.isVisible)
    dialog.canceled.emit()
    go_on.set()
    tasks.finish_all(cancel=False)
    assert results == []


@pytest.mark.parametrize(("width", "pixels", "shown"), [(800, 400, 200), (300, 300, 200), (100, 100, 100)])
def test_a_picture_uses_the_pixels_of_a_fine_screen(qapp, monkeypatch, width, pixels, shown):
    monkeypatch.setattr(QScreen, "devicePixelRatio", lambda _: 2.0)
    image, buffer = QImage(width, width // 2, QImage.Format.Format_RGB32), QBuffer()
    image.fill(0)
    image.save(buffer, "PNG")
    picture = sharp_picture(buffer.data().data(), QSize(200, 100))
    assert (picture.width(), picture.deviceIndependentSize().width()) == (pixels, shown)


@pytest.mark.parametrize("spoilt", ["manifest.toml", "tags.tsv", "stems/more.tsv"])
def test_a_broken_language_and_a_macs_litter_do_not_stop_the_window(qtbot, store, tmp_path, monkeypatch, spoilt):
    for code in ("good", "bad"):
        folder = Path(shutil.copytree(catalog.folders()["toy"], tmp_path / "languages" / code))
        for compiled in list(folder.glob("toy.*")):
            compiled.rename(folder / compiled.name.replace("toy", code))
        (folder / "stems" / "._nouns.tsv").write_bytes(b"\0\5\x16\7\xff")
    (folder / spoilt).write_bytes(b"\xff = [")
    monkeypatch.setenv("STEMWISE_LANGUAGES", str(tmp_path / "languages"))
    store.set_setting("language", "bad")
    qtbot.addWidget(window := MainWindow(Context(store)))
    offered = [window.languages.itemData(at) for at in range(window.languages.count())]
    assert ("good" in offered, "bad" in offered) == (True, False)
    assert "“bad” was left out" in window.notice.text()
    assert Path(spoilt).name in window.notice.text()


def test_litter_among_the_lessons_is_passed_over(tmp_path):
    (tmp_path / "01-a.txt").write_bytes(FILES["lesson"][0])
    (tmp_path / "._01-a.txt").write_bytes(b"\0\5\x16\7\xff")
    (tmp_path / "02-b.txt").write_bytes(word("saved from Word"))
    assert [lesson.id for lesson in shelf._read_folder(tmp_path)] == ["a"]


def test_marks_that_a_pdf_draws_apart_stay_on_their_letters(qapp, tmp_path):
    text = "ł̣a t̕łaḵwa k̓adayu ganǫ̱hsaˀ ę́h a̱x̱a p̓ ḵ̓ulis la̱ ga"
    theme.apply(qapp)
    (document := QTextDocument(text)).setDefaultFont(QFont("Andika", 12))
    document.print_(QPdfWriter(str(tmp_path / "a.pdf")))
    assert read_document(tmp_path / "a.pdf").text == text
