"""Every kind of exercise, easiest first. A new kind is a module in `kinds` and a line here."""

from stemwise.study.exercises.kind import Kind
from stemwise.study.exercises.kinds import (
    assemble,
    break_down,
    choose_meaning,
    dialogue,
    family_tree,
    fill_gap,
    fill_table,
    find_stem,
    letter,
    listening,
    match_pairs,
    next_step,
    phrase,
    say_sentence,
    transform,
    type_form,
    understand_sentence,
    understand_text,
    vocabulary,
)

_KINDS = (
    phrase.KIND,
    vocabulary.KIND,
    match_pairs.KIND,
    letter.KIND,
    listening.CHOOSE,
    choose_meaning.KIND,
    listening.PAIR,
    find_stem.KIND,
    break_down.KIND,
    assemble.KIND,
    listening.TYPE,
    type_form.KIND,
    transform.KIND,
    fill_table.KIND,
    next_step.KIND,
    family_tree.KIND,
    understand_sentence.KIND,
    fill_gap.KIND,
    say_sentence.KIND,
    dialogue.KIND,
    understand_text.KIND,
)

KINDS: dict[str, Kind] = {kind.name: kind for kind in _KINDS}
