"""Compose a word's English from its morphemes, from the stem outwards."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from stemwise.grammar.settings import Settings, combined
from stemwise.grammar.shortcuts import remembered, replace

from ..model import Morpheme, StemClass, Tag
from . import questions, stems, suffixes, wordlists
from .nouns import Noun, settle
from .stems import Phrase
from .tags import finish
from .verbs import Verb

_WRAPS_ALL = re.compile(r"\{(x|question|command)\}")
_EMPTY_SLOT = re.compile(r"\{\w*\}")
_WHOSE = {"of-male": "of a male", "of-female": "of a female"}


def render(morphemes: Sequence[Morpheme], tags: Mapping[str, Tag], classes: Mapping[str, StemClass]) -> str:
    """The word in English, such as "my two boats" or "I did not want to go"."""
    at = next((index for index, morpheme in enumerate(morphemes) if morpheme.kind == "stem"), None)
    if at is None:
        return " ".join(stems.first_sense(morpheme.gloss) for morpheme in morphemes if morpheme.gloss)
    stem = morphemes[at]
    affixes = [*reversed(morphemes[:at]), *morphemes[at + 1 :]]
    said = [[tags[tag].settings for tag in morpheme.tags if tag in tags] for morpheme in (stem, *affixes)]
    templates, transitive = _choose_templates(stem, affixes, any(each.object for own in said for each in own))
    kind = classes[stem.stem_class].english if stem.stem_class in classes else "word"
    phrase = stems.phrase(stem, kind, transitive[0])
    asking = questions.asks(stem)
    if asking and (isinstance(phrase, Verb) or "@verb" in " ".join(templates)):
        phrase, asking = _with_question_word(phrase), False
    phrase, settings, frames = _wrapped(phrase, templates, transitive[1:], said)
    settings = _fitted(settings, stem, templates)
    if "{question}" not in " ".join(settings.frames):
        phrase = _without_question_word(phrase)  # an enclitic asks only for yes or no
    text = finish(phrase, replace(settings, frames=(*settings.frames, *frames)) if frames else settings)
    if asking:
        text = questions.of_noun(text)
    text = settle(text, plural=False)  # "a tool for being a house" has no subject to settle it
    return " ".join(_EMPTY_SLOT.sub("…", questions.unmarked(text)).split())


def _wrapped(
    phrase: Phrase, templates: Sequence[str], transitive: Sequence[bool], said: Sequence[list[Settings]]
) -> tuple[Phrase, Settings, list[str]]:
    """The phrase inside each affix's template, with the settings and frames that are still to finish it."""
    pending = list(said[0])
    frames: list[str] = []
    for template, takes_object, own in zip(templates, transitive, said[1:], strict=True):
        if "@" not in template and _WRAPS_ALL.search(template):
            frames.append(template)
        elif template:
            if "@verb" in template and _inflects_noun(settings := combined(pending)):
                phrase, pending = _finished_noun(phrase, settings, template), []
            if "@verb" in template and isinstance(phrase, Noun):
                # "nothing but {x}" was said of the noun, not of the sentence that it now becomes.
                for frame in frames:
                    one, many = (frame.replace("{x}", text) for text in (phrase.indefinite(), phrase.generic()))
                    phrase = Noun(one, many, definite=True)
                frames = []
            phrase = suffixes.apply(template, phrase, takes_object)
        pending += own
    return phrase, combined(pending), frames


def _fitted(settings: Settings, stem: Morpheme, templates: Sequence[str]) -> Settings:
    """With what the stem's features add: an object that can only be "it", or whose relative a kin term is."""
    of_things = "onthing" in stem.features or (stem.objects and not {"person", "animal"} & set(stem.objects))
    if of_things and settings.object == "him/her/it" and "{obj}" not in " ".join(templates):
        return replace(settings, object="it")
    whose = [_WHOSE[feature] for feature in stem.features if feature in _WHOSE]
    if whose and not re.search("husband|wife|male|man's", stem.english or stems.first_sense(stem.gloss)):
        return replace(settings, notes=(*whose, *settings.notes))
    return settings


def _with_question_word(phrase: Phrase) -> Phrase:
    if isinstance(phrase, Verb):
        return replace(phrase, rest=questions.marked(phrase.rest))
    text = questions.marked((phrase.one if isinstance(phrase, Noun) else phrase).rstrip("?"))
    return Noun(text, text, definite=True)


def _without_question_word(phrase: Phrase) -> Phrase:
    if isinstance(phrase, Verb):
        return replace(phrase, rest=questions.stated(phrase.rest)) if "‹" in phrase.rest else phrase
    if isinstance(phrase, Noun):
        return replace(phrase, one=questions.stated(phrase.one), many=questions.stated(phrase.many))
    return questions.stated(phrase)


def _choose_templates(stem: Morpheme, affixes: Sequence[Morpheme], has_object: bool) -> tuple[list[str], list[bool]]:
    """Each affix's template, and whether the stem and each phrase built on it has an object.

    The ending's object belongs to the outermost template with a place for it, so this works inwards.
    """
    templates: list[str] = []
    transitive = [has_object]
    for base, affix in reversed(list(pairwise([stem, *affixes]))):
        template = _template(affix, transitive[0])
        templates.insert(0, template)
        transitive.insert(0, _base_has_object(template, transitive[0], "trns" in base.features))
    return templates, transitive


@remembered
def _base_has_object(template: str, has_object: bool, takes_one: bool) -> bool:
    if suffixes.is_passive(template) or template.endswith("{v} something"):
        return True
    if re.search(suffixes.CAUSEE, template):
        return has_object and takes_one
    return has_object and "{obj}" not in template and "@noun" not in template


@remembered
def _template(affix: Morpheme, transitive: bool) -> str:
    template = stems.choose_sense(affix.english, transitive)
    if " | " in affix.english and "@" not in template:
        # Directives before the first sense hold for the second too.
        template = " ".join([*re.findall(r"@\w+", affix.english), template])
    if re.search("[@{]", template):
        return template
    if not template and (affix.tags or not affix.name):
        return ""
    aside = template or re.sub("[{}@]", "", stems.first_sense(affix.gloss))
    return f"{{x}} ({aside})" if aside else ""


def _inflects_noun(settings: Settings) -> bool:
    return bool(settings.number or settings.possessor or settings.frames) and not settings.subject


def _finished_noun(phrase: Phrase, settings: Settings, template: str) -> Noun:
    """An inflected noun that goes on to become a verb, as in "be in my house"."""
    before = re.split(suffixes.SLOT, template)[0].split()
    if before and before[-1] in wordlists.PREPOSITIONS:
        text = finish(phrase, replace(settings, frames=("at {x}",))).removeprefix("at ")
    else:
        text = finish(phrase, settings)
    return Noun(text, text, definite=True)
