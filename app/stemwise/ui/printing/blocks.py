"""A lesson's explanation and tables, set for paper."""

from collections.abc import Iterator, Sequence
from html import escape

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Reading, Table
from stemwise.grammar.rules.explain import FINISH
from stemwise.lessons import explanation
from stemwise.lessons.explanation import (
    Block,
    Directive,
    LettersBlock,
    ListBlock,
    ListedWord,
    MediaBlock,
    TableBlock,
    Text,
    WordBlock,
)
from stemwise.lessons.limits import require_modest_explanation
from stemwise.lessons.markup import paragraphs, to_html
from stemwise.lessons.media import media_kind
from stemwise.lessons.model import Lesson
from stemwise.lessons.pronouncing import how_to_say
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.speech import speech_of
from stemwise.lessons.words import Base, WordFinder
from stemwise.study.wording import show_hyphenated, tag_names
from stemwise.ui import theme
from stemwise.ui.marks import key_to, remark
from stemwise.ui.printing.pages import GREY, TABLE, Piece
from stemwise.ui.widgets.media import decode_picture

_MOST_COLUMNS, _ROWS_TOGETHER = 3, 6
_DECODED, _THUMBNAIL = QSize(1200, 660), QSize(130, 84)


def grey(text: str) -> str:
    return f'<span style="color:{GREY}">{escape(text)}</span>'


def image(name: str, picture: QImage, largest: QSize) -> str:
    size = picture.size().scaled(largest, Qt.AspectRatioMode.KeepAspectRatio)
    return f'<img src="{name}" width="{size.width()}" height="{size.height()}">'


class Typesetter:
    def __init__(self, shelf: Shelf, lesson: Lesson, orthography: str) -> None:
        self._shelf, self._lesson, self._orthography = shelf, lesson, orthography
        self._language = shelf.language
        self.finder = WordFinder(shelf.language, lesson.new_words)

    def explanation(self) -> Iterator[Piece]:
        require_modest_explanation(self._lesson.explanation)
        for block in explanation.split_explanation(self._lesson.explanation):
            try:
                if isinstance(block, Text):
                    for html in (to_html(each, self._inline, spell=self._spelt) for each in paragraphs(block.markdown)):
                        yield Piece(html, keep_with_next=html.startswith("<h"))
                else:
                    yield from self._block(explanation.fill_in(self.finder, self._lesson, block))
            except StemwiseError as error:
                raise StemwiseError(f"An example in “{self._lesson.title}” cannot be printed. {error}") from error

    def words(self) -> Sequence[ListedWord]:
        listed = explanation.fill_in(self.finder, self._lesson, Directive("list", ""))
        return listed.words if isinstance(listed, ListBlock) else ()

    def word_list(self) -> Iterator[Piece]:
        """Unless the explanation has it already."""
        blocks = explanation.split_explanation(self._lesson.explanation)
        listed = any(isinstance(each, Directive) and each.command == "list" and not each.argument for each in blocks)
        if not listed and (words := self.words()):
            yield Piece("<h3>Words</h3>", keep_with_next=True)
            yield from self._list(words)

    def phrases(self) -> list[ListedWord]:
        return [ListedWord(each.text, each.english, None) for each in speech_of(self._language, self._lesson).phrases]

    def speech(self) -> Iterator[Piece]:
        """The letters, phrases and passages, which the screen shows after the explanation."""
        letters = [ListedWord(each.letter, self.prose(each.sound), None) for each in self._lesson.letters]
        for title, listed in (("Letters", letters), ("Phrases", self.phrases())):
            if listed:
                yield Piece(f"<h3>{title}</h3>", keep_with_next=True)
                yield from self._list(listed)
        for scene in speech_of(self._language, self._lesson).passages:
            yield Piece(f"<h3>{escape(self.prose(scene.title))}</h3>{grey(scene.label)}", keep_with_next=True)
            for line in scene.lines:
                speaker = escape(f"{line.speaker}: ") if line.speaker else ""
                yield Piece(f"{speaker}<b>{self._show(line.text)}</b> &nbsp;{grey(line.english)}")

    def picture_of(self, word: str) -> QImage | None:
        for file in self._shelf.attached(self._lesson, word):
            if media_kind(file) == "picture" and (data := self._shelf.media(self._lesson, file)):
                return decode_picture(data, _DECODED)
        return None

    def prose(self, text: str) -> str:
        return self._language.prose(text, self._orthography)

    def table(self, base: Base, table: Table) -> Iterator[Piece]:
        """Without empty rows and columns. A wide table comes in several parts."""
        language, layout = self._language, table.layout
        columns = [j for j in range(len(layout.columns)) if any(cells[j].forms for cells in table.cells)]
        caption = f"<b>{self._show(language.headword(base.stem))}</b> {escape(f'‘{base.stem.gloss}’')}"
        caption += escape("".join(f" + ‘{suffix.gloss}’" for suffix in base.suffixes))
        caption += grey(f"  ·  {layout.title}") if layout.title else ""
        for start in range(0, len(columns), _MOST_COLUMNS):
            shown = columns[start : start + _MOST_COLUMNS]
            headings = "".join(self._heading(layout.columns[j]) for j in shown)
            lines = [f"<thead><tr>{self._heading(None)}{headings}</tr></thead>"] if any(layout.columns) else []
            firsts = []
            for tags, cells in zip(layout.rows, table.cells, strict=True):
                if forms := [cells[j].forms[0] for j in shown if cells[j].forms]:
                    firsts += forms
                    words = "".join(f"<td>{self._cell(cells[j].forms)}</td>" for j in shown)
                    lines.append(f"<tr>{self._heading(tags if any(layout.rows) else None)}{words}</tr>")
            key = "   ".join(key_to(firsts, "*"))
            yield Piece(f'{caption}<table width="100%" {TABLE}>{"".join(lines)}</table>{grey(key) if key else ""}')

    def _heading(self, tags: Sequence[str] | None) -> str:
        name = "" if tags is None else tag_names(self._language, tags) or "plain"
        return f'<td bgcolor="#eeeeee">{escape(name)}</td>'

    def _cell(self, forms: Sequence[Reading]) -> str:
        shown = [*forms[:1], *(form for form in forms[1:] if form.teacher)]
        return "<br>".join(f"<nobr>{self._show(form.word)}{_mark(form)}</nobr>" for form in shown) or "—"

    def _inline(self, item: str) -> str:
        return f"<b>{self._show(explanation.inline_word(self.finder, item).word)}</b>"

    def _block(self, block: Block) -> Iterator[Piece]:
        match block:
            case WordBlock(command, [first, *_]):
                yield Piece(self._word(command, first))
            case ListBlock(words):
                yield from self._list(words)
            case TableBlock(base, table):
                yield from self.table(base, table)
            case LettersBlock(letters):
                yield Piece(f'<p style="font-size:14pt">{" &nbsp; ".join(dict.fromkeys(map(self._show, letters)))}</p>')
            case MediaBlock("picture", file, caption) if data := self._shelf.media(self._lesson, file):
                picture = decode_picture(data, _DECODED)
                shown = image("picture", picture, picture.size().boundedTo(QSize(600, 220)))
                yield Piece(f"{shown}<br>{grey(self.prose(caption))}", pictures={"picture": picture})

    def _list(self, words: Sequence[ListedWord]) -> Iterator[Piece]:
        """In two columns, a few rows at a time, so that a long list may run on to the next page."""
        for start in range(0, len(words), 2 * _ROWS_TOGETHER):
            pictures: dict[str, QImage] = {}
            cells = []
            for each in words[start : start + 2 * _ROWS_TOGETHER]:
                shown = ""
                if picture := self.picture_of(each.word):
                    pictures[name := f"word{len(pictures)}"] = picture
                    shown = image(name, picture, _THUMBNAIL) + "<br>"
                text = f"<b>{self._show(each.word)}</b> &nbsp;{escape(each.meaning)}"
                cells.append(f'<td width="50%" valign="bottom">{shown}{text}</td>')
            rows = "".join(f"<tr>{''.join(cells[i : i + 2])}</tr>" for i in range(0, len(cells), 2))
            yield Piece(f'<table width="100%" style="margin-left:16px">{rows}</table>', pictures=pictures)

    def _word(self, command: str, reading: Reading) -> str:
        language = self._language
        html = f"<b>{self._show(reading.word)}</b> &nbsp;{escape(language.english(reading))}{grey(remark(reading))}"
        if command == "say" and (said := how_to_say(language, reading.word, self._orthography)):
            html += f"<br>Said: {escape(said.text)}"
        elif len(reading.parts) > 1:
            texts = language.show_parts([part.text for part in reading.parts], self._orthography)
            cells = "".join(
                f'<td align="center" bgcolor="{theme.colour(part.morpheme.kind, dark=False)}">'
                f"<nobr><b>{escape(text or '–')}</b></nobr><br><small>{escape(part.gloss)}</small></td>"
                for text, part in zip(texts, reading.parts, strict=True)
                if text or part.gloss
            )
            html += f"<table {TABLE}><tr>{cells}</tr></table>"
        for step in language.explain(reading) if command == "steps" else ():
            if step.rule != FINISH:
                before, after = (
                    show_hyphenated(language, text, self._orthography) for text in (step.before, step.after)
                )
                html += f"<div>{escape(before)} → {escape(after)}. {grey(self.prose(step.marked_why))}</div>"
        return f'<table style="margin-left:16px"><tr><td>{html}</td></tr></table>'

    def _show(self, text: str) -> str:
        return escape(self._spelt(text))

    def _spelt(self, text: str) -> str:
        return self._language.show(text, self._orthography)


def _mark(form: Reading) -> str:
    return " *" if form.teacher else " ?" if form.doubt else ""
