"""Read a language's stems, affixes and grids of endings."""

from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import cast, get_args

from stemwise.errors import StemwiseError
from stemwise.grammar.folder.manifest import Manifest
from stemwise.grammar.folder.tables import number, read_lines, read_rows, split_tags
from stemwise.grammar.model import Kind, Morpheme, Origin, Tag

_SHARED = {"name", "form", "gloss", "english", "tags", "features", "level", "flags", "weight", "note", "source"}
_GRID_SETTINGS = ("from", "to", "tags", "kind", "note")
_KINDS = get_args(Kind)
_NOTHING = "∅"


def read_morphemes(folder: Path, manifest: Manifest, tags: Mapping[str, Tag]) -> list[Morpheme]:
    morphemes: list[Morpheme] = []
    uses: Counter[str] = Counter()
    order = {tag: rank for rank, tag in enumerate(tags)}
    for place, row in _rows(folder):
        first = _morpheme(place, row, manifest, order)
        uses[first.id] += 1
        identity = first.id if uses[first.id] == 1 else f"{first.id}#{uses[first.id]}"
        for variant, shape in enumerate(first.form.split(" | ")):
            form = shape.removesuffix(" ?").strip()
            if identity == first.id and form == first.form != _NOTHING:
                morphemes.append(first)
                continue
            uncertain = first.uncertain or shape.endswith(" ?")
            form = "" if form == _NOTHING else form
            morphemes.append(first._replace(id=identity, form=form, variant=variant, uncertain=uncertain))
    return morphemes


def stem_id(name: str, stem_class: str, tags: tuple[str, ...] = (), origin: Origin = "bundled") -> str:
    identity = "+".join((f"{name}/{stem_class}", *tags))
    return identity if origin == "bundled" else f"{origin}:{identity}"


def _rows(folder: Path) -> Iterator[tuple[str, dict[str, str]]]:
    for path in sorted(folder.glob("stems/*.tsv")):
        for place, row in read_rows(path, {"name", "class"}, _SHARED | {"topics", "kin", "doers", "objects"}):
            yield place, row | {"kind": "stem"}
    for path in sorted(folder.glob("affixes/*.tsv")):
        yield from read_rows(path, {"from", "to"}, _SHARED | {"kind", "unfit", "needs"})
    for path in sorted(folder.glob("endings/*.tsv")):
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
    name, kind, stem_class = get("name", ""), get("kind", "suffix"), get("class", "")
    flags, features, unfit = get("flags", "").split(), get("features", "").split(), get("unfit", "").split()
    needs, doers, objects = get("needs", "").split(), get("doers", "").split(), get("objects", "").split()
    try:
        tags = tuple(sorted(split_tags(row["tags"]), key=order.__getitem__)) if "tags" in row else ()
    except KeyError as error:
        raise StemwiseError(f"{place}: the tag {error} is not in tags.tsv.") from None
    for feature in features + unfit + needs + doers + objects:
        if feature.removeprefix("+") not in manifest.features:
            raise StemwiseError(f"{place}: the feature {feature!r} is not in the manifest.")
    for flag in flags:
        if flag not in ("uncertain", "replaces"):
            raise StemwiseError(f"{place}: the flag {flag!r} is neither 'uncertain' nor 'replaces'.")
    if kind not in _KINDS:
        raise StemwiseError(f"{place}: the kind {kind!r} is none of {', '.join(_KINDS[1:])}.")
    if kind == "stem":
        if stem_class not in manifest.classes:
            raise StemwiseError(f"{place}: the class {stem_class!r} is not in the manifest.")
        slots, identity = manifest.classes[stem_class].slots, stem_id(name, stem_class, tags)
    else:
        if not (get("from") and get("to")):
            raise StemwiseError(f"{place}: an affix needs both 'from' and 'to'.")
        slots = tuple([(source, row["to"]) for source in row["from"].split()])
        identity = "+".join((f"{name}/{slots[0][0]}>{row['to']}", *tags))
    return Morpheme(
        id=identity,
        kind=cast(Kind, kind),
        name=name,
        form=get("form") or name.lower(),
        slots=slots,
        gloss=get("gloss", ""),
        english=get("english", ""),
        stem_class=stem_class,
        tags=tags,
        features=tuple(features),
        unfit=tuple(unfit),
        level=int(number(row["level"], place)) if "level" in row else 3,
        topics=tuple(get("topics", "").split()),
        kin=get("kin", ""),
        uncertain="uncertain" in flags,
        replaces="replaces" in flags,
        weight=number(row["weight"], place) if "weight" in row else 0.0,
        note=get("note", ""),
        source=get("source", ""),
        needs=tuple(needs),
        doers=tuple(doers),
        objects=tuple(objects),
    )
