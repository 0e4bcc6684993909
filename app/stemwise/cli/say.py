"""stemwise say"""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator

from stemwise.cli.common import Answer, add_language, answer_each, open_language, positive
from stemwise.errors import StemwiseError
from stemwise.grammar.prose import plain
from stemwise.saying.model import Saying
from stemwise.saying.sayer import LONGEST_TEXT, Sayer

_MADE = {"teacher": "from a teacher", "phrase": "a set phrase", "rule": "built by rule"}


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "ENGLISH")
    parser.add_argument("--limit", type=positive, default=5, metavar="N", help="sayings an item (default: 5)")
    parser.add_argument(
        "--choose", type=_choice, action="append", default=[], metavar="WORD=OPTION", help="answer a choice: we=two"
    )


def _choice(text: str) -> tuple[str, str]:
    about, _, option = text.partition("=")
    if not (about and option):
        raise ArgumentTypeError(f"{text!r} is not WORD=OPTION, such as we=two")
    return about.lower(), option


def run(arguments: Namespace) -> None:
    sayer = Sayer(open_language(arguments))

    def answer(english: str) -> Answer:
        try:
            found = sayer.say(english, arguments.limit, dict(arguments.choose))
        except StemwiseError as error:
            return {"sayings": [], "missing": [], "mended": {}, "error": str(error)}
        sayings = [_saying(saying) for saying in found.sayings]
        return {"sayings": sayings, "missing": list(found.missing), "mended": dict(found.mended)}

    answer_each(arguments, answer, _for_people)


def _saying(saying: Saying) -> Answer:
    return {
        "text": saying.text,
        "english": saying.english,
        "confidence": saying.confidence,
        "words": [{"word": word, "analysis": reading.analysis if reading else ""} for word, reading in saying.words],
        "made": saying.made,
        "missing": list(saying.missing),
        "notes": [plain(note) for note in saying.notes],
        "choices": [{"about": c.about, "options": list(c.options), "chosen": c.chosen} for c in saying.choices],
    }


def _for_people(answer: Answer) -> Iterator[str]:
    nothing = answer.get("error") or "nothing found"
    yield answer["input"][:LONGEST_TEXT] + ("" if answer["sayings"] else f": {nothing}")
    for word, meant in answer["mended"].items():
        yield f"  Taking “{word}” for “{meant}”."
    if answer["missing"]:
        yield f"  Could not place: {', '.join(answer['missing'])}"
    for rank, saying in enumerate(answer["sayings"], 1):
        remarks = [saying["confidence"], *filter(None, [_MADE.get(saying["made"])])]
        yield f"  {rank}. {saying['text']}  “{saying['english']}”  ({'; '.join(remarks)})"
        if analyses := " ".join(word["analysis"] for word in saying["words"]).strip():
            yield f"     {analyses}"
        if rank == 1:
            yield from (f"     {note}" for note in saying["notes"])
            for choice in saying["choices"]:
                others = [option for option in choice["options"] if option != choice["chosen"]]
                yield f"     “{choice['about']}” here is {choice['chosen']}; it could be {', or '.join(others)}"
