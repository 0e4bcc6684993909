"""Make a Reading from morphemes and the letters that belong to each."""

import unicodedata
from collections.abc import Sequence

from stemwise.grammar import agreement
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.model import Confidence, Morpheme, Part, Reading, Status
from stemwise.grammar.notation import describe
from stemwise.grammar.rules.cascade import Outcome
from stemwise.grammar.sense import judge
from stemwise.grammar.shortcuts import remembered

UNCERTAIN = "The sources are not sure of this form."
PREDICTED = "Predicted by the rules: the sources do not show these parts together."


def make_reading(
    grammar: Grammar,
    morphemes: Sequence[Morpheme],
    texts: Sequence[str],
    status: Status = "known",
    cost: float = 0.0,
    *,
    lenient: bool = False,
) -> Reading:
    """`lenient` is for a word that someone wrote: see `judge`."""
    analysis = describe(morphemes)
    flaw, odd = judge(morphemes, grammar.manifest.features, lenient)
    must_agree = agreement.applies(morphemes)
    if must_agree and not flaw:
        flaw = _disagreement(grammar, morphemes, analysis.tags)
    doubt = ""
    if any(morpheme.uncertain for morpheme in morphemes):
        doubt = UNCERTAIN
    elif must_agree and (agreement.standing(morphemes) != "listed" or agreement.holds_new_noun(morphemes)):
        doubt = PREDICTED
    elif grammar.attested is not None and "-".join(analysis.names) not in grammar.attested:
        targets = (target for m in morphemes if m.kind == "stem" for _, target in m.slots)
        # A bound root with no suffix is no more a known word than a new combination is.
        if len(analysis.names) > 1 or not any(target in grammar.manifest.finals for target in targets):
            doubt = PREDICTED
    parts = [Part(text, m, m.gloss or gloss_of(grammar, m)) for text, m in zip(texts, morphemes, strict=True)]
    if "weather" in morphemes[0].features:
        parts = _said_of_weather(grammar, parts)
    confidence: Confidence = "doubtful" if status == "guessed" else "sure"
    word = "".join(texts)
    return Reading(
        word, str(analysis), tuple(parts), analysis.tags, status, cost, doubt, flaw, odd, confidence=confidence
    )


def _said_of_weather(grammar: Grammar, parts: list[Part]) -> list[Part]:
    """The ending of "it is raining" is labelled "it", not "he/she". With an object, someone else is the subject."""
    if grammar.manifest.classes[parts[0].morpheme.stem_class].english != "verb":
        return parts
    return [
        part
        if part.morpheme.name or "→" in part.gloss
        else Part(part.text, part.morpheme, part.gloss.replace("he/she", "it"))
        for part in parts
    ]


def _disagreement(grammar: Grammar, morphemes: Sequence[Morpheme], tags: tuple[str, ...]) -> str:
    if agreement.disagree(morphemes):
        return "These parts do not go together."
    for stem in morphemes:
        for demand in agreement.unmet(stem, tags) if stem.kind == "stem" else ():
            if demand.startswith("!"):
                return "This stem is not used in this form."
            tag = demand.split("|")[0]
            if tag == grammar.manifest.incorporation.tag:
                return "This stem is used only with a noun inside the word."
            affix = next((each for each in grammar.affixes if each.tags == (tag,)), None)
            needed = f"{grammar.manifest.alphabet.plain(affix.form)}-" if affix else tag
            return f"This stem always has the prefix {needed}."
    return ""


def doubt_of(outcome: Outcome) -> str:
    """Why the rules that made a word leave it in doubt, if they do."""
    return next((change.rule.doubt or UNCERTAIN for change in outcome.changes if change.rule.uncertain), "")


def gloss_of(grammar: Grammar, morpheme: Morpheme) -> str:
    if morpheme.origin == "guessed":
        return f"unknown {grammar.manifest.classes[morpheme.stem_class].name}"
    if morpheme.gloss:
        return morpheme.gloss
    return _gloss_of_tags(grammar, morpheme.tags)


@remembered
def _gloss_of_tags(grammar: Grammar, names: tuple[str, ...]) -> str:
    # A tag that English does not express, such as the plain case, is named only when there is nothing else to say.
    tags = [grammar.tags[tag] for tag in names if grammar.tags[tag].name]
    telling = sorted([tag for tag in tags if tag.english] or tags, key=lambda tag: not tag.settings.possessor)
    gloss = "".join([(" → " if tag.settings.object else ", ") + tag.name for tag in telling])
    return gloss.removeprefix(", ").lstrip()


def share_out(word: str, model: Sequence[str]) -> list[str]:
    """Cut a word into as many pieces as the model has, at the matching places."""
    from rapidfuzz.distance import Levenshtein

    operations = list(Levenshtein.opcodes("".join(model), word))
    cuts, position = [0], 0
    for piece in model[:-1]:
        position += len(piece)
        block = next((b for b in operations if b.src_start <= position < b.src_end), None)
        cut = min(block.dest_start + position - block.src_start, block.dest_end) if block else len(word)
        while cut < len(word) and unicodedata.combining(word[cut]):
            cut += 1  # a mark stays with its letter
        cuts.append(max(cut, cuts[-1]))
    return [word[start:end] for start, end in zip(cuts, [*cuts[1:], len(word)], strict=True)]
