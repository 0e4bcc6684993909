"""Read noun phrases, and the chunks that follow a verb."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from stemwise.saying.reading import wordlists
from stemwise.saying.reading.forms import is_adverb, singular
from stemwise.saying.reading.trees import MANY, PLURAL, Chunk, NounPhrase, Person

Words = Sequence[str]

_PERSONS = {
    word: Person(person, number, gender, word=word)
    for words, person, number, gender in (
        ("i me my", 1, 1, ""),
        ("we us our", 1, PLURAL, ""),
        ("you your", 2, 0, ""),
        ("he him his", 3, 1, "he"),
        ("she her", 3, 1, "she"),
        ("it its", 3, 1, "it"),
        ("he/she he/she/it him/her him/her/it his/her", 3, 1, ""),
        ("they them their", 3, PLURAL, ""),
    )
    for word in words.split()
}
_COUNTED = {"two": 2, "both": 2, "all": MANY}
_CLOSED = {"what": "what", "who": "who", "whom": "who", "something": "something", "anything": "something"}
_LONGEST = 5  # words in "big old polar bear skin"


def pronoun(word: str) -> NounPhrase:
    return NounPhrase(pronoun=_PERSONS[word], number=_PERSONS[word].number, definite=True)


def counted(phrase: NounPhrase, word: str) -> NounPhrase | None:
    """The phrase as "both" or "all" after it leaves it, if they can follow it."""
    if word not in _COUNTED or phrase.number == 1 or (word == "two" and not phrase.pronoun):
        return None
    person = phrase.pronoun and replace(phrase.pronoun, number=_COUNTED[word])
    return replace(phrase, pronoun=person, number=_COUNTED[word])


def noun_phrases(words: Words, at: int) -> Iterator[tuple[NounPhrase, int]]:
    """Each noun phrase that starts here, with the place after it. The longest comes first."""
    for phrase, end in _simple(words, at):
        if _word(words, end) == "and":
            for other, last in _simple(words, end + 1):
                yield replace(phrase, also=other), last
        yield phrase, end


def _word(words: Words, at: int) -> str:
    return words[at] if at < len(words) else ""


def _simple(words: Words, at: int) -> Iterator[tuple[NounPhrase, int]]:
    word, following = _word(words, at), _word(words, at + 1)
    start, after = _determiners(words, at)
    yield from _with_noun(start, words, after)
    if word in wordlists.SUBJECTS | wordlists.OBJECTS:
        if several := counted(pronoun(word), following):
            yield several, at + 2
        yield pronoun(word), at + 1
    elif word in _CLOSED:
        yield NounPhrase(closed=_CLOSED[word]), at + 1
    elif word == "which":
        after = at + (2 if following in ("one", "ones") else 1)
        for among, end in _simple(words, after + (_word(words, after) == "of")):
            yield NounPhrase(closed="which", definite=True, owner=replace(among, number=PLURAL)), end
        yield NounPhrase(closed="which", definite=True), after
    elif start.pointer:
        alone = replace(start, closed=start.pointer, pointer="", count="")
        yield alone, after + (_word(words, after) == "ones")
    elif start.count:
        yield replace(start, words=(start.count,), count="", number=start.number or 1), after


def _determiners(words: Words, at: int) -> tuple[NounPhrase, int]:
    """All that comes before the describing words. The number is 0 until a word shows it."""
    phrase, word = NounPhrase(number=0), _word(words, at)
    if word in ("both", "all") and _word(words, at + 1):
        phrase, at = _determiners(words, at + 1 + (words[at + 1] == "of"))
        return replace(phrase, number=2) if word == "both" else replace(phrase, count="all"), at
    if word in wordlists.OWNERS:
        person = _PERSONS[word]
        if person.number != 1 and _word(words, at + 1) in ("both", "all"):
            person, at = replace(person, number=_COUNTED[words[at + 1]]), at + 1
        own = _word(words, at + 1) == "own"
        owner = replace(pronoun(word), pronoun=replace(person, own=own))
        phrase, at = replace(phrase, owner=owner, definite=True), at + 1 + own
    elif word == "whose":
        phrase, at = replace(phrase, owner=NounPhrase(closed="who"), definite=True), at + 1
    elif word in wordlists.POINTERS:
        pointer, number = wordlists.POINTERS[word]
        phrase, at = replace(phrase, pointer=pointer, number=1 if number == 1 else PLURAL, definite=True), at + 1
    elif word in wordlists.ARTICLES or word == "no":
        phrase, at = replace(phrase, article=True, definite=word == "the", negative=word == "no"), at + 1
    return _count(phrase, words, at)


def _count(phrase: NounPhrase, words: Words, at: int) -> tuple[NounPhrase, int]:
    word, following = _word(words, at), _word(words, at + 1)
    if (word, following) == ("how", "many"):
        return replace(phrase, count="how many", number=MANY), at + 2
    if word in ("pair", "set") and following == "of":
        return replace(phrase, number=2), at + 2
    if word in wordlists.NUMERALS or word == "many":
        return replace(phrase, count=word, number={"one": 1, "two": 2}.get(word, MANY)), at + 1
    return phrase, at


def _with_noun(start: NounPhrase, words: Words, at: int) -> Iterator[tuple[NounPhrase, int]]:
    last = at
    while last - at < _LONGEST and _is_content(words, last, last == at and start != NounPhrase(number=0)):
        last += 1
    for end in range(last, at, -1):
        plural = singular(words[end - 1]) != words[end - 1]
        phrase = replace(start, words=tuple(words[at:end]), number=start.number or (PLURAL if plural else 1))
        yield from _with_what_follows(phrase, words, end)


def _with_what_follows(phrase: NounPhrase, words: Words, end: int) -> Iterator[tuple[NounPhrase, int]]:
    word = _word(words, end)
    if word == "'s":
        owned, after = _count(NounPhrase(number=0, owner=phrase, definite=True), words, end + 1)
        yield from _with_noun(owned, words, after)
        return
    if word == "of":
        for other, last in _simple(words, end + 1):
            if other.definite and not phrase.owner:
                yield replace(phrase, owner=other, definite=True), last
            elif other.words:
                yield replace(phrase, words=(*phrase.words, "of", *other.words)), last
    elif word in ("that", "who", "which") and _word(words, end + 1) in wordlists.BE and _is_content(words, end + 2):
        yield replace(phrase, words=(words[end + 2], *phrase.words)), end + 3
    yield phrase, end


def _is_content(words: Words, at: int, after_determiner: bool = False) -> bool:
    word = _word(words, at)
    if not word or word in _CLOSED or _time_length(words, at):
        return False
    if after_determiner and word in ("can", "back", "home", "inside", "outside", "well", "very", "first"):
        return True
    return word not in wordlists.FUNCTION_WORDS and not is_adverb(word)


def _time_length(words: Words, at: int) -> int:
    """How many words "last night" or "every day" has, if one starts here."""
    begins = _word(words, at) in ("last", "next", "every", "this", "all", "tomorrow", "yesterday")
    return 2 if begins and _word(words, at + 1) in wordlists.PERIODS else 0


def adverb_at(words: Words, at: int) -> tuple[Chunk, int] | None:
    word = _word(words, at)
    points = word in wordlists.PARTICLES | {"across", "in"} and _word(words, at + 1) in ("here", "there")
    length = _time_length(words, at) or (2 if points else 1 if is_adverb(word) else 0)
    return (Chunk(words=tuple(words[at : at + length])), at + length) if length else None


def chunks(words: Words) -> tuple[Chunk, ...]:
    """All of these words in chunks. One that fits nowhere is a chunk by itself, and will be reported as missing."""
    found, at = [], 0
    while at < len(words):
        if words[at] == ",":
            at += 1
        else:
            chunk, at = _chunk(words, at)
            found.append(chunk)
    return tuple(found)


def _chunk(words: Words, at: int) -> tuple[Chunk, int]:
    word = words[at]
    if word in wordlists.PREPOSITIONS and not (word == "in" and adverb_at(words, at)):
        adverb = adverb_at(words, at + 1)
        if adverb and adverb[0].words != ("home",):
            return replace(adverb[0], preposition=word), adverb[1]
        if adverb:
            return Chunk(word, NounPhrase(("home",))), adverb[1]
        for phrase, end in noun_phrases(words, at + 1):
            return Chunk(word, phrase), end
    if adverb := adverb_at(words, at):
        return adverb
    for phrase, end in noun_phrases(words, at):
        return Chunk(noun=phrase), end
    return Chunk(words=(word,)), at + 1
