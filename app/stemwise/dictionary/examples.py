"""Words that show an affix at work, generated from everyday stems."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, islice

from stemwise.dictionary.entries import Entry, with_hyphen
from stemwise.grammar.english import first_sense
from stemwise.grammar.generation.tables import first_sensible
from stemwise.grammar.language import Language
from stemwise.grammar.model import START, Morpheme, Reading
from stemwise.grammar.notation import describe
from stemwise.grammar.readings import PREDICTED
from stemwise.grammar.sense import SENSES, judge

_WAYS = 10  # to reach each state of the search for frames
_TRIES = {"prefix": 150}
_USUAL_TRIES = 40
_ANOTHER_AFFIX = 10.0  # the cost of a second named affix in an example
_ANOTHER_PERSON = 5.0  # and of an owner, or of an object where none is needed
_EXAMPLES = 4
_RARE = 3  # the level of all but everyday words
_VAGUE = frozenset({"abstract", "time", "body", "nature"})  # few affixes make sense on every such noun

# The morphemes of a word, with a slot in the stem's place.
Frame = tuple[Morpheme | tuple[str, str], ...]


@dataclass(frozen=True)
class Shape:
    """One way in which an affix is written."""

    text: str
    beside: tuple[str, ...]  # the stem letters next to which it was found
    examples: tuple[Reading, ...]


def shapes_of(language: Language, affix: Entry) -> list[Shape]:
    """The commonest first."""
    by_text: dict[str, list[Reading]] = {}
    for reading in _examples(language, affix):
        text = next(part.text for part in reading.parts if part.morpheme.id == affix.id)
        by_text.setdefault(with_hyphen(affix, text), []).append(reading)
    edges = {text: {_edge(language, affix, reading.stem) for reading in found} for text, found in by_text.items()}
    each = max(1, _EXAMPLES // max(1, len(by_text)))
    return [
        Shape(text, _neighbours(language, affix, text, edges), tuple(found[:each]))
        for text, found in sorted(by_text.items(), key=lambda pair: -len(pair[1]))
    ]


def _examples(language: Language, affix: Entry) -> list[Reading]:
    """Less than sure only if the grammar can make no others."""
    readings = list({each.word: each for each in (*_attested(language, affix), *_readings(language, affix))}.values())
    # A word with a meaning of its own would not show what the affix means.
    if sure := [each for each in readings if each.drillable and each.confidence == "sure" and not each.phrase]:
        return sorted(sure, key=lambda each: _is_vague(language, each.stem))
    # Where parts do not combine freely, a word that the rules only predict is nearly always nonsense.
    return [each for each in readings if each.doubt != PREDICTED][:_EXAMPLES]


def _attested(language: Language, affix: Entry) -> Iterator[Reading]:
    for name in language.grammar.attested or ():
        if affix.name and affix.name in name.split("-")[1:]:
            forms = language.generate(name)[:1]
            yield from (form for form in forms if any(each.id == affix.id for each in form.morphemes))


def _neighbours(
    language: Language, affix: Entry, shape: str, edges: dict[str, set[tuple[str, ...]]]
) -> tuple[str, ...]:
    """One letter where that settles the shape, and otherwise two."""
    elsewhere = {edge[:1] for other, found in edges.items() if other != shape for edge in found}
    telling = {edge if edge[:1] in elsewhere else edge[:1] for edge in edges[shape]}
    letters = {"".join(edge if affix.kind == "prefix" else reversed(edge)) for edge in telling}
    return tuple(sorted(letters - {""}, key=language.alphabet.sort_key))


def _edge(language: Language, affix: Entry, stem: Morpheme) -> tuple[str, ...]:
    """The stem's two letters nearest the affix, the nearest first."""
    letters = language.alphabet.split_word(language.alphabet.plain(stem.form))
    return letters[:2] if affix.kind == "prefix" else letters[:-3:-1]


def _readings(language: Language, affix: Entry) -> Iterator[Reading]:
    """At most one for each way in which a stem can begin or end."""
    frames = _frames(language, affix)
    slots = {step for frame in frames for step in frame if not isinstance(step, Morpheme)}
    stems = _stems_to_try(language, affix, slots)
    seen: set[tuple[str, ...]] = set()
    failed: dict[tuple[str, ...], int] = {}
    tries = _TRIES.get(affix.kind, _USUAL_TRIES)
    for stem in stems:
        edge = _edge(language, affix, stem)
        if edge in seen or failed.get(edge, 0) > 2:
            continue
        for morphemes in islice(_sensible(language, frames, stem), 2):
            if (tries := tries - 1) < 0:
                return
            word = describe(morphemes)
            if stem is morphemes[0]:  # naming the affixes tells this one from its namesakes
                forms = language.inflect(stem, word.tags, [each for each in morphemes[1:] if each.name])
            else:
                forms = language.generate(str(word), stem)
            # Only the form to teach, unless the affix itself is a second choice.
            fitting = (
                form for form in forms if not (form.flaw or form.odd) and any(m.id == affix.id for m in form.morphemes)
            )
            if reading := next(fitting, None):
                seen.add(edge)
                yield language.rated(reading)
                break
            failed[edge] = failed.get(edge, 0) + 1


def _stems_to_try(language: Language, affix: Entry, slots: set[tuple[str, str]]) -> list[Morpheme]:
    """Bundled ones, since only those say what kind of thing they name. The safest come first."""
    grammar, attested = language.grammar, language.grammar.attested or {}

    def order(stem: Morpheme) -> tuple[bool | int, ...]:
        listed = f"{stem.name}-{affix.name}" in attested
        # That a text joins them is the best sign that they make sense together.
        in_texts = affix.id in grammar.weights.after.get(stem.id, ())
        # Stems with a topic are everyday nouns and verbs; the others may be numerals or pronouns.
        everyday = bool(stem.topics) and stem.level < _RARE and language.manifest.classes[stem.stem_class].guess
        return not listed, stem.uncertain, not everyday, _is_vague(language, stem), not in_texts, stem.level

    return sorted((stem for stem in grammar.stems if not stem.variant and slots.intersection(stem.slots)), key=order)


def _is_vague(language: Language, stem: Morpheme) -> bool:
    """A name, a noun that is no plain thing, or a verb such as "do something"."""
    sense = first_sense(stem.gloss)
    if language.manifest.classes[stem.stem_class].english != "noun":
        return "something" in sense
    return not sense.islower() or SENSES.isdisjoint(stem.features) or not _VAGUE.isdisjoint(stem.features)


def _sensible(language: Language, frames: list[Frame], stem: Morpheme) -> Iterator[list[Morpheme]]:
    for frame in frames:
        if all(isinstance(step, Morpheme) or step in stem.slots for step in frame):
            morphemes = [step if isinstance(step, Morpheme) else stem for step in frame]
            if judge(morphemes, language.manifest.features) == ("", False):
                yield morphemes


def _needs_object(language: Language, affix: Entry) -> bool:
    if not (layouts := language.layouts(affix)):
        return False
    layout = layouts[first_sensible(language, layouts, affix._replace(needs=(), unfit=()), ())]
    return bool(language.settings(layout.tags + layout.rows[0] + layout.columns[0]).object)


def _ways_onward(language: Language, affix: Entry) -> dict[str, list[tuple[float, Morpheme | tuple[str, str], str]]]:
    """From each category: the affix itself, a place for a stem, and the cheapest other affixes."""
    grammar, with_object = language.grammar, _needs_object(language, affix)
    steps: dict[tuple[str, str], list[tuple[float, Morpheme | tuple[str, str]]]] = {}
    for other in grammar.affixes:
        if other.id != affix.id and not (other.variant or other.uncertain):
            cost = grammar.weights.prior(other) + other.weight + (_ANOTHER_AFFIX if other.name else 0.0)
            settings = language.settings(other.tags)
            if settings.possessor or (settings.subject and bool(settings.object) != with_object):
                cost += _ANOTHER_PERSON
            for slot in other.slots:
                steps.setdefault(slot, []).append((cost, other))
    onward: dict[str, list[tuple[float, Morpheme | tuple[str, str], str]]] = {}
    for (source, target), options in steps.items():
        onward.setdefault(source, []).extend((*each, target) for each in sorted(options, key=lambda o: o[0])[:_WAYS])
    for slot in dict.fromkeys(slot for each in language.manifest.classes.values() for slot in each.slots):
        onward.setdefault(slot[0], []).append((0.0, slot, slot[1]))
    for source, target in affix.slots:
        onward.setdefault(source, []).append((0.0, affix, target))
    return onward


def _frames(language: Language, affix: Entry) -> list[Frame]:
    """The plainest words that have the affix and one stem, plainest first."""
    onward = _ways_onward(language, affix)
    order, frames, least = count(), [], None
    visits: dict[tuple[str, object, bool], int] = {}
    heap: list[tuple[float, int, str, tuple[str, str] | None, bool, Frame]] = [(0.0, 0, START, None, False, ())]
    while heap:
        cost, _, category, stem, used, frame = heapq.heappop(heap)
        if least is not None and cost > least + _ANOTHER_AFFIX:
            break
        visits[category, stem, used] = visits.get((category, stem, used), 0) + 1
        if visits[category, stem, used] > _WAYS:
            continue
        if stem and used and category in language.manifest.finals:
            frames.append(frame)
            least = cost if least is None else least
            continue
        for extra, step, target in onward.get(category, ()):
            if not isinstance(step, Morpheme):
                if not stem:
                    heapq.heappush(heap, (cost, next(order), target, step, used, (*frame, step)))
            elif not (used and step is affix):
                heapq.heappush(heap, (cost + extra, next(order), target, stem, used or step is affix, (*frame, step)))
    return frames
