"""Read rules/*.xfst: definitions and rules, with the prose and examples written beside them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.formats.files import files_in
from stemwise.fst.recipe import Expression
from stemwise.grammar.folder.tables import number, read_text
from stemwise.grammar.prose import plain

JOIN = "join"
PRONOUNCE = "pronounce"
_KEYS = "rule constraint title why missed trigger misapplied prefer accept-only silent uncertain count".split()  # noqa: SIM905
_CODE = re.compile(r'"[^"]*"|%.|\.#\.|[#!].*|;|[^"%#!;.]+|.')


@dataclass(frozen=True)
class Constraint:
    expression: Expression
    title: str
    why: str


@dataclass(frozen=True)
class Rule:
    id: str
    stage: str
    expression: Expression
    title: str = ""
    why: str = ""
    missed: str = ""
    trigger: str = ""
    misapplied: str = ""
    examples: tuple[tuple[str, str], ...] = ()
    prefers_change: bool = True
    accept_only: bool = False
    silent: bool = False
    uncertain: bool = False
    doubt: str = ""  # what to say of a word that an uncertain rule has changed
    constraints: tuple[Constraint, ...] = ()
    track: str = ""


@dataclass(frozen=True)
class RuleBook:
    definitions: tuple[Expression, ...]
    rules: tuple[Rule, ...]
    stages: dict[str, int]  # the index of each stage's first rule

    def first_rule(self, stage: str) -> int:
        if stage and stage not in self.stages:
            raise StemwiseError(f"A stem class enters at the stage {stage!r}, which the rules do not have.")
        return self.stages.get(stage, 0)


def read_rules(folder: Path) -> RuleBook:
    definitions: dict[str, Expression] = {}
    rules: list[Rule] = []
    stages: dict[str, int] = {}
    stage = track = ""
    notes: dict[str, str] = {}
    examples: list[tuple[str, str]] = []
    for place, key, value in (item for path in files_in(folder, "rules/*.xfst") for item in _statements(path)):
        if key == "stage":
            stages.setdefault(stage := value, len(rules))
        elif key == "track":
            track = value
        elif key == "define":
            name, regex = [*value.split(None, 1), ""][:2]
            if name in definitions:
                raise StemwiseError(f"{place}: {name} is already defined at {definitions[name].place}.")
            definitions[name] = Expression(name, regex, place)
        elif key == "example":
            source, equals, word = value.rpartition(" = ")
            if not equals:
                raise StemwiseError(f"{place}: write an example as ANALYSIS = WORD.")
            examples.append((source.strip(), word.strip()))
        elif key in _KEYS:
            notes[key] = f"{notes.get(key, '')} {value}".strip()
        elif key != "regex":
            raise StemwiseError(f"{place}: {key!r} is not understood.")
        else:
            if "constraint" in notes and rules:
                rules[-1] = replace(rules[-1], constraints=(*rules[-1].constraints, _constraint(notes, value, place)))
            elif "rule" not in notes or any(rule.id == notes["rule"] for rule in rules):
                raise StemwiseError(f"{place}: this regex needs a '#: rule' line with a name of its own.")
            else:
                rule = _rule(notes, tuple(examples), stage, Expression(notes["rule"], value, place))
                rules.append(replace(rule, track=track))
            notes, examples = {}, []
    return RuleBook(tuple(definitions.values()), tuple(rules), stages)


def _constraint(notes: dict[str, str], regex: str, place: str) -> Constraint:
    expression = Expression(notes["constraint"], regex, place, int(number(notes.get("count", "3"), place)))
    return Constraint(expression, plain(notes.get("title", "")), notes.get("why", ""))


def _rule(notes: dict[str, str], examples: tuple[tuple[str, str], ...], stage: str, expression: Expression) -> Rule:
    return Rule(
        id=expression.name,
        stage=stage,
        expression=expression,
        title=plain(notes.get("title", "")),
        why=notes.get("why", ""),
        missed=notes.get("missed", ""),
        trigger=notes.get("trigger", ""),
        misapplied=notes.get("misapplied", ""),
        examples=examples,
        prefers_change=notes.get("prefer") != "unchanged",
        accept_only="accept-only" in notes,
        silent="silent" in notes,
        uncertain="uncertain" in notes,
        doubt=notes.get("uncertain", ""),
    )


def _statements(path: Path) -> Iterator[tuple[str, str, str]]:
    """Place, first word and remainder of every `#:` line and every statement that ends in a semicolon."""
    code, place = "", ""
    for line_number, line in enumerate(read_text(path).split("\n"), 1):
        if line.startswith("#:"):
            if code.strip():
                break
            yield f"{path}:{line_number}", *_first_word(line[2:])
            continue
        for token in _CODE.findall(line):
            if token == ";":
                yield place, *_first_word(code)
                code = ""
            elif token[0] not in "#!":
                place = place if code.strip() else f"{path}:{line_number}"
                code += token
        code += " "
    if code.strip():
        raise StemwiseError(f"{place}: this statement does not end with a semicolon.")


def _first_word(text: str) -> tuple[str, str]:
    first, rest = [*text.split(None, 1), "", ""][:2]
    return first, rest.strip()
