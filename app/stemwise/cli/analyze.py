"""stemwise analyze"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict

from stemwise.cli.common import Answer, add_language, answer_each, open_language, positive
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Phrase, Reading, Step


def add_arguments(parser: ArgumentParser) -> None:
    add_language(parser, "WORD")
    parser.add_argument("--limit", type=positive, default=10, metavar="N", help="readings a word (default: 10)")
    parser.add_argument("--explain", action="store_true", help="show the steps and the pronunciation")
    parser.add_argument("--guess", action="store_true", help="give only guesses, as if no stem were known")


def run(arguments: Namespace) -> None:
    language = open_language(arguments)

    def answer(word: str) -> Answer:
        if len(word) > LONGEST_WORD:
            return {"readings": [], "error": f"a word may have at most {LONGEST_WORD} characters"}
        readings = (language.guess if arguments.guess else language.analyze)(word, arguments.limit)
        return {"readings": [_reading(language, reading, arguments.explain) for reading in readings]}

    answer_each(arguments, answer, _for_people, remember=True)


def remarks(reading: Reading) -> Answer:
    return {"uncertain": bool(reading.doubt), "note": reading.flaw or reading.doubt, "teacher": reading.teacher}


def _reading(language: Language, reading: Reading, explain: bool) -> Answer:
    answer = {
        "analysis": reading.analysis,
        "status": reading.status,
        "confidence": reading.confidence,
        "word": reading.word,
        "english": language.english(reading),
        "parts": [{"text": part.text, "form": part.morpheme.form, "gloss": part.gloss} for part in reading.parts],
        **remarks(reading),
    }
    if reading.phrase:
        answer["phrase"] = _phrase(language, reading, reading.phrase)
    if explain:
        answer["steps"] = [_step(step) for step in language.explain(reading)]
        if said := language.pronounce(reading.word):
            answer["pronunciation"] = {"text": said.text, "steps": [_step(step) for step in said.steps]}
    return answer


def _phrase(language: Language, reading: Reading, phrase: Phrase) -> Answer:
    words = [
        {"word": word, "analysis": each.analysis if each else "", "english": language.english(each) if each else ""}
        for word, each in (language.words_of(phrase) if " " in reading.word else ())
    ]
    return {"text": phrase.text, "literally": language.literally(reading), "words": words}


def _step(step: Step) -> Answer:
    answer: Answer = {"rule": step.rule, "before": step.before, "after": step.after, "why": step.why, "join": step.join}
    if step.tableau:
        answer["tableau"] = {
            "constraints": [{"title": title, "why": why} for title, why in step.tableau.constraints],
            "candidates": [asdict(candidate) for candidate in step.tableau.candidates],
        }
    return answer


def _for_people(answer: Answer) -> Iterator[str]:
    yield answer["input"][:LONGEST_WORD] + _verdict(answer)
    for number, reading in enumerate(answer["readings"], 1):
        yield f"  {number}. {reading['analysis']}  “{reading['english']}”{_standing(reading)}"
        if reading["note"] or reading["teacher"]:
            yield f"     {reading['note'] or 'From a teacher.'}"
        phrase = reading.get("phrase", {})
        if phrase.get("literally"):
            yield f"     literally “{phrase['literally']}”"
        if phrase.get("words"):
            yield "     " + " · ".join(f"{word['word']} ({word['english'] or '?'})" for word in phrase["words"])
        elif number == 1 or "steps" in reading:
            yield "     " + " + ".join(f"{part['text'] or '∅'} ({part['gloss']})" for part in reading["parts"])
        yield from _steps(reading.get("steps", ()))
        if said := reading.get("pronunciation"):
            yield f"     said: {said['text']}"
            yield from _steps(said["steps"] if number == 1 else ())


def _verdict(answer: Answer) -> str:
    if not answer["readings"]:
        return f": {answer.get('error', 'no reading')}"
    return ": I don't know this word" if answer["readings"][0]["confidence"] == "doubtful" else ""


def _standing(reading: Answer) -> str:
    if reading["status"] == "guessed":
        return "  (a guess)"
    remarks = [f"respelled: {reading['word']}"] if reading["status"] == "respelled" else []
    if reading["confidence"] != "sure":
        remarks.append(reading["confidence"])
    return f"  ({'; '.join(remarks)})" if remarks else ""


def _steps(steps: list[Answer] | tuple[()]) -> Iterator[str]:
    for step in steps:
        yield f"       {step['before']} → {step['after']}   {step['why']}"
        for rival in step["tableau"]["candidates"][1:] if "tableau" in step else ():
            yield f"         not {rival['word']}: {step['tableau']['constraints'][rival['lost_on']]['why']}"
