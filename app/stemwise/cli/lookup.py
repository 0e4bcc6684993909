"""stemwise lookup"""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from stemwise.cli.common import Answer, add_language, answer_each, open_language, positive
from stemwise.dictionary import entries
from stemwise.dictionary.examples import shapes_of
from stemwise.dictionary.search import Dictionary, Match
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Reading
from stemwise.grammar.prose import plain

_WITH_EXAMPLES = 3  # of the first entries; generating examples takes longer than searching


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "QUERY")
    parser.add_argument("--limit", type=positive, default=10, metavar="N", help="entries a query (default: 10)")
    # Suffixes are written -yug. argparse lets such an argument through only if it passes for a negative number.
    parser._negative_number_matcher = re.compile("-[^-]")


def run(arguments: Namespace) -> None:
    dictionary = Dictionary(open_language(arguments))

    def answer(query: str) -> Answer:
        if len(query) > LONGEST_WORD:
            return {"entries": [], "near": [], "error": f"a query may have at most {LONGEST_WORD} characters"}
        results = dictionary.search(query, arguments.limit)
        if len(query.split()) > 1:
            from stemwise.saying.queries import with_inflected  # most queries are one word, and need none of it

            results = with_inflected(dictionary.language, query, results)
        matches = results.matches[: arguments.limit]
        return {
            "entries": [_entry(dictionary, m, rank < _WITH_EXAMPLES) for rank, m in enumerate(matches)],
            "near": [_entry(dictionary, match, False) for match in results.near],
        }

    answer_each(arguments, answer, _for_people)


def _entry(dictionary: Dictionary, match: Match, with_examples: bool) -> Answer:
    language, entry = dictionary.language, match.entry
    answer: Answer = {
        "stem": entry.name or language.alphabet.plain(entry.form),
        "headword": dictionary.headword(entry),
        "gloss": entries.meaning(language, entry),
        "kind": entry.kind,
        "class": entry.kind if entry.kind == "enclitic" else language.kind_name(entry),  # scripts read the term
        "match": match.how,
        "uncertain": entry.uncertain,
        "note": plain(entry.note),
        "source": entries.source(language, entry),
    }
    if reading := match.reading:
        answer |= {"word": reading.word, "analysis": reading.analysis, "english": language.english(reading)}
        answer["confidence"] = reading.confidence
        answer["parts"] = [{"text": part.text, "gloss": part.gloss} for part in reading.parts]
        answer["uncertain"] = entry.uncertain or bool(reading.doubt or reading.flaw)
    if with_examples and entry.kind != "stem" and match.how != "begun":
        shapes = shapes_of(language, entry)
        answer["shapes"] = [shape.text for shape in shapes]
        answer["examples"] = [
            {"shape": shape.text, **_example(language, each)} for shape in shapes for each in shape.examples
        ]
    elif with_examples and (words := dictionary.words_built_on(entry)):
        answer["examples"] = [_example(language, each) for each in words if each.word != answer.get("word")]
    return answer


def _example(language: Language, reading: Reading) -> Answer:
    return {"word": reading.word, "english": language.english(reading), "uncertain": bool(reading.doubt)}


def _for_people(answer: Answer) -> Iterator[str]:
    nothing = answer.get("error") or "nothing found" + (". Near matches:" if answer["near"] else "")
    yield answer["input"][:LONGEST_WORD] + ("" if answer["entries"] else f": {nothing}")
    for entry in answer["entries"] or answer["near"]:
        remarks = [entry["class"], *(["uncertain"] if entry["uncertain"] else [])]
        if entry["match"] in ("respelled", "slip"):
            remarks.append(f"did you mean {entry['word']}?" if "word" in entry else "a close spelling")
        yield f"  {entry['headword']}  {entry['gloss']}  ({'; '.join(remarks)})"
        if entry.get("word", entry["headword"]).lower() != entry["headword"].lower():
            parts = " + ".join(f"{part['text'] or '∅'} ({part['gloss']})" for part in entry["parts"])
            hedge = "" if entry["confidence"] == "sure" else f" ({entry['confidence']})"
            yield f"     {entry['word']} “{entry['english']}”{hedge}: {parts}"
        for example in entry.get("examples", ()):
            shape = f"{example['shape']}: " if "shape" in example else ""
            yield f"     {shape}{example['word']} “{example['english']}”" + " (uncertain)" * example["uncertain"]
