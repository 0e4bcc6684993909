import pytest
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QLabel

from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import WordView, word_link


def shown(qtbot, context, code, word):
    context.set_language(code)
    qtbot.addWidget(view := WordView(context, context.language.analyze(word, 1)[0]))
    return [[label.text() for label in part.findChildren(QLabel)] for part in view.parts]


def test_a_part_is_shown_as_written_and_as_the_grammar_lists_it(qtbot, context):
    prefix, root, _ = shown(qtbot, context, "cay", "gˀadrehdaˀ")
    assert (prefix[0], prefix[-1]) == ("gˀa", "prefix ga-")
    assert (root[0], root[-1]) == ("drehd", "stem -ˀdrehd-")


def test_a_form_of_a_name_has_a_capital(qtbot, context):
    assert shown(qtbot, context, "ipk", "utqiaġviŋmun")[0][0] == "Utqiaġviŋ"
    words = [word_link(context, context.language.analyze(word, 1)[0]).text() for word in ("utqiaġviŋmun", "iglu")]
    assert words == ["Utqiaġviŋmun", "iglu"]


def test_a_long_word_shrinks_to_fit_and_grows_back(qtbot, context):
    qtbot.addWidget(word := WordLabel("tauqsiġñiaġviŋmuŋniaŋitpalliqsuŋa"))
    full = word.font().pointSizeF()
    word.resize(300, 80)
    word.show()
    assert word.fontMetrics().horizontalAdvance(word.text()) <= 300
    word.resize(900, 80)
    qtbot.waitUntil(lambda: word.font().pointSizeF() == full)


@pytest.mark.parametrize("pixels", range(13, 31))
def test_the_bar_of_g_stands_clear_of_its_tail(qapp, context, pixels):
    font = qapp.font()
    font.setPixelSize(pixels)
    image = QImage(60, 70, QImage.Format.Format_Grayscale8)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        painter.setFont(font)
        painter.setPen(QColor("black"))
        painter.drawText(10, 40, "g̱")
    ink = [sum(255 - image.pixelColor(x, y).red() for x in range(60)) for y in range(40, 70)]
    bar = max(y for y, amount in enumerate(ink) if amount > max(ink) / 2)
    assert any(ink[y] < 0.8 * min(max(ink[:y]), ink[bar]) for y in range(1, bar)), ink
