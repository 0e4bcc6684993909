"""A lesson's round, kept after each answer so that it can go on another day. Exercises are kept by their keys."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass

from stemwise.study.exercises import Exercise
from stemwise.study.exercises.kind import Offer

FORMAT = 1


@dataclass(frozen=True)
class SavedTurn:
    key: str
    repeat: bool
    firsts: list[bool | None]  # for each question, whether its first try was right
    settled: bool


@dataclass(frozen=True)
class SavedRound:
    lesson: str
    turns: list[SavedTurn]
    seconds: float

    @property
    def done(self) -> int:
        return sum(turn.settled for turn in self.turns)


def write_round(saved: SavedRound) -> str:
    return json.dumps({"format": FORMAT, **asdict(saved)})


def read_round(text: str) -> SavedRound | None:
    """None if there is none, or it cannot be read. Only the learner's place is lost: the answers are kept apart."""
    try:
        data = json.loads(text)
        turns = [SavedTurn(**turn) for turn in data["turns"]]
        return SavedRound(data["lesson"], turns, float(data["seconds"])) if data["format"] == FORMAT else None
    except (ValueError, KeyError, TypeError):
        return None


def find_exercise(offers: Sequence[Offer], key: str) -> Exercise | None:
    """None if the lesson or the grammar has changed so that it is no longer asked."""
    of_its_kind = [offer for offer in offers if key.startswith(f"{offer.kind}:")]
    likeliest = sorted(of_its_kind, key=lambda offer: not (offer.target and offer.target.analysis in key))
    return next((exercise for offer in likeliest for exercise in offer.exercises() if exercise.key == key), None)
