"""The ways of giving an answer, one for each `Response`."""

from collections.abc import Callable

from stemwise.study.exercises.model import Response
from stemwise.study.rounds import Turn
from stemwise.ui.context import Context
from stemwise.ui.learn.inputs.base import Input
from stemwise.ui.learn.inputs.choosing import ChoiceInput
from stemwise.ui.learn.inputs.cutting import CutInput
from stemwise.ui.learn.inputs.matching import MatchInput
from stemwise.ui.learn.inputs.tiles import TileInput
from stemwise.ui.learn.inputs.typed import TableInput, TypedInput

INPUTS: dict[Response, Callable[[Context, Turn], Input]] = {
    "type": TypedInput,
    "choose": ChoiceInput,
    "tiles": TileInput,
    "order": TileInput,
    "table": TableInput,
    "cut": CutInput,
    "match": MatchInput,
}
