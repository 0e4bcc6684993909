"""Turn the cascade's record into steps that a learner can follow."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from stemwise.grammar.folder.rulefile import JOIN, Rule
from stemwise.grammar.model import Morpheme, Reading, Step
from stemwise.grammar.prose import plain
from stemwise.grammar.rules.cascade import Cascade, Change, Outcome
from stemwise.grammar.rules.tableau import tableau

FINISH = "finish"
TEACHER = "teacher"


def explain(cascade: Cascade, reading: Reading) -> tuple[Step, ...]:
    """The steps from the parts to the word. The last one always ends in the word."""
    morphemes = reading.morphemes
    outcome = outcome_of(cascade, reading)
    if outcome is None:
        regular = cascade.spell(morphemes)
        steps = _derive(cascade, morphemes, regular[0]) if regular else ()
        start = steps[-1].after if steps else reading.word
        if reading.teacher:
            return *steps, _closing(TEACHER, "The teacher's form", "A teacher gave this form.", (start,), reading)
        return *steps, _closing(FINISH, "A whole word", "This word is listed as it is.", (start,), reading)
    return _derive(cascade, morphemes, outcome, reading)


def outcome_of(cascade: Cascade, reading: Reading) -> Outcome | None:
    """The run of the rules that gives this word, if any does."""
    texts = tuple(part.text for part in reading.parts)
    for lenient in (False, True):
        if matches := _outcomes_by_word(cascade, reading.morphemes, lenient).get(reading.word):
            return next((o for o in matches if cascade.parts(o.form) == texts), matches[0])
    return None


@lru_cache(maxsize=32)
def _outcomes_by_word(cascade: Cascade, morphemes: tuple[Morpheme, ...], lenient: bool) -> dict[str, list[Outcome]]:
    """The same parts may have hundreds of accepted spellings, and a respelling asks about dozens of them."""
    found: dict[str, list[Outcome]] = {}
    for outcome in cascade.spell(morphemes, lenient):
        found.setdefault(cascade.word(outcome.form), []).append(outcome)
    return found


def steps_of(cascade: Cascade, changes: Sequence[tuple[int | None, Change]]) -> list[Step]:
    """What a silent rule changes is folded into the next step, so that no step starts from nowhere."""
    steps: list[Step] = []
    for join, (rule, before, after) in changes:
        old, new = cascade.parts(before), cascade.parts(after)
        if rule.silent or (hyphenate(old) == hyphenate(new) and not rule.constraints):
            continue
        old = steps[-1].after_parts if steps else old
        table = tableau(cascade, rule, before, after) if rule.constraints else None
        why = fill(rule.why, old, join)
        steps.append(Step(rule.id, rule.title, plain(why), hyphenate(old), hyphenate(new), join, old, new, table, why))
    return steps


def fill(sentence: str, parts: Sequence[str], join: int | None) -> str:
    """A rule's sentence with the two sides of the join named. The language's letters stand in backticks."""
    at = len(parts) - 1 if join is None else join
    base, suffix = "".join(parts[:at]), "".join(parts[at : at + 1]).lstrip("-")
    sentence = sentence.replace("{base}", f"`{base}-`" if base else "the stem")
    return sentence.replace("{suffix}", f"`-{suffix}`" if suffix else "the ending")


def hyphenate(parts: Sequence[str]) -> str:
    return "-".join(filter(None, (part.strip("-") for part in parts)))


def _derive(
    cascade: Cascade, morphemes: Sequence[Morpheme], outcome: Outcome, reading: Reading | None = None
) -> tuple[Step, ...]:
    joining = [change for change in outcome.changes if change.rule.stage == JOIN]
    changes: list[tuple[int | None, Change]] = []
    if joining:
        rules = cascade.joining(next(m for m in morphemes if m.kind == "stem"))
        changes += _join_by_join(cascade, rules, joining[0].before, joining[-1].after)
    changes += [(None, change) for change in outcome.changes if change.rule.stage != JOIN]
    steps = steps_of(cascade, changes)
    if reading is None:
        return tuple(steps)
    parts = steps[-1].after_parts if steps else cascade.parts(outcome.form)
    if len([part for part in parts if part]) > 1:
        steps.append(_closing(FINISH, "One word", "The parts are written together as one word.", parts, reading))
    elif steps:
        steps[-1] = replace(steps[-1], after=reading.word, after_parts=cascade.parts(outcome.form))
    else:
        steps.append(_closing(FINISH, "One word", "Nothing is added and nothing changes.", parts, reading))
    return tuple(steps)


def _closing(rule: str, title: str, why: str, parts: tuple[str, ...], reading: Reading) -> Step:
    before = hyphenate(parts) if len(parts) > 1 else parts[0]
    return Step(
        rule, title, why, before, reading.word, None, parts, tuple(part.text for part in reading.parts), None, why
    )


def _join_by_join(cascade: Cascade, rules: list[Rule], start: str, goal: str) -> Iterator[tuple[int, Change]]:
    """Add morphemes from the left, as few at a time as still leads to what the rules give for the whole word."""
    pieces = start.split(cascade.boundary)
    base, done = pieces[0], 1
    while True:
        for end in range(min(done + 1, len(pieces)), len(pieces) + 1):
            form = cascade.boundary.join([base, *pieces[done:end]])
            rest = "".join(cascade.boundary + piece for piece in pieces[end:])
            if outcome := _towards(cascade, rules, form, rest, goal):
                break
        assert outcome, "the base was chosen because it leads to the goal"
        for rule, before, after in outcome.changes:
            join = _join_changed(cascade, before, after, min(done, end - 1), end - 1)
            yield join, Change(rule, before + rest, after + rest)
        if not rest:
            return
        base, done = outcome.form, end


def _towards(cascade: Cascade, rules: list[Rule], form: str, rest: str, goal: str) -> Outcome | None:
    for outcome in cascade.run(form, rules, lenient=True):
        finished = cascade.run(outcome.form + rest, rules, lenient=True) if rest else [outcome]
        if any(each.form == goal for each in finished):
            return outcome
    return None


def _join_changed(cascade: Cascade, before: str, after: str, first: int, last: int) -> int:
    """Which of the joins made together a change belongs to: that nearest to the first letter that differs."""
    old, new = cascade.parts(before), cascade.parts(after)
    for index, (was, now) in enumerate(zip(old, new, strict=False)):
        if was != now:
            same = next((i for i, (a, b) in enumerate(zip(was, now, strict=False)) if a != b), min(len(was), len(now)))
            return max(first, min(last, index + (2 * same >= len(was))))
    return last
