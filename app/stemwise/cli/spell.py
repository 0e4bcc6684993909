"""stemwise spell"""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from stemwise.cli.common import Answer, add_language, answer_each, emit, open_language
from stemwise.dictionary.spelling import CheckedWord, Checker
from stemwise.dictionary.tokens import LONGEST_TEXT, read_passage
from stemwise.errors import StemwiseError
from stemwise.formats.files import write_atomically

_VERDICTS = {
    "known": "correct",
    "number": "a number",
    "name": "taken as a name",
    "english": "taken as English, or a name",
    "doubtful": "perhaps not a word: the rules can read it, but only in a far-fetched way",
    "misspelt": "misspelt",
    "unknown": "not in the dictionary, though it could be a word",
    "impossible": "not a possible word",
    "none": "no words",
}


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "WORD")
    parser.add_argument(
        "--file", type=Path, metavar="FILE", help="check a whole text, and list the words not recognised"
    )
    parser.add_argument(
        "--html", type=Path, metavar="FILE", help="with --file: write the text with its glosses instead"
    )


def run(arguments: Namespace) -> None:
    if (arguments.html and not arguments.file) or (arguments.file and arguments.items):
        raise StemwiseError("Give either words or --file, and --html only with --file.")
    checker = Checker(open_language(arguments))
    if not arguments.file:
        answer_each(arguments, lambda item: _item(checker, item), _for_people)
        return
    passage = read_passage(arguments.file)
    text = passage.text
    if passage.notice:
        print("stemwise:", passage.notice, file=sys.stderr)
    if arguments.html:
        from stemwise.library.interlinear import to_html

        if arguments.html.resolve() == arguments.file.resolve():
            raise StemwiseError(f"--html would overwrite the text {arguments.file}: choose another name.")
        page = to_html(checker.language, text, list(checker.check(text)), arguments.file.stem)
        write_atomically(arguments.html, page.encode("utf-8", "replace"))
        return
    line, counted = 1, 0
    for word in checker.check(text):
        if word.correct:
            continue
        line, counted = line + text.count("\n", counted, word.start), word.start
        answer = {"input": word.text, "line": line, **_word(checker, word)}
        if checker.is_merely_far_fetched(word):  # scripts take every line of the output for a mistake
            print("note:", *_for_people(answer), file=sys.stderr)
        else:
            emit(arguments, answer, _for_people)


def _item(checker: Checker, item: str) -> Answer:
    """An item is usually one word. Of several, each gets its own verdict under `words`."""
    if len(item) > LONGEST_TEXT:
        return {"correct": False, "suggestions": [], "error": f"an item may have at most {LONGEST_TEXT:,} characters"}
    words = list(checker.check(item))
    if len(words) == 1:
        return _word(checker, words[0])
    answers = [{"input": word.text, **_word(checker, word)} for word in words]
    wrong = [(word, answer) for word, answer in zip(words, answers, strict=True) if not word.correct]
    if not wrong:
        return {"correct": True, "suggestions": [], "status": "known" if words else "none", "words": answers}
    first, answer = wrong[0]
    mended = [item[: first.start] + each + item[first.end :] for each in answer["suggestions"] if len(wrong) == 1]
    return {"correct": False, "suggestions": mended, "status": first.status, "words": answers}


def _word(checker: Checker, word: CheckedWord) -> Answer:
    suggestions = [] if word.correct else [checker.like(word.text, each) for each in checker.suggestions(word.text)]
    return {
        "correct": word.correct,
        "suggestions": list(dict.fromkeys(suggestions)),
        "status": word.status,
        "confidence": word.readings[0].confidence if word.readings else None,
        "doubt": word.doubt,
        "possible": checker.is_possible(word),
    }


def _for_people(answer: Answer) -> Iterator[str]:
    if wrong := [word for word in answer.get("words", ()) if not word["correct"]]:
        yield from (line for word in wrong for line in _for_people(word))
        return
    place = f"line {answer['line']}: " if "line" in answer else ""
    advice = f". Try: {', '.join(answer['suggestions'])}" if answer["suggestions"] else ""
    verdict = _VERDICTS.get(answer.get("status", ""))
    if doubt := answer.get("doubt"):
        verdict = "recognised. " if answer["correct"] else "perhaps not a word. "
        verdict += doubt.removesuffix(".") if advice else doubt
    yield f"{place}{answer['input'][:300]}: {answer.get('error') or verdict}{advice}"
