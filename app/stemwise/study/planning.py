"""What goes into a round: a lesson, today's review, a weak skill or a paradigm table."""

import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice, zip_longest

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout, Morpheme, Reading
from stemwise.lessons.forms import cells_of
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.targets import Group, Target
from stemwise.lessons.units import Unit
from stemwise.store.progress import Skill
from stemwise.study.exercises import KINDS, Exercise
from stemwise.study.exercises.kind import Offer
from stemwise.study.exercises.kinds import break_down, choose_meaning, fill_table, transform, type_form
from stemwise.study.exercises.kinds.vocabulary import word_offers
from stemwise.study.exercises.listing import choose, easiest_first, offers_from, offers_of, skills_of
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.pool import Pool, as_word, target_for
from stemwise.study.skills import RULE, WORD, SkillId, parts_skills, rule_notes, rule_skills

ROUND_SECONDS = 300
_SECONDS = {
    "choose": 10,
    "tiles": 20,
    "cut": 15,
    "type": 25,
    "table": 18,
    "match": 4,
    "order": 25,
}  # a guess at one question, with its feedback
_LEAST_PRACTICE = 240  # seconds, however many new words come before it
_READY_TO_TYPE = 0.6  # the strength from which a review has phrases and sentences typed
_MOST_ASKED, _FEWEST_PRACTISED = 20, 12  # quick questions add up to a round that looks long
_MOST_NEW, _MOST_ALWAYS = 16, 4
_MOST_TABLES = 1
_TABLE_WORDS = 8
_TABLE_KINDS = (choose_meaning.NAME, break_down.NAME, type_form.NAME, transform.NAME, fill_table.NAME)


def seconds_for(exercise: Exercise) -> int:
    return _SECONDS[exercise.response] * exercise.questions


def review_minutes(due: Sequence[Skill]) -> int:
    """Of the next round of review."""
    return -(-min(len(due) * _SECONDS["type"], ROUND_SECONDS) // 60)


def fill_round(exercises: Iterable[Exercise], seconds: int = ROUND_SECONDS) -> list[Exercise]:
    """As many as take about this long."""
    chosen: list[Exercise] = []
    for passed, exercise in enumerate(exercises):
        tables = sum(bool(each.blanks) for each in chosen)
        if not exercise.blanks or tables < _MOST_TABLES or passed > 4 * len(chosen):
            chosen.append(exercise)
        if sum(map(seconds_for, chosen)) >= seconds:
            break
    return chosen


def _unrepeated(exercises: Iterable[Exercise]) -> Iterator[Exercise]:
    """A sentence that has just been shown with its meaning would be no test."""
    seen = set()
    for exercise in exercises:
        line = exercise.said.text if exercise.said and not exercise.said.is_set else exercise.key
        if line not in seen:
            seen.add(line)
            yield exercise


def table_offers(language: Language, layout: Layout, chance: random.Random) -> list[Offer]:
    """A paradigm drill that needs no lesson: a table's forms on some of the commonest words."""
    cells = cells_of(layout)
    targets: list[Target] = []
    words = 0
    for stem in _common_stems(language, chance):
        if layout in language.layouts(stem):
            found = list(filter(None, (target_for(language, stem, tags) for tags in cells)))
            targets, words = targets + found, words + bool(found)
            if words == _TABLE_WORDS:
                break
    return form_offers(language, targets, _TABLE_KINDS)


def form_offers(language: Language, targets: Sequence[Target], kinds: Sequence[str]) -> list[Offer]:
    group = Group(tuple(kinds), (), tuple(targets))
    return offers_from(Material(language, Lesson("", language.code, ""), group=group))


def _common_stems(language: Language, chance: random.Random) -> list[Morpheme]:
    stems = [stem for stem in language.grammar.stems if stem.gloss and not (stem.tags or stem.uncertain)]
    return sorted(chance.sample(stems, len(stems)), key=lambda stem: stem.level)


class Planner:
    def __init__(self, shelf: Shelf, skills: Sequence[Skill], chance: random.Random) -> None:
        self._shelf, self._language, self._chance = shelf, shelf.language, chance
        self._strengths = {SkillId(skill.kind, skill.name): skill.strength for skill in skills if skill.tries}
        self._offers: dict[str, list[Offer]] = {}
        self._used: set[str] = set()
        self._rules: dict[str, set[SkillId]] = {}
        self._exhausted: set[Skill] = set()
        self.unusable: list[Skill] = []  # due, but about a word or rule that has gone

    def lesson(self, lesson: Lesson) -> list[Exercise]:
        self._offers[lesson.id] = offers_of(self._language, lesson, self._shelf)
        return self._round(self._offers[lesson.id])

    def table(self, layout: Layout) -> list[Exercise]:
        self._offers[""] = table_offers(self._language, layout, self._chance)
        return self._round(self._offers[""])

    def test(self, unit: Unit, count: int) -> list[Exercise]:
        """Single questions from all over a unit. What has to be written cannot be guessed, so it comes first."""
        shelves = []
        for lesson in self._chance.sample(unit.lessons, len(unit.lessons))[:count]:
            offers = [offer for offer in offers_of(self._language, lesson) if KINDS[offer.kind].reviews]
            written = [o for o in offers if KINDS[o.kind].produces or o.advanced or (o.later and o.target)]
            shelves.append(islice(choose(written or offers, self._chance), count))
        return list(islice(filter(None, chain.from_iterable(zip_longest(*shelves))), count))

    def review(self, due: Sequence[Skill]) -> list[Exercise]:
        """The longest overdue first. One exercise often serves several skills."""

        def exercises() -> Iterator[Exercise]:
            served: set[SkillId] = set()
            for skill in due:
                if SkillId(skill.kind, skill.name) in served:
                    continue
                if (exercise := self.fresh(skill)) is None:
                    self.unusable += [] if skill in self._exhausted else [skill]
                    continue
                if KINDS[exercise.kind].produces and exercise.stem:
                    served.update(parts_skills(exercise.stem, exercise.forms[0])[1:])
                    served.update(self._rules_in(exercise.forms[0]))
                yield exercise

        chosen = fill_round(exercises())
        return self._chance.sample(chosen, len(chosen))

    def drill(self, skill: Skill) -> list[Exercise]:
        """One skill, on as many words as a round holds."""
        return fill_round(iter(lambda: self.fresh(skill), None))

    def fresh(self, skill: Skill) -> Exercise | None:
        """An exercise that calls for the skill and has not been asked, on another stem than last time if it can be."""
        forms = self._language.generate(skill.example) if skill.example else []
        last = next((form for form in forms if form.drillable), None)
        wanted, tempts = self._wanted(skill, last)
        old_stem = last.stem.name if last and skill.kind != WORD else ""
        for offers in (self._from_lesson(skill.lesson), self._from_grammar(skill, last)):
            suited = False
            for offer in sorted(offers, key=lambda offer: self._rank(offer, skill, old_stem)):
                calls = self._calls_for(offer, wanted) and (not tempts or KINDS[offer.kind].produces)
                if not (calls or SkillId(skill.kind, skill.name) in offer.skills):
                    continue
                suited = True
                if offer.advanced and SkillId(skill.kind, skill.name) not in self._strengths:
                    continue  # missed in the round in which it was first met
                for exercise in offer.exercises():
                    if exercise.key not in self._used and (not exercise.step or exercise.step.rule == skill.name):
                        self._used.update((exercise.key, *(form.analysis for form in exercise.forms[:1])))
                        return replace(exercise, tempts=tempts)
            if suited:
                self._exhausted.add(skill)
                break  # the lesson's words are used up, and others may need what it has not taught
        return None

    def _wanted(self, skill: Skill, last: Reading | None) -> tuple[set[SkillId], str]:
        """What an exercise must call for, and any rule that it should tempt the learner to get wrong again."""
        wanted = {SkillId(skill.kind, skill.name)}
        if (
            last is None
            or skill.kind != RULE
            or skill.name not in rule_notes(self._language)
            or wanted & self._rules_in(last)
        ):
            return wanted, ""
        # No such rule acts in the word, so the practice is to avoid the same mistake on the same kind of word.
        return set(parts_skills(last.stem, last)[1:]) or wanted, skill.name

    def _round(self, offers: list[Offer]) -> list[Exercise]:
        """Each new word is asked once, and the questions on a passage. Practice fills the rest."""
        met = self._strengths.keys()
        new = [offer for offer in offers if offer.introduces and not met >= set(offer.skills)]
        always = [offer for offer in offers if offer.always]
        first = [*islice(choose(new, self._chance), _MOST_NEW), *islice(choose(always, self._chance), _MOST_ALWAYS)]
        ready = [o for o in offers if o not in new and not o.always and (met >= set(o.skills) or not o.advanced)]
        strengths = dict.fromkeys((skill for each in first for skill in each.skills), 0.0) | self._strengths
        seconds = max(ROUND_SECONDS - sum(map(seconds_for, first)), _LEAST_PRACTICE)
        practice = islice(
            _unrepeated(choose(ready, self._chance, strengths)), max(_MOST_ASKED - len(first), _FEWEST_PRACTISED)
        )
        chosen = easiest_first([*first, *fill_round(practice, seconds)])
        self._used.update(exercise.key for exercise in chosen)
        return chosen

    def _from_lesson(self, lesson_id: str) -> Iterator[Offer]:
        if lesson_id not in self._offers and (lesson := self._shelf.find(lesson_id)):
            self._offers[lesson_id] = offers_of(self._language, lesson, self._shelf)
        yield from (offer for offer in self._offers.get(lesson_id, ()) if KINDS[offer.kind].reviews)

    def _from_grammar(self, skill: Skill, example: Reading | None) -> Iterator[Offer]:
        """For what was met in no lesson, or in one that has since changed."""
        language = self._language
        if skill.kind == WORD:
            if (stem := self._stems.get(skill.name)) and (word := as_word(language, stem)):
                yield from word_offers(Pool(language, [word]))
        elif example:
            suffixes = [m for m in example.morphemes if m.name and m.kind != "stem"]
            stems = [s for s in _common_stems(language, self._chance) if s.stem_class == example.stem.stem_class]
            targets = [target_for(language, stem, example.tags, suffixes) for stem in (*stems[:20], example.stem)]
            yield from form_offers(language, [target for target in targets if target], [type_form.NAME])

    @cached_property
    def _stems(self) -> dict[str, Morpheme]:
        return {stem.id: stem for stem in reversed(self._language.lexicon.stems)}

    def _rank(self, offer: Offer, skill: Skill, old_stem: str) -> tuple[bool, bool, bool, float]:
        """In review the learner should produce the form. Other kinds are for lessons that never ask for that."""
        target, produces = offer.target, KINDS[offer.kind].produces or offer.later
        if offer.later and not offer.target:  # by how well it was known before this round
            produces = offer.advanced == (self._strengths.get(SkillId(skill.kind, skill.name), 0) >= _READY_TO_TYPE)
        if skill.kind == WORD and not skill.tries:
            produces = not produces  # a starred word is recognised before it is recalled
        used = bool(target and target.analysis in self._used)
        return used, not produces, bool(target and target.stem.name == old_stem), self._chance.random()

    def _calls_for(self, offer: Offer, wanted: set[SkillId]) -> bool:
        kinds = {skill.kind for skill in wanted}
        if not kinds.issubset(KINDS[offer.kind].reviews):
            return False
        if RULE in kinds and not offer.skills:
            return offer.target is not None and wanted <= self._rules_in(offer.target.reading)
        return wanted.issubset(skills_of(offer))

    def _rules_in(self, reading: Reading) -> set[SkillId]:
        if reading.analysis not in self._rules:
            self._rules[reading.analysis] = set(rule_skills(self._language, reading))
        return self._rules[reading.analysis]
