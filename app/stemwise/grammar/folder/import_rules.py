"""import.toml: from a row of a word list, in citation form or as a base, to stems."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from stemwise.errors import StemwiseError
from stemwise.formats.cleaning import first_letter_as_in
from stemwise.grammar.folder.manifest import Manifest
from stemwise.grammar.folder.morphemes import stem_id
from stemwise.grammar.folder.tables import read_toml, split_tags
from stemwise.grammar.model import LONGEST_WORD, Morpheme, Origin
from stemwise.grammar.rules.cascade import Cascade

Row = dict[str, str]


class SkippedRow(StemwiseError):
    """The row is not a word of the language. The message is the reason."""


@dataclass(frozen=True)
class StemChoice:
    """One way to read a row. The label tells it from the others; the first choice may have none."""

    stem: Morpheme
    label: str = ""


class _RowRule:
    def __init__(self, entry: dict[str, Any]) -> None:
        self._when = [(field, re.compile(text, re.IGNORECASE)) for field, text in entry.get("when", {}).items()]
        self._unless = [(field, re.compile(text, re.IGNORECASE)) for field, text in entry.get("unless", {}).items()]
        self._change = [(field, re.compile(old), new) for field, (old, new) in entry.get("change", {}).items()]
        self._set: Row = entry.get("set", {})
        self._add: Row = entry.get("add", {}) | ({"label": entry["label"]} if "label" in entry else {})
        self._skip: str = entry.get("skip", "")
        self.also: bool = entry.get("also", False)

    def matches(self, row: Row) -> bool:
        for field, pattern in self._when:
            if not pattern.search(row.get(field, "")):
                return False
        return not any(pattern.search(row.get(field, "")) for field, pattern in self._unless)

    def changed(self, row: Row) -> Row:
        if self._skip:
            raise SkippedRow(self._skip)
        row = row | self._set
        for field, pattern, replacement in self._change:
            row[field] = pattern.sub(replacement, row.get(field, ""))
        for field, more in self._add.items():
            row[field] = (", " if field == "label" else " ").join(filter(None, (row.get(field), more)))
        return row


@dataclass(frozen=True)
class ImportRules:
    whole_words: str
    sources: str
    rules: tuple[_RowRule, ...]

    def apply(self, row: Row) -> list[Row]:
        rows = [row]
        for rule in self.rules:
            for index in range(len(rows) - 1, -1, -1):
                if rule.matches(rows[index]):
                    rows[index + rule.also : index + 1] = [rule.changed(rows[index])]
        return rows


def read_import_rules(path: Path) -> ImportRules:
    data = read_toml(path)
    try:
        return ImportRules(data["whole_words"], data.get("sources", ""), tuple(map(_RowRule, data.get("rule", ()))))
    except (KeyError, ValueError, re.error) as error:
        raise StemwiseError(f"{path}: it needs whole_words, and well-formed rules ({error}).") from error


def stems_from_row(
    manifest: Manifest, rules: ImportRules, cascade: Cascade, fields: Mapping[str, str], origin: Origin
) -> list[StemChoice]:
    """A row that fits no class, or whose spelling the rules do not cover, is kept as a whole word."""
    given = unicodedata.normalize("NFC", fields.get("stem", "").strip())
    if not given or len(given) > LONGEST_WORD:
        raise SkippedRow(f"the word is longer than {LONGEST_WORD} letters" if given else "it has no word")
    form = manifest.alphabet.normalise(given)
    spelling = {"name": first_letter_as_in(given, form), "form": form}
    choices = []
    for row in rules.apply({**fields, "stem": given, **spelling}):
        if row.get("class") in manifest.classes:
            stem = stem_from_fields(manifest, row, origin)
            if stem.name and cascade.fits_pattern(stem):
                choices.append(StemChoice(stem, row.get("label", "")))
    whole = {key: fields.get(key, "") for key in ("gloss", "note", "source")} | spelling | {"class": rules.whole_words}
    return choices or [StemChoice(stem_from_fields(manifest, whole, origin))]


def stem_from_fields(manifest: Manifest, fields: Mapping[str, str], origin: Origin) -> Morpheme:
    """From the columns of a stem table. `class` must be a class of the manifest."""
    get, name, stem_class = fields.get, fields["name"], fields["class"]
    tags = split_tags(get("tags", ""))
    return Morpheme(
        id=stem_id(name, stem_class, tags, origin),
        kind="stem",
        name=name,
        form=fields["form"],
        slots=manifest.classes[stem_class].slots,
        gloss=get("gloss", ""),
        english=get("english", ""),
        stem_class=stem_class,
        tags=tags,
        features=tuple(feature for feature in get("features", "").split() if feature in manifest.features),
        uncertain="uncertain" in get("flags", ""),
        weight=float(get("weight") or 0) if re.fullmatch(r"-?\d+(\.\d+)?", get("weight", "")) else 0.0,
        note=get("note", ""),
        source=get("source", ""),
        origin=origin,
    )
