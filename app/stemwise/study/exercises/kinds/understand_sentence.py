"""Pick what a whole sentence means."""

from functools import partial

from stemwise.lessons.speech import Utterance
from stemwise.study.exercises import whole_line
from stemwise.study.exercises.kind import Kind, Offer
from stemwise.study.exercises.material import Material
from stemwise.study.exercises.model import Exercise
from stemwise.study.skills import SENTENCES, SkillId

NAME = "understand-sentence"


def _offers(material: Material) -> list[Offer]:
    skill = SkillId(SENTENCES, material.lesson.id)
    return [Offer(NAME, None, partial(_make, material, said, skill), skills=(skill,)) for said in material.sentences]


def _make(material: Material, said: Utterance, skill: SkillId) -> list[Exercise]:
    exercise = whole_line.ask(NAME, "choose", said, "choose", "What does this sentence mean?", skill)
    return whole_line.with_meanings(material.language, exercise, material.known_sentences)


KIND = Kind(
    NAME,
    "Understand a sentence",
    _offers,
    whole_line.prompt,
    whole_line.paper,
    whole_line.check,
    whole_line.hints,
    (SENTENCES,),
    named=False,
    turns=2,
)
