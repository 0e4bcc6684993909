"""A text with the parts and the meaning of each word beneath it, as one HTML page that needs nothing else."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from stemwise.dictionary.spelling import CheckedWord, Checker
from stemwise.formats.files import write_atomically
from stemwise.grammar.english import first_sense
from stemwise.grammar.language import Language
from stemwise.reporting import Progress

_STYLE = """
:root { color-scheme: light dark; }
body { font-family: Andika, "Noto Sans", "Segoe UI", sans-serif; margin: 2rem auto; max-width: 60rem; padding: 0 1rem; }
.line { display: flex; flex-wrap: wrap; gap: 1.2rem 1.6rem; margin: 0 0 2.2rem; }
.word { break-inside: avoid; }
.written { font-size: 1.25rem; font-weight: bold; white-space: pre-wrap; }
.unrecognised { text-decoration: underline wavy #d03030; }
.unknown { text-decoration: underline dashed; }
table { border-collapse: collapse; }
td { padding: 0 .45rem; vertical-align: top; max-width: 9rem; border-left: 1px solid #8888; }
td:first-child { padding-left: 0; border-left: 0; }
.glosses, .remark, footer { font-size: .82rem; opacity: .8; }
.english { font-style: italic; max-width: 20rem; }
"""


def write_glossed(checker: Checker, text: str, title: str, orthography: str, path: Path, progress: Progress) -> None:
    words = []
    for word in checker.check(text):
        progress(word.end, len(text))
        words.append(word)
    page = to_html(checker.language, text, words, title, orthography)
    progress(len(text), len(text))
    write_atomically(path, page.encode("utf-8", "replace"))


def to_html(language: Language, text: str, words: Sequence[CheckedWord], title: str, orthography: str = "") -> str:
    """`words` are those of `text`, in order. Their parts are shown in `orthography`."""
    lines = "\n".join(f'<div class="line">\n{line}\n</div>' for line in _lines(language, text, words, orthography))
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>\n<h1>{escape(title)}</h1>\n{lines}\n"
        f"<footer>{escape(language.name)}, glossed by Stemwise. Each word has its likeliest reading, chosen without "
        "regard to the sentence. No speaker has reviewed the glosses.</footer>\n</body>\n</html>\n"
    )


def _lines(language: Language, text: str, words: Sequence[CheckedWord], orthography: str) -> Iterator[str]:
    index = 0
    for line in re.finditer(r"[^\n]*", text):
        cells, position = [], line.start()
        while index < len(words) and words[index].start < line.end():
            word, index = words[index], index + 1
            limit = min(words[index].start if index < len(words) else len(text), line.end())
            # Punctuation stays with the word that it touches.
            after = re.split(r"\s", text[word.end : limit], maxsplit=1)[0]
            cells.append(_word(language, text[position : word.start].lstrip(), word, after, orthography))
            position = word.end + len(after)
        if rest := text[position : line.end()].strip():
            cells.append(f'<div class="word"><div class="written">{escape(rest)}</div></div>')
        if cells:
            yield "\n".join(cells)


def _word(language: Language, before: str, word: CheckedWord, after: str, orthography: str) -> str:
    code, below = escape(language.code), ""
    mark = "unrecognised" if word.is_wrong else "unknown"
    attributes = f' lang="{code}"' if word.status == "known" else "" if word.correct else f' class="{mark}"'
    if word.status == "known":
        reading = word.readings[0]
        texts = language.show_parts([part.text for part in reading.parts], orthography)
        glosses = [first_sense(part.gloss) if part.morpheme.kind == "stem" else part.gloss for part in reading.parts]
        if len(texts) > 1:
            below = f'<table><tr lang="{code}">{_cells(texts)}</tr><tr class="glosses">{_cells(glosses)}</tr></table>'
        below += f'<div class="english">{escape(language.hedged(reading))}</div>'
        if remark := reading.flaw or (reading.doubt and "uncertain"):
            below += f'<div class="remark">{escape(remark)}</div>'
    elif not word.correct:
        below = '<div class="remark">not recognised</div>'
    written = f"{escape(before)}<span{attributes}>{escape(word.text)}</span>{escape(after)}"
    return f'<div class="word"><div class="written">{written}</div>{below}</div>'


def _cells(texts: Sequence[str]) -> str:
    return "".join(f"<td>{escape(text) or '∅'}</td>" for text in texts)
