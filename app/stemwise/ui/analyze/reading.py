"""Everything that Analyze shows about one reading."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from stemwise.dictionary.entries import has_no_singular
from stemwise.grammar.generation.building import opened_up, suffixes_of
from stemwise.grammar.model import Reading
from stemwise.lessons.pronouncing import Guide, how_to_say
from stemwise.ui.context import Context
from stemwise.ui.places import ToBuild, ToDictionary
from stemwise.ui.widgets.basic import Fold, button, card, column, holder, label
from stemwise.ui.widgets.derivation import DerivationView
from stemwise.ui.widgets.flow import flow
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.paradigm import ParadigmView, correct_button
from stemwise.ui.widgets.phrase_view import opened_views
from stemwise.ui.widgets.say_it import say_it
from stemwise.ui.widgets.word_label import WordLabel
from stemwise.ui.widgets.word_view import WordView, notices, word_link

Choose = Callable[[Reading], object]
_MEANINGS_OFFERED = 6
_SPELLINGS_OFFERED = 4
_SAID_IN_TITLE = 40  # letters


def reading_views(context: Context, alike: Sequence[Reading], choose: Choose) -> list[QWidget]:
    """For the first of several readings whose endings are spelt alike."""
    reading, language = alike[0], context.language
    views: list[QWidget] = [_summary(context, alike, choose)]
    if " " in reading.word:
        return views
    if len(reading.parts) > 1 or not reading.phrase:
        opened = reading.confidence != "doubtful" and not reading.phrase
        views.append(Fold("How it is built", lambda: card(DerivationView(context, reading)), opened))
    if guide := how_to_say(language, reading.word, context.orthography):
        views.append(Fold(_say_title(guide), partial(_pronunciation, context, guide)))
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
                label(_standing(context, group[0]), "small"),
                label("  ·  ".join(meanings)),
                *(notices(group[0]) if group[0].doubt or group[0].flaw or group[0].teacher else ()),
                WordView(context, group[0], compact=True),
                button("Explain this reading", partial(choose, group[0]), "link"),
                spacing=4,
            )
        )
    return holder(column(*cards))


def _standing(context: Context, reading: Reading) -> str:
    if reading.status == "guessed":
        return "A guess, with a stem that is not in the dictionary"
    if reading.status == "respelled":
        return f"If you meant {context.word(reading)}"
    return {"sure": "Also right", "likely": "Possible", "doubtful": "Far-fetched"}[reading.confidence]


def _summary(context: Context, alike: Sequence[Reading], choose: Choose) -> QWidget:
    reading, language = alike[0], context.language
    word = WordLabel(context.word(reading))
    lines = [word, label(language.hedged(reading), "large"), *listen(context, reading.word), *notices(reading)]
    lines += opened_views(context, reading)
    if has_no_singular(language, reading.stem) and not suffixes_of(reading):
        lines.append(label("This word has no form for one, even where English speaks of one thing.", "muted"))
    if reading.whole:
        headword = context.show(language.headword(reading.whole.stem))
        listed = f"The dictionary lists the first parts as one word: {headword}, ‘{reading.whole.stem.gloss}’."
        lines.append(label(f"{listed} Stemwise worked out the split, and may have it wrong.", "muted"))
    if context.shows_symbols:
        lines.append(label(reading.analysis, "small"))
    lines += _other_meanings(context, alike, choose)
    if reading.status == "guessed":
        return card(*lines, spacing=4)
    actions = [*_actions(context, reading, choose), correct_button(context, reading, word)]
    return card(*lines, *_other_spellings(context, reading), flow(*actions, spacing=12), spacing=4)


def _other_meanings(context: Context, alike: Sequence[Reading], choose: Choose) -> list[QWidget]:
    english = context.language.english
    meanings = {english(other): other for other in reversed(alike[1 : _MEANINGS_OFFERED + 1])}
    meanings.pop(english(alike[0]), None)
    links = [button(text, partial(choose, other), "link") for text, other in reversed(meanings.items())]
    return [flow(label("The same spelling can also mean:", "muted", wrap=False), *links)] if links else []


def _other_spellings(context: Context, reading: Reading) -> list[QWidget]:
    every = context.language.inflect(reading.stem, reading.tags, reading.named_affixes)
    forms = [form for form in every if not form.doubt][:_SPELLINGS_OFFERED]
    others = [word_link(context, form) for form in forms if form.word != reading.word]
    lead = "Also written:" if len(others) < len(forms) else "Usually written:"
    return [flow(label(lead, "muted", wrap=False), *others)] if others else []


def _actions(context: Context, reading: Reading, choose: Choose) -> Iterator[QWidget]:
    language = context.language
    yield button(
        "Look it up" if len(reading.parts) == 1 else "Look up the stem", partial(_look_up, context, reading), "link"
    )
    if language.layouts(reading.stem, suffixes_of(reading)):
        yield button("Change it in Build", partial(_build, context, reading), "link")
    if deeper := opened_up(language, reading):
        yield button(
            "Open up the stem", partial(choose, deeper), "link", "The stem may itself be made of smaller parts"
        )


def _say_title(guide: Guide) -> str:
    return f"How to say it: {guide.text}" if len(guide.text) <= _SAID_IN_TITLE else "How to say it"


def _pronunciation(context: Context, guide: Guide) -> QWidget:
    return card(say_it(context, guide), label("Worked out from rules. Listen to a speaker whenever you can.", "small"))


def _look_up(context: Context, reading: Reading) -> None:
    context.go(ToDictionary(context.language.headword(reading.stem)))


def _build(context: Context, reading: Reading) -> None:
    context.go(ToBuild(reading))
