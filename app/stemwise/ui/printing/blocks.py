"""A lesson's explanation and tables, set for paper."""

from collections.abc import Iterator, Sequence
from html import escape

from PySide6.QtCore import QSize

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Reading, Table
from stemwise.grammar.rules.explain import FINISH
from stemwise.lessons import explanation
from stemwise.lessons.explanation import Block, LettersBlock, ListBlock, MediaBlock, TableBlock, Text, WordBlock
from stemwise.lessons.limits import require_modest_explanation
from stemwise.lessons.markup import paragraphs, to_html
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.words import Base, WordFinder
from stemwise.study.wording import show_hyphenated, tag_names
from stemwise.ui import theme
from stemwise.ui.printing.pages import GREY, TABLE, Piece
from stemwise.ui.widgets.media import decode_picture

_MOST_COLUMNS = 3


def grey(text: str) -> str:
    return f'<span style="color:{GREY}">{escape(text)}</span>'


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
                    for html in (to_html(each, self._inline) for each in paragraphs(block.markdown)):
                        yield Piece(html, keep_with_next=html.startswith("<h"))
                else:
                    yield from self._block(explanation.fill_in(self.finder, self._lesson, block))
            except StemwiseError as error:
                raise StemwiseError(f"An example in “{self._lesson.title}” cannot be printed. {error}") from error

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
            key = ["? uncertain"] * any(f.doubt for f in firsts) + ["* a teacher’s form"] * any(
                f.teacher for f in firsts
            )
            yield Piece(
                f'{caption}<table width="100%" {TABLE}>{"".join(lines)}</table>{grey("   ".join(key)) * bool(key)}'
            )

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
                cells = [f"<td><b>{self._show(word.word)}</b> &nbsp;{escape(word.meaning)}</td>" for word in words]
                rows = "".join(f"<tr>{''.join(cells[i : i + 2])}</tr>" for i in range(0, len(cells), 2))
                yield Piece(f'<table width="100%" style="margin-left:16px">{rows}</table>')
            case TableBlock(base, table):
                yield from self.table(base, table)
            case LettersBlock(letters):
                yield Piece(f'<p style="font-size:14pt">{" &nbsp; ".join(dict.fromkeys(map(self._show, letters)))}</p>')
            case MediaBlock("picture", file, caption) if data := self._shelf.media(self._lesson, file):
                picture = decode_picture(data, QSize(1200, 660))
                height = min(220, picture.height())
                size = f'height="{height}" width="{picture.width() * height // picture.height()}"'
                yield Piece(f'<img src="picture" {size}><br>{grey(caption)}', pictures={"picture": picture})

    def _word(self, command: str, reading: Reading) -> str:
        language = self._language
        note = " (a teacher’s form)" if reading.teacher else " (uncertain)" * bool(reading.doubt)
        html = f"<b>{self._show(reading.word)}</b> &nbsp;{escape(language.english(reading))}{grey(note)}"
        if command == "say" and (said := language.pronounce(reading.word)):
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
                html += f"<div>{escape(before)} → {escape(after)}. {grey(step.why)}</div>"
        return f'<table style="margin-left:16px"><tr><td>{html}</td></tr></table>'

    def _show(self, text: str) -> str:
        return escape(self._language.show(text, self._orthography))


def _mark(form: Reading) -> str:
    return " *" if form.teacher else " ?" if form.doubt else ""
