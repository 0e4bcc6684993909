"""An exercise as plain text, for previews, worksheets, decks and the command line."""

from string import ascii_lowercase

from stemwise.grammar.language import Language
from stemwise.study.exercises.model import Exercise
from stemwise.study.wording import listed_form, short_gloss, show_hyphenated


def on_paper(language: Language, exercise: Exercise, orthography: str = "") -> tuple[str, str]:
    """The question and its answer. Each may run to several lines."""

    def show(text: str) -> str:
        return show_hyphenated(language, text, orthography)

    reading, given = exercise.reading, exercise.given
    english = f"“{language.english(reading)}”" if reading else ""
    answer = " or ".join(map(show, exercise.answers))
    question = f"Write the word for {english}."
    if start := start_of(language, exercise, orthography):
        question += f" Start from {start}."
    if exercise.sentence:
        sentence = exercise.sentence
        question = f"{show(sentence.before)}________{show(sentence.after)}"
        question += f" ({sentence.english})" if sentence.english else ""
    elif exercise.blanks:
        model = [f"{language.english(given)}: {show(given.word)}"] if given else []
        lines = [f"{blank.label}: ________" for blank in exercise.blanks]
        question = "\n".join([f"Fill in the forms of {start or exercise.prompt}.", *model, *lines])
        answer = "\n".join(f"{blank.label}: {show(blank.forms[0].word)}" for blank in exercise.blanks)
    elif given:
        question = f"{show(given.word)} is “{language.english(given)}”. Change it to {english}."
    elif exercise.step:
        options = _lettered([show(option.text) for option in exercise.options])
        question = f"On the way to {english}, what comes next after {show(exercise.prompt)}?\n{options}"
        answer += f" ({exercise.step.why})"
    elif exercise.response == "choose":
        question = f"What does {show(exercise.prompt)} mean?\n{_lettered([o.text for o in exercise.options])}"
        answer = exercise.answers[0]
    elif exercise.response == "tiles":
        question = f"Build {english} from some of these: {', '.join(show(o.text) for o in exercise.options)}"
    elif exercise.response == "cut" and reading:
        question = f"Cut {show(reading.word)}, {english}, into its parts, and say what each means."
        texts = language.show_parts([part.text for part in reading.parts], orthography)
        answer = " + ".join(f"{t} “{p.gloss}”" for t, p in zip(texts, reading.parts, strict=True) if t)
    return question, answer


def start_of(language: Language, exercise: Exercise, orthography: str = "") -> str:
    """The base, which is given where the pattern is being tested and not the word: angyar- “boat”."""
    stem, reading = exercise.stem, exercise.reading
    if exercise.kind not in ("type-form", "fill-table") or not (stem and reading) or stem.tags:
        return ""
    if language.alphabet.plain(stem.form) in exercise.answers and not exercise.blanks:
        return ""  # the base would be the answer
    return f"{listed_form(language, stem, orthography)} “{short_gloss(stem)}”"


def _lettered(options: list[str]) -> str:
    return "   ".join(f"({letter}) {option}" for letter, option in zip(ascii_lowercase, options, strict=False))
