"""One spelling for a word or phrase, under which its recordings and its uses are found."""

from collections.abc import Iterator

from stemwise.dictionary.folding import in_standard_spelling
from stemwise.dictionary.tokens import Token, tokens
from stemwise.grammar.language import Language


def key_of(language: Language, text: str) -> str:
    """Capitals, punctuation, a stem's hyphen, the Unicode form and the orthography make no difference."""
    return " ".join(form_of(language, token.text) for token in words_in(language, text))


def words_in(language: Language, text: str) -> Iterator[Token]:
    """Without single quotation marks that stand round a word: a lone one may be a letter."""
    for token in tokens(language, text):
        quoted = len(token.text) > 2 and token.text[0] == "‘" and token.text[-1] == "’"
        yield Token(token.start + 1, token.text[1:-1], token.opens_sentence) if quoted else token


def form_of(language: Language, word: str) -> str:
    if not word.isascii():
        word = in_standard_spelling(language, word.lower())
    return language.alphabet.normalise(word)
