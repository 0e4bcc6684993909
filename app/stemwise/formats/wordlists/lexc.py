"""The stem entries of a lexc file, as a table of word, part of speech and meaning."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.formats.wordlists.sheet import Row, Sheet, Skipped

_TOKEN = re.compile(r'!.*|"(?:%.|[^"%])*"|<(?:%.|[^>%])*>(?=\s)|;|(?:%.|[^\s;!%])+')
# Names of tags and lexicons, and the part of speech that each stands for. The first that matches wins.
_KINDS = (
    ("Name", r"prop|propernouns?|proper|names?"),
    ("EmotionalRoot", r"emotional|emo"),
    ("PosturalRoot", r"postural"),
    ("DimensionalRoot", r"dimensional"),
    ("Particle", r"particles?|ptcl|pcle|interj\w*|adv|adverbs?|conj\w*"),
    ("N", r"n|nouns?"),
    ("V", r"v|verbs?|iv|tv"),
)


class _Entry(NamedTuple):
    line: int
    lexicon: str
    upper: str
    following: str
    gloss: str
    comment: str


def read_lexc(text: str, name: str) -> Sheet:
    skipped: list[Skipped] = []
    entries = list(_entries(text, skipped))
    stem_lexicons = _stem_lexicons(entries)
    rows = [Row(0, ["stem", "pos", "gloss", "lexicon", "continuation"])]
    for entry in entries:
        if entry.lexicon not in stem_lexicons:
            continue
        if entry.upper.startswith("<"):
            skipped.append(Skipped(entry.line, "it is a regular expression, not a word", entry.upper))
        elif (lemma := _lemma(entry.upper)) and _is_analysis(entry.upper, lemma):
            skipped.append(Skipped(entry.line, "it is the analysis of a stem with suffixes", entry.upper[:60]))
        elif lemma:
            gloss = entry.gloss or _meaning(entry.comment, lemma)
            rows.append(Row(entry.line, [lemma, _part_of_speech(entry), gloss, entry.lexicon, entry.following]))
    if len(rows) == 1:
        raise StemwiseError(f'{name} has no stem entries, such as: qayar Noun "kayak" ;')
    return Sheet(name, rows, skipped=tuple(skipped), needs_meanings=False)


def _entries(text: str, skipped: list[Skipped]) -> Iterator[_Entry]:
    lexicon, start = "", 0
    pending: list[str] = []
    for number, line in enumerate(text.split("\n"), 1):
        tokens = _TOKEN.findall(line[:5000])
        comment = tokens.pop() if tokens and tokens[-1].startswith("!") else ""
        # An entry may run over lines, but has no more than a string, a continuation and a gloss.
        if pending and (len(pending) > 1 or tokens[:1] == ["LEXICON"]) and tokens and tokens[0][0] not in ';"':
            skipped.append(Skipped(start, "it does not end in a semicolon", pending[0]))
            pending = []
        if tokens[:1] == ["LEXICON"] and len(tokens) > 1:
            lexicon, tokens = tokens[1], tokens[2:]
        elif tokens == ["END"]:
            break
        for token in tokens if lexicon else ():
            if token != ";":
                start = start if pending else number
                pending.append(token)
                continue
            yield from _entry(start, lexicon, pending, comment)
            pending = []
    if pending:
        skipped.append(Skipped(start, "it does not end in a semicolon", pending[0]))


def _entry(line: int, lexicon: str, tokens: list[str], comment: str) -> Iterator[_Entry]:
    quoted = [_unescaped(each[1:-1]) for each in tokens if each[0] == '"' and not each.startswith('"weight:')]
    if plain := [each for each in tokens if each[0] != '"']:
        upper = re.split(r"(?<!%):", "".join(plain[:-1]))[0]
        yield _Entry(line, lexicon, upper, plain[-1], quoted[0] if quoted else "", comment)


def _stem_lexicons(entries: list[_Entry]) -> set[str]:
    """Those that a word can reach before it has a stem. The rest hold suffixes and endings."""
    onward: dict[str, set[str]] = {entry.lexicon: set() for entry in entries}
    for entry in entries:
        if not (_lemma(entry.upper) or entry.upper.startswith("<")):
            onward[entry.lexicon].add(entry.following)
    continued = {entry.following for entry in entries if entry.following != entry.lexicon}
    waiting = ["Root"] if "Root" in onward else [lexicon for lexicon in onward if lexicon not in continued]
    reached: set[str] = set()
    while waiting:
        if (lexicon := waiting.pop()) not in reached:
            reached.add(lexicon)
            waiting += onward.get(lexicon, ())
    return reached


def _lemma(upper: str) -> str:
    """Without flag diacritics, tags and the zeros that stand for nothing."""
    bare = _unescaped(re.sub(r"@[A-Z]\.[^@]*@|(?<!%)0", "", upper))
    lemma = re.split(r"\+|\[[A-Z]", bare)[0]
    return "" if bare.endswith("+") or not any(map(str.isalpha, lemma)) or lemma[0] in "-=<" else lemma


def _is_analysis(upper: str, lemma: str) -> bool:
    """A listed exception, such as angyar-–cuar[N→N], whose meaning is that of the whole and not of the stem."""
    return bool(re.search(r"[–|@~<>]|-[?%:]", lemma) or re.search(r"→|\+Der|-%?\+|\]-|\[[NV]%?[>.][NV]\]", upper))


def _meaning(comment: str, lemma: str) -> str:
    """Of several comments, the first that is not just a form of the word: "!! ikkiqtuq ! shivers"."""
    stripped = (each.strip(' \t"') for each in re.split(r"(?:^|\s)!+", comment))
    parts = [part for part in stripped if part]
    if parts and " " not in parts[0]:
        is_like = parts[0].lower().startswith(lemma.lower()[: max(2, min(3, len(lemma) - 1))])
        signs = (is_like, comment.startswith("!!"), len(parts) > 1)
        if sum(signs) > 1:
            del parts[0]
    return parts[0] if parts else ""


def _part_of_speech(entry: _Entry) -> str:
    tags = " ".join(re.findall(r"[+\[]([A-Z]\w*)", entry.upper))
    for label in (tags, entry.lexicon, entry.following):
        words = [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+", label)]
        for kind, pattern in _KINDS:
            if any(re.fullmatch(pattern, word) for word in words):
                return kind
    return ""


def _unescaped(text: str) -> str:
    return re.sub("%(.)", r"\1", text)
