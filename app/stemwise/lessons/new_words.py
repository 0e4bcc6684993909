"""Between the words that a lesson brings with it and a grammar's stems."""

from stemwise.errors import StemwiseError
from stemwise.grammar.folder.import_rules import stem_from_fields
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Morpheme
from stemwise.lessons.model import NewWord
from stemwise.lessons.syntax import likely_fix


def new_stem(language: Language, word: NewWord) -> Morpheme:
    classes = language.manifest.classes
    if len(word.word) > LONGEST_WORD or len(word.form) > LONGEST_WORD:
        raise StemwiseError(f"A word may have at most {LONGEST_WORD} letters.")
    by_name = {name.lower(): each.id for each in classes.values() for name in (each.name, each.id)}
    if not word.form:
        row = {"stem": word.word, "pos": word.kind, "gloss": word.meaning}
        stem = language.stems_from_row(row, "own")[0].stem
        if stem.stem_class != language.grammar.import_rules.whole_words:
            return stem
    if word.kind not in classes and word.kind.lower() not in by_name:
        fix = likely_fix(word.kind, [each.name for each in classes.values()], "Write noun, for example.")
        raise StemwiseError(f"“{word.word}” cannot be read as a “{word.kind}”. {fix}")
    stem_class = word.kind if word.kind in classes else by_name[word.kind.lower()]
    if not word.form:
        return language.stems_from_row(row | {"pos": "", "class": stem_class}, "own")[0].stem
    columns = {"name": word.word, "class": stem_class, "gloss": word.meaning, "form": word.form}
    stem = stem_from_fields(language.manifest, columns | {"features": word.features, "tags": word.tags}, "own")
    if unknown := [tag for tag in stem.tags if tag not in language.tags]:
        raise StemwiseError(f"There is no tag “{unknown[0]}”. {likely_fix(unknown[0], language.tags)}".strip())
    return stem


def as_new_word(stem: Morpheme) -> NewWord:
    features, tags = " ".join(stem.features), "+".join(stem.tags)
    return NewWord(stem.name, stem.stem_class, " ".join(stem.gloss.split()) or stem.name, stem.form, features, tags)


def same_word(one: Morpheme, other: Morpheme) -> bool:
    return as_new_word(one) == as_new_word(other)
