"""A grammar whose entries a teacher has changed: another meaning, or another spelling of a whole stem."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property, lru_cache

from stemwise.fst.lattice import Analyzer
from stemwise.grammar.folder.rulefile import RuleBook
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.folder.weights import Weights
from stemwise.grammar.model import ENTRY_ACTIONS, Correction, Morpheme, Phrase
from stemwise.grammar.phrasebook import Phrasebook
from stemwise.grammar.rules.cascade import Cascade

_TEACHER = "a teacher"


def corrected(grammar: Grammar, corrections: Iterable[Correction]) -> Grammar:
    original = grammar.original if isinstance(grammar, CorrectedGrammar) else grammar
    of_entries = tuple(each for each in corrections if each.action in ENTRY_ACTIONS)
    return _corrected(original, of_entries) if of_entries else original


@lru_cache(maxsize=4)
def _corrected(original: Grammar, corrections: tuple[Correction, ...]) -> Grammar:
    return CorrectedGrammar(original, corrections)


class CorrectedGrammar(Grammar):
    """Ids and names stay, so that progress, lessons and other corrections still find the entries."""

    def __init__(self, original: Grammar, corrections: tuple[Correction, ...]) -> None:
        super().__init__(original.folder, original.rules_path.parent)
        self.original = original
        self._glosses = {each.analysis: each.word for each in corrections if each.action == "gloss"}
        self._forms = {each.analysis: each.word for each in corrections if each.action == "stem"}
        self._meanings = [each for each in corrections if each.action == "meaning"]

    # These four are slow to load and the same whatever the entries say, so they are the original's, when first wanted.

    @cached_property
    def rulebook(self) -> RuleBook:
        return self.original.rulebook

    @cached_property
    def cascade(self) -> Cascade:
        return self.original.cascade

    @cached_property
    def analyzer(self) -> Analyzer:
        return self.original.analyzer

    @cached_property
    def weights(self) -> Weights:
        return self.original.weights

    @cached_property
    def morphemes(self) -> list[Morpheme]:
        # The other shapes of a respelt stem, and its irregular forms, are of the old spelling.
        respelt = {stem.name for stem in self.original.stems if stem.id in self._forms}
        return [
            self._changed(each)
            for each in self.original.morphemes
            if not ((each.id in self._forms and each.variant) or (each.replaces and each.name in respelt))
        ]

    @cached_property
    def phrases(self) -> list[Phrase]:
        entry_of = Phrasebook(self.original, ()).stem_of
        phrases = [_own_meaning(each) for each in self._meanings]
        for phrase in self.original.phrases:
            gloss = self._glosses.get(entry_of(phrase).id) if self._glosses else None
            phrases.append(replace(phrase, english=gloss, source=_TEACHER) if gloss else phrase)
        return phrases

    def _changed(self, entry: Morpheme) -> Morpheme:
        if entry.id in self._forms:
            note = f"{entry.note} Spelt as a teacher gave it.".strip()
            entry = entry._replace(form=self._forms[entry.id], uncertain=False, note=note)
        if gloss := self._glosses.get(entry.id):
            note = f"{entry.note} A teacher gave this meaning.".strip()
            former = "; ".join(filter(None, (entry.gloss, entry.former_gloss)))
            entry = entry._replace(gloss=gloss, english=_template(entry, gloss), former_gloss=former, note=note)
        return entry


def _template(entry: Morpheme, gloss: str) -> str:
    """A stem is rendered from its gloss. An affix keeps its template if the new words can take the old ones' place."""
    old, new = (text.split(";")[0].strip().removeprefix("to ") for text in (entry.gloss, gloss))
    if entry.kind != "stem" and old and old in entry.english:
        return entry.english.replace(old, new.translate(str.maketrans("", "", "{}[]@|")))
    return ""


def _own_meaning(correction: Correction) -> Phrase:
    word, _, analysis = correction.analysis.partition(" ")
    return Phrase(word, correction.word, analyses=(analysis,), note=correction.note, source=_TEACHER, origin="own")
