"""One saying: its words as coloured parts, how far to trust it, and the other ways to say the same."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from stemwise.grammar.generation.building import suffixes_of
from stemwise.grammar.model import Reading
from stemwise.saying.model import Answer, Choice, Saying
from stemwise.ui.context import Context
from stemwise.ui.places import ToBuild, ToDictionary
from stemwise.ui.widgets.basic import Fold, button, card, column, holder, label, quoted, row
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.star import star_button
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import WordView

_MADE = {
    "teacher": "✓ A teacher gave this.",
    "phrase": "✓ A set phrase.",
    "word": "✓ Made of common parts.",
    "rule": "Built by rule. A speaker can tell you whether people say it this way.",
}
_PROBABLY = "Probably right: check that its English is what you mean."


def saying_card(
    context: Context, answer: Answer, rank: int, show: Callable[[int], None], choose: Callable[[str, str], None]
) -> QWidget:
    """`show` is called with the rank of another saying, and `choose` with an English word and an option for it."""
    if not answer.sayings:
        return _unsaid(context, answer.missing)
    saying = answer.sayings[rank]
    lines = [
        WordLabel(context.show(saying.text), "title"),
        label(f"“{saying.english}”", "large"),
        label(_trust(saying), "muted"),
        *_cautions(answer, saying),
        *listen(context, saying.text),
        flow(*(_word(context, reading) for _, reading in saying.words if reading)),
        *(_choice(choice, choose) for choice in saying.choices),
        *(label(context.prose(note), "muted") for note in saying.notes),
    ]
    others = [(at, other) for at, other in enumerate(answer.sayings) if at != rank]
    if others:
        lines.append(Fold(f"Other ways to say it ({len(others)})", partial(_others, context, others, show)))
    return card(*lines, spacing=4)


def _unsaid(context: Context, missing: tuple[str, ...]) -> QWidget:
    """The dictionary may well have a word that cannot be placed."""
    why = f"It could not place {_listed(missing)}. " if missing else ""
    return card(
        label("Stemwise cannot say this yet", "heading"),
        label(f"{why}Try other words, or a shorter sentence.", "muted"),
        flow(*(button(f"Look up {quoted(word)}", partial(context.go, ToDictionary(word))) for word in missing[:3])),
    )


def _listed(words: tuple[str, ...]) -> str:
    return ", ".join(map(quoted, words))


def _cautions(answer: Answer, saying: Saying) -> list[QWidget]:
    lines = [f"Taking {quoted(typed)} for {quoted(meant)}." for typed, meant in answer.mended]
    if saying.missing:
        lines.append(f"This leaves out {_listed(saying.missing)}: Stemwise could not place it.")
    elif saying.confidence == "doubtful":
        lines.append("The rules allow this, but Stemwise has no sign that people say it. Ask a speaker.")
    return [label(" ".join(lines), "notice")] if lines else []


def _trust(saying: Saying) -> str:
    if saying.confidence == "sure" or saying.made == "rule":
        return _MADE[saying.made]
    return _PROBABLY if saying.confidence == "likely" else _MADE["rule"]


def _word(context: Context, reading: Reading) -> QWidget:
    word, actions = context.word(reading), []
    if len(reading.parts) > 1:
        actions.append(button("Analyze", partial(context.analyze, reading), "link", "See how it is built"))
        actions[-1].setAccessibleName(f"Open {word} in Analyze")
    if context.language.layouts(reading.stem, suffixes_of(reading)):
        actions.append(button("Build", partial(context.go, ToBuild(reading)), "link", "Change its parts, in Build"))
        actions[-1].setAccessibleName(f"Open {word} in Build")
    actions.append(star_button(context, reading.stem, link=True))
    layout = column(WordView(context, reading, compact=True), flow(*actions, spacing=4), spacing=0)
    layout.setContentsMargins(0, 4, 16, 0)  # parts one word from the next
    return holder(layout)


def _choice(choice: Choice, choose: Callable[[str, str], None]) -> QWidget:
    buttons = []
    for option in choice.options:
        is_chosen = option == choice.chosen
        made = button(f"✓ {option}" if is_chosen else option, partial(choose, choice.about, option))
        made.setCheckable(True)
        made.setChecked(is_chosen)
        made.setAccessibleName(f"{choice.about}: {option}")
        buttons.append(made)
    return flow(label(f"{quoted(choice.about)} means:", wrap=False), *buttons)


def _others(context: Context, others: list[tuple[int, Saying]], show: Callable[[int], None]) -> QWidget:
    rows = [
        row(
            button(context.show(other.text), partial(show, at), "link", "Show its parts"), label(other.english, "muted")
        )
        for at, other in others
    ]
    return holder(column(*rows, spacing=0))
