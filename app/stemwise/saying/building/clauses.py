"""Plans for a whole clause: each noun in the case that its role takes, and the verb's persons to agree."""

from dataclasses import replace
from math import inf

from stemwise.saying.building.adverbs import adverb_words, place_words, role_of
from stemwise.saying.building.frames import Frame, frames
from stemwise.saying.building.kit import Kit, cheapest, plan_of
from stemwise.saying.building.noun_verbs import noun_verbs
from stemwise.saying.building.nouns import Nominal, nominals
from stemwise.saying.building.plans import BEAM, Plan, Word, best, joined, lacking
from stemwise.saying.building.verb_stems import Predicate, verb_stems
from stemwise.saying.building.verbs import with_suffixes
from stemwise.saying.patterns import Way
from stemwise.saying.reading.trees import Chunk, Clause, NounPhrase, Person

_SOMEONE_ELSE, _A_FURTHER_CHUNK, _MISFIT = 0.6, 2.0, 1.0
_MOST_VERBS, _MOST_PERSONS, _MOST_PLANS = 14, 6, 16
_WIDTH = 4.5  # a plan that costs this much more than the best is not worth finishing
_IT = NounPhrase(pronoun=Person(gender="it"))


class ClauseBuilder:
    """Remembers the plans for each noun phrase, which many verbs will ask for."""

    def __init__(self, kit: Kit) -> None:
        self._kit = kit
        self._nominals: dict[object, list[Nominal]] = {}
        self._chunks: dict[object, list[Plan]] = {}

    def plans(self, clause: Clause, main_subject: NounPhrase | None = None) -> list[Plan]:
        kit = self._kit
        if clause.mood == "naming":
            return self._naming(clause)
        stems = cheapest([*verb_stems(kit, clause), *noun_verbs(kit, clause)], _MOST_VERBS)
        verbs = [option for predicate, plan in stems for option in with_suffixes(kit, predicate, plan)]
        starts = [
            (plan.cost + frame.cost + self._least(frame), predicate, plan, frame)
            for predicate, plan in verbs
            for frame in frames(kit.patterns, predicate, self._is_animate)
        ]
        found: list[Plan] = []
        least_added = inf  # by the subject and object, which cost much the same whatever the verb
        for cost, predicate, plan, frame in sorted(starts, key=lambda start: start[0])[: 2 * _MOST_VERBS]:
            if found and cost + least_added > (found[-1].cost if len(found) == _MOST_PLANS else found[0].cost + _WIDTH):
                break
            plan += Plan(cost=frame.cost + clause.cost)
            filled = [plan + each for each in self._filled(predicate, frame, main_subject)]
            least_added = min([least_added, *(each.cost - cost for each in filled)])
            found = best([*found, *filled], _MOST_PLANS)
        return [self._in_order(plan) for plan in found]

    def _least(self, frame: Frame) -> float:
        return sum(self._chunk(chunk, None, ())[0].cost for chunk in frame.others)

    def _naming(self, clause: Clause) -> list[Plan]:
        """A phrase with no verb: "my boat", "to the river", "tomorrow"."""
        nouns = [chunk.noun for chunk in clause.chunks if chunk.noun and not chunk.preposition]
        several = len(clause.chunks) > 1
        if len(nouns) > 1 or (several and nouns and nouns[0].pronoun):
            return []  # a sentence that was not understood
        found = [Plan(cost=clause.cost + _A_FURTHER_CHUNK * (len(clause.chunks) - 1))]
        for at, chunk in enumerate(clause.chunks):
            if chunk.noun and not chunk.preposition:
                plans = [plan for _, plan in self._nominal(chunk.noun, "plain", None)]
                if not several and chunk.noun == NounPhrase(
                    chunk.noun.words, number=chunk.noun.number
                ):  # "yes", "hello"
                    plans = best([*plans, *adverb_words(self._kit, Chunk(words=chunk.noun.words), ())])
            else:
                plans = self._chunk(chunk, None, ())
            role = "place" if chunk.preposition else "manner"
            found = joined(found, [plan.placed(role, at) for plan in plans])
        return found

    def _is_animate(self, noun: NounPhrase | None) -> bool:
        if noun is None or noun.pronoun:
            return noun is not None
        heads = [word for word in self._nominal(noun, "object", None)[0][1].words if word.part == "head"]
        return any({"person", "animal"} & set(word.stem.features) for word in heads)

    def _filled(self, predicate: Predicate, frame: Frame, main_subject: NounPhrase | None) -> list[Plan]:
        kit, clause = self._kit, predicate.clause
        verb = kit.following(predicate.word, frame.way)
        verb = verb and kit.following(verb, Way(enclitics=predicate.mood.enclitics))
        if verb is None:
            return []
        particle = kit.listed(Way(predicate.mood.asking)) if predicate.mood.asking else None
        asking = [particle._replace(part="asking")] if particle else []
        doer = clause.subject or _IT
        subjects = self._persons(doer, "doer" if frame.object else "subject", None, _may_be_same(clause, main_subject))
        found = []
        for (subject_tag, subject), subject_plan in subjects:
            objects = self._persons(frame.object, "object", subject) if frame.object else [(("", subject), Plan())]
            for (object_tag, _), object_plan in objects:
                word = kit.tagged(verb, [tag for tag in (subject_tag, object_tag) if tag])
                oddness = kit.oddness(word)
                if oddness is not None:
                    cost = (
                        oddness
                        + _misfit(word, subject_plan, word.stem.doers)
                        + _misfit(word, object_plan, word.stem.objects)
                    )
                    said = Plan((word, *asking), cost).placed("verb")
                    found.append(((word, subject), subject_plan + object_plan + said))
        plans = []
        for (word, subject), plan in cheapest(found, _MOST_PERSONS):
            whole = [plan]
            for at, chunk in enumerate(frame.others):
                role = "object" if chunk.noun and not chunk.preposition and not chunk.noun.asks else role_of(chunk)
                options = self._chunk(chunk, subject, (*word.tags, clause.time) if role == "asking" else ())
                whole = joined(whole, [each.placed(role, at + 1) for each in options[:4]], 4)
            plans += whole
        return plans

    def _persons(
        self, noun: NounPhrase, role: str, subject: Person | None, same: bool = False
    ) -> list[tuple[tuple[str, Person], Plan]]:
        """The tags that a subject or object puts on the verb, each with the words that say it."""
        kit, slot = self._kit, "object" if role == "object" else "subject"
        found = []
        if noun.pronoun and not noun.also:
            persons = (
                [(replace(noun.pronoun, own=True), 0.0), (noun.pronoun, _SOMEONE_ELSE)]
                if same
                else [(noun.pronoun, 0.0)]
            )
            for person, cost in persons:
                for tag, plan in kit.person_tags(slot, person):
                    found.append(((tag.tag.tag, replace(person, number=tag.number)), plan + Plan(cost=cost)))
            return found
        for person, plan in self._nominal(noun, role, subject)[:_MOST_PERSONS]:
            said = plan.placed("asking" if noun.asks else slot) if kit.patterns.sentences else lacking(noun.typed())
            found += [((tag.tag.tag, person), said) for tag in kit.persons.tags(slot, person)[:1]]
        return found

    def _nominal(self, noun: NounPhrase, role: str, subject: Person | None) -> list[Nominal]:
        key = noun, role, subject if noun.owner else None
        if key not in self._nominals:
            ways = self._kit.patterns.roles.get(role) or (Way(),)
            found = [(p, plan + plan_of(way)) for way in ways for p, plan in nominals(self._kit, noun, way, subject)]
            self._nominals[key] = cheapest(found, BEAM)
        return self._nominals[key]

    def _chunk(self, chunk: Chunk, subject: Person | None, facts: tuple[str, ...]) -> list[Plan]:
        key = chunk, subject if chunk.noun and chunk.noun.owner else None, facts
        if key not in self._chunks:
            if chunk.noun is None:
                plans = adverb_words(self._kit, chunk, facts)
            elif chunk.preposition:
                plans = place_words(self._kit, chunk.preposition, chunk.noun, subject)
            elif "some" in self._kit.patterns.roles:
                plans = [plan for _, plan in self._nominal(chunk.noun, "some", subject)]
            else:
                plans = [lacking(chunk.typed())]
            self._chunks[key] = plans
        return self._chunks[key]

    def _in_order(self, plan: Plan) -> Plan:
        order = self._kit.patterns.order
        return plan.with_words(sorted(plan.words, key=lambda word: order.index(word.role)))


def _may_be_same(clause: Clause, main_subject: NounPhrase | None) -> bool:
    """Whether "he" in "if he sleeps" is likely to be the subject of the main clause."""
    pronoun = clause.subject and clause.subject.pronoun
    if not (clause.link and pronoun and pronoun.person == 3 and main_subject):
        return False
    third = main_subject.pronoun is None or main_subject.pronoun.person == 3
    return third and (main_subject.number == 1) == (pronoun.number == 1)


def _misfit(verb: Word, noun: Plan, wanted: tuple[str, ...]) -> float:
    """The cost of a noun that is not of the kind that the verb is said of."""
    heads = [word.stem.features for word in noun.words if word.part == "head" and word.stem.features]
    return _MISFIT if wanted and heads and not verb.affixes and set(wanted).isdisjoint(heads[0]) else 0.0
