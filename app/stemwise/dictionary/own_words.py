"""The ways to take a word that a teacher has typed, each with a few forms by which to tell the right one."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice

from stemwise.dictionary.new_words import is_whole_word, read_word
from stemwise.grammar.folder.import_rules import StemChoice
from stemwise.grammar.language import Language
from stemwise.grammar.model import Feature, Morpheme

_PARTS_OF_SPEECH = {"noun": "N", "verb": "V"}
_CELLS_COMPARED = 12
_FORMS_SHOWN = 3
PREVIEW = "preview"  # the id of a stem that is not yet saved


@dataclass(frozen=True)
class Option:
    stem: Morpheme
    title: str
    forms: tuple[str, ...]  # the headword, then the forms that differ most from those of the other options


def kinds(language: Language) -> list[str]:
    """Of "noun", "verb" and "word", those that the grammar has."""
    present = {each.english for each in language.manifest.classes.values()}
    return [kind for kind in ("noun", "verb") if kind in present] + ["word"]


def kind_of(language: Language, stem: Morpheme) -> str:
    kind = language.manifest.classes[stem.stem_class].english
    return kind if kind in _PARTS_OF_SPEECH and not is_whole_word(language, stem) else "word"


def options(language: Language, given: Mapping[str, str], kind: str, first: Morpheme | None = None) -> list[Option]:
    """Likeliest first, or starting with `first`. Raises SkippedRow if what was typed is no word."""
    typed = language.alphabet.normalise(given["stem"])
    found: dict[tuple[str, str], StemChoice] = {}
    for choice in _choices(language, given, kind, first):
        stem = choice.stem._replace(id=PREVIEW, origin="own", gloss=given.get("gloss", ""), note=given.get("note", ""))
        key = stem.form, stem.stem_class
        if kind_of(language, stem) == kind:
            kept = found.setdefault(key, StemChoice(stem, choice.label))
            found[key] = StemChoice(kept.stem, kept.label or choice.label)
    headwords = {key: language.headword(choice.stem) for key, choice in found.items()}
    order = sorted(
        found, key=lambda key: (key != (first and (first.form, first.stem_class)), headwords[key].lower() != typed)
    )
    forms = {key: first_forms(language, found[key].stem) for key in order}
    shared = Counter(word for words in forms.values() for word in words)
    made = []
    for key in order:
        telling = sorted((word for word in forms[key] if word != headwords[key]), key=shared.__getitem__)
        title = ", ".join(filter(None, (language.manifest.classes[key[1]].name, found[key].label)))
        made.append(Option(found[key].stem, title, (headwords[key], *telling[:_FORMS_SHOWN])))
    return made


def restrictions(language: Language, stem_class: str) -> list[Feature]:
    """The features that keep some bundled stems of this class from some endings, the commonest first."""
    used = Counter(name for stem in language.grammar.stems if stem.stem_class == stem_class for name in stem.features)
    features = (language.manifest.features[name] for name, _ in used.most_common())
    return [feature for feature in features if feature.name and (feature.refuses or feature.avoids)]


def _choices(language: Language, given: Mapping[str, str], kind: str, first: Morpheme | None) -> Iterator[StemChoice]:
    if first:
        yield StemChoice(first)
    if kind == "word":
        yield from read_word(language, given, "own", whole=True)
    pos = _PARTS_OF_SPEECH.get(kind, "")
    yield from read_word(language, {**given, "pos": pos}, "own") if pos else ()
    classes = [each for each in language.manifest.classes.values() if each.english == kind]
    covered = {choice.stem.stem_class for choice in read_word(language, {**given, "pos": pos}, "own")}
    for each in classes:
        if each.id not in covered:
            # Word lists name the rarer classes in the column for the part of speech.
            fields = {"pos": pos, "class": each.id} if each.guess else {"pos": each.id}
            yield from (c for c in read_word(language, {**given, **fields}, "own") if c.stem.stem_class == each.id)
    # The guesser can take off a prefix or an ending that the import rules do not know.
    for reading in language.guess(given["stem"], 20):
        citation = language.manifest.classes[reading.stem.stem_class].citation
        plain = not any(morpheme.name for morpheme in reading.morphemes if morpheme.kind != "stem")
        if (
            plain
            and citation
            and set(reading.tags) == set(citation)
            and len(classes) > 1
            and reading.stem.stem_class not in covered
        ):
            yield StemChoice(reading.stem._replace(weight=0.0))


def first_forms(language: Language, stem: Morpheme) -> list[str]:
    cells = (
        layout.tags + across + down
        for layout in language.layouts(stem)
        for down in layout.rows
        for across in layout.columns
    )
    forms = (language.inflect(stem, tags) for tags in islice(cells, _CELLS_COMPARED))
    return list(dict.fromkeys(each[0].word for each in forms if each and not each[0].flaw))
