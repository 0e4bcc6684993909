"""Read a clause: its subject, its verbs and what follows them.

English is ambiguous ("the dog bites", "go to sleep"), so every reading is given. The one whose words the language has
will win.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

from stemwise.grammar.english.inflection import plural
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import Form, verb_forms
from stemwise.saying.reading.noun_phrases import Words, adverb_at, chunks, counted, noun_phrases, pronoun
from stemwise.saying.reading.starts import openings, question_words, subjects
from stemwise.saying.reading.trees import DOER, PLURAL, Chunk, Clause

IsVerb = Callable[[str], bool]

_UNKNOWN_VERB, _WRONG_FORM, _NO_AGREEMENT, _VERB_AS_NOUN = 3.0, 1.5, 1.0, 1.5
_PASSIVE, _BARE_COMMAND, _NO_SUBJECT = 1.8, 0.5, 0.5
_MOST_GOVERNORS = 3
_FINITE: tuple[Form, ...] = ("plain", "third", "past")
_TAKE_A_GERUND = ("keep", "start", "begin", "stop", "finish", "enjoy", "like", "love", "go", "try", "quit")
_TAKE_A_DOER = ("want", "ask", "tell", "let", "make", "help")
_NEVER_VERBS = wordlists.FUNCTION_WORDS - wordlists.AUXILIARIES - {"like", "let"}
_BEFORE_TO = ("going", "about", "able", "supposed", "ready")


def clauses(words: Words, is_verb: IsVerb, mark: str = "") -> list[Clause]:
    """`mark` is the punctuation that ends the sentence."""
    start = Clause()
    if words and words[0] in wordlists.LINKS and not (len(words) > 1 and words[1] in wordlists.AUXILIARIES):
        start, words = (Clause(link=words[0]), words[1:]) if len(words) > 1 else (start, words)
    naming_cost = 2 * _BARE_COMMAND if mark == "!" else 0.0
    found = [] if start.link else [Clause("naming", chunks=chunks(words), cost=naming_cost)]
    while len(words) > 1 and (adverb := adverb_at(words, 0)) and words[0] != "there":
        start, words = _with(start, adverb[0]), words[adverb[1] :]
        words = words[1:] if words[:1] == [","] else words
    reader = _Reader(is_verb)
    for opened, rest in openings(start, words):
        found += reader.statements(replace(opened, mood="yes-no") if mark == "?" and not start.link else opened, rest)
        if not start.link:
            found += [*reader.questions(opened, rest), *reader.commands(opened, rest)]
    return list(dict.fromkeys(found))


def predicates(words: Words, is_verb: IsVerb, like: Clause) -> list[Clause]:
    """Readings of what follows "and" in "we sang and danced", where the subject is that of the clause before."""
    start = Clause(like.mood, subject=like.subject, time=like.time)
    return list(_Reader(is_verb).verbs(start, words, ("plain", "third", "past", "gerund")))


def _with(clause: Clause, *more: Chunk) -> Clause:
    return replace(clause, chunks=(*clause.chunks, *more))


def _dearer(clause: Clause, cost: float) -> Clause:
    return replace(clause, cost=clause.cost + cost)


class _Reader:
    def __init__(self, is_verb: IsVerb) -> None:
        self._is_verb = is_verb

    def statements(self, start: Clause, words: Words) -> Iterator[Clause]:
        for subject, places, end in subjects(words, 0):
            clause = replace(_with(start, *places), subject=subject)
            if subject and subject.asks:
                clause = replace(clause, mood="question")
            # In "who are you?" and "what do you want?", the question word is not the subject.
            inverted = clause.mood == "question" and any(
                word in wordlists.SUBJECTS for word in words[end + 1 : end + 2]
            )
            equated = clause.mood == "question" and words[end : end + 1] and words[end] in wordlists.BE
            if equated and any(phrase.definite for phrase, _ in noun_phrases(words, end + 1)):
                continue
            if not (inverted and words[end] in wordlists.AUXILIARIES):
                yield from self.verbs(clause, words[end:], _FINITE)

    def questions(self, start: Clause, words: Words) -> Iterator[Clause]:
        yield from self._inverted(replace(start, mood="yes-no"), words)
        for asked, end in question_words(words):
            rest = words[end:]
            if len(rest) > 2 and rest[-1] in ("from", "to", "at", "in") and not asked.preposition:
                asked, rest = replace(asked, preposition=rest[-1]), rest[:-1]
            yield from self._inverted(replace(_with(start, asked), mood="question"), rest)

    def _inverted(self, start: Clause, words: Words) -> Iterator[Clause]:
        if words and words[0] in wordlists.AUXILIARIES:
            at = 2 if words[1:2] == ["not"] else 1
            for subject, places, end in subjects(words, at):
                clause = replace(_with(start, *places), subject=subject)
                found = self.verbs(clause, [*words[:at], *words[end:]], _FINITE)
                # "Do the dishes" asks nothing.
                yield from (
                    each for each in found if each.verb != "do" or "do" in words[end:] or "doing" in words[end:]
                )

    def commands(self, start: Clause, words: Words) -> Iterator[Clause]:
        if words[:1] == ["let"]:
            for subject, end in noun_phrases(words, 1):
                yield from self.verbs(replace(start, mood="wish", subject=subject), words[end:], ("plain",))
        elif words[:1] == ["to"]:
            yield from self.verbs(replace(start, subject=pronoun("he/she"), cost=_NO_SUBJECT), words[1:], ("plain",))
        elif words and words[0] not in wordlists.FUNCTION_WORDS - {"be", "do", "have"}:
            clause = replace(start, mood="command", subject=pronoun("you"), cost=_BARE_COMMAND)
            if len(words) > 2 and words[-2] == "you" and (several := counted(pronoun("you"), words[-1])):
                clause, words = replace(clause, subject=several), words[:-2]
            yield from (each for each in self.verbs(clause, words, ("plain",)) if each.time == "present")
            ongoing = replace(start, subject=pronoun("he/she"), time="ongoing", cost=_NO_SUBJECT * 2)
            yield from self._main_verb(ongoing, words, ("gerund",))

    def verbs(self, clause: Clause, words: Words, wanted: tuple[Form, ...]) -> Iterator[Clause]:
        """Read auxiliaries and adverbs, one at a time, up to the main verb."""
        if not words:
            return
        word, rest = words[0], words[1:]
        clause = _agreeing(clause, word)
        if word == "not":
            yield from self.verbs(replace(clause, negative=True), rest, wanted)
        elif clause.subject and (several := counted(clause.subject, word)):
            yield from self.verbs(replace(clause, subject=several), rest, wanted)
        elif word in ("will", "shall"):
            yield from self.verbs(replace(clause, time="future"), rest, ("plain",))
        elif word in wordlists.MODALS:
            yield from self.verbs(replace(clause, governors=(*clause.governors, word)), rest, ("plain",))
        else:
            if adverb := adverb_at(words, 0):
                yield from self.verbs(_with(clause, adverb[0]), words[adverb[1] :], wanted)
            elif word in wordlists.AUXILIARIES:
                yield from self._after_auxiliary(clause, word, rest)
            yield from self._main_verb(clause, words, wanted)

    def _after_auxiliary(self, clause: Clause, word: str, rest: Words) -> Iterator[Clause]:
        if word in wordlists.PAST_AUXILIARIES:
            clause = replace(clause, time="past")
        plain = clause.time == "present"
        if word in wordlists.DO:
            yield from self.verbs(clause, rest, ("plain",))
        elif word in wordlists.HAVE:
            yield from self.verbs(replace(clause, time="perfect") if plain else clause, rest, ("participle",))
        else:
            yield from self.verbs(replace(clause, time="ongoing") if plain else clause, rest, ("gerund",))
            passive = replace(clause, time="passive") if clause.time != "future" else clause
            yield from self.verbs(_dearer(passive, _PASSIVE), rest, ("participle",))
            skipped = [each for each in rest[:2] if each in ("not", "both", "all")]
            before, after = rest[len(skipped) : len(skipped) + 2], rest[len(skipped) + 2 :]
            if before[1:] == ["to"] and before[0] in _BEFORE_TO:
                governed = replace(clause, governors=(*clause.governors, f"be {before[0]}"))
                yield from self.verbs(governed, [*skipped, *after], ("plain",))

    def _main_verb(self, clause: Clause, words: Words, wanted: tuple[Form, ...]) -> Iterator[Clause]:
        if not words or words[0] in _NEVER_VERBS or len(clause.governors) > _MOST_GOVERNORS:
            return
        rest = words[1:]
        for lemma, form, cost in self._forms(words[0], wanted):
            here = _dearer(
                clause, cost + (_NO_AGREEMENT if wanted == _FINITE and _disagrees(clause, lemma, form) else 0)
            )
            if form in ("past", "participle") and wanted == _FINITE:
                here = replace(here, time="past")
            yield from self._second_verb(here, lemma, form, rest)
            if not (rest[:1] == ["not"] and lemma == "do"):
                is_verb_after_to = len(rest) > 1 and rest[0] == "to" and self._is_verb(rest[1])  # "go to sleep"
                yield from _finished(
                    _dearer(replace(here, verb=lemma), _VERB_AS_NOUN if is_verb_after_to else 0.0), rest
                )

    def _second_verb(self, clause: Clause, lemma: str, form: Form, rest: Words) -> Iterator[Clause]:
        """The readings in which the verb governs another: "want to go", "keep going"."""
        governed = replace(clause, governors=(*clause.governors, lemma), time=_simple(clause.time))
        if rest[:1] == ["to"] and lemma != "be" and (lemma, form) != ("go", "gerund"):
            yield from self.verbs(governed, rest[1:], ("plain",))
        elif lemma in _TAKE_A_GERUND:
            yield from self._main_verb(governed, rest, ("gerund", "plain") if lemma == "go" else ("gerund",))
        if lemma in _TAKE_A_DOER:
            yield from self._with_doer(clause, lemma, rest)

    def _with_doer(self, clause: Clause, governor: str, words: Words) -> Iterator[Clause]:
        """In "I want you to go", someone else does the second verb."""
        for doer, end in noun_phrases(words, 0):
            governed = replace(_with(clause, Chunk(DOER, doer)), governors=(*clause.governors, f"{governor} {DOER}"))
            has_to = words[end : end + 1] == ["to"]
            if has_to or governor in ("let", "make", "help"):
                yield from self._main_verb(governed, words[end + has_to :], ("plain",))

    def _forms(self, word: str, wanted: tuple[Form, ...]) -> list[tuple[str, Form, float]]:
        known = [(lemma, form) for lemma, form in verb_forms(word) if self._is_verb(lemma)]
        fitting = [(lemma, form, 0.0) for lemma, form in known if form in wanted]
        if fitting:
            return fitting
        if known:  # "they seen it", "it has broke"
            alike = {"past", "participle"}
            return [(lemma, form, _WRONG_FORM) for lemma, form in known if form in alike and alike & set(wanted)]
        guessed = [(lemma, form, _UNKNOWN_VERB) for lemma, form in verb_forms(word) if form in wanted]
        return guessed[-1:]


def _agreeing(clause: Clause, verb: str) -> Clause:
    """Only the verb shows that "the caribou are running" is of several."""
    subject = clause.subject
    if verb in ("are", "were") and subject and subject.words and subject.number == 1 and not subject.also:
        noun = subject.words[-1]
        return replace(clause, subject=replace(subject, number=PLURAL)) if plural(noun) == noun else clause
    return clause


def _simple(time: str) -> str:
    return "present" if time == "ongoing" else time


def _disagrees(clause: Clause, lemma: str, form: Form) -> bool:
    subject = clause.subject
    if subject is None or lemma == "be" or form not in ("plain", "third"):
        return False
    third = subject.number == 1 and not subject.also and (subject.pronoun is None or subject.pronoun.person == 3)
    return third != (form == "third")


def _finished(clause: Clause, rest: Words) -> Iterator[Clause]:
    while rest and clause.verb in ("be", "have"):
        several = clause.subject and clause.verb == "be" and counted(clause.subject, rest[0])
        if not (several or rest[0] == "not"):
            break
        clause = replace(clause, subject=several) if several else replace(clause, negative=True)
        rest = rest[1:]
    readings = [chunks(rest)]
    # The first word may belong to the verb: "sit down here", "be afraid of the dog".
    if len(rest) > 1 and (rest[0] in wordlists.PARTICLES or rest[1] == "of"):
        readings.append((*chunks(rest[:1]), *chunks(rest[1:])))
    for each in readings:
        whole = _with(clause, *each)
        yield replace(whole, negative=clause.negative or any(c.noun and c.noun.negative for c in whole.chunks))
