"""Forms for an analysis that someone wrote, even on a stem that no dictionary lists. Drills never come this way."""

from dataclasses import replace

from stemwise.grammar import notation
from stemwise.grammar.folder.morphemes import stem_id
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Morpheme, Reading


def generate_as_asked(language: Language, written: str) -> list[Reading]:
    """An unlisted stem is taken on trust only in a class that allows it, and its forms are marked as guesses."""
    wanted = notation.parse(written)
    forms = language.generate(written)
    if forms or not wanted.tags or len(written) > LONGEST_WORD or language.corrections.of(written):
        return forms
    name = wanted.names[0]
    listed_as = {stem.stem_class for stem in language.lexicon.named(name)}
    for kind in language.manifest.classes.values():
        if not kind.unlisted or kind.id in listed_as:
            continue
        identity, form = stem_id(name, kind.id, origin="guessed"), language.alphabet.normalise(name)
        stem = Morpheme(identity, "stem", name, form, kind.slots, stem_class=kind.id, origin="guessed")
        if language.grammar.cascade.fits_pattern(stem):
            doubt = f"The dictionary has no {kind.name} “{name}”. This is only what the rules would make of one."
            made = [each for each in language.generate(written, stem) if each.word not in {f.word for f in forms}]
            forms += [replace(each, status="guessed", confidence="doubtful", doubt=doubt) for each in made]
    return forms
