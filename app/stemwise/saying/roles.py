"""What each word of a sentence does in it, and the orders in which the words may stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from stemwise.grammar.english import questions
from stemwise.grammar.language import Language
from stemwise.grammar.model import Reading
from stemwise.saying.patterns import Patterns, patterns_of

_MOST_PHRASES = 6  # more would have too many orders to list
_PLACE_OF = {"doer": "subject", "other": "manner"}


@dataclass(frozen=True)
class Role:
    name: str  # verb, subject, doer, object, owner, place, asking or other
    tags: tuple[str, ...] = ()  # those of the word's tags that the role calls for: its case, or a verb's persons
    agrees_with: tuple[int, ...] = ()  # places of the words whose number its ending must match
    belongs_to: int | None = None  # the word that it owns or describes, and stays beside


def roles_of(language: Language, words: Sequence[Reading | None]) -> list[Role]:
    """One for each word of a sentence with one verb. None stands for a word that has no analysis."""
    patterns = patterns_of(language.grammar)
    transitive = any(word and language.settings(word.tags).object for word in words)
    roles = [_role(language, patterns, words, at, transitive) for at in range(len(words))]
    for at, role in enumerate(roles):
        if role.name == "verb":
            core = tuple(n for n, other in enumerate(roles) if other.name in ("subject", "doer", "object"))
            roles[at] = Role(role.name, role.tags, core)
        elif owners := tuple(n for n, other in enumerate(roles) if other.name == "owner" and other.belongs_to == at):
            roles[at] = Role(role.name, role.tags, owners, role.belongs_to)
    return roles


def orders(language: Language, words: Sequence[Reading | None]) -> list[tuple[int, ...]]:
    """Every right order of the words, as places in `words`: the given order, the usual one, then the rest."""
    patterns, roles = patterns_of(language.grammar), roles_of(language, words)
    given = tuple(range(len(words)))
    phrases: list[list[int]] = []
    for at, role in enumerate(roles):
        if at and _same_phrase(roles[at - 1], role, at):
            phrases[-1].append(at)
        else:
            phrases.append([at])
    if not patterns.free_order or len(phrases) > _MOST_PHRASES or sum(role.name == "verb" for role in roles) != 1:
        return [given]

    def place(phrase: list[int]) -> int:
        head = next(roles[at].name for at in phrase if roles[at].name != "owner")
        return patterns.order.index(_PLACE_OF.get(head, head))

    # A question word, or a word with an enclitic, that opens the sentence stays there.
    first = words[0]
    opens = roles[0].name == "asking" or bool(first and any(part.kind == "enclitic" for part in first.morphemes))
    fixed, movable = (phrases[:1], phrases[1:]) if opens else ([], phrases)
    found = [
        tuple(at for phrase in (*fixed, *each) for at in phrase) for each in permutations(sorted(movable, key=place))
    ]
    return list(dict.fromkeys([given, *found]))


def _same_phrase(before: Role, role: Role, at: int) -> bool:
    if before.belongs_to == at or role.belongs_to == at - 1:
        return True
    return bool(role.tags) and (before.name, before.tags) == (role.name, role.tags)  # "this dog", "two dogs"


def _role(language: Language, patterns: Patterns, words: Sequence[Reading | None], at: int, transitive: bool) -> Role:
    word = words[at]
    if word is None:
        return Role("other")
    if language.settings(word.tags).subject:
        persons = [
            tag for tag in word.tags if language.tags[tag].settings.subject or language.tags[tag].settings.object
        ]
        return Role("verb", tuple(persons))
    if questions.asks(word.stem):
        return Role("asking")
    beside = at + (1 if patterns.owner_first else -1)
    names = ["doer", "object"] if transitive else ["subject"]
    if 0 <= beside < len(words) and _is_owned_by_another(language, words[beside]):
        names.insert(0, "owner")
    for name in names:
        tags = patterns.role_tags(name)
        if tags and set(tags) <= set(word.tags):
            return Role(name, tags, belongs_to=beside if name == "owner" else None)
    cases = tuple(tag for tag in word.tags if language.tags[tag].settings.frames)
    return Role("place", cases) if cases else Role("other")


def _is_owned_by_another(language: Language, word: Reading | None) -> bool:
    owner = language.settings(word.tags).possessor if word else ""
    return owner.startswith(("his", "her", "its", "their")) and "own" not in owner
