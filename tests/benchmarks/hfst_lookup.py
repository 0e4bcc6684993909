"""A language and its stems as one transducer in HFST's optimized-lookup format, for comparison with our search."""

from itertools import count

import hfst

from stemwise.fst import nets, transducer
from stemwise.fst.lattice import ANALYZER


def spelt(morpheme):
    """How a morpheme appears in HFST's parses."""
    if morpheme.kind == "stem":
        return f"{morpheme.form}[{morpheme.stem_class}]"
    return f"[{morpheme.id}/{morpheme.variant}]"


def optimized_lookup(language):
    grammar, lexicon = language.grammar, language.lexicon
    archive = transducer.load(grammar.analyzer_path)
    aliases = {symbol: f"<{n}>" if symbol.startswith("<") else symbol for n, symbol in enumerate(archive.symbols)}
    labels = {label: affixes for label, affixes in grammar.affixes_by_label.items() if label in aliases}
    arcs = [(0, spelt(affix), aliases[label], 0) for label, affixes in labels.items() for affix in affixes]
    fresh, trie = count(1), {}
    for stem in lexicon.stems:
        state = 0
        for symbol in language.alphabet.split(stem.form):
            if (state, symbol) not in trie:
                trie[state, symbol] = next(fresh)
                arcs.append((state, symbol, symbol, trie[state, symbol]))
            state = trie[state, symbol]
        for label, classes in grammar.classes_by_label.items():
            if stem.stem_class in classes and label in aliases:
                arcs.append((state, f"[{stem.stem_class}]", aliases[label], 0))
    written = tuple("" if symbol == transducer.BOUNDARY else aliases[symbol] for symbol in archive.symbols)
    net = nets.from_arcs(arcs, [0])
    net.compose(nets.unflatten(archive.transducers[ANALYZER], written))
    net.invert()
    net.minimize()
    net.convert(hfst.ImplementationType.HFST_OL_TYPE)
    return net
