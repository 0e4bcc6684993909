"""Suffixes, found by the words of their English templates."""

import re
from collections import defaultdict
from dataclasses import dataclass

from stemwise.grammar.english import stems
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.model import Morpheme
from stemwise.saying.meanings import synonyms

_SLOT = re.compile(r"\{(n|ns|a_n|the_n|v|vs|ving|ved|x)\}")
_BY_LEVEL = {1: 0.0, 2: 0.4}
_RARE, _UNCERTAIN, _FROM_GLOSS = 1.3, 1.5, 0.3


@dataclass(frozen=True)
class Template:
    affix: Morpheme
    words: tuple[str, ...]  # without its slots and articles
    slot: str
    makes: str  # noun or verb; empty if the kind of phrase stays the same
    flags: frozenset[str]  # not, past and so on
    has_object: bool
    cost: float


class Templates:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self.verb_makers: list[Template] = []  # have {a_n}
        self.describers: list[Template] = []  # [one] that {vs}
        self._modifiers: dict[tuple[str, str], list[Template]] = defaultdict(list)
        for affix in grammar.affixes:
            if affix.name and not affix.variant:
                for template in _read(affix):
                    self._file(template)

    def _file(self, template: Template) -> None:
        if template.makes == "verb" and template.words and not template.slot.startswith("v"):
            self.verb_makers.append(template)
        elif template.makes == "noun" and template.slot == "vs" and template.words in (("one", "that"), ("one", "who")):
            if "unowned" in template.affix.features or "that" in template.words:
                self.describers.append(template)
        elif not template.makes:
            base = "word" if template.affix.kind == "enclitic" else "verb" if template.slot[0] == "v" else "noun"
            self._modifiers[base, "-".join(word for word in template.words if word != "to")].append(template)

    def modifiers(self, base: str, english: str) -> list[tuple[Template, float]]:
        """The affixes that add "big" to a noun, "want" or "again" to a verb, or "and" to any word, cheapest first.

        Each comes with the cost of taking its words for these.
        """
        found = [
            (template, cost)
            for word, cost in synonyms.alternatives(english.replace(" ", "-")).items()
            for template in self._modifiers.get((base, word), ())
        ]
        return sorted(found, key=lambda pair: pair[0].cost + pair[1])

    def named(self, name: str, categories: frozenset[str]) -> Morpheme | None:
        """The commonest affix of this name that can follow one of the categories. "name#2" is the second row."""
        name, _, row = name.partition("#")
        found = [
            each for category in sorted(categories) for each in self._grammar.affixes_after.get((category, name), ())
        ]
        found = [affix for affix in found if affix.id.endswith(f"#{row}") or not row]
        return min(found, key=lambda affix: (affix.variant, affix.level), default=None)


def _read(affix: Morpheme) -> list[Template]:
    cost = _BY_LEVEL.get(affix.level, _RARE) + (_UNCERTAIN if affix.uncertain else 0.0)
    directives = stems.split_directives(affix.english)[0]
    makes = next((kind for kind in ("noun", "verb", "word") if kind in directives), "")
    found = []
    for text in stems.split_directives(affix.english)[1].split(" | "):
        if slot := _SLOT.search(text):
            words = _words(re.sub(r"\{\w+\}", "", text))
            found.append(Template(affix, words, slot[1], makes, frozenset(directives), "{obj}" in text, cost))
    if found and (not makes or (makes == "verb" and len(found[0].words) == 1)) and "not" not in directives:
        # The gloss may know other words for it: "small; little".
        first = found[-1] if "trns" in affix.features else found[0]
        for sense in re.sub(r"\(.*?\)", "", affix.gloss).split(";"):
            sense = re.sub(r"\b(someone|one|him)\b", "", sense) if first.has_object else sense
            if _words(sense) not in (first.words, ()):
                found.append(
                    Template(affix, _words(sense), first.slot, makes, first.flags, first.has_object, cost + _FROM_GLOSS)
                )
    return found


def _words(text: str) -> tuple[str, ...]:
    text = re.sub(r"\b(a lot of|lots of)\b", "many", text.lower())
    text = re.sub(r"\b(a) (lot|little$)", r"\1-\2", text.strip())
    return tuple([word for word in re.findall(r"[a-z'/-]+", text) if word not in ("a", "an", "the", "some", "one's")])
