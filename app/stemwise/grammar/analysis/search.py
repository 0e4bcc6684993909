"""From a written word to its best readings."""

from bisect import insort
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, tee

from stemwise.fst.lattice import Edge, Lattice
from stemwise.fst.paths import Path, cheapest_first
from stemwise.fst.spellings import Spellings, exact
from stemwise.fst.transducer import BOUNDARY
from stemwise.grammar.analysis.confidence import Contest, rated
from stemwise.grammar.analysis.derived import added_suffixes, is_transparent, shares_meaning
from stemwise.grammar.analysis.listed import may_be_listed, with_listed_word
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.generation.forms import is_blocked
from stemwise.grammar.lexicon import Lexicon
from stemwise.grammar.model import Morpheme, Reading, Status
from stemwise.grammar.notation import loosely
from stemwise.grammar.readings import PREDICTED, doubt_of, make_reading
from stemwise.grammar.rules.explain import outcome_of
from stemwise.grammar.sense import judge
from stemwise.grammar.shortcuts import replace

_ODD, _PREDICTED = 2.0, 3.0
_DOUBTED_SPELLING = 6.0  # ranks it after the words that are spelt just so
_RARE = 3  # the level of all but everyday words
FLAWED = 1000.0  # ranks an ungrammatical reading after every other
_LISTED_BONUS = 8.0  # a listed word may cost this much more than its parts, and still be what was meant
_SPARE_PATHS = 60  # looked at beyond those asked for, to get past repeats and flawed readings


def search(
    grammar: Grammar,
    lexicon: Lexicon,
    spellings: Spellings,
    limit: int,
    status: Status,
    allowed: Callable[[Reading], bool],
) -> list[Reading]:
    """Best first, each with its confidence."""
    lattice = grammar.analyzer.lattice(spellings, lexicon.trie)
    ranked = ranked_paths(grammar, lattice, lambda edge: known_morphemes(grammar, lexicon, edge))
    paths, again, rivals, longer = tee(ranked, 4)
    readings = _best(grammar, lexicon, paths, limit, status, allowed)
    if readings and (opened := _opened(grammar, lexicon, readings[0], again)) and allowed(opened):
        readings = [opened, *(r for r in readings if (r.analysis, r.word) != (opened.analysis, opened.word))]
    readings = readings[:limit]
    if grammar.has_uncertain_rules and not grammar.has_doubted_spellings:
        readings = [_with_doubts(grammar, reading) for reading in readings]
    contest = Contest(grammar, rivals if status == "known" else iter(()))
    readings = [rated(grammar, reading, contest) for reading in readings]
    if status == "known" and readings and may_be_listed(grammar, readings[0], lattice):
        others = (_reading(grammar, path, status) for path in _plainer(lexicon, readings[0], longer))
        readings = with_listed_word(grammar, readings, filter(allowed, others))[:limit]
    return readings


def _plainer(lexicon: Lexicon, reading: Reading, paths: Iterator[Path[Morpheme]]) -> Iterator[Path[Morpheme]]:
    """The paths that explain the word with a stem and no suffix."""
    for path in islice(paths, _SPARE_PATHS):
        if path.cost > reading.cost + _LISTED_BONUS:
            return
        if not any(each.name and each.kind == "suffix" for each in path.items) and not is_blocked(lexicon, path.items):
            yield path


def lead_of(grammar: Grammar, lexicon: Lexicon, reading: Reading) -> float:
    """As `search` found it for this reading."""
    lattice = grammar.analyzer.lattice(exact(reading.word), lexicon.trie)
    paths = ranked_paths(grammar, lattice, lambda edge: known_morphemes(grammar, lexicon, edge))
    return Contest(grammar, paths).lead(reading)


def _best(
    grammar: Grammar,
    lexicon: Lexicon,
    paths: Iterator[Path[Morpheme]],
    limit: int,
    status: Status,
    allowed: Callable[[Reading], bool],
) -> list[Reading]:
    best: dict[tuple[str, str], Reading] = {}
    costs: list[float] = []
    for path in islice(paths, 3 * limit + _SPARE_PATHS):
        if len(costs) >= limit and path.cost > costs[limit - 1]:
            break
        if is_blocked(lexicon, path.items):
            continue
        reading = _reading(grammar, path, status)
        if grammar.has_doubted_spellings and not reading.flaw:  # running the rules is dear, and a flaw says more
            reading = _with_doubts(grammar, reading)
        key = reading.analysis, reading.word
        if key in best:
            best[key] = _with_namesakes(*sorted((best[key], reading), key=lambda each: each.cost))
        elif allowed(reading):
            best[key] = reading
            insort(costs, reading.cost)
    return sorted(best.values(), key=lambda reading: reading.cost)


def _reading(grammar: Grammar, path: Path[Morpheme], status: Status) -> Reading:
    reading = make_reading(grammar, path.items, path.text.split(BOUNDARY), status, path.cost, lenient=True)
    if not (reading.flaw or reading.odd or reading.doubt):
        return reading
    penalties = ((FLAWED, reading.flaw), (_ODD, reading.odd), (_PREDICTED, reading.doubt == PREDICTED))
    penalty = sum([cost for cost, applies in penalties if applies])
    if reading.odd and not reading.flaw and (sensible := _with_other_sense(grammar, path.items)):
        reading = make_reading(grammar, sensible, path.text.split(BOUNDARY), status, path.cost, lenient=True)
    return replace(reading, cost=path.cost + penalty) if penalty else reading


def _with_other_sense(grammar: Grammar, morphemes: Sequence[Morpheme]) -> list[Morpheme] | None:
    """Where a suffix has several senses, a rare one that suits its base is meant before a usual one that does not."""
    for at, suffix in enumerate(morphemes):
        for other in grammar.affixes_loosely.get(loosely(suffix.name), ()) if suffix.needs or suffix.unfit else ():
            alike = (other.name, other.form, other.slots) == (suffix.name, suffix.form, suffix.slots)
            changed = [*morphemes[:at], other, *morphemes[at + 1 :]]
            if (
                alike
                and other.tags == suffix.tags
                and judge(changed, grammar.manifest.features, lenient=True) == ("", False)
            ):
                return changed
    return None


def _opened(grammar: Grammar, lexicon: Lexicon, whole: Reading, paths: Iterator[Path[Morpheme]]) -> Reading | None:
    """Where a stem is plainly derived, its parts teach more. Everyday words and a teacher's own stay whole."""
    if whole.stem.level < _RARE or whole.stem.origin == "own":
        return None
    # Every learner meets the bundled stems, so for those a likeness of letters is not enough.
    is_plain = is_transparent if whole.stem.origin == "imported" else shares_meaning
    morphemes = whole.morphemes
    for path in islice(paths, _SPARE_PATHS):
        if added_suffixes(morphemes, path.items) == 1 and not is_blocked(lexicon, path.items):
            opened = _reading(grammar, path, whole.status)
            if grammar.has_doubted_spellings:
                opened = _with_doubts(grammar, opened)
            sound = opened.word == whole.word and not (opened.flaw or opened.doubt)
            if sound and is_plain(lexicon, whole, opened):
                return replace(opened, cost=whole.cost, whole=whole)
    return None


def ranked_paths(
    grammar: Grammar, lattice: Lattice, morphemes_on: Callable[[Edge], Sequence[Morpheme]]
) -> Iterator[Path[Morpheme]]:
    return cheapest_first(lattice, morphemes_on, grammar.weights.cost)


def known_morphemes(grammar: Grammar, lexicon: Lexicon, edge: Edge) -> Sequence[Morpheme]:
    if not edge.stem:
        return grammar.affixes_by_label.get(edge.label, ())
    form, classes = "".join(edge.stem), grammar.classes_by_label.get(edge.label, ())
    stems = [stem for stem in lexicon.by_form[form] if stem.stem_class in classes]
    if not stems or grammar.manifest.alphabet.split(form) != edge.stem:
        return ()  # the same characters may be other letters: n and g for ng
    return lexicon.distinct(stems)


def listed_as_given(grammar: Grammar, lexicon: Lexicon, word: str) -> list[Reading]:
    """Names, loans and phrases that the rules cannot spell."""
    finals = grammar.manifest.finals
    return [
        rated(grammar, make_reading(grammar, [stem], [word], cost=grammar.weights.total([stem])))
        for stem in lexicon.distinct(lexicon.by_form.get(word, ()))
        if any(target in finals for _, target in stem.slots) and not grammar.cascade.fits_pattern(stem)
    ]


def _with_namesakes(reading: Reading, other: Reading) -> Reading:
    if len(reading.parts) != len(other.parts) or other.flaw:
        return reading
    parts = list(reading.parts)
    for index, (part, rival) in enumerate(zip(reading.parts, other.morphemes, strict=True)):
        if rival.name and all(rival.gloss != each.gloss for each in (part.morpheme, *part.namesakes)):
            parts[index] = replace(part, namesakes=(*part.namesakes, rival))
    return replace(reading, parts=tuple(parts))


def _with_doubts(grammar: Grammar, reading: Reading) -> Reading:
    if reading.stem.stem_class not in grammar.classes_in_doubt:
        return reading
    outcome = outcome_of(grammar.cascade, reading)
    if not outcome or not (doubt := doubt_of(outcome)):
        return reading
    stretched = any(change.rule.uncertain and change.rule.accept_only for change in outcome.changes)
    return replace(reading, doubt=reading.doubt or doubt, cost=reading.cost + _DOUBTED_SPELLING * stretched)
