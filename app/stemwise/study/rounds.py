"""A round of practice: its exercises one after another, each answer saved as it is given."""

import time
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from fsrs import Rating

from stemwise.grammar.language import Language
from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.store.progress import Answer, Profile, Skill
from stemwise.study import checking, scheduling
from stemwise.study.exercises import Exercise
from stemwise.study.grading import Verdict
from stemwise.study.skills import SkillId

_MOST_TRIES = 3  # then the answer is shown
_MOST_REPEATS = 3
_MOST_HINTS = 3
_LONGEST_PAUSE = 120.0  # seconds; beyond this the learner was away, not practising


@dataclass
class Question:
    """How one question of an exercise stands."""

    tries: int = 0
    hints: list[str] = field(default_factory=list)  # those taken
    verdict: Verdict | None = None  # on the latest try
    first: Verdict | None = None
    given: str = ""  # at the latest try
    wrong: list[str] = field(default_factory=list)
    revealed: bool = False

    @property
    def settled(self) -> bool:
        return self.revealed or bool(self.verdict and self.verdict.correct)


@dataclass
class Turn:
    exercise: Exercise
    questions: list[Question]
    repeat: bool = False  # brought back after a mistake
    missed: list[Skill] = field(default_factory=list)

    @property
    def settled(self) -> bool:
        return all(question.settled for question in self.questions)

    @property
    def flawless(self) -> bool:
        return all(question.first and question.first.correct for question in self.questions)


class Round:
    """`fresh` finds another exercise for a skill, so that what is missed comes back before the round ends."""

    def __init__(
        self,
        store: Store,
        profile: Profile,
        language: Language,
        exercises: Iterable[Exercise],
        lesson: str = "",
        fresh: Callable[[Skill], Exercise | None] | None = None,
        clock: Callable[[], float] = time.time,
    ) -> None:
        self._store, self._profile, self._fresh, self._clock = store, profile, fresh, clock
        self.language, self.lesson = language, lesson
        self.orthography = ""
        self.turns = [_turn(exercise) for exercise in exercises]
        self.position = 0
        self.seconds = 0.0
        self._since = clock()

    @property
    def finished(self) -> bool:
        return self.position >= len(self.turns)

    @property
    def turn(self) -> Turn:
        return self.turns[self.position]

    def answer(self, given: str, question: int = 0) -> Verdict:
        """If the answer cannot be saved, this raises and the question stays as it was."""
        state = self.turn.questions[question]
        if state.verdict and (state.settled or given == state.given):
            return state.verdict
        verdict = checking.check(self.language, self.turn.exercise, given, question, self.orthography)
        self._save(given, question, verdict)
        state.given = given
        state.wrong += [] if verdict.correct else [given]
        options = len(self.turn.exercise.options) if self.turn.exercise.response == "choose" else _MOST_TRIES + 1
        state.revealed = len(state.wrong) >= min(_MOST_TRIES, options - 1)
        return verdict

    def next_hint(self, question: int = 0, typed: str = "") -> str:
        """Empty if there are no more."""
        taken = self.turn.questions[question].hints
        hints = checking.hints(self.language, self.turn.exercise, question, self.orthography, typed)
        return next((hint for hint in hints if hint not in taken), "") if len(taken) < _MOST_HINTS else ""

    def take_hint(self, question: int = 0, typed: str = "") -> None:
        if hint := self.next_hint(question, typed):
            self.turn.questions[question].hints.append(hint)

    def reveal(self, question: int = 0) -> None:
        state = self.turn.questions[question]
        if not state.tries:
            self._save("", question, Verdict(False, "", "unknown"))
        state.revealed = not state.settled

    def advance(self) -> None:
        turn = self.turn
        if not turn.repeat and self._fresh and sum(each.repeat for each in self.turns) < _MOST_REPEATS and turn.missed:
            again = self._fresh(turn.missed[0]) or _as_before(turn.exercise)
            self.turns += [_turn(again, repeat=True)] if again else []
            turn.missed.clear()
        if self.position == len(self.turns) - 1 and self.lesson:
            progress.record_round(
                self._store, self._profile, self.language.code, self.lesson, self.score, self._clock()
            )
        self.position += 1

    @property
    def first_tries(self) -> tuple[int, int]:
        """How many questions were right at the first try, and how many were answered."""
        firsts = [question.first for turn in self.turns for question in turn.questions if question.first]
        return sum(first.correct for first in firsts), len(firsts)

    @property
    def score(self) -> float:
        right, asked = self.first_tries
        return right / asked if asked else 0.0

    def missed_rules(self) -> list[str]:
        """The most often missed first."""
        firsts = (question.first for turn in self.turns for question in turn.questions)
        return [rule for rule, _ in Counter(first.rule for first in firsts if first and first.rule).most_common()]

    def _save(self, given: str, question: int, verdict: Verdict) -> None:
        turn, now, code = self.turn, self._clock(), self.language.code
        exercise, state = turn.exercise, turn.questions[question]
        forms = exercise.forms_for(question)
        analysis = forms[0].analysis if forms else ""
        seconds = min(max(now - self._since, 0.0), _LONGEST_PAUSE)
        answer = Answer(now, exercise.lesson, exercise.kind, analysis, given, verdict.correct, state.tries + 1)
        answer = replace(answer, hints=len(state.hints), cause=verdict.cause, rule=verdict.rule, seconds=seconds)
        # Later tries lean on the feedback, so only the first says what the learner knows.
        ratings = (
            {} if state.tries else scheduling.ratings(self.language, exercise, question, verdict, bool(state.hints))
        )
        with self._store.transaction():
            changed = [self._rated(skill, rating, answer) for skill, rating in ratings.items()]
            progress.record(self._store, self._profile, code, answer, changed)
        turn.missed += [
            skill for skill, rating in zip(changed, ratings.values(), strict=True) if rating == Rating.Again
        ]
        state.tries, state.verdict, state.first = state.tries + 1, verdict, state.first or verdict
        self.seconds, self._since = self.seconds + seconds, now

    def _rated(self, wanted: SkillId, rating: Rating, answer: Answer) -> Skill:
        skill = progress.skill(self._store, self._profile, self.language.code, *wanted)
        skill = replace(skill, example=answer.analysis, lesson=answer.lesson or skill.lesson)
        return scheduling.rated(skill, rating, answer.at)


def _as_before(exercise: Exercise) -> Exercise | None:
    """With its options in other places. A whole table is too much to ask twice."""
    return None if exercise.blanks else replace(exercise, options=exercise.options[1:] + exercise.options[:1])


def _turn(exercise: Exercise, repeat: bool = False) -> Turn:
    return Turn(exercise, [Question() for _ in range(exercise.questions)], repeat)
