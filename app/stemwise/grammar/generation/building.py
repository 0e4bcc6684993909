"""Questions that come up when a word is built or looked at piece by piece."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from stemwise.grammar.analysis.derived import added_suffixes, is_transparent
from stemwise.grammar.language import Language
from stemwise.grammar.model import Layout, Morpheme, Reading
from stemwise.grammar.sense import features_after, judge


def suffixes_of(reading: Reading) -> list[Morpheme]:
    """The named parts that are added to the stem: its suffixes, or a noun inside it."""
    return [morpheme for morpheme in reading.named_affixes if morpheme.kind in ("suffix", "prefix")]


def stem_to_build_on(language: Language, reading: Reading) -> Morpheme:
    """An irregular form is listed whole, so its other forms come from the regular stem of the same name."""
    stem = reading.stem
    regular = (each for each in language.lexicon.named(stem.name) if not (each.tags or each.variant))
    alike = sorted(regular, key=lambda each: each.gloss != stem.gloss) if stem.replaces else []
    return alike[0] if alike else stem


def needs_noun(language: Language, stem: Morpheme) -> bool:
    return language.manifest.incorporation.tag in stem.demands


def nouns_that_fit(language: Language, stem: Morpheme, added: Sequence[Morpheme]) -> list[Morpheme]:
    """Those that are attested inside this stem, if it has none yet."""
    if not stem.nouns or any(morpheme.kind == "prefix" for morpheme in added):
        return []
    inside = {affix.name: affix for affix in reversed(language.grammar.affixes) if affix.stem_class}
    return [inside[name] for name in stem.nouns if name in inside]


def options_of(language: Language, stem: Morpheme, layout: Layout) -> list[str]:
    """The tags that can be added to a table's forms: not those that the stem has settled, nor senseless ones."""
    settled = {language.tags[tag].group for tag in stem.demands if tag in language.tags}
    cell = layout.tags + layout.rows[0]

    def sensible(tag: str) -> bool:
        ending = Morpheme("", "ending", "", "", (), tags=(*cell, tag))
        return not any(judge([stem, ending], language.manifest.features))

    return [tag for tag in layout.options if language.tags[tag].group not in settled and sensible(tag)]


def suffixes_that_fit(language: Language, stem: Morpheme, suffixes: Sequence[Morpheme]) -> list[Morpheme]:
    """Those that can come next and make sense there, the likeliest first."""
    if stem.nouns:
        return nouns_that_fit(language, stem, suffixes)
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
    for other in language.analyze(reading.word, 60, respell=False, guess=False):
        deeper = added_suffixes(reading.morphemes, other.morphemes) and not other.flaw
        if deeper and is_transparent(language.lexicon, reading, other):
            return replace(other, whole=reading.whole or reading)
    return None


def examples(language: Language) -> Iterator[Reading]:
    """The manifest's examples, of those that take endings."""
    for word in language.manifest.examples:
        for reading in language.analyze(word, 1, respell=False, guess=False):
            if language.layouts(reading.stem, suffixes_of(reading)):
                yield reading


def first_stems(language: Language, count: int) -> list[Morpheme]:
    """Stems to start with: the examples' own, then a beginner's commonest."""
    cost = language.grammar.weights.cost
    classes = language.manifest.classes  # those that can be guessed are the open ones: nouns and verbs
    common = sorted(language.grammar.stems, key=lambda s: (not classes[s.stem_class].guess, s.level, cost(None, s)))
    alone = (stem for stem in common if not needs_noun(language, stem))
    stems = dict.fromkeys([*(reading.stem for reading in examples(language)), *alone])
    return list(islice((s for s in stems if not (s.uncertain or s.tags or s.variant) and language.layouts(s)), count))


def plainest_ending(
    language: Language, stem: Morpheme, suffixes: Sequence[Morpheme], like: Sequence[str] = ()
) -> tuple[str, ...]:
    """The tags of an ending that makes a sensible word: the one most like `like`, and then the commonest."""
    cells = [
        layout.tags + down + across
        for layout in layouts_that_fit(language, stem, suffixes)
        for down in layout.rows
        for across in layout.columns
    ]
    cells.sort(key=lambda tags: (-len(set(tags) & set(like)), sum(language.tags[tag].weight for tag in tags)))
    if stem.endings:  # some of its forms are only predicted, and those make a poor start
        sure = (tags for tags in cells if any(form.drillable for form in language.inflect(stem, tags, suffixes)))
        if found := next(sure, ()):
            return found
    possible = (tags for tags in cells if any(not (f.flaw or f.odd) for f in language.inflect(stem, tags, suffixes)))
    return next(possible, ())
