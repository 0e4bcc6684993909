"""Plans for a noun phrase in a given case: its number, its owner and the words that agree with it."""

from dataclasses import replace

from stemwise.grammar.english.wordlists import UNCHANGING
from stemwise.saying.building.kit import Kit, cheapest, plan_of
from stemwise.saying.building.noun_stems import noun_senses, noun_stems, word_of
from stemwise.saying.building.plans import BEAM, NounStem, Plan, Word, lacking
from stemwise.saying.patterns import Way
from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import singular
from stemwise.saying.reading.trees import MANY, PLURAL, NounPhrase, Person

Nominal = tuple[Person, Plan]  # the person that a verb agrees with
Owner = tuple[tuple[str, ...], Plan]  # the tags that it puts on the noun, and its own words

_OTHER_NUMBER, _SOME_IS_SINGULAR, _SOMEONE_ELSES, _COUNT_SAID = 1.1, 0.6, 0.7, 0.8
_MOST_OWNERS = 4
_PAIRED = {"pair", "paired"}
_PRONOUNS = {1: ("me", "us two", "us"), 2: ("you", "you two", "you all"), 3: ("him", "them two", "them")}


def nominals(kit: Kit, phrase: NounPhrase, case: Way, subject: Person | None = None) -> list[Nominal]:
    """`subject` is that of the sentence, which may be the owner. Where nothing fits, the words are missing."""
    found = []
    if phrase.pronoun:
        found = _pronouns(kit, phrase.pronoun, case)
    else:
        owners = _owners(kit, phrase.owner, subject)
        for stem, plan in stems_of(kit, phrase):
            found += [(person, plan + more) for person, more in _inflected(kit, phrase, stem, case, owners)]
    found = cheapest(found, BEAM) or [(_unknown(phrase), lacking(replace(phrase, also=None).typed()))]
    if phrase.also:
        others = nominals(kit, phrase.also, case, subject)[:2]
        found = cheapest([(_both(a, b), x + with_and(kit, y)) for a, x in found for b, y in others], BEAM)
    return found


def stems_of(kit: Kit, phrase: NounPhrase) -> list[tuple[NounStem, Plan]]:
    if not phrase.closed:
        if phrase.words not in kit.noun_stems:
            kit.noun_stems[phrase.words] = noun_stems(kit, phrase.words)
        return kit.noun_stems[phrase.words]
    listed = [(kit.listed(way), plan_of(way)) for way in kit.patterns.words.get(phrase.closed, ())]
    return [(NounStem(word), plan) for word, plan in listed if word]


def with_and(kit: Kit, plan: Plan, joiner: str = "and") -> Plan:
    """The words, joined to those before them by an enclitic or a word."""
    if not plan.words:
        return plan
    first = plan.words[0]
    for template, _ in kit.templates.modifiers("word", joiner)[:1]:
        return replace(plan, words=(first._replace(affixes=(*first.affixes, template.affix)), *plan.words[1:]))
    for sense, more in noun_senses(kit, (joiner,), "word")[:1]:
        return Plan((word_of(sense)._replace(role="asking", phrase=1, clause=first.clause),)) + more + plan
    return plan + lacking([joiner])


def _unknown(phrase: NounPhrase) -> Person:
    return phrase.pronoun or Person(number=min(phrase.number, MANY))


def _both(first: Person, second: Person) -> Person:
    return Person(min(first.person, second.person), min(first.number + second.number, MANY))


def _pronouns(kit: Kit, person: Person, case: Way) -> list[Nominal]:
    found = []
    for tag, choice in kit.person_tags("subject", person):
        for way in kit.patterns.words.get(_PRONOUNS[person.person][tag.number - 1], ()):
            if word := kit.listed(way):
                found.append((replace(person, number=tag.number), choice + Plan((kit.tagged(word, case.tags),))))
    return found


def numbers(kit: Kit, phrase: NounPhrase, stem: NounStem, some: bool = False) -> list[tuple[int, Plan]]:
    """The numbers that the noun may have. English does not tell two from three, nor always one from several."""
    noun = phrase.words[-1] if phrase.words else phrase.closed
    if stem.number and not phrase.count:
        return [(stem.number, Plan())] + ([(MANY, Plan(cost=_OTHER_NUMBER))] if phrase.number == PLURAL else [])
    if phrase.number == 1 and noun in UNCHANGING and not (phrase.count or phrase.pointer):
        return [(1, Plan()), (MANY, Plan(cost=_OTHER_NUMBER))]
    if phrase.number != PLURAL:
        return [(phrase.number, Plan())]
    if not kit.persons.has_number(2):
        # Such a language may mark the plural on few nouns, or on none.
        return [(MANY, Plan(loose=not kit.persons.has_number(MANY))), (1, Plan(cost=_OTHER_NUMBER, loose=True))]
    paired = singular(noun) in wordlists.PAIRS or not _PAIRED.isdisjoint(stem.word.stem.features)
    pair_first = paired and (phrase.definite or some)
    options = [
        ("two", 0.0 if pair_first else _OTHER_NUMBER, 2),
        ("three or more", _OTHER_NUMBER if pair_first else 0.0, MANY),
    ]
    found = kit.choose(noun, options)
    if some and noun not in kit.chosen:
        found.append((1, Plan(cost=_SOME_IS_SINGULAR, loose=True)))  # as in "we caught seal"
    return found


def _inflected(kit: Kit, phrase: NounPhrase, stem: NounStem, case: Way, owners: list[Owner]) -> list[Nominal]:
    if not kit.suits(case, stem.word):
        return []
    found = []
    some = case.tags == kit.patterns.role_tags("some") and not phrase.definite
    for number, counted in numbers(kit, phrase, stem, some):
        agreeing = (*case.tags, *kit.persons.number_tags(number))
        beside = describers(kit, phrase, stem, agreeing)
        for owner_tags, owner in owners:
            word = kit.tagged(stem.word, (*agreeing, *owner_tags))
            oddness = kit.oddness(word)
            if oddness is not None:
                head = Plan((word,), oddness)
                for before, after in beside:
                    words = owner + before + head + after if kit.patterns.owner_first else before + head + after + owner
                    found.append((Person(number=number), counted + words))
    return found


def describers(kit: Kit, phrase: NounPhrase, stem: NounStem, tags: tuple[str, ...]) -> list[tuple[Plan, Plan]]:
    """The ways to say the words that agree with a noun: those that stand before it, and those after."""
    after = Plan(tuple(kit.tagged(word, tags) for word in stem.describers)).as_part("describer")
    pointer = _agreeing(kit, phrase.pointer, tags) if phrase.pointer else Plan()
    if not phrase.count:
        return [(pointer, after)]
    count = _agreeing(kit, phrase.count, tags)
    if phrase.count == "two" and kit.persons.has_number(2):  # the ending says it
        return [(pointer, after), (pointer + count + Plan(cost=_COUNT_SAID), after)]
    return [(pointer + count, after)]


def _agreeing(kit: Kit, english: str, tags: tuple[str, ...]) -> Plan:
    if not kit.patterns.sentences:
        return lacking([english])
    listed = [kit.listed(way) for way in kit.patterns.words.get(english, ())]
    senses = [sense for sense, plan in noun_senses(kit, (english,)) if not plan.loose]
    for word in [*filter(None, listed), *(word_of(sense)._replace(by_name=True) for sense in senses)]:
        agreeing = kit.tagged(word, tags)
        return Plan((agreeing._replace(part="describer"),))
    return lacking([english])


def _owners(kit: Kit, owner: NounPhrase | None, subject: Person | None) -> list[Owner]:
    if owner is None:
        return [(kit.patterns.role_tags("unowned"), Plan())]
    found: list[Owner] = []
    if owner.pronoun:
        for person, whose in _whose(kit, owner.pronoun, subject):
            found += [((tag.tag.tag,), whose + plan) for tag, plan in kit.person_tags("possessor", person)]
    elif kit.patterns.sentences:
        case = Way(tags=kit.patterns.role_tags("owner"))
        for person, plan in nominals(kit, owner, case, subject)[:_MOST_OWNERS]:
            found += [((tag.tag.tag,), plan.as_part("owner")) for tag in kit.persons.tags("possessor", person)[:1]]
    return found or [(kit.patterns.role_tags("unowned"), lacking(owner.typed()))]


def _whose(kit: Kit, owner: Person, subject: Person | None) -> list[tuple[Person, Plan]]:
    """In "she sees her dog" the dog is likely her own, and the language may have an ending that says so."""
    if subject is None or owner.person != subject.person or (owner.number == 1) != (subject.number == 1):
        if subject and owner.person == subject.person == 2:
            return [(replace(owner, number=subject.number), Plan())]
        return [(owner, Plan())]
    same = replace(owner, number=subject.number, own=True)
    if owner.own or owner.person != 3:
        return [(same, Plan())]
    differs = subject.gender and owner.gender and subject.gender != owner.gender
    if differs or not any(tag.same for tag in kit.persons.tags("possessor", same)):
        return [(owner, Plan())]
    options = [(f"{owner.word} own", 0.0, same), ("someone else's", _SOMEONE_ELSES, owner)]
    return kit.choose(f"{owner.word} …", options)


def position_words(kit: Kit, phrase: NounPhrase, way: Way, subject: Person | None) -> list[Plan]:
    """ "Under the table" is "at the table's underside"."""
    place: Word | None = kit.listed(way)
    if place is None:
        return []
    single = kit.persons.number_tags(1)
    return [owner + Plan((kit.tagged(place, (*single, *tags)),)) for tags, owner in _owners(kit, phrase, subject)]
