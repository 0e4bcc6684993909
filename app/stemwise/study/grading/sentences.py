"""Judge a whole sentence: every right word order counts, and a wrong ending is explained by the word's role."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.lessons.limits import LONGEST_LINE
from stemwise.lessons.speech import Utterance, Word
from stemwise.saying.roles import Role, orders, roles_of
from stemwise.study.grading.diagnosis import diagnose
from stemwise.study.grading.typed import levelled, misspelt, spellings_of
from stemwise.study.grading.verdict import Verdict
from stemwise.study.wording import short_gloss

_ALIKE = 0.4  # the least likeness at which a typed word is taken for a try at one of the sentence's
_ROLES = {
    "doer": "is the doer here",
    "object": "is what it is done to",
    "subject": "is the subject of a verb with no object",
    "owner": "is the owner here",
}


def words_of(said: Utterance) -> list[Word]:
    """Without marks that stand alone, such as a dash."""
    return [word for word in said.words if word.text]


def clauses_of(said: Utterance) -> Iterator[list[Word]]:
    clause: list[Word] = []
    for word in words_of(said):
        clause.append(word)
        if word.written[-1] in ".,;!?":
            yield clause
            clause = []
    if clause:
        yield clause


def roles_in(language: Language, said: Utterance) -> list[Role]:
    """One for each word. Places count from the start of the whole line."""
    found: list[Role] = []
    for clause in clauses_of(said):
        start, roles = len(found), roles_of(language, [word.reading for word in clause])
        for role in roles:
            head = None if role.belongs_to is None else start + role.belongs_to
            found.append(replace(role, agrees_with=tuple(start + at for at in role.agrees_with), belongs_to=head))
    return found


def judge_sentence(language: Language, said: Utterance, given: str, orthography: str = "") -> Verdict:
    typed = levelled(language, given[:LONGEST_LINE]).split()
    if not typed:
        return Verdict(False, "Type an answer first.", "unknown")
    if " ".join(typed) in spellings_of(language, [said.text, *said.also], orthography):
        return Verdict(True, "Right.")
    return _Sentence(language, said, orthography).judge(typed)


class _Sentence:
    def __init__(self, language: Language, said: Utterance, orthography: str) -> None:
        self._language, self._said, self._orthography = language, said, orthography
        self._words = words_of(said)
        self._spellings = [spellings_of(language, [w.text, *w.spellings], orthography) for w in self._words]

    def judge(self, typed: Sequence[str]) -> Verdict:
        typed = self._with_names_joined(typed)
        places = self._align(typed)
        for text, place in zip(typed, places, strict=True):
            if place is not None and not (verdict := self._word(text, place)).correct:
                return verdict
        missing = [word for place, word in enumerate(self._words) if place not in places]
        extra = [text for text, place in zip(typed, places, strict=True) if place is None]
        if missing:
            wanted = "a word" if not missing[0].gloss else f"the word for “{missing[0].gloss}”"
            message = f"“{extra[0][:40]}” does not belong. You need {wanted}." if extra else f"You left out {wanted}."
            return Verdict(False, message, "unknown")
        if extra:
            return Verdict(False, f"“{extra[0][:40]}” is not needed.", "unknown")
        if self._is_right_order(places):
            return Verdict(True, "Right. There is more than one way to say it.")
        return Verdict(False, f"You have the right words. {self._advice(places)}", "unknown")

    def _with_names_joined(self, typed: Sequence[str]) -> list[str]:
        """A name may have a space in it."""
        text = " ".join(typed)
        for spelling in (each for spellings in self._spellings for each in spellings if " " in each):
            text = text.replace(spelling, spelling.replace(" ", "\0"))
        return [word.replace("\0", " ") for word in text.split(" ")]

    def _align(self, typed: Sequence[str]) -> list[int | None]:
        """For each typed word, the place of the word that it is a try at. The likest pairs are settled first."""
        pairs = [
            (-self._likeness(text, place), abs(at - place), at, place)
            for at, text in enumerate(typed)
            for place in range(len(self._words))
        ]
        places: list[int | None] = [None] * len(typed)
        for unlikeness, _, at, place in sorted(pairs):
            if -unlikeness >= _ALIKE and places[at] is None and place not in places:
                places[at] = place
        left = [place for place in range(len(self._words)) if place not in places]
        if len(left) == places.count(None) == 1 and self._word(typed[places.index(None)], left[0]).correct:
            places[places.index(None)] = left[0]  # another word with the same meaning
        return places

    def _likeness(self, text: str, place: int) -> float:
        return max(Levenshtein.normalized_similarity(text, each) for each in self._spellings[place])

    def _word(self, text: str, place: int) -> Verdict:
        language, word = self._language, self._words[place]
        if text in self._spellings[place]:
            return Verdict(True, "Right.")
        if word.reading is None or word.phrase:
            wrong = Verdict(False, f"Look again at “{text[:40]}”.", "unknown")
            return misspelt(language, text, self._spellings[place]) or wrong
        verdict = diagnose(language, [word.reading], text, synonyms=True, orthography=self._orthography)
        if verdict.correct and not self._has_its_ending(text, word.reading):
            # Two cases can share their English, but only one fits the sentence.
            verdict = diagnose(language, [word.reading], text, orthography=self._orthography)
        if verdict.other and verdict.other.stem.name == word.reading.stem.name:
            verdict = replace(verdict, message=self._by_role(place, word.reading, verdict.other) or verdict.message)
        if len(self._words) > 1 and not verdict.marks and verdict.message.startswith("That "):
            verdict = replace(verdict, message=f"“{text[:40]}” {verdict.message.removeprefix('That ')}")
        return replace(verdict, about=word.reading)

    def _has_its_ending(self, text: str, right: Reading) -> bool:
        readings = self._language.analyze(text, respell=False, guess=False)
        return any(set(each.tags) == set(right.tags) for each in readings)

    def _by_role(self, place: int, right: Reading, given: Reading) -> str:
        language, role = self._language, roles_in(self._language, self._said)[place]
        if role.name in _ROLES and not set(role.tags) <= set(given.tags):
            letters = "".join(part.text for part in right.parts if part.morpheme.tags)
            needs = f"needs -{language.show(letters, self._orthography)}" if letters else "takes its plain form"
            name = (
                language.english(right).removeprefix("of ") if right.named_affixes else f"the {short_gloss(right.stem)}"
            )
            return f"{name[:1].upper()}{name[1:]} {_ROLES[role.name]}, so it {needs}."
        others = [self._words[at] for at in role.agrees_with]
        if others and (role.name != "verb" or not set(role.tags) <= set(given.tags)):
            named = " and ".join(language.show(word.text, self._orthography).lower() for word in others)
            meanings = f"Yours is “{language.english(given)}”, and you need “{language.english(right)}”."
            return f"The ending has to agree with {named}. {meanings}"
        return ""

    def _is_right_order(self, places: Sequence[int | None]) -> bool:
        """Words move within their clause, and never within a set phrase."""
        start = 0
        for clause in clauses_of(self._said):
            given = tuple((place or 0) - start for place in places[start : start + len(clause)])
            readings = [word.reading for word in clause]
            fixed = self._said.is_fixed or clause[0].phrase
            allowed = [tuple(range(len(clause)))] if fixed else orders(self._language, readings)
            if given not in allowed:
                return False
            start += len(clause)
        return True

    def _advice(self, places: Sequence[int | None]) -> str:
        for place, role in enumerate(roles_in(self._language, self._said)):
            owns_the_next = role.name == "owner" and role.belongs_to == place + 1
            if owns_the_next and places[places.index(place) + 1 :][:1] != [place + 1]:
                return "The owner comes just before what it owns."
        # With two verbs, or in a language with no sentence patterns, other orders may be right too.
        start = self._language.show(self._words[0].text, self._orthography)
        return "Put them in the order that you were taught" + (f", starting with {start}." if places[0] else ".")
