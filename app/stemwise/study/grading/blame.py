"""Put a lapse into words, with the sentences that the grammar has beside its rules."""

from collections.abc import Sequence

from rapidfuzz.distance import Prefix

from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading, Step
from stemwise.study.grading.misrules import Fault
from stemwise.study.skills import BASE, SHAPE
from stemwise.study.wording import listed_form, part_name, sentence_for

_TOLD = 2  # rules explained in one message


def blame(language: Language, form: Reading, faults: Sequence[Fault]) -> tuple[str, str]:
    """The rule that the mistake counts against, and what to say."""
    first = faults[0]
    if first.kind == "whole-word":
        base = listed_form(language, form.stem)
        return BASE, f"You started from the whole word, `{first.parts[0]}`. Build on `{base}` instead."
    if first.rule is None:
        if first.at is None:
            return SHAPE, "You have the right parts, but they change shape when they are joined."
        name = part_name(language, form.parts[first.at])
        return SHAPE, f"You have the right parts, but {name} has more than one shape. This word takes another one."
    if first.kind == "outranked":
        return first.rule.id, f"{sentence_for(first.rule.why, first.parts)} Yours is not the best way. {first.why}"
    if first.kind == "forced" and first.at:
        # The rule met the word half made. The learner thinks of the earlier joins as done.
        parts = [part.text for part in form.parts[: first.at - 1]] + list(first.parts[first.at - 1 :])
        sentence = (
            first.rule.misapplied or f"You used the rule “{first.rule.title}”, but {{suffix}} does not call for it."
        )
        return first.rule.id, sentence_for(sentence, parts, first.at)
    # One lapse can make a rule act that has no part in the right word. Only those that have are worth telling.
    steps = language.explain(form)
    paired = ((_step_for(steps, fault), fault.rule) for fault in faults if fault.rule)
    missed = [(step, rule) for step, rule in paired if step]
    if not missed:
        return first.rule.id, sentence_for(f"{first.rule.why} {first.rule.missed}".strip(), first.parts, first.at)
    # A rule that only settles a bracket has nothing to say of what the learner did, so it comes last.
    missed.sort(key=lambda pair: (not pair[1].missed, Prefix.similarity(pair[0].before, pair[0].after)))
    told = [(step, rule) for step, rule in missed if rule.missed][:_TOLD] or missed[:1]
    sentences = [
        sentence_for(f"{rule.why} {rule.missed}".strip(), _as_listed(language, form, step), step.join)
        for step, rule in told
    ]
    return missed[0][1].id, " Also: ".join(dict.fromkeys(sentences))


def _as_listed(language: Language, form: Reading, step: Step) -> list[str]:
    """A learner knows the suffix as -ka, even if an earlier step has already made it -qa."""
    parts = list(step.before_parts)
    if step.join:
        parts[step.join] = language.alphabet.plain(form.morphemes[step.join].form)
    return parts


def _step_for(steps: Sequence[Step], fault: Fault) -> Step | None:
    own = [step for step in steps if fault.rule and step.rule == fault.rule.id]
    at = slice(None) if fault.at is None else slice(fault.at, fault.at + 1)
    return next((step for step in own if step.before_parts[at] != step.after_parts[at]), own[0] if own else None)
