"""A round of practice: its exercises one after another, each answer saved as it is given."""

import time
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from fsrs import Rating

from stemwise.grammar.language import Language
from stemwise.store import learner_settings, progress
from stemwise.store.database import Store
from stemwise.store.progress import Answer, Profile, Skill
from stemwise.study import checking, scheduling
from stemwise.study.exercises import Exercise
from stemwise.study.grading import Verdict
from stemwise.study.ratings import ratings
from stemwise.study.resuming import SavedRound, SavedTurn, write_round
from stemwise.study.skills import RULE, SkillId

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

    @classmethod
    def of(cls, exercise: Exercise, repeat: bool = False) -> "Turn":
        return cls(exercise, [Question() for _ in range(exercise.questions)], repeat)

    @classmethod
    def restored(cls, exercise: Exercise, saved: SavedTurn) -> "Turn":
        """Its first tries still count, so quitting is no way to take one back."""
        turn = cls.of(exercise, saved.repeat)
        for question, first in zip(turn.questions, saved.firsts, strict=False):
            if first is not None:
                question.tries, question.first, question.revealed = 1, Verdict(first, ""), saved.settled
        return turn

    def saved(self) -> SavedTurn:
        firsts = [question.first.correct if question.first else None for question in self.questions]
        return SavedTurn(self.exercise.key, self.repeat, firsts, self.settled)

    @property
    def settled(self) -> bool:
        return all(question.settled for question in self.questions)

    @property
    def flawless(self) -> bool:
        return all(question.first and question.first.correct for question in self.questions)


class Round:
    """`fresh` finds another exercise for a skill, so that what is missed comes back before the round ends."""

    is_test = False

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
        self.is_ahead = False  # of the learner's place in the course
        self.turns = [Turn.of(exercise) for exercise in exercises]
        self.position = 0
        self.seconds = 0.0
        self._since = clock()

    @property
    def finished(self) -> bool:
        return self.position >= len(self.turns)

    @property
    def turn(self) -> Turn:
        return self.turns[self.position]

    @property
    def place(self) -> tuple[int, int]:
        """How many exercises are behind, and how many there are."""
        return self.position, len(self.turns)

    @property
    def may_go_on(self) -> bool:
        """Whether another exercise is likely to follow this one."""
        return self.position < len(self.turns) - 1 or self._will_repeat()

    def answer(self, given: str, question: int = 0) -> Verdict:
        """If the answer cannot be saved, this raises and the question stays as it was."""
        state = self.turn.questions[question]
        if state.verdict and (state.settled or given == state.given):
            return state.verdict
        verdict = checking.check(self.language, self.turn.exercise, given, question, self.orthography)
        wrong = state.wrong if verdict.correct else [*state.wrong, given]
        self._save(
            question, verdict, replace(state, given=given, wrong=wrong, revealed=len(wrong) >= self._most_tries())
        )
        return verdict

    def next_hint(self, question: int = 0, typed: str = "") -> str:
        """Empty if there are no more."""
        taken = self.turn.questions[question].hints
        hints = checking.hints(self.language, self.turn.exercise, question, self.orthography, typed)
        return (
            next((hint for hint in hints if hint not in taken), "")
            if len(taken) < _MOST_HINTS and not self.is_test
            else ""
        )

    def take_hint(self, question: int = 0, typed: str = "") -> None:
        if hint := self.next_hint(question, typed):
            self.turn.questions[question].hints.append(hint)

    def reveal(self, question: int = 0) -> None:
        state = self.turn.questions[question]
        if not state.tries:
            self._save(question, Verdict(False, "", "unknown"), replace(state, revealed=True))
        state.revealed = not (state.verdict and state.verdict.correct)

    def advance(self) -> None:
        turn = self.turn
        if self._fresh and self._will_repeat():
            again = self._fresh(turn.missed[0]) or _as_before(turn.exercise)
            self.turns += [Turn.of(again, repeat=True)] if again else []
            turn.missed.clear()
        if self.position == len(self.turns) - 1 and self.lesson:
            with self._store.transaction():
                progress.record_round(
                    self._store, self._profile, self.language.code, self.lesson, self.score, self._clock()
                )
                learner_settings.keep_round(self._store, self._profile, self.language.code, "")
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

    def _will_repeat(self) -> bool:
        repeats = sum(each.repeat for each in self.turns)
        return bool(self._fresh and self.turn.missed) and not self.turn.repeat and repeats < _MOST_REPEATS

    def _most_tries(self) -> int:
        exercise = self.turn.exercise
        if self.is_test:
            return 1
        if exercise.pairs:
            return len(exercise.pairs)
        return min(_MOST_TRIES, len(exercise.options) - 1) if exercise.response == "choose" else _MOST_TRIES

    def _save(self, question: int, verdict: Verdict, state: Question) -> None:
        """`state` is how the question is to stand, once that is safely on disk."""
        turn, now, code = self.turn, self._clock(), self.language.code
        exercise, forms = turn.exercise, turn.exercise.forms_for(question)
        seconds = min(max(now - self._since, 0.0), _LONGEST_PAUSE)
        analysis = forms[0].analysis if forms else ""
        answer = Answer(now, exercise.lesson, exercise.kind, analysis, state.given, verdict.correct, state.tries + 1)
        answer = replace(answer, hints=len(state.hints), cause=verdict.cause, rule=verdict.rule, seconds=seconds)
        # Later tries lean on the feedback, so only the first says what the learner knows.
        rated = (
            {}
            if state.tries or self.is_test
            else ratings(self.language, exercise, question, verdict, bool(state.hints))
        )
        state = replace(state, tries=state.tries + 1, verdict=verdict, first=state.first or verdict)
        after = replace(turn, questions=[*turn.questions[:question], state, *turn.questions[question + 1 :]])
        with self._store.transaction():
            changed = [self._rated(skill, rating, answer, verdict) for skill, rating in rated.items()]
            progress.record(self._store, self._profile, code, answer, changed)
            if self.lesson:
                turns = [(after if each is turn else each).saved() for each in self.turns]
                saved = SavedRound(self.lesson, turns, self.seconds + seconds)
                learner_settings.keep_round(self._store, self._profile, code, write_round(saved))
        turn.missed += [skill for skill, rating in zip(changed, rated.values(), strict=True) if rating == Rating.Again]
        vars(turn.questions[question]).update(vars(state))
        self.seconds, self._since = self.seconds + seconds, now

    def _rated(self, wanted: SkillId, rating: Rating, answer: Answer, verdict: Verdict) -> Skill:
        skill = progress.skill(self._store, self._profile, self.language.code, *wanted)
        if not (self.is_ahead and skill.tries):  # or its review would move to words that have not been taught
            example = answer.analysis or (verdict.about.analysis if verdict.about and wanted.kind == RULE else "")
            skill = replace(skill, example=example, lesson=answer.lesson or skill.lesson)
        return scheduling.rated(skill, rating, answer.at)


def _as_before(exercise: Exercise) -> Exercise | None:
    """With its options in other places. A whole table is too much to ask twice."""
    return (
        None
        if exercise.blanks or exercise.pairs
        else replace(exercise, options=exercise.options[1:] + exercise.options[:1])
    )
