"""Everything that Analyze shows about one reading."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from stemwise.grammar.generation.building import opened_up, suffixes_of
from stemwise.grammar.model import Pronunciation, Reading
from stemwise.ui.context import Context
from stemwise.ui.places import ToBuild, ToDictionary
from stemwise.ui.widgets.basic import Fold, button, card, column, holder, label
from stemwise.ui.widgets.derivation import DerivationView, StepView, line_up
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.paradigm import ParadigmView, correct_button
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import WordView, notices, word_link

Choose = Callable[[Reading], object]
_MEANINGS_OFFERED = 6
_SAID_IN_TITLE = 40  # letters


def reading_views(context: Context, alike: Sequence[Reading], choose: Choose) -> list[QWidget]:
    """For the first of several readings whose endings are spelt alike."""
    reading, language = alike[0], context.language
    views: list[QWidget] = [_summary(context, alike, choose)]
    views.append(Fold("How it is built", lambda: card(DerivationView(context, reading)), reading.status != "guessed"))
    if said := language.pronounce(reading.word):
        views.append(Fold(_say_title(said), partial(_pronunciation, context, said)))
    stem, suffixes = reading.stem, suffixes_of(reading)
    if reading.status != "guessed" and language.layouts(stem, suffixes):
        views.append(Fold("All its forms", partial(ParadigmView, context, stem, suffixes, reading.tags)))
    return views


def other_readings(context: Context, groups: Sequence[Sequence[Reading]], choose: Choose) -> QWidget:
    cards = []
    for group in groups:
        meanings = dict.fromkeys(context.language.english(reading) for reading in group[:_MEANINGS_OFFERED])
        cards.append(
            card(
                label("  ·  ".join(meanings)),
                *notices(group[0]),
                WordView(context, group[0], compact=True),
                button("Explain this reading", partial(choose, group[0]), "link"),
                spacing=4,
            )
        )
    return holder(column(*cards))


def _summary(context: Context, alike: Sequence[Reading], choose: Choose) -> QWidget:
    reading, language = alike[0], context.language
    word, english = WordLabel(context.word(reading)), label(language.english(reading), "large")
    lines: list[QWidget] = [word, english, *notices(reading), WordView(context, reading)]
    if reading.whole:
        headword = context.show(language.headword(reading.whole.stem))
        listed = f"The dictionary lists the first parts as one word: {headword}, ‘{reading.whole.stem.gloss}’."
        lines.append(label(f"{listed} Stemwise worked out the split, and may have it wrong.", "muted"))
    if context.shows_symbols:
        lines.append(label(reading.analysis, "small"))
    meanings = {language.english(other): other for other in reversed(alike[1 : _MEANINGS_OFFERED + 1])}
    meanings.pop(english.text(), None)
    if meanings:
        links = [button(text, partial(choose, other), "link") for text, other in reversed(meanings.items())]
        lines.append(flow(label("The same spelling can also mean:", "muted", wrap=False), *links))
    if reading.status == "guessed":
        return card(*lines, spacing=4)
    forms = [form for form in language.inflect(reading.stem, reading.tags, reading.named_affixes) if not form.doubt]
    if others := [form for form in forms[:4] if form.word != reading.word]:
        lead = "Also written:" if len(others) < len(forms[:4]) else "Usually written:"
        lines.append(flow(label(lead, "muted", wrap=False), *(word_link(context, form) for form in others)))
    actions = [button("Look up the stem", partial(_look_up, context, reading), "link")]
    if language.layouts(reading.stem, suffixes_of(reading)):
        actions.append(button("Change it in Build", partial(_build, context, reading), "link"))
    if deeper := opened_up(language, reading):
        hint = "The stem may itself be made of smaller parts"
        actions.append(button("Open up the stem", partial(choose, deeper), "link", hint))
    return card(*lines, flow(*actions, correct_button(context, reading, word), spacing=12), spacing=4)


def _say_title(said: Pronunciation) -> str:
    return "How to say it" + f": {said.text}" * (len(said.text) <= _SAID_IN_TITLE)


def _pronunciation(context: Context, said: Pronunciation) -> QWidget:
    steps = [StepView(context, step, converted=False) for step in said.steps]
    line_up(steps)
    return card(
        WordLabel(said.text, "title"),
        *steps,
        label("Worked out from rules. Listen to a speaker whenever you can.", "small"),
    )


def _look_up(context: Context, reading: Reading) -> None:
    context.go(ToDictionary(context.language.headword(reading.stem)))


def _build(context: Context, reading: Reading) -> None:
    context.go(ToBuild(reading))
