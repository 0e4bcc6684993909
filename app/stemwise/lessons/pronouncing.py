"""How to say a word, in the language's own letters: its syllables, its beat, and the sounds that English lacks."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from stemwise.grammar.language import Language
from stemwise.lessons.model import Letter
from stemwise.lessons.shelf import Shelf

# The marks with which a grammar's rules of pronunciation may write. Phonetics uses the same ones.
_ACUTE, _CIRCUMFLEX, _STRESS = "\u0301", "\u0302", "ˈ"
_BREAK = re.compile("[·.-]")
_MARKS = re.compile(f"[{_ACUTE}{_CIRCUMFLEX}{_STRESS}·.-]")
_STRESSED_VOWEL = re.compile(f"\\w[\u0300-\u036f]*[{_ACUTE}{_CIRCUMFLEX}][\u0300-\u036f]*")


@dataclass(frozen=True)
class Guide:
    text: str  # such as ag-GAA-ni
    key: str
    letters: tuple[Letter, ...]
    reasons: tuple[str, ...]  # with letters of the language in backticks
    phonetic: str  # where the grammar writes that too


def how_to_say(language: Language, word: str, orthography: str = "") -> Guide | None:
    """None if the grammar has no rules for pronunciation, or they do not cover the word."""
    if (said := language.pronounce(word)) is None:
        return None
    stages = [language.alphabet.normalise(word, keep_marks=True), *(step.after for step in said.steps), said.text]
    spelt = next((stage for stage in reversed(stages) if _is_spelt(language, stage)), stages[0])
    marked = unicodedata.normalize("NFD", spelt)
    text = _with_capitals(marked, lambda piece: language.show(piece, orthography))
    key = ["Capitals take the beat."] if text != text.lower() else []
    key += ["A vowel with ^ is held longer."] if _CIRCUMFLEX in marked else []
    reasons = tuple(dict.fromkeys(step.marked_why for step in said.steps))
    return Guide(text, " ".join(key), _letters(language, spelt), reasons, "" if spelt == said.text else said.text)


def is_as_in_english(letter: Letter) -> bool:
    """Its description only names the letter itself: "as English m"."""
    words = re.split(r"[\s`*“”\",;.()]+", letter.sound.lower())
    return letter.letter.lower() in words and not {"but", "not", "never", "with", "without", "or"} & set(words)


def _bare(text: str) -> str:
    return unicodedata.normalize("NFC", _MARKS.sub("", unicodedata.normalize("NFD", text)))


def _is_spelt(language: Language, stage: str) -> bool:
    return language.alphabet.characters.issuperset(_bare(stage))


def _with_capitals(marked: str, show: Callable[[str], str]) -> str:
    """The stressed syllables or, where the grammar does not mark syllables, the stressed vowels."""

    def shown(piece: str, stressed: bool) -> str:
        plain = show(unicodedata.normalize("NFC", re.sub(f"[{_ACUTE}{_STRESS}]", "", piece)))
        return plain.upper() if stressed else plain

    syllables = _BREAK.split(marked)
    if len(syllables) > 1:
        return "-".join(shown(each, bool(_MARKS.search(each))) for each in syllables)
    pieces = re.split(f"({_STRESSED_VOWEL.pattern})", marked)
    return "".join(shown(piece, at % 2 == 1) for at, piece in enumerate(pieces))


def _letters(language: Language, spelt: str) -> tuple[Letter, ...]:
    """As the bundled course describes them."""
    alphabet = language.alphabet
    lessons = Shelf(None, language).bundled()
    known = {alphabet.normalise(each.letter, keep_marks=True): each for lesson in lessons for each in lesson.letters}
    used = dict.fromkeys(letter for piece in _BREAK.split(spelt) for letter in alphabet.split_word(_bare(piece)))
    return tuple(known[letter] for letter in used if letter in known and not is_as_in_english(known[letter]))
