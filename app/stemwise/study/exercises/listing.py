"""Every exercise that a lesson can give, and a varied choice among them."""

import random
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from stemwise.grammar.language import Language
from stemwise.study.exercises import makers
from stemwise.study.exercises.model import KINDS, Exercise
from stemwise.study.exercises.next_step import next_step
from stemwise.study.exercises.pool import Pool, base_of, target_for
from stemwise.study.lessons.model import Lesson, Practice, Sentence
from stemwise.study.lessons.targets import Group, Target, groups
from stemwise.study.skills import SkillId, parts_skills

RECOGNISE, RECALL = object(), object()  # the two shelves of vocabulary

_UNSEEN = 4.0
_MAKERS: dict[str, makers.Maker] = {
    "choose-meaning": makers.choose_meaning,
    "break-down": makers.break_down,
    "assemble": makers.assemble,
    "type-form": makers.type_form,
    "transform": makers.transform,
    "next-step": next_step,
    "family-tree": makers.family_tree,
}


@dataclass(frozen=True, eq=False)
class Draft:
    """Exercises that are not made until they are wanted, as a round needs a dozen out of hundreds."""

    kind: str
    target: Target | None
    make: Callable[[], Iterable[Exercise]]
    shelf: tuple[object, ...] = ()  # a round takes from each shelf in turn
    lesson: str = ""
    struck: Collection[str] = ()

    def exercises(self) -> list[Exercise]:
        return [replace(each, lesson=self.lesson) for each in self.make() if each.key not in self.struck]


def exercises_of(language: Language, lesson: Lesson, struck: bool = False) -> Iterator[Exercise]:
    """With `struck`, also those that a teacher has struck out."""
    seen: set[str] = set()
    for draft in drafts_of(language, replace(lesson, struck=()) if struck else lesson):
        for exercise in draft.exercises():
            if exercise.key not in seen:
                seen.add(exercise.key)
                yield exercise


def sample(language: Language, lesson: Lesson, count: int, chance: random.Random) -> list[Exercise]:
    """A mix of the lesson's kinds, words and forms, the easiest kinds first. Fewer if it has no more."""
    return easiest_first(islice(choose(drafts_of(language, lesson), chance), count))


def easiest_first(exercises: Iterable[Exercise]) -> list[Exercise]:
    order = list(KINDS)
    return sorted(exercises, key=lambda exercise: (order.index(exercise.kind), exercise.response != "choose"))


def choose(
    drafts: Iterable[Draft], chance: random.Random, strengths: Mapping[SkillId, float] | None = None
) -> Iterator[Exercise]:
    """From each shelf in turn, the exercise whose word and form have come up least and are known least well."""
    known = dict(strengths or {})
    shelves: dict[tuple[object, ...], list[tuple[Draft, list[SkillId], float]]] = {}
    for draft in drafts:
        skills = parts_skills(draft.target.stem, draft.target.reading) if draft.target else []
        skills = skills[:1] if draft.kind == "vocabulary" else skills
        strength = sum(known.get(skill, 0.0) for skill in skills) / max(len(skills), 1)
        shelves.setdefault((draft.kind, *draft.shelf), []).append((draft, skills, 2 * strength + chance.random()))
    uses: Counter[SkillId] = Counter()
    seen: set[object] = set()

    def take(name: tuple[object, ...]) -> Iterator[Exercise]:
        shelf = shelves[name]
        while shelf:
            # A word is recognised before it has to be recalled.
            costs = [
                cost + (_UNSEEN * (skills[0] not in known) if RECALL in name else sum(uses[each] for each in skills))
                for _, skills, cost in shelf
            ]
            draft, skills, cost = shelf.pop(costs.index(min(costs)))
            if made := [each for each in draft.exercises() if seen.isdisjoint(_identities(each))]:
                exercise = chance.choice(made)
                seen.update(_identities(exercise))
                uses.update(skills)
                known.update(dict.fromkeys(skills if RECOGNISE in name else (), 0.0))
                shelf += [(draft, skills, cost)] if len(made) > 1 else []
                yield exercise
                return

    turns = sorted(chance.sample(list(shelves), len(shelves)), key=lambda name: RECALL in name)
    while turns := [name for name in turns if shelves[name]]:
        for name in turns:
            yield from take(name)
            if RECOGNISE in name and any(skills[0] not in known for _, skills, _ in shelves[name]):
                yield from take(name)  # new words are quick to ask, and none should be left out


def _identities(exercise: Exercise) -> tuple[object, object]:
    """Two kinds can come to the same question, as when a word with no ending is to be typed."""
    return exercise.key, (exercise.instruction, exercise.prompt, exercise.answers)


def drafts_of(language: Language, lesson: Lesson) -> list[Draft]:
    drafts = []
    for number, (practice, group) in enumerate(zip(lesson.practice, groups(language, lesson), strict=True)):
        words = _vocabulary(language, practice, group) if "vocabulary" in group.kinds else []
        made = word_drafts(language, words) + form_drafts(language, group.targets, group.kinds)
        drafts += [replace(draft, shelf=(*draft.shelf, lesson.id, number)) for draft in made]
    drafts += [Draft("sentence", None, partial(_sentence, language, sentence)) for sentence in lesson.sentences]
    struck = frozenset(lesson.struck)
    return [replace(draft, lesson=lesson.id, struck=struck) for draft in drafts]


def word_drafts(language: Language, words: Sequence[Target]) -> list[Draft]:
    pool = Pool(language, words)
    both = {RECOGNISE: makers.recognise_word, RECALL: makers.recall_word}
    return [Draft("vocabulary", word, partial(both[way], pool, word), (way,)) for way in both for word in words]


def form_drafts(language: Language, targets: Sequence[Target], kinds: Collection[str]) -> list[Draft]:
    pool = Pool(language, targets)
    drafts = [
        Draft(kind, target, partial(make, pool, target))
        for kind, make in _MAKERS.items()
        if kind in kinds
        for target in targets
    ]
    for forms in pool.by_base.values() if "fill-table" in kinds else ():
        tables = makers.tables(pool, forms)
        drafts += [Draft("fill-table", cells[-1][2], partial(makers.fill_table, pool, cells)) for cells in tables]
    return drafts


def _vocabulary(language: Language, practice: Practice, group: Group) -> list[Target]:
    """Each word in its dictionary form or, where that is no word on its own, in the first form that is drilled."""
    firsts: dict[object, Target] = {}
    for target in group.targets:
        # The group's suffixes are its subject. Any others belong to the word.
        firsts.setdefault(base_of(target)[:2] if practice.suffixes else base_of(target), target)
    words = []
    for first in firsts.values():
        citation = language.manifest.classes[first.stem.stem_class].citation
        plain = bool(citation and (practice.suffixes or (practice.forms and not first.suffixes)))
        words.append((target_for(language, first.stem, citation) if plain and not first.stem.tags else None) or first)
    return words


def _sentence(language: Language, sentence: Sentence) -> Iterator[Exercise]:
    """The teacher's answers stand whatever the grammar says. If it knows the word, it can explain mistakes too."""
    readings = language.analyze(sentence.answers[0], 1, respell=False, guess=False)
    forms = tuple(reading for reading in readings if reading.drillable)
    yield Exercise(
        "sentence",
        f"sentence:{' '.join(sentence.text.split())}",
        "type",
        "Fill in the missing word",
        f"{sentence.before}____{sentence.after}",
        sentence.answers,
        forms,
        sentence=sentence,
    )
