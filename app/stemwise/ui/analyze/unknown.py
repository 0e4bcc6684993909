"""What Analyze can still say about a word that it does not know."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from stemwise.dictionary.suggestions import suggest
from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.ui.analyze.reading import Choose
from stemwise.ui.context import Context
from stemwise.ui.widgets.basic import button, holder, label, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.word_view import WordView, word_link

_NEAR_WORDS = 4
_OTHER_GUESSES = 2
_FOREIGN_LETTERS = 8


def what_the_ending_shows(context: Context, guesses: Sequence[Reading], choose: Choose) -> list[QWidget]:
    if not guesses:
        return []
    views = [label("A guess from its shape, so do not learn from it:", "muted"), WordView(context, guesses[0], True)]
    others = {_shown(guess): guess for guess in guesses[1 : 1 + _OTHER_GUESSES]}
    links = [button(f"or {text}", partial(choose, guess), "link") for text, guess in others.items()]
    return [*views, flow(button("Explain this guess", partial(choose, guesses[0]), "link"), *links, spacing=12)]


def _shown(guess: Reading) -> str:
    return " + ".join(part.gloss.split(";")[0] for part in guess.parts if part.gloss)


def near_words(context: Context, word: str) -> list[QWidget]:
    near = suggest(context.language, word, _NEAR_WORDS)
    views: list[QWidget] = [label("Did you mean:", "muted")] if near else []
    for reading in near:
        line = row(word_link(context, reading.word), label(context.language.english(reading)))
        line.setStretch(1, 1)
        views.append(holder(line))
    return views


def spelling_advice(language: Language, word: str) -> list[QWidget]:
    letters = {letter for letter in language.alphabet.normalise(word) if letter.isalnum()}
    foreign = sorted(letters - language.alphabet.characters)[:_FOREIGN_LETTERS]
    advice = [f"{language.manifest.short_name} is not written with {', '.join(foreign)}."] if foreign else []
    advice.append("Check the spelling and the language. If it is English, the dictionary can find it.")
    return [label(line) for line in advice]
