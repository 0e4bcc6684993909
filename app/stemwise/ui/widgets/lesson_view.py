"""A lesson's explanation, with its words, tables, pictures and recordings filled in."""

from contextlib import suppress
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from stemwise.errors import StemwiseError
from stemwise.grammar.model import Reading
from stemwise.lessons import explanation
from stemwise.lessons.explanation import (
    Directive,
    LettersBlock,
    ListBlock,
    ListedWord,
    MediaBlock,
    PhrasesBlock,
    TableBlock,
    Text,
    WordBlock,
)
from stemwise.lessons.limits import require_modest_explanation
from stemwise.lessons.markup import to_html
from stemwise.lessons.model import Lesson
from stemwise.lessons.pronouncing import how_to_say
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.speech import speech_of
from stemwise.lessons.words import WordFinder
from stemwise.ui import theme
from stemwise.ui.context import Context
from stemwise.ui.marks import key_to, remark
from stemwise.ui.widgets.basic import STRETCH, Page, card, column, holder, label, markup, row
from stemwise.ui.widgets.derivation import DerivationView
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.media import media_view, word_media
from stemwise.ui.widgets.paradigm import FormsTable
from stemwise.ui.widgets.say_it import say_it
from stemwise.ui.widgets.speech import passage_card, phrases_card
from stemwise.ui.widgets.word_view import WordView, notices, word_link


class LessonView(Page):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.setAccessibleName("The lesson’s explanation")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # so that the arrow keys scroll it

    def set_text(self, title: str, text: str) -> None:
        self.fill(label(title, "title"), label(text, "muted"))

    def set_lesson(self, lesson: Lesson) -> None:
        blocks = BlockViews(self._context, lesson)
        heading = [label(lesson.title, "title"), *([label(lesson.summary, "muted")] if lesson.summary else [])]
        try:
            require_modest_explanation(lesson.explanation)
            views = [
                blocks.view(block) for block in explanation.split_explanation(explanation.with_every_section(lesson))
            ]
            views += [passage_card(self._context, each) for each in speech_of(self._context.language, lesson).passages]
        except StemwiseError as error:
            views = [label(str(error), "notice")]
        self.fill(column(*heading, spacing=0), *views)


class BlockViews:
    """Makes the widget for each block of one lesson."""

    def __init__(self, context: Context, lesson: Lesson) -> None:
        self._context, self._lesson = context, lesson
        self._finder = WordFinder(context.language, lesson.new_words)

    def view(self, block: Text | Directive) -> QWidget:
        if isinstance(block, Text):
            return self._text(block.markdown)
        try:
            filled = explanation.fill_in(self._finder, self._lesson, block)
        except StemwiseError as error:
            return label(f"This example cannot be shown. {error}", "notice")
        match filled:
            case WordBlock(command, forms):
                return self._word(command, forms[0]) if forms else label("A teacher has hidden this example.", "muted")
            case ListBlock(words):
                return self._list(words)
            case TableBlock():
                return self._table(filled)
            case PhrasesBlock():
                return phrases_card(self._context, speech_of(self._context.language, self._lesson).phrases)
            case LettersBlock() if self._lesson.letters:
                return self._letters()
            case LettersBlock(letters):
                shown = dict.fromkeys(map(self._context.show, letters))
                return card(flow(*(label(letter, "large", wrap=False) for letter in shown), spacing=18))
            case MediaBlock(_, file, caption):
                return media_view(Shelf(self._context.store, self._context.language), self._lesson, file, caption)

    def _text(self, markdown: str) -> QWidget:
        context, words = self._context, list[ListedWord]()

        def link(item: str) -> str:
            try:
                words.append(word := explanation.inline_word(self._finder, item))
            except StemwiseError:
                return "…"
            text = f"<b>{escape(context.show(word.word))}</b>"
            return f'<a href="{len(words) - 1}" style="text-decoration:none">{text}</a>' if word.reading else text

        view = markup(to_html(markdown, link, theme.colour("border"), context.show))
        if any(word.reading for word in words):
            view.setTextInteractionFlags(
                Qt.TextInteractionFlag.LinksAccessibleByMouse | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
            )
            view.linkActivated.connect(lambda index: context.analyze(words[int(index)].reading or ""))
        return view

    def _word(self, command: str, reading: Reading) -> QWidget:
        context = self._context
        meaning = label(context.language.english(reading), wrap=False)
        lines = [flow(_prominent(word_link(context, reading)), meaning, spacing=12), *notices(reading)]
        if len(reading.parts) > 1 and command != "say":
            lines.append(WordView(context, reading, compact=True))
        if command == "steps":
            lines.append(DerivationView(context, reading))
        if command == "say" and (guide := how_to_say(context.language, reading.word, context.orthography)):
            lines.append(say_it(context, guide))
        lines += listen(context, reading.word)
        if attached := word_media(context, self._lesson, reading.word):
            lines.append(attached)
        return card(*lines, spacing=4)

    def _letters(self) -> QWidget:
        context, grid = self._context, QGridLayout()
        grid.setHorizontalSpacing(18)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 3)
        grid.setColumnStretch(3, 1)
        for line, letter in enumerate(self._lesson.letters):
            grid.addWidget(label(context.prose(f"`{letter.letter}`"), "title", wrap=False), line, 0)
            grid.addWidget(label(context.prose(letter.sound)), line, 1)
            with suppress(StemwiseError):  # the checker reports it
                if letter.example:
                    word = explanation.inline_word(self._finder, letter.example)
                    heard = listen(context, word.word, compact=True)
                    grid.addLayout(row(word_link(context, word.reading or word.word), *heard, STRETCH), line, 2)
                    grid.addWidget(label(word.meaning, "muted"), line, 3)
        return card(grid)

    def _list(self, words: tuple[ListedWord, ...]) -> QWidget:
        if not words:
            return label("The lesson’s words will be listed here.", "muted")
        context, grid = self._context, QGridLayout()
        grid.setVerticalSpacing(2)
        grid.setHorizontalSpacing(18)
        grid.setColumnStretch(1, 1)
        for index, word in enumerate(words):
            reading = word.reading
            shown = word_link(context, reading) if reading else label(f" {context.show(word.word)}", wrap=False)
            grid.addLayout(row(_prominent(shown), *listen(context, word.word, compact=True), STRETCH), index, 0)
            grid.addWidget(label(word.meaning + remark(reading)), index, 1)
            if attached := word_media(context, self._lesson, word.word, height=72):
                grid.addWidget(attached, index, 2)
                grid.setColumnStretch(2, 1)
        return card(grid)

    def _table(self, block: TableBlock) -> QWidget:
        context, stem = self._context, block.base.stem
        table = FormsTable(context, block.table)
        caption = f"{context.show(context.language.headword(stem))} ‘{stem.gloss}’"
        caption += "".join(f" + ‘{suffix.gloss}’" for suffix in block.base.suffixes)
        table.setAccessibleName(f"Forms of {caption}")

        def open_cell(i: int, j: int) -> None:
            if forms := table.cells[i][j].forms:
                context.analyze(forms[0])

        table.cellActivated.connect(open_cell)
        firsts = [cell.forms[0] for cells in table.cells for cell in cells if cell.forms]
        key = key_to(firsts, "✓")
        return holder(column(label("     ".join([caption, *key]), "muted"), table, spacing=2))


def _prominent(widget: QWidget) -> QWidget:
    widget.setStyleSheet("font-weight: bold")
    return widget
