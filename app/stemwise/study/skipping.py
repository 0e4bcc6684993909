"""A short test that skips what a learner already knows, a unit at a time."""

from collections.abc import Callable, Sequence

from stemwise.grammar.language import Language
from stemwise.lessons.units import Unit
from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.store.progress import Profile
from stemwise.study.course import PASS
from stemwise.study.exercises import Exercise
from stemwise.study.rounds import Round, Turn

QUESTIONS = 4  # on each unit
MOST_MISSED = 1


class SkipTest(Round):
    """One try and no hints. It ends at the first unit that is not known, and puts nothing into the review."""

    is_test = True

    def __init__(
        self,
        store: Store,
        profile: Profile,
        language: Language,
        units: Sequence[Unit],
        questions_on: Callable[[Unit], list[Exercise]],
        clock: Callable[[], float],
    ) -> None:
        super().__init__(store, profile, language, (), clock=clock)
        self._units, self._questions_on, self._start = list(units), questions_on, 0
        self.skipped: list[Unit] = []
        self._ask_next_unit()

    @property
    def unit(self) -> Unit:
        return self._units[0]

    @property
    def may_go_on(self) -> bool:
        return not self._has_failed and (self.position < len(self.turns) - 1 or len(self._units) > 1)

    @property
    def place(self) -> tuple[int, int]:
        return self.position - self._start, len(self.turns) - self._start

    def advance(self) -> None:
        if self._has_failed:
            del self.turns[self.position + 1 :]
        elif self.position == len(self.turns) - 1:
            lessons = [lesson.id for lesson in self.unit.lessons]
            progress.record_skipped(self._store, self._profile, self.language.code, lessons, PASS, self._clock())
            self.skipped.append(self._units.pop(0))
            self._ask_next_unit()
        self.position += 1

    @property
    def _has_failed(self) -> bool:
        """Where a unit has fewer questions, none may be missed."""
        turns = self.turns[self._start :]
        return sum(turn.settled and not turn.flawless for turn in turns) > (
            MOST_MISSED if len(turns) == QUESTIONS else 0
        )

    def _ask_next_unit(self) -> None:
        self._start = len(self.turns)
        while self._units and not (exercises := self._questions_on(self.unit)):
            self._units.pop(0)  # it has nothing to practise, so nothing to skip
        self.turns += map(Turn.of, exercises) if self._units else ()
