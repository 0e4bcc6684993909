"""From a formatted document back to an explanation's text. Qt's own writer would break lines and lose live words."""

import re
from collections.abc import Iterator
from itertools import groupby
from urllib.parse import unquote

from PySide6.QtGui import (
    QFont,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextListFormat,
    QTextTable,
)

from stemwise.lessons.markup import escaped, escaped_start

BLOCK = "live-block:"  # the source of a picture that stands for an @ line
WORD = "live-word:"  # the target of a link that stands for {{…}}, then a slash and the word as it was shown
_OBJECT = "\ufffc"
_NOT_LETTERS = r"(?:\\.|[^\w{}\\])*"
_NUMBERED = (QTextListFormat.Style.ListDecimal, QTextListFormat.Style.ListLowerAlpha)

_Run = tuple[str, bool, bool]  # Markdown, bold, italic


def to_markdown(document: QTextDocument) -> str:
    text, was_item, block = "", False, document.begin()
    while block.isValid():
        if table := QTextCursor(block).currentTable():
            paragraphs = [_table(table)]
            block = document.findBlock(table.lastPosition())
        else:
            paragraphs = list(_paragraphs(block))
        is_item = not table and block.textList() is not None
        for paragraph in filter(None, paragraphs):
            text += ("\n" if is_item and was_item else "\n\n") + paragraph
            was_item = is_item and not paragraph.startswith("@")
        block = block.next()
    return text.strip("\n")


def _paragraphs(block: QTextBlock) -> Iterator[str]:
    """A live block stands on a line of its own, even if text was typed beside it."""
    start, heading = "", block.blockFormat().headingLevel()
    if heading:
        start = "## "
    elif items := block.textList():
        marker = f"{items.itemNumber(block) + 1}. " if items.format().style() in _NUMBERED else "- "
        start = "    " * max(items.format().indent() - 1, 0) + marker
    elif block.blockFormat().hasProperty(QTextFormat.Property.BlockQuoteLevel):
        start = "> "
    for is_block, pieces in groupby(_pieces(block, plain=bool(heading)), lambda piece: isinstance(piece, str)):
        if is_block:
            yield from map(str, pieces)
        elif text := _joined([piece for piece in pieces if isinstance(piece, tuple)]):
            lines = [escaped_start(line.strip()) for line in text.split("\u2028") if line.strip()]
            yield start + (" " if heading else "\\\n").join(lines)


def _pieces(block: QTextBlock, plain: bool) -> Iterator[_Run | str]:
    fragments = block.begin()
    while not fragments.atEnd():
        text, style = fragments.fragment().text(), fragments.fragment().charFormat()
        bold, italic = style.fontWeight() > QFont.Weight.Medium and not plain, style.fontItalic()
        if style.isImageFormat() and (name := style.toImageFormat().name()).startswith(BLOCK):
            yield from [" ".join(unquote(name.removeprefix(BLOCK)).split())] * text.count(_OBJECT)
        elif (href := style.anchorHref()).startswith(WORD):
            item, _, shown = map(unquote, href.removeprefix(WORD).partition("/"))
            # A word that the teacher has changed is theirs, and no longer follows the grammar.
            yield ("{{" + item + "}}" if text == shown else escaped(text)), bold, italic
        elif _is_code(style) and (letters := text.replace("`", "").strip()):
            before, _, after = text.partition(letters)
            yield f"{escaped(before)}`{letters}`{escaped(after)}", bold, italic
        else:
            yield escaped(text.replace(_OBJECT, "").replace("\xa0", " ").replace("\t", " ")), bold, italic
        fragments += 1


def _is_code(style: QTextCharFormat) -> bool:
    """Qt marks `<code>` only by its font family."""
    return bool(style.property(QTextFormat.Property.FontFamilies) == ["monospace"])


def _joined(runs: list[_Run]) -> str:
    text = ""
    merged = [("".join(run[0] for run in alike), style) for style, alike in groupby(runs, lambda run: run[1:])]
    for index, (words, (bold, italic)) in enumerate(merged):
        # Markdown takes stars as emphasis only if no space is inside them, nor punctuation with a letter outside.
        after = merged[index + 1][0][:1] if index + 1 < len(merged) else ""
        lead = _NOT_LETTERS if text[-1:].isalnum() else r"\s*"
        tail = _NOT_LETTERS if after.isalnum() else r"\s*"
        stars = ("**" if bold else "") + ("*" if italic else "")
        match = re.fullmatch(f"({lead})(.*?)({tail})", words, re.DOTALL) if stars else None
        if match and match[2]:
            text += match[1] + stars + match[2].replace("\u2028", " ") + stars + match[3]
        else:
            text += words
    return text.strip()


def _table(table: QTextTable) -> str:
    lines = []
    for i in range(table.rows()):
        cells = []
        for j in range(table.columns()):
            cell, texts = table.cellAt(i, j), []
            block = cell.firstCursorPosition().block()
            while block.isValid() and block.position() <= cell.lastPosition():
                texts.append(_joined([piece for piece in _pieces(block, plain=i == 0) if isinstance(piece, tuple)]))
                block = block.next()
            cells.append(" ".join(" ".join(texts).split()))
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join([lines[0], "|---" * table.columns() + "|", *lines[1:]])
