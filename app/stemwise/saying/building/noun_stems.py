"""From "big polar bears" to a stem, its suffixes, and any words that must describe it separately."""

from dataclasses import replace

from stemwise.grammar.english import first_sense
from stemwise.grammar.english.wordlists import PREPOSITIONS
from stemwise.saying.building.kit import Kit, cheapest
from stemwise.saying.building.plans import NounStem, Plan, Word, lacking
from stemwise.saying.meanings import synonyms
from stemwise.saying.meanings.senses import Sense, plain_words
from stemwise.saying.meanings.vocabulary import ANYWHERE, LAST
from stemwise.saying.reading.forms import verb_forms

_NARROWER, _A_FURTHER_WORD, _MOST_FURTHER = 0.9, 0.3, 4
_OWN_WORD, _NOUN_BESIDE_NOUN, _A_SPLIT = 1.2, 2.5, 0.2
_MOST_STEMS, _MOST_WAYS = 5, 2
_KIN = {"of-male": "a boy's or man's", "of-female": "a girl's or woman's"}
_AGES = ("older", "younger")


def noun_stems(kit: Kit, words: tuple[str, ...]) -> list[tuple[NounStem, Plan]]:
    found = []
    if "of" in words:  # "piece of ice" is one word, or else its first noun
        found += _heads(kit, words)
        at = words.index("of")
        words = (*words[at + 1 :], *words[:at])
    for split in range(len(words)):
        options = _heads(kit, words[split:])
        for describer in reversed(_phrases(words[:split])):
            apart = _own_words(kit, describer) if options and kit.patterns.sentences else []
            options = [
                (new, plan + more) for stem, plan in options for new, more in _described(kit, stem, describer, apart)
            ]
            options = cheapest(options, _MOST_STEMS + 1)
        found += options
    if len(words) == 2 and not noun_senses(kit, ("be", words[0]), "verb"):  # "willow" says more than "leaves"
        found += [(stem, plan + lacking(words[1:]) + Plan(cost=_A_SPLIT)) for stem, plan in _heads(kit, words[:1])]
    return cheapest(found, _MOST_STEMS + 1)


def _phrases(words: tuple[str, ...]) -> list[str]:
    return " ".join(words).replace("very ", "very-").split()


def noun_senses(kit: Kit, typed: tuple[str, ...], kind: str = "noun") -> list[tuple[Sense, Plan]]:
    """The best sense of each stem that means this, cheapest first."""
    words = plain_words(typed)
    if not words:
        return []
    wanted = {(*words[:-1], *last.split("-")): cost for last, cost in synonyms.alternatives(words[-1]).items()}
    if len(words) > 1:
        wanted |= {(first, *words[1:]): cost for first, cost in synonyms.alternatives(words[0]).items()}
        wanted[("".join(words),)] = 0.0  # "snow shoe"
    found: dict[tuple[str, str], tuple[Sense, Plan]] = {}
    for each, cost in wanted.items():
        rarest = min(each, key=kit.vocabulary.count)
        for sense in kit.vocabulary.senses(rarest, kind, LAST if (kind, rarest) == ("noun", each[-1]) else ANYWHERE):
            distance = _distance(sense, each)
            if distance is not None:
                loose = bool(distance) or cost >= synonyms.NEAR_COST
                plan = Plan(cost=cost + distance + kit.vocabulary.cost(sense), loose=loose)
                key = sense.stem.name, sense.stem.form
                if key not in found or plan.cost < found[key][1].cost:
                    found[key] = sense, plan
    return cheapest(found.values(), _MOST_STEMS + 2)


def _distance(sense: Sense, words: tuple[str, ...]) -> float | None:
    """A "skin boot" will do for a boot, and "snow on the ground" for snow, but a "boot lace" will not."""
    if sense.words == words:
        return 0.0
    if sense.kind != "noun" or sense.head != words[-1]:
        return None
    further = [word for word in sense.words if word not in words and word not in PREPOSITIONS]
    if len(further) > _MOST_FURTHER or set(words) - set(sense.words):
        return None
    if sense.stem.kin and set(further) <= set(_AGES):
        return 0.0  # which one is a choice
    return _NARROWER + _A_FURTHER_WORD * max(len(further) - 1, 0)


def _heads(kit: Kit, words: tuple[str, ...]) -> list[tuple[NounStem, Plan]]:
    senses = _with_kin_choice(kit, words[-1], noun_senses(kit, words))
    return [(NounStem(word_of(sense), _fixed_number(sense)), plan) for sense, plan in senses[:_MOST_STEMS]]


def word_of(sense: Sense) -> Word:
    # A form that is listed whole stands for its stem, whose other forms have the same name.
    return Word(sense.stem, sense.suffixes, by_name=bool(sense.stem.tags))


def _fixed_number(sense: Sense) -> int:
    return 2 if "dual" in sense.stem.features else 3 if "plural" in sense.stem.features else sense.number


def _with_kin_choice(kit: Kit, about: str, senses: list[tuple[Sense, Plan]]) -> list[tuple[Sense, Plan]]:
    """A language may have no word for "sister" that does not say whose, or which of the two is older."""
    kin = [(sense, plan) for sense, plan in senses if sense.stem.kin or _KIN.keys() & set(sense.stem.features)]
    limited = any(_KIN.keys() & set(sense.stem.features) or sense.words[0] in _AGES for sense, _ in kin)
    if len(kin) < 2 or not limited or kin[0] != senses[0]:
        return senses
    options = [(_kin_label(sense), 0.0, (sense, plan)) for sense, plan in kin]
    return [(sense, plan + choice) for (sense, plan), choice in kit.choose(about, options)]


def _kin_label(sense: Sense) -> str:
    whose = [_KIN[feature] for feature in sense.stem.features if feature in _KIN]
    return " ".join([*whose, first_sense(sense.stem.gloss)]) if whose else sense.stem.gloss.split(";")[0]


def _described(kit: Kit, stem: NounStem, describer: str, apart: list[tuple[Word, Plan]]) -> list[tuple[NounStem, Plan]]:
    found = []
    for template, cost in kit.templates.modifiers("noun", describer):
        if word := kit.extended(stem.word, template.affix):
            found.append((replace(stem, word=word), Plan(cost=template.cost + cost, loose=cost >= synonyms.NEAR_COST)))
    found += [(replace(stem, describers=(word, *stem.describers)), plan) for word, plan in apart]
    found = [(each, plan + Plan(cost=_A_SPLIT)) for each, plan in cheapest(found, _MOST_WAYS)]
    return found or [(stem, lacking(describer.split("-")))]


def things_that_are(kit: Kit, quality: str) -> list[tuple[Word, Plan]]:
    """Nouns that mean "red thing"."""
    senses = [each for noun in ("thing", "one") for each in noun_senses(kit, (quality, noun)) if not each[1].loose]
    return [(word_of(sense), plan) for sense, plan in senses]


def _own_words(kit: Kit, describer: str) -> list[tuple[Word, Plan]]:
    """A "red thing", "one that is red", or a second noun beside the first."""
    found = things_that_are(kit, describer)
    doing = [(lemma,) for lemma, form in verb_forms(describer) if form == "gerund"]
    verbs = [each for words in (("be", describer), *doing) for each in noun_senses(kit, words, "verb")]
    for sense, plan in verbs[:_MOST_WAYS]:
        for template in kit.templates.describers:
            if word := kit.extended(word_of(sense), template.affix):
                found.append((word, plan + Plan(cost=template.cost + _A_SPLIT)))
    beside = Plan(cost=_NOUN_BESIDE_NOUN, loose=True)
    found += [(word_of(sense), plan + beside) for sense, plan in noun_senses(kit, (describer,))[:1] if not plan.loose]
    return [(word, plan + Plan(cost=_OWN_WORD)) for word, plan in found]
