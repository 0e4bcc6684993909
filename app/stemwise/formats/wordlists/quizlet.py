"""Quizlet's export when its cards are not one to a line: term,definition;term,definition;"""

from stemwise.formats.wordlists.sheet import Sheet, rows_of

_BETWEEN_CARDS = ("|", "##", "//", "~", "\\n", ";")  # Quizlet offers the last, and lets the user type any other
_IN_A_CARD = ("\t", " - ", " – ", "=", ",", ":")


def read_run_together(text: str, name: str) -> Sheet | None:
    """Nothing if the text is not of this kind. A row's line is the card's number."""
    text = text.strip()
    lines = text.count("\n") + 1
    for between in (mark for mark in _BETWEEN_CARDS if text.count(mark) >= 2 * lines - 1):
        pieces = [piece for piece in text.split(between) if piece.strip()]
        for inside in (mark for mark in _IN_A_CARD if pieces and mark in pieces[0].partition("\n")[0]):
            cards = _cards(pieces, between, inside)
            if len(cards) >= 2 * lines and 3 * len(cards) >= len(pieces):
                return Sheet(name, rows_of(enumerate((card.split(inside, 1) for card in cards), 1), name))
    return None


def _cards(pieces: list[str], between: str, inside: str) -> list[str]:
    """Nothing is quoted. A semicolon that a person typed in a meaning has a space after it; Quizlet's has none."""
    is_spaced = all(piece[0].isspace() for piece in pieces[1:])
    cards: list[list[str]] = []
    for piece in pieces:
        is_typed = piece[0] == " " and not is_spaced and inside != "\t"
        if cards and (inside not in piece or is_typed):
            cards[-1].append(piece)
        else:
            cards.append([piece])
    return [between.join(card) for card in cards]
