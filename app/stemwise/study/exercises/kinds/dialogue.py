"""Choose or type the reply: to a line of a dialogue, or to a phrase that has set replies."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from stemwise.lessons.speech import Scene, Utterance
from stemwise.study.exercises import whole_line
from stemwise.study.exercises.asking import GAP
from stemwise.study.exercises.kind import Asked, Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise, Line
from stemwise.study.skills import SENTENCES, SkillId, phrase_skill

NAME = "dialogue"
_LINES_BEFORE = 2
_FREE = "Which is the usual answer?"


def _offers(material: Material) -> Iterator[Offer]:
    skill = SkillId(SENTENCES, material.lesson.id)
    for scene in material.speech.passages:
        for at, line in enumerate(scene.lines):
            if at and line.speaker != scene.lines[at - 1].speaker:
                before = replace(scene, lines=scene.lines[max(at - _LINES_BEFORE, 0) : at])
                yield Offer(NAME, None, partial(_chosen, material, before, line, skill), skills=(skill,))
                yield Offer(
                    NAME, None, partial(_typed, before, line, skill), skills=(skill,), later=True, advanced=True
                )
    for said in material.speech.phrases:
        if said.phrase and said.phrase.replies:
            yield Offer(NAME, None, partial(_set_reply, material, said), ("set",))


def _ask(before: Scene, line: Utterance, way: str, instruction: str, skill: SkillId) -> Exercise:
    opening = before.lines[-1].text
    exercise = whole_line.ask(NAME, way, line, "type" if way == "type" else "choose", instruction, skill)
    return replace(exercise, key=f"{NAME}:{opening}:{line.text}:{way}", prompt=opening, scene=before)


def _chosen(material: Material, before: Scene, line: Utterance, skill: SkillId) -> list[Exercise]:
    """Many lines could follow, so the English says which is wanted."""
    exercise = _ask(before, line, "choose", f"Choose the reply that means “{line.english}”", skill)
    shown = {each.text for each in before.lines}
    others = [each for each in (*material.known_sentences, *material.known_phrases) if each.text not in shown]
    return whole_line.with_lines(material.language, exercise, others)


def _typed(before: Scene, line: Utterance, skill: SkillId) -> list[Exercise]:
    return [_ask(before, line, "type", f"Type the reply that means “{line.english}”", skill)]


def _set_reply(material: Material, said: Utterance) -> list[Exercise]:
    assert said.phrase
    language, key = material.language, material.language.phrasebook.key
    fitting = set(map(key, said.phrase.replies))
    replies = [each for each in material.known_phrases if key(each.text) in fitting]
    if not replies:
        return []
    before = Scene("", "", (replace(said, said=replace(said.said, speaker="A")),), ())
    exercise = _ask(before, replies[0], "choose", _FREE, phrase_skill(language, said.text))
    return whole_line.with_lines(language, exercise, _off_the_topic(material.known_phrases, [said, *replies]))


def _off_the_topic(phrases: Sequence[Utterance], exchange: Sequence[Utterance]) -> list[Utterance]:
    """A phrase on the same topic might be a fair reply, though it is not a listed one."""
    topics = {topic for each in exchange if each.phrase for topic in each.phrase.topics}
    return [each for each in phrases if each.phrase and each.phrase.topics and topics.isdisjoint(each.phrase.topics)]


def _prompt(asked: Asked) -> list[Line]:
    return [Line("passage"), Line("title", asked.exercise.instruction)]


def _paper(asked: Asked) -> tuple[str, str]:
    exercise = asked.exercise
    assert exercise.scene
    lines = [f"{line.speaker}: {asked.show(line.text)}" for line in exercise.scene.lines]
    reply = f"{whole_line.line_of(exercise).speaker or 'B'}: {GAP}"
    return "\n".join([exercise.instruction, *lines, reply]) + whole_line.choices(asked), asked.answer


def _hints(asked: Asked, typed: str) -> list[str]:
    assert asked.exercise.scene
    last = asked.exercise.scene.lines[-1]
    return whole_line.hints(asked, typed) or [f"{asked.show(last.text)} means “{last.english}”"]


KIND = Kind(NAME, "Reply", _offers, _prompt, _paper, whole_line.check, _hints, (SENTENCES,), named=False)
