"""What practice is scheduled by: words, affixes, endings and rules, each of which can be met in many words."""

from collections.abc import Iterable
from typing import NamedTuple

from stemwise.grammar.language import Language
from stemwise.grammar.model import Morpheme, Reading
from stemwise.grammar.rules.explain import FINISH, TEACHER
from stemwise.study.wording import listed_form, sentence_for, short_gloss, tag_names

WORD, AFFIX, ENDING, RULE = "word", "affix", "ending", "rule"
PHRASE = "phrase"
# A lesson's sentences are one skill, and so are its letters, or hundreds of them would crowd the review.
SENTENCES, LETTERS = "sentences", "letters"

# What is named as the rule where no sound rule stands behind a mistake.
SHAPE, BASE, IRREGULAR = "wrong-shape", "not-the-base", "irregular-word"


class RuleNote(NamedTuple):
    title: str
    why: str  # with letters of the language in backticks


_HABITS = {
    BASE: RuleNote("Start from the stem", "Add to a word's stem, which may end differently from the whole word."),
    SHAPE: RuleNote("Choose the right shape", "Some parts have more than one shape, to suit what they are joined to."),
    IRREGULAR: RuleNote("Exceptions", "A few words do not follow the rules, and have to be learnt by heart."),
}


def rule_notes(language: Language) -> dict[str, RuleNote]:
    """Everything that a mistake can count against, by id."""
    return _HABITS | {rule.id: RuleNote(rule.title, sentence_for(rule.why)) for rule in language.grammar.rulebook.rules}


class SkillId(NamedTuple):
    kind: str
    name: str


def ending_skill(tags: Iterable[str]) -> SkillId:
    return SkillId(ENDING, "+".join(sorted(tags)))


def phrase_skill(language: Language, text: str) -> SkillId:
    return SkillId(PHRASE, " ".join(language.phrasebook.key(text)))


def parts_skills(stem: Morpheme, reading: Reading) -> list[SkillId]:
    """The word, then its affixes and its ending."""
    affixes = [SkillId(AFFIX, m.id) for m in reading.morphemes if m.name and m.kind != "stem"]
    return [SkillId(WORD, stem.id), *dict.fromkeys(affixes), *([ending_skill(reading.tags)] if reading.tags else [])]


def rule_skills(language: Language, reading: Reading) -> list[SkillId]:
    rules = dict.fromkeys(step.rule for step in language.explain(reading))
    return [SkillId(RULE, rule) for rule in rules if rule not in (FINISH, TEACHER)]


def title(language: Language, skill: SkillId, orthography: str = "") -> str:
    """In plain English. Empty if the grammar no longer has it."""
    if skill.kind == RULE:
        return rule_notes(language).get(skill.name, RuleNote("", "")).title
    if skill.kind == PHRASE:
        return language.show(skill.name, orthography)
    if skill.kind == ENDING:
        return tag_names(language, skill.name.split("+"))
    morphemes = language.lexicon.stems if skill.kind == WORD else language.grammar.affixes
    morpheme = next((each for each in morphemes if each.id == skill.name), None)
    if morpheme is None:
        return ""
    if skill.kind == WORD:
        return f"{language.show(language.headword(morpheme), orthography)} “{short_gloss(morpheme)}”"
    return f"{listed_form(language, morpheme, orthography)} “{short_gloss(morpheme)}”"
