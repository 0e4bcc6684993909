"""Read a language's stems, affixes and grids of endings."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import cast, get_args

from stemwise.errors import StemwiseError
from stemwise.formats.files import files_in
from stemwise.grammar.folder.manifest import Manifest
from stemwise.grammar.folder.tables import number, read_lines, read_rows, split_tags
from stemwise.grammar.model import Kind, Morpheme, Origin, Tag

_SHARED = {
    "name",
    "form",
    "gloss",
    "former_gloss",
    "english",
    "tags",
    "features",
    "level",
    "flags",
    "weight",
    "note",
    "source",
    "demands",
}
_STEM_COLUMNS = {"topics", "kin", "doers", "objects", "endings", "nouns"}
_GRID_SETTINGS = ("from", "to", "tags", "kind", "note")
_KINDS = get_args(Kind)
_NOTHING = "∅"
_SAME_CATEGORY = "="
_INCORPORATED = 4.0  # the cost of a stem inside another


def read_morphemes(folder: Path, manifest: Manifest, tags: Mapping[str, Tag]) -> list[Morpheme]:
    morphemes: list[Morpheme] = []
    uses: Counter[str] = Counter()
    order = {tag: rank for rank, tag in enumerate(tags)}
    for place, row in _rows(folder):
        first = _morpheme(place, row, manifest, order)
        uses[first.id] += 1
        identity = first.id if uses[first.id] == 1 else f"{first.id}#{uses[first.id]}"
        for variant, shape in enumerate(_shapes(first)):
            form = shape.removesuffix(" ?").strip()
            if identity == first.id and form == first.form != _NOTHING:
                morphemes.append(first)
                continue
            uncertain = first.uncertain or shape.endswith(" ?")
            form = "" if form == _NOTHING else form
            morphemes.append(first._replace(id=identity, form=form, variant=variant, uncertain=uncertain))
    return morphemes


def _shapes(morpheme: Morpheme) -> list[str]:
    """Those of its form, and any others that its endings name."""
    shapes = morpheme.form.split(" | ")
    named = dict.fromkeys(shape for _, shape, _ in morpheme.endings)
    return shapes + [shape for shape in named if shape not in shapes and f"{shape} ?" not in shapes]


def incorporated(stems: Sequence[Morpheme], manifest: Manifest) -> list[Morpheme]:
    """Stems as prefixes of other stems. Each is one more shape of its entry, so no list shows it twice."""
    return [
        Morpheme(
            id=stem.id,
            kind="prefix",
            name=stem.name,
            form=stem.form + manifest.incorporation.joint,
            slots=manifest.classes[stem.stem_class].incorporated,
            gloss=stem.gloss,
            english=manifest.incorporation.english.replace("{noun}", stem.gloss.split(";")[0]),
            stem_class=stem.stem_class,
            tags=(manifest.incorporation.tag,),
            level=stem.level,
            weight=_INCORPORATED,
            variant=stem.variant + 1,
            demands=(f"!{manifest.incorporation.tag}",),
        )
        for stem in stems
        if manifest.classes[stem.stem_class].incorporated
    ]


def stem_id(name: str, stem_class: str, tags: tuple[str, ...] = (), origin: Origin = "bundled") -> str:
    identity = "+".join((f"{name}/{stem_class}", *tags))
    return identity if origin == "bundled" else f"{origin}:{identity}"


def _rows(folder: Path) -> Iterator[tuple[str, dict[str, str]]]:
    for path in files_in(folder, "stems/*.tsv"):
        for place, row in read_rows(path, {"name", "class"}, _SHARED | _STEM_COLUMNS):
            yield place, row | {"kind": "stem"}
    for path in files_in(folder, "affixes/*.tsv"):
        yield from read_rows(path, {"from", "to"}, _SHARED | {"kind", "unfit", "needs", "after"})
    for path in files_in(folder, "endings/*.tsv"):
        yield from _grid_cells(path)


def _grid_cells(path: Path) -> Iterator[tuple[str, dict[str, str]]]:
    settings, name = {"kind": "ending"}, str(path)
    columns: list[str] = []
    for line_number, line in read_lines(path):
        key, colon, value = line.partition(":")
        if not line.strip():
            columns = []
        elif colon and key in _GRID_SETTINGS:
            settings[key], columns = value.strip(), []
        elif not columns:
            columns = [cell.strip() for cell in line.rstrip().split("\t")[1:]]
        else:
            place = f"{name}:{line_number}"
            heading, *cells = [cell.strip() for cell in line.rstrip().split("\t")]
            if len(cells) > len(columns):
                raise StemwiseError(f"{place}: {len(cells)} cells under {len(columns)} columns.")
            for column, cell in zip(columns, cells, strict=False):
                if cell:
                    yield place, settings | {"form": cell, "tags": f"{settings.get('tags', '')}+{heading}+{column}"}


def _morpheme(place: str, row: dict[str, str], manifest: Manifest, order: Mapping[str, int]) -> Morpheme:
    get = row.get
    name, kind, flags = get("name", ""), get("kind", "suffix"), get("flags", "").split()
    form = get("form") or name.lower()
    try:
        tags = tuple(sorted(split_tags(row["tags"]), key=order.__getitem__)) if "tags" in row else ()
    except KeyError as error:
        raise StemwiseError(f"{place}: the tag {error} is not in tags.tsv.") from None
    _check_names(place, row, manifest)
    slots, identity = _place_in_word(place, row, manifest, tags)
    return Morpheme(
        id=identity,
        kind=cast(Kind, kind),
        name=name,
        form=form,
        slots=slots,
        gloss=get("gloss", ""),
        former_gloss=get("former_gloss", ""),
        english=get("english", ""),
        stem_class=get("class", ""),
        tags=tags,
        features=tuple(get("features", "").split()),
        unfit=tuple(get("unfit", "").split()),
        level=int(number(row["level"], place)) if "level" in row else 3,
        topics=tuple(get("topics", "").split()),
        kin=get("kin", ""),
        uncertain="uncertain" in flags,
        replaces="replaces" in flags,
        weight=number(row["weight"], place) if "weight" in row else 0.0,
        note=get("note", ""),
        source=get("source", ""),
        needs=tuple(get("needs", "").split()),
        doers=tuple(get("doers", "").split()),
        objects=tuple(get("objects", "").split()),
        demands=tuple(get("demands", "").split()),
        endings=_endings(place, row["endings"], form.split(" | ")[0].removesuffix(" ?"), manifest.ending_mark)
        if "endings" in row
        else (),
        nouns=tuple(get("nouns", "").split()),
        after=get("after", ""),
    )


def _check_names(place: str, row: dict[str, str], manifest: Manifest) -> None:
    for column in ("features", "unfit", "needs", "doers", "objects"):
        for feature in row.get(column, "").split():
            if feature.removeprefix("+") not in manifest.features:
                raise StemwiseError(f"{place}: the feature {feature!r} is not in the manifest.")
    for flag in row.get("flags", "").split():
        if flag not in ("uncertain", "replaces"):
            raise StemwiseError(f"{place}: the flag {flag!r} is neither 'uncertain' nor 'replaces'.")
    if row.get("kind", "suffix") not in _KINDS:
        raise StemwiseError(f"{place}: the kind {row['kind']!r} is none of {', '.join(_KINDS[1:])}.")
    if "after" in row:
        try:
            re.compile(row["after"])
        except re.error as error:
            raise StemwiseError(f"{place}: 'after' is not a regular expression ({error}).") from None
        if "tags" not in row:
            raise StemwiseError(f"{place}: an ending with 'after' needs a tag, by which stems list it.")


def _place_in_word(
    place: str, row: dict[str, str], manifest: Manifest, tags: tuple[str, ...]
) -> tuple[tuple[tuple[str, str], ...], str]:
    """Its slots, and the id that follows from them."""
    name, stem_class = row.get("name", ""), row.get("class", "")
    if row.get("kind") == "stem":
        if stem_class not in manifest.classes:
            raise StemwiseError(f"{place}: the class {stem_class!r} is not in the manifest.")
        return manifest.classes[stem_class].slots, stem_id(name, stem_class, tags)
    if not (row.get("from") and row.get("to")):
        raise StemwiseError(f"{place}: an affix needs both 'from' and 'to'.")
    slots = tuple([(source, source if row["to"] == _SAME_CATEGORY else row["to"]) for source in row["from"].split()])
    return slots, "+".join((f"{name}/{slots[0][0]}>{slots[0][1]}", *tags))


def _endings(place: str, column: str, form: str, mark: str) -> tuple[tuple[str, str, str], ...]:
    """From "Hab=-hs Stat=ǫgy-ǫ:", in which a shape of the stem may stand before the hyphen."""
    found = []
    for item in column.split():
        tag, equals, written = item.partition("=")
        shape, hyphen, ending = written.rpartition("-")
        if not (equals and hyphen):
            raise StemwiseError(f"{place}: write {item!r} as TAG=-ENDING or TAG=SHAPE-ENDING.")
        found.append((tag, shape or form, mark + ending))
    return tuple(found)
