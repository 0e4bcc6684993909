"""An explanation's Markdown as HTML that holds no link, image or markup of the author's own."""

import re
from collections.abc import Callable
from functools import cache
from html import escape, unescape

from markdown_it import MarkdownIt

from stemwise.lessons.syntax import INLINE_WORD

_OPEN, _CLOSE = "\ufdd0", "\ufdd1"  # Unicode sets these aside for a program's own use
_RULES = ["heading", "list", "table", "blockquote", "emphasis", "escape", "entity", "newline", "backticks"]


def to_html(
    markdown: str, word: Callable[[str], str], line_colour: str = "#aab4bb", spell: Callable[[str], str] | None = None
) -> str:
    """`word` gives the HTML for each item in double braces, and `spell` respells what stands in backticks."""
    items: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        items.append(match[1].strip())
        return f"{_OPEN}{len(items) - 1}{_CLOSE}"

    html = str(_parser().render(INLINE_WORD.sub(set_aside, re.sub(f"[{_OPEN}{_CLOSE}]", "", markdown))))
    if spell:
        html = re.sub("<code>(.*?)</code>", lambda named: _letters(named[1], spell), html)
    html = re.sub(r"<(/?)h[1-6]>", r"<\1h3>", html)  # one size, below that of the lesson's title
    style = f"border-collapse:collapse;border-style:solid;border-color:{line_colour};margin-top:8px;margin-bottom:8px"
    html = html.replace("<table>", f'<table border="1" cellpadding="4" style="{style}">')
    return re.sub(f"{_OPEN}([0-9]+){_CLOSE}", lambda match: word(items[int(match[1])]), html.strip())


def _letters(html: str, spell: Callable[[str], str]) -> str:
    letters = unescape(html)
    return f"<b>{escape(spell(letters) or letters)}</b>"


def paragraphs(markdown: str) -> list[str]:
    """Each heading, paragraph, list and table by itself."""
    lines = markdown.split("\n")
    spans = [token.map for token in _parser().parse(markdown) if token.level == 0 and token.map]
    return ["\n".join(lines[start:end]) for start, end in spans]


def escaped(text: str) -> str:
    """Plain text as Markdown that shows the same, anywhere but at the start of a line."""
    return re.sub(r"[\\*_`|{]|&(?=#?\w+;)", r"\\\g<0>", text)


def escaped_start(line: str) -> str:
    """Kept from being read as a heading, a list, a block or a section."""
    return re.sub(r"^\d+(?=[.)](?:\s|$))|^(?=[#>@=]|[-+](?:\s|$))", r"\g<0>\\", line)


@cache
def _parser() -> MarkdownIt:
    return MarkdownIt("zero").enable(_RULES)
