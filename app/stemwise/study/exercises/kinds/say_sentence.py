"""Put an English sentence into the language: with tiles, and another day by typing."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading, Tag
from stemwise.lessons.speech import Utterance, Word
from stemwise.saying.roles import Role
from stemwise.study.exercises import whole_line
from stemwise.study.exercises.asking import chance_for, shuffled
from stemwise.study.exercises.kind import Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Option
from stemwise.study.exercises.pool import target_for
from stemwise.study.grading.sentences import roles_in, words_of
from stemwise.study.skills import SENTENCES, SkillId

NAME = "say-sentence"
_SPARE_TILES = 3


def _offers(material: Material) -> Iterator[Offer]:
    skill = SkillId(SENTENCES, material.lesson.id)
    for said in material.sentences:
        yield Offer(NAME, None, partial(_with_tiles, material, said, skill), skills=(skill,))
        yield Offer(NAME, None, partial(_typed, material, said, skill), skills=(skill,), later=True, advanced=True)


def _instruction(material: Material) -> str:
    return f"Say this in {material.language.manifest.short_name}"


def _typed(material: Material, said: Utterance, skill: SkillId) -> list[Exercise]:
    return [whole_line.ask(NAME, "type", said, "type", _instruction(material), skill)]


def _with_tiles(material: Material, said: Utterance, skill: SkillId) -> Iterator[Exercise]:
    """The spare tiles are the sentence's own words with another ending, and then words of other sentences."""
    exercise = whole_line.ask(NAME, "tiles", said, "order", _instruction(material), skill)
    words, chance = words_of(said), chance_for(exercise)
    needed = [_tile(word) for word in words]
    roles = zip(words, roles_in(material.language, said), strict=True)
    forms = [list(_other_endings(material, w.reading, role)) for w, role in roles if w.reading and not w.phrase]
    spare = [chance.choice(each) for each in chance.sample(forms, len(forms)) if each]
    glosses = {word.gloss for word in words}
    for other in whole_line.rivals(material.language, said, material.known_sentences, chance):
        spare += [_tile(word) for word in words_of(other) if word.gloss not in glosses and _is_new(word, words)][:1]
    right = {*needed, *(spelling for word in words for spelling in word.spellings)}
    spare = [text for text in dict.fromkeys(spare) if text not in right][:_SPARE_TILES]
    if len(needed + spare) > 1:
        yield replace(exercise, options=shuffled([Option(text) for text in needed + spare], chance))


def _tile(word: Word) -> str:
    """A capital would show which word comes first."""
    return word.text if word.is_name else word.text.lower()


def _is_new(word: Word, words: list[Word]) -> bool:
    """Another form of one of the sentence's words might fit its English as well."""
    return not word.reading or all(not w.reading or w.reading.stem.name != word.reading.stem.name for w in words)


def _other_endings(material: Material, reading: Reading, role: Role) -> Iterator[str]:
    """A teacher's class may know any ending, so there the commonest stand in for those that have been taught."""
    language = material.language
    for old in (language.tags[tag] for tag in reading.tags):
        if old.tag not in role.tags and not old.settings.possessor:
            continue
        for rank, new in enumerate(sorted(_swaps(language, old), key=lambda tag: tag.weight)):
            tags = [new.tag if tag == old.tag else tag for tag in reading.tags]
            known = material.speech.taught.has_ending(tags) or (rank == 0 and not material.is_bundled)
            if known and (found := target_for(language, reading.stem, tags, reading.named_affixes)):
                yield found.reading.word


def _swaps(language: Language, old: Tag) -> list[Tag]:
    """Not "you two" for "you", nor "their own" for "their": the English might stand for either."""

    def person(tag: Tag) -> list[str]:
        return (tag.settings.subject or tag.settings.object or tag.settings.possessor).split()[:1]

    others = [tag for tag in language.tags.values() if tag.group == old.group and tag != old]
    return [tag for tag in others if not person(old) or person(tag) != person(old)]


KIND = Kind(
    NAME,
    "Say a sentence",
    _offers,
    whole_line.prompt,
    whole_line.paper,
    whole_line.check,
    whole_line.hints,
    (SENTENCES,),
    named=False,
    turns=2,
)
