"""A language folder, read when each piece is first needed. Nothing here depends on a user's data."""

from functools import cached_property
from pathlib import Path

from stemwise.fst import transducer
from stemwise.fst.lattice import Analyzer
from stemwise.fst.recipe import Link, Recipe, RuleRecipe, label
from stemwise.grammar.folder.import_rules import ImportRules, read_import_rules
from stemwise.grammar.folder.manifest import read_manifest, read_tags
from stemwise.grammar.folder.morphemes import incorporated, read_morphemes
from stemwise.grammar.folder.orthography import Orthography, read_orthographies
from stemwise.grammar.folder.phrases import read_phrases
from stemwise.grammar.folder.rulefile import PRONOUNCE, RuleBook, read_rules
from stemwise.grammar.folder.scale import Scale, read_scale
from stemwise.grammar.folder.tables import read_rows, split_tags
from stemwise.grammar.folder.weights import Weights, read_weights
from stemwise.grammar.model import START, Layout, Morpheme, Phrase, StemClass
from stemwise.grammar.notation import loosely
from stemwise.grammar.rules.cascade import Cascade

_LAYOUT_COLUMNS = {"tags", "rows", "columns", "options"}


class Grammar:
    def __init__(self, folder: Path, compiled: Path) -> None:
        self.folder = folder
        self.rules_path = compiled / f"{folder.name}.rules.xz"
        self.analyzer_path = compiled / f"{folder.name}.analyzer.xz"
        self.manifest = read_manifest(folder)
        self.tags = read_tags(folder)

    @cached_property
    def morphemes(self) -> list[Morpheme]:
        return read_morphemes(self.folder, self.manifest, self.tags)

    @cached_property
    def stems(self) -> list[Morpheme]:
        return [morpheme for morpheme in self.morphemes if morpheme.kind == "stem"]

    @cached_property
    def affixes(self) -> list[Morpheme]:
        listed = [morpheme for morpheme in self.morphemes if morpheme.kind != "stem"]
        return listed + incorporated(self.stems, self.manifest)

    @cached_property
    def affixes_by_label(self) -> dict[str, list[Morpheme]]:
        found: dict[str, list[Morpheme]] = {}
        for affix in self.affixes:
            for slot in affix.slots:
                found.setdefault(label(*slot, affix.form), []).append(affix)
        return found

    @cached_property
    def classes_by_label(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for stem_class in self.manifest.classes.values():
            for slot in stem_class.slots:
                found.setdefault(_stem_label(stem_class, slot), set()).add(stem_class.id)
        return found

    @cached_property
    def affixes_after(self) -> dict[tuple[str, str], list[Morpheme]]:
        """By category and name. An affix with no name is filed under "+" and its first tag."""
        found: dict[tuple[str, str], list[Morpheme]] = {}
        for affix in self.affixes:
            key = affix.name or "+" + "".join(affix.tags[:1])
            for source, _ in affix.slots:
                found.setdefault((source, key), []).append(affix)
        return found

    @cached_property
    def affixes_loosely(self) -> dict[str, list[Morpheme]]:
        found: dict[str, list[Morpheme]] = {}
        for affix in self.affixes:
            if affix.name:
                found.setdefault(loosely(affix.name), []).append(affix)
        return found

    @cached_property
    def phrases(self) -> list[Phrase]:
        return read_phrases(self.folder)

    @cached_property
    def rulebook(self) -> RuleBook:
        return read_rules(self.folder)

    @cached_property
    def has_uncertain_rules(self) -> bool:
        return any(rule.uncertain for rule in self.rulebook.rules)

    @cached_property
    def has_doubted_spellings(self) -> bool:
        return any(rule.uncertain and rule.accept_only for rule in self.rulebook.rules)

    @cached_property
    def classes_in_doubt(self) -> set[str]:
        """Those whose words meet an uncertain rule."""
        book = self.rulebook
        return {
            each.id
            for each in self.manifest.classes.values()
            if any(rule.uncertain and rule.track == each.track for rule in book.rules[book.first_rule(each.enters) :])
        }

    @cached_property
    def cascade(self) -> Cascade:
        return Cascade(self.rulebook, self.manifest, transducer.load(self.rules_path))

    @cached_property
    def analyzer(self) -> Analyzer:
        return Analyzer(transducer.load(self.analyzer_path))

    @cached_property
    def weights(self) -> Weights:
        return read_weights(self.folder / "weights.tsv", self.tags)

    @cached_property
    def scale(self) -> Scale:
        return read_scale(self.folder / "confidence.tsv")

    @cached_property
    def orthographies(self) -> dict[str, Orthography]:
        return read_orthographies(self.folder)

    @cached_property
    def import_rules(self) -> ImportRules:
        return read_import_rules(self.folder / "import.toml")

    @cached_property
    def layouts(self) -> list[Layout]:
        return [
            Layout(
                id=row.get("id", ""),
                title=row.get("title", ""),
                fits=tuple(row.get("for", "").split()),
                tags=split_tags(row.get("tags", "")),
                rows=tuple(map(split_tags, row.get("rows", "-").split())),
                columns=tuple(map(split_tags, row.get("columns", "-").split())),
                options=tuple(row.get("options", "").split()),
            )
            for _, row in read_rows(self.folder / "paradigms.tsv", {"id", "title", "for"}, _LAYOUT_COLUMNS)
        ]

    @cached_property
    def attested(self) -> dict[str, str] | None:
        """The known stem and suffix combinations with their meanings, or None where they combine freely."""
        path = self.folder / "attested.tsv"
        if not path.exists():
            return None
        rows = read_rows(path, {"word"}, {"english", "note", "source"})
        return {row.get("word", ""): row.get("english", "") for _, row in rows}

    def recipe(self) -> Recipe:
        split, book = self.manifest.alphabet.split, self.rulebook
        links = [
            Link(label(*slot, affix.form), *slot, split(affix.form)) for affix in self.affixes for slot in affix.slots
        ]
        links += [
            Link(_stem_label(each, slot), *slot, (), each.pattern, book.first_rule(each.enters), each.track)
            for each in self.manifest.classes.values()
            for slot in each.slots
        ]
        rules = [
            RuleRecipe(
                rule.expression, tuple(c.expression for c in rule.constraints), rule.stage != PRONOUNCE, rule.track
            )
            for rule in book.rules
        ]
        written, finals = self.manifest.alphabet.written, self.manifest.finals
        return Recipe(written, book.definitions, tuple(rules), tuple(dict.fromkeys(links)), START, finals)


def _stem_label(stem_class: StemClass, slot: tuple[str, str]) -> str:
    return label(*slot, "stem", stem_class.pattern, stem_class.enters)
