"""The explanation as formatted text. Its live blocks are pictures of what the learner will see."""

from html import escape
from urllib.parse import quote, unquote

from PySide6.QtCore import QMimeData, Qt, QUrl
from PySide6.QtGui import (
    QFont,
    QKeyEvent,
    QPixmap,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextListFormat,
)
from PySide6.QtWidgets import QTextEdit

from stemwise.errors import StemwiseError
from stemwise.lessons import explanation
from stemwise.lessons.explanation import Directive, Text
from stemwise.lessons.markup import to_html
from stemwise.ui import theme
from stemwise.ui.teach.editor.draft import Draft
from stemwise.ui.teach.editor.to_markdown import BLOCK, WORD, to_markdown
from stemwise.ui.widgets.basic import column, holder
from stemwise.ui.widgets.lesson_view import BlockViews


class _Sealed(QTextDocument):
    """For pasted HTML, which may name files."""

    def loadResource(self, type: int, name: QUrl | str) -> object:
        return ""


class RichText(QTextEdit):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.setAccessibleName("The explanation")
        self.setPlaceholderText("Explain the lesson in your own words. Insert puts in examples and tables.")
        self.setTabChangesFocus(True)
        self.setUndoRedoEnabled(False)  # the lesson has one history
        self.document().setDocumentMargin(12)

    def markdown(self) -> str:
        return to_markdown(self.document())

    def set_markdown(self, markdown: str) -> None:
        position, scrolled = self.textCursor().position(), self.verticalScrollBar().value()
        self.setHtml(self._html(markdown))
        cursor = self.textCursor()
        cursor.setPosition(min(position, self.document().characterCount() - 1))
        self.setTextCursor(cursor)
        self.verticalScrollBar().setValue(scrolled)

    def insert_word(self, item: str) -> None:
        self.textCursor().insertHtml(self._word(item))
        self.setCurrentCharFormat(QTextCharFormat())

    def insert_block(self, directive: Directive) -> None:
        """In a paragraph of its own, below the one that holds the cursor."""
        cursor = self.textCursor()
        cursor.clearSelection()
        cursor.beginEditBlock()
        if table := cursor.currentTable():
            cursor.setPosition(table.lastPosition() + 1)
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock)
        if cursor.block().text() or cursor.currentList():
            cursor.insertBlock(_paragraph(), QTextCharFormat())
        cursor.insertImage(BLOCK + quote(str(directive), safe=""))
        cursor.insertBlock(_paragraph(), QTextCharFormat())
        cursor.endEditBlock()
        self.setTextCursor(cursor)

    def toggle_bold(self) -> None:
        self.setFontWeight(QFont.Weight.Normal if self.fontWeight() > QFont.Weight.Normal else QFont.Weight.Bold)

    def toggle_italic(self) -> None:
        self.setFontItalic(not self.fontItalic())

    def toggle_heading(self) -> None:
        cursor, shape, letters = self.textCursor(), _paragraph(), QTextCharFormat()
        wanted = not cursor.blockFormat().headingLevel()
        shape.setHeadingLevel(3 * wanted)
        letters.setFontWeight(QFont.Weight.Bold if wanted else QFont.Weight.Normal)
        letters.setProperty(QTextFormat.Property.FontSizeAdjustment, int(wanted))
        cursor.beginEditBlock()
        cursor.movePosition(QTextCursor.MoveOperation.StartOfBlock)
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
        cursor.setBlockFormat(shape)
        cursor.mergeCharFormat(letters)
        cursor.mergeBlockCharFormat(letters)
        cursor.endEditBlock()

    def toggle_list(self) -> None:
        cursor = self.textCursor()
        if items := cursor.currentList():
            items.remove(cursor.block())
            cursor.setBlockFormat(_paragraph())
        else:
            cursor.createList(QTextListFormat.Style.ListDisc)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """What is typed after a heading or a live word is plain text."""
        cursor = self.textCursor()
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if enter and cursor.atBlockEnd() and cursor.blockFormat().headingLevel():
            cursor.insertBlock(_paragraph(), QTextCharFormat())
            self.setTextCursor(cursor)
            return
        if event.text().isprintable() and event.text() and cursor.charFormat().anchorHref():
            self.setCurrentCharFormat(QTextCharFormat())
        super().keyPressEvent(event)

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return (source.hasText() or source.hasHtml()) and not source.hasUrls()

    def insertFromMimeData(self, source: QMimeData) -> None:
        """Of what Word or a browser gives, only what a lesson can hold is kept."""
        if not source.hasHtml():
            self.insertPlainText(source.text())
            return
        pasted = _Sealed()
        pasted.setHtml(source.html())
        self.insertHtml(self._html(to_markdown(pasted)))

    def loadResource(self, type: int, name: QUrl | str) -> object:
        source = QUrl(name).toString(QUrl.ComponentFormattingOption.FullyEncoded)
        blocks = explanation.split_explanation(unquote(source.removeprefix(BLOCK)) if source.startswith(BLOCK) else "")
        if (block := next(blocks, None)) is None:
            return QPixmap(1, 1)
        view = holder(column(BlockViews(self._draft.context, self._draft.lesson).view(block)))
        view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        width = min(84 * self.fontMetrics().averageCharWidth(), max(self.window().width() - 380, 400))
        view.setFixedWidth(width)
        view.show()
        view.setFixedHeight(view.heightForWidth(width) if view.hasHeightForWidth() else view.sizeHint().height())
        picture = view.grab()
        view.close()
        view.deleteLater()
        self.document().addResource(type, name, picture)
        return picture

    def _html(self, markdown: str) -> str:
        return "".join(
            to_html(block.markdown, self._word, theme.colour("border"))
            if isinstance(block, Text)
            else f'<p><img src="{BLOCK}{quote(str(block), safe="")}"></p>'
            for block in explanation.split_explanation(markdown)
        )

    def _word(self, item: str) -> str:
        try:
            text = self._draft.context.show(explanation.inline_word(self._draft.finder, item).word)
        except StemwiseError:
            text = "?"
        href = f"{WORD}{quote(item, safe='')}/{quote(text, safe='')}"
        return f'<a href="{href}" style="text-decoration:none;color:{theme.colour("accent")}">{escape(text)}</a>'


def _paragraph() -> QTextBlockFormat:
    shape = QTextBlockFormat()
    shape.setTopMargin(12)
    shape.setBottomMargin(12)
    return shape
