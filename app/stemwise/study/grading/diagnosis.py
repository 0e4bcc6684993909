"""Work out from the grammar what a learner did, trying the likeliest explanations first."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate

from rapidfuzz.distance import Levenshtein

from stemwise.grammar import notation
from stemwise.grammar.analysis.loose import OTHER_SPELLING
from stemwise.grammar.generation.forms import sequences, spell
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Reading
from stemwise.grammar.readings import UNCERTAIN
from stemwise.study.grading import slips
from stemwise.study.grading.blame import blame
from stemwise.study.grading.misrules import Attempt, attempts
from stemwise.study.grading.verdict import Cause, Verdict
from stemwise.study.grading.wrong_set import wrong_set
from stemwise.study.skills import IRREGULAR, SHAPE
from stemwise.study.wording import part_name, tag_names

_READINGS, _RESPELLINGS = 40, 15
_VARIANTS = 3  # right forms whose derivations are searched for the mistake
# The cost of analysis grows fast with length, and an answer far from the word has no mistake that could be named.
_ANY_WORD, _LONGER = 28, 12  # characters: an answer is analysed if it is this short, or at most this much too long
_NEAR = 7  # edits from the word, within which an answer is respelled
_AROUND = ' \t\r\n.,;!?"“”«»\ufeff\u00a0\u200b'


def diagnose(
    language: Language, forms: Sequence[Reading], answer: str, *, synonyms: bool = False, orthography: str = ""
) -> Verdict:
    """Judge an answer against the forms of one analysis.

    With `synonyms`, another word with the same English is right too, as it must be when English was the prompt.
    Letters are named and marked in `orthography` if the answer is written in it.
    """
    if len(answer) > LONGEST_WORD:
        return Verdict(False, f"A word may have at most {LONGEST_WORD} characters.", "unknown")
    given = language.alphabet.normalise(answer).strip("".join(set(_AROUND) - language.alphabet.characters))
    if not given:
        return Verdict(False, "Type an answer first.", "unknown")
    case = _Case(language, forms, given, orthography)
    return case.right(synonyms) or case.wrong()


class _Case:
    def __init__(self, language: Language, forms: Sequence[Reading], given: str, orthography: str) -> None:
        self.language, self.forms, self.given, self.orthography = language, forms, given, orthography
        # The answer in the standard spelling, whichever way of reading it comes nearest to a right form.
        readings = {given: ""}
        self.foreign = not language.alphabet.characters.issuperset(given)
        for other in language.grammar.orthographies.values():
            if other.id == orthography or (self.foreign and re.search(other.detect, given)):
                readings.setdefault(language.alphabet.normalise(other.read(given)), other.id)
        self.typed, self.target = min(
            ((text, form) for text in readings for form in forms),
            key=lambda pair: Levenshtein.distance(pair[0], self._level(pair[1].word)),
        )
        self.script = readings[self.typed]
        self.word = self._level(self.target.word)
        self.far_too_long = len(self.typed) > max(_ANY_WORD, len(self.word) + _LONGER)

    @cached_property
    def known(self) -> list[Reading]:
        if self.far_too_long:
            return []
        found = self.language.analyze(self.given, _READINGS, respell=False, guess=False)
        return [reading for reading in found if reading.doubt != OTHER_SPELLING]

    @cached_property
    def readings(self) -> list[Reading]:
        """As typed or else as people mistype words, which is slow and seldom needed."""
        if self.known or Levenshtein.distance(self.typed, self.word) > _NEAR:
            return self.known
        return self.language.analyze(self.given, _RESPELLINGS, guess=False)

    def right(self, synonyms: bool) -> Verdict | None:
        language, taught = self.language, self.forms[0]
        for form in self.forms:
            if self._spells(form):
                return self._accept("" if form is taught else "It is also written {word}.")
        # Analysis reads some spellings that the sources doubt. A learner should not be told that those are right.
        sure = [reading for reading in self.known if taught.doubt or not reading.doubt]
        if any(map(self._same_analysis, sure)) or self._leniently_spelt():
            return self._accept("The spelling taught here is {word}.")
        if synonyms:
            english = language.english(taught)
            if any(not reading.flaw and language.english(reading) == english for reading in sure):
                return self._accept("Another word for it is {word}.")
        return None

    def wrong(self) -> Verdict:
        if self.far_too_long:
            return self._unknown()
        known = [reading for reading in self.known if not self._same_analysis(reading)]
        known.sort(key=self._strangeness)
        inflected = bool(known) and self._same_parts(known[0])
        apart = slips.distance(self.language.alphabet, self.typed, self.word)
        if inflected and apart == 1 and (known[0].flaw or known[0].doubt not in ("", UNCERTAIN)):
            inflected = False  # a slip, not an ending that cannot stand here or a loose spelling of another
        if not (inflected and known[0].drillable) and (message := wrong_set(self.language, self.target, self.typed)):
            return self._marked("rule", message, SHAPE)
        # A form that is further off than one feature is more likely a lapse that happens to make a word.
        if inflected and self._features_apart(known[0]) < 2:
            return self._other_form(known[0])
        if self._is_regular_form():
            return self._marked("rule", "You followed the rules, but this word is an exception to them.", IRREGULAR)
        made: list[tuple[Reading, Attempt]] = []
        for form in dict.fromkeys([self.target, *self.forms[:_VARIANTS]]):
            for attempt in attempts(self.language, form, self.typed):
                if attempt.word == self.typed:
                    return self._misrule(form, attempt)
                made.append((form, attempt))
        if inflected:
            return self._other_form(known[0])
        return self._slip_or_other_word(known, made, apart)

    def _slip_or_other_word(self, known: list[Reading], made: list[tuple[Reading, Attempt]], apart: int) -> Verdict:
        # To quote a reading is to teach it.
        known = [reading for reading in known if not reading.flaw and reading.confidence == "sure"]
        if (
            apart == 1
            or slips.bare(self.language.alphabet, self.typed) == slips.bare(self.language.alphabet, self.word)
            or any(map(self._same_analysis, self.readings))
        ):
            return self._spelling(next((reading for reading in known if reading.drillable), None))
        if known:
            return self._other_form(known[0])
        return self._two_mistakes(made, apart)

    def _two_mistakes(self, made: list[tuple[Reading, Attempt]], apart: int) -> Verdict:
        for form, attempt in made:
            if len(attempt.faults) == 1 and slips.distance(self.language.alphabet, self.typed, attempt.word) == 1:
                verdict = self._misrule(form, attempt)
                return replace(verdict, message=f"{verdict.message} There is one more mistake, too.")
        if near := [reading for reading in self.readings if self._same_parts(reading) and reading.drillable]:
            verdict = self._other_form(min(near, key=self._strangeness), "That looks like")
            return replace(verdict, message=f"{verdict.message} Check your spelling too.")
        if apart == 2 and len(self.word) >= 8:
            return self._spelling()
        return self._unknown()

    # Tests

    def _level(self, word: str) -> str:
        return self.language.alphabet.normalise(word)

    def _spells(self, form: Reading) -> bool:
        """In any orthography. But where one that was not chosen merely has fewer marks, the marks were left off."""
        language = self.language
        unmarked = not self.foreign and slips.bare(self.language.alphabet, self.given) == slips.bare(
            self.language.alphabet, self._level(form.word)
        )
        names = ("", self.orthography) if unmarked else language.orthographies
        return any(self.given == self._level(language.show(form.word, name)) for name in names)

    def _same_analysis(self, reading: Reading) -> bool:
        return notation.parse(reading.analysis).key() == notation.parse(self.target.analysis).key()

    def _same_parts(self, reading: Reading) -> bool:
        """Whether only the inflection differs."""
        ours, theirs = (notation.parse(each.analysis).key() for each in (self.target, reading))
        kinds = {self.language.manifest.classes[each.stem.stem_class].english for each in (self.target, reading)}
        return ours.names == theirs.names and kinds != {"noun", "verb"}

    def _features_apart(self, reading: Reading) -> int:
        return len({self.language.tags[tag].group for tag in set(reading.tags) ^ set(self.target.tags)})

    def _strangeness(self, reading: Reading) -> tuple[bool, bool, int, bool, float]:
        """Least for the reading that the learner most likely had in mind."""
        same_parts, same_stem = self._same_parts(reading), reading.stem.name == self.target.stem.name
        apart = self._features_apart(reading) if same_stem else 0
        return not same_parts, not same_stem, apart, not reading.drillable, reading.cost

    def _leniently_spelt(self) -> bool:
        """The analyzer gives only its best readings, and a rare analysis of a common word may not be among them."""
        cascade, allows = self.language.grammar.cascade, self.language.corrections.allows
        return len(self.known) == _READINGS and any(
            cascade.word(outcome.form) == self.typed and allows(replace(form, word=self.typed))
            for form in self.forms
            for outcome in cascade.spell(form.morphemes, lenient=True)
            if not any(change.rule.uncertain for change in outcome.changes)
        )

    def _is_regular_form(self) -> bool:
        """Whether the answer is what the rules would give, had a listed word not taken its place."""
        if not self.target.stem.replaces:
            return False
        grammar = self.language.grammar
        found = sequences(grammar, self.language.lexicon, notation.parse(self.target.analysis))
        return any(reading.word == self.typed for morphemes in found for reading in spell(grammar, morphemes))

    # Verdicts

    def _accept(self, remark: str) -> Verdict:
        word = self.language.show(self.forms[0].word, self.orthography)
        return Verdict(True, f"Right. {remark.format(word=word)}".strip(), typed=self.given)

    def _slips(self) -> list[slips.Slip]:
        word = self._level(self.language.show(self.target.word, self.script))
        found = slips.find(self.language.alphabet, self.given, word)
        if script := self.language.grammar.orthographies.get(self.script):
            # Where a script has two ways to write a letter, using the other is no fault.
            return [slip for slip in found if script.read(slip.typed) != script.read(slip.meant)] or found
        return found

    def _marked(self, cause: Cause, message: str, rule: str = "") -> Verdict:
        marks = tuple((slip.start, slip.end) for slip in self._slips())
        return Verdict(False, message, cause, rule, typed=self.given, marks=marks)

    def _spelling(self, as_typed: Reading | None = None) -> Verdict:
        meaning = f" As you wrote it, it is “{self.language.english(as_typed)}”." if as_typed else ""
        return self._marked("spelling", f"Nearly. {slips.describe(self.language.alphabet, self._slips())}{meaning}")

    def _other_form(self, other: Reading, opening: str = "That is") -> Verdict:
        said, needed = self.language.english(other), self.language.english(self.target)
        message = f"{opening} “{said}”. You need “{needed}”."
        if other.flaw:
            message = f"{other.flaw} You need “{needed}”."
        elif said == needed and not self._same_parts(other):
            message = f"That means “{said}” too, but it is built from other parts than the ones asked for."
        elif said != needed and self._same_parts(other) and other.status == "known" and other.confidence != "sure":
            # To quote a reading is to teach it, so one that is not sure is named by its ending alone.
            message = f"That looks like the form for “{tag_names(self.language, other.tags)}”. You need “{needed}”."
        elif said == needed:
            names = [self._tags_only_in(*pair) for pair in ((other, self.target), (self.target, other))]
            message = f"{opening} the form for “{names[0]}”. You need the one for “{names[1]}”."
        return Verdict(False, message, "other-form", other=other, typed=self.given)

    def _tags_only_in(self, reading: Reading, other: Reading) -> str:
        tags = [self.language.tags[tag] for tag in reading.tags if tag not in other.tags]
        return ", ".join(tag.name or tag.term for tag in tags) or "the plain word"

    def _misrule(self, form: Reading, attempt: Attempt) -> Verdict:
        rule, message = blame(self.language, form, attempt.faults)
        return self._marked("rule", self.language.prose(message, self.orthography), rule)

    def _unknown(self) -> Verdict:
        parts = [part for part in self.target.parts if part.text]
        stem = next((part for part in parts if part.morpheme.kind == "stem"), None)
        message = "That is not the word."
        if self.word in self.typed:
            message = "You have added too much. The right word is inside what you wrote."
        elif stem and len(parts) > 1:
            message += f" Start from {part_name(self.language, stem)}."
            if self._level(stem.text) in self.typed:
                ends = zip(parts, accumulate(len(part.text) for part in parts), strict=True)
                wrong = (p for p, end in ends if p is not stem and not self.typed.startswith(self.word[:end]))
                found, missed = (part_name(self.language, part) for part in (stem, next(wrong, parts[-1])))
                message = f"You have {found}. Look again at {missed}."
        return Verdict(False, message, "unknown", typed=self.given)
