"""How often the right ending is found when a word's stem is missing from the dictionary.

    python tests/benchmarks/guesser.py esu PAIRS

PAIRS is a TSV file with the columns `word` and `analysis`. Import a full dictionary first.
"""

import argparse
import csv
from collections import defaultdict

from stemwise.grammar import notation
from stemwise.store.languages import open_language


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("pairs")
    arguments = parser.parse_args()
    language, analyses = open_language(arguments.language), defaultdict(list)
    with open(arguments.pairs, encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            if (analysis := notation.parse(row["analysis"])).tags:
                analyses[row["word"]].append(analysis)
    by_form, guessed, analysed = language.lexicon.by_form, 0, 0
    for word, right in analyses.items():
        endings = {frozenset(analysis.tags) for analysis in right}
        taken = {s.form: by_form[s.form] for analysis in right for s in language.lexicon.named(analysis.names[0])}
        by_form.update({form: [] for form in taken})
        analysed += any(frozenset(reading.tags) in endings for reading in language.analyze(word)[:3])
        guessed += any(frozenset(reading.tags) in endings for reading in language.guess(word, 3))
        by_form.update(taken)
    print(f"{len(analyses)} words")
    print(f"in the first three guesses: {100 * guessed / len(analyses):.1f}%")
    print(f"in the first three readings of any status: {100 * analysed / len(analyses):.1f}%")


if __name__ == "__main__":
    main()
