"""Questions that come up when a word is built or looked at piece by piece."""

from collections.abc import Sequence

from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout, Morpheme, Reading
from stemwise.grammar.sense import features_after, judge


def suffixes_of(reading: Reading) -> list[Morpheme]:
    return [morpheme for morpheme in reading.morphemes if morpheme.kind == "suffix" and morpheme.name]


def suffixes_that_fit(language: Language, stem: Morpheme, suffixes: Sequence[Morpheme]) -> list[Morpheme]:
    """Those that can come next and make sense there, the likeliest first."""
    categories = {target for _, target in stem.slots}
    features = stem.features
    for suffix in suffixes:
        categories = {target for source, target in suffix.slots if source in categories}
        features = features_after(features, suffix)
    fitting = [
        affix
        for affix in language.grammar.affixes
        if affix.kind == "suffix" and affix.name and not affix.variant
        if any(source in categories for source, _ in affix.slots) and not set(affix.unfit) & set(features)
    ]
    last, attested = [stem, *suffixes][-1], language.grammar.attested or {}
    base = "-".join(morpheme.name for morpheme in (stem, *suffixes))
    cost = language.grammar.weights.cost
    return sorted(fitting, key=lambda affix: (f"{base}-{affix.name}" not in attested, affix.level, cost(last, affix)))


def layouts_that_fit(language: Language, stem: Morpheme, suffixes: Sequence[Morpheme]) -> list[Layout]:
    """Without the tables that valency or number rules out whole."""

    def allowed(tags: tuple[str, ...]) -> bool:
        ending = Morpheme("", "ending", "", "", (), tags=tags)
        return not judge([stem, *suffixes, ending], language.manifest.features)[0]

    return [
        layout
        for layout in language.layouts(stem, suffixes)
        if any(allowed(layout.tags + down + across) for down in layout.rows for across in layout.columns)
    ]


def group_alike(readings: Sequence[Reading]) -> list[list[Reading]]:
    """Readings that differ only in the meaning of endings that are spelt alike, in order of each group's best."""
    groups: dict[object, list[Reading]] = {}
    for reading in readings:
        named = tuple(morpheme.id for morpheme in reading.morphemes if morpheme.name)
        groups.setdefault((reading.word, named, reading.status, bool(reading.flaw)), []).append(reading)
    return list(groups.values())


def opened_up(language: Language, reading: Reading) -> Reading | None:
    """The same word with its stem taken apart, where the stem is itself a shorter stem with suffixes."""
    outer = [morpheme.id for morpheme in suffixes_of(reading)]
    for other in language.analyze(reading.word, 40, respell=False, guess=False):
        ids = [morpheme.id for morpheme in suffixes_of(other)]
        deeper = len(ids) > len(outer) and ids[len(ids) - len(outer) :] == outer
        if deeper and other.tags == reading.tags and not other.flaw and len(other.stem.name) < len(reading.stem.name):
            return other
    return None
