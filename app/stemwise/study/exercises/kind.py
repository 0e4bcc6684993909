"""What a kind of exercise is: how its exercises are made, shown, printed, judged and hinted at."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from stemwise.formats.cleaning import first_letter_as_in
from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.lessons.targets import Target
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.exercises.pool import Pool
from stemwise.study.grading import Verdict
from stemwise.study.skills import SkillId
from stemwise.study.wording import show_hyphenated


@dataclass(frozen=True, eq=False)
class Offer:
    """Exercises that are not made until they are wanted, as a round needs a dozen out of hundreds."""

    kind: str
    target: Target | None
    make: Callable[[], Iterable[Exercise]]
    shelf: tuple[object, ...] = ()  # a round takes from each shelf of each kind in turn
    skills: tuple[SkillId, ...] = ()  # what it practises, where that is not all the parts of `target`
    introduces: bool = False  # a first meeting with a word or phrase
    later: bool = False  # best asked once its skill has been met
    advanced: bool = False  # not asked in a round until its skill has been met in an earlier one
    always: bool = False  # asked in every round of its lesson
    lesson: str = ""
    struck: Collection[str] = ()

    def exercises(self) -> list[Exercise]:
        return [replace(each, lesson=self.lesson) for each in self.make() if each.key not in self.struck]


@dataclass(frozen=True)
class Asked:
    """One question of an exercise, put to someone who reads this orthography."""

    language: Language
    exercise: Exercise
    question: int = 0
    orthography: str = ""

    def show(self, text: str) -> str:
        return show_hyphenated(self.language, text, self.orthography)

    def prose(self, text: str) -> str:
        """English with letters of the language in backticks."""
        return self.language.prose(text, self.orthography)

    def word(self, reading: Reading) -> str:
        """With a capital if it is a form of a name."""
        return first_letter_as_in(reading.stem.name, self.language.show(reading.word, self.orthography))

    @property
    def forms(self) -> tuple[Reading, ...]:
        return self.exercise.forms_for(self.question)

    @property
    def reading(self) -> Reading:
        return self.forms[0]

    @property
    def english(self) -> str:
        return self.language.english(self.reading)

    @property
    def answer(self) -> str:
        """For an answer key, where the answers are in the language."""
        return " or ".join(map(self.show, self.exercise.answers))


@dataclass(frozen=True)
class Kind:
    name: str  # in lesson files, saved answers and JSON
    title: str
    offers: Callable[[Material], Iterable[Offer]]
    prompt: Callable[[Asked], list[Line]]  # on the screen
    paper: Callable[[Asked], tuple[str, str]]  # the question and its answer, as plain text
    check: Callable[[Asked, str], Verdict]
    hints: Callable[[Asked, str], list[str]]  # given what has been typed so far; none may be the answer
    reviews: tuple[str, ...] = ()  # the kinds of skill that a review may use it for
    named: bool = True  # a group of words asks for it by name. Any other joins a lesson that has what it needs.
    produces: bool = False  # the learner writes the form unaided
    turns: int = 1  # how many it adds to a round while each other kind adds one
    by_heart: bool = False  # the word is learnt whole, so its parts and rules are not shown
    suits: Callable[[Morpheme], bool] = lambda stem: True
    needs: str = ""  # what to tell an author whose group has no word that suits


def each_form(kind: str, make: Callable[[Pool, Target], Iterable[Exercise]]) -> Callable[[Material], Iterator[Offer]]:
    """The offers of a kind that is made from one form at a time."""

    def offers(material: Material) -> Iterator[Offer]:
        for number in material.asking_for(kind):
            pool = material.pools[number]
            yield from (Offer(kind, target, partial(make, pool, target), (number,)) for target in pool.targets)

    return offers
