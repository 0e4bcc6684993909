import importlib.util
from itertools import product
from pathlib import Path

import pytest

from stemwise.errors import StemwiseError
from stemwise.fst import spellings, transducer
from stemwise.fst.spellings import Swap
from stemwise.fst.trie import Trie
from stemwise.grammar import catalog
from stemwise.grammar.analysis.search import known_morphemes, ranked_paths


def paths(language, word):
    grammar, lexicon = language.grammar, language.lexicon
    lattice = grammar.analyzer.lattice(spellings.exact(word), lexicon.trie)
    return ranked_paths(grammar, lattice, lambda edge: known_morphemes(grammar, lexicon, edge))


def strings(graph, node=0):
    found = {"": graph.finals[node]} if node in graph.finals else {}
    for letter, target, cost in graph.edges[node]:
        for rest, more in strings(graph, target).items():
            text = (letter or "?") + rest
            found[text] = min(cost + more, found.get(text, 99))
    return found


@pytest.fixture(scope="module")
def reference():
    pytest.importorskip("hfst")
    spec = importlib.util.spec_from_file_location(
        "hfst_lookup", Path(__file__).parents[1] / "benchmarks/hfst_lookup.py"
    )
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.mark.parametrize("code", ["toy", "cay", "ipk"])
def test_the_search_finds_exactly_what_hfst_finds(reference, code):
    language = catalog.load(code)
    net = reference.optimized_lookup(language)
    tables = [table for stem in language.grammar.stems[:400:67] for table in language.paradigm(stem)[:3]]
    words = {form.word for table in tables for row in table.cells for cell in row for form in cell.forms}
    words |= {"".join(parts) for parts in product(["", "nga"], ["tuka", "mi", "kat"], ["", "kaka", "mu"], ["t", "tu"])}
    found = 0
    for word in sorted(words):
        theirs = {parse.replace("@_EPSILON_SYMBOL_@", "") for parse, _ in net.lookup(word)}
        assert {"".join(map(reference.spelt, path.items)) for path in paths(language, word)} == theirs, word
        found += bool(theirs)
    assert found > 10


@pytest.mark.parametrize("code", ["toy", "kwk"])
def test_a_rule_rewrites_as_hfst_does(reference, code):
    from stemwise.fst import nets

    language = catalog.load(code)
    cascade, archive = language.grammar.cascade, transducer.load(language.grammar.rules_path)
    readings = [language.analyze(word)[0] for word in language.manifest.examples]
    changes = [change for reading in readings for o in cascade.spell(reading.morphemes) for change in o.changes]
    assert changes
    for rule, before, _ in changes:
        symbols = [archive.symbols[ord(each)] for each in before]
        net = nets.from_arcs([(i, s, s, i + 1) for i, s in enumerate(symbols)], [len(symbols)])
        net = nets.compose(net, nets.unflatten(archive.transducers[rule.id], archive.symbols))
        theirs = {
            cascade.code(low for _, low in path if "@_EPS" not in low) for _, path in net.extract_paths(output="raw")
        }
        assert set(cascade.rewriter(rule.id).apply(before)) == theirs


def test_paths_come_cheapest_first_at_their_true_cost():
    language = catalog.load("esu")
    found = [path for path, _ in zip(paths(language, "ciunillrullinilriaten"), range(50), strict=False)]
    costs = [round(path.cost, 4) for path in found]
    assert len(costs) > 5 and costs == sorted(costs)
    assert costs == [round(language.grammar.weights.total(path.items), 4) for path in found]


def test_swaps_combine_but_insertions_do_not_repeat():
    graph = spellings.with_swaps("kg", [Swap("k", "q", 1), Swap("g", "", 2)])
    assert strings(graph) == {"kg": 0, "qg": 1, "k": 2, "q": 3}
    assert strings(spellings.with_swaps("a", [Swap("", "h", 1)])) == {"a": 0, "ha": 1, "ah": 1, "hah": 2}


def test_one_slip_adds_drops_changes_or_exchanges():
    found = strings(spellings.with_one_slip("ab", [Swap("b", "ng", 1)], 5))
    assert found == dict.fromkeys(["?ab", "a?b", "ab?", "?b", "a?", "a", "b", "ba"], 5) | {"ang": 1}


def test_the_trie_knows_prefixes_and_whole_words():
    root = Trie(["ang", "anga", "b"])
    assert not root.child("a").is_word
    assert root.child("a").child("ng").is_word
    assert root.child("a").child("b") is None


def test_a_missing_or_damaged_transducer_names_the_remedy(tmp_path):
    with pytest.raises(StemwiseError, match="is missing: run `stemwise build`"):
        transducer.load(tmp_path / "x.xz")
    (tmp_path / "x.xz").write_bytes(b"not xz")
    with pytest.raises(StemwiseError, match="cannot be read"):
        transducer.load(tmp_path / "x.xz")
