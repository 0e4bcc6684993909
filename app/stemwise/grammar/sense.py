"""Whether a sequence of morphemes is grammatical and makes sense: valency, number and the like."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache

from stemwise.grammar.model import Feature, Morpheme

# The features that say what kind of thing a noun names. Every manifest uses these names for them.
_KINDS = "person animal food drink place building vehicle tool clothing body plant object nature time abstract"
SENSES = frozenset(_KINDS.split())


def features_after(features: tuple[str, ...], morpheme: Morpheme) -> tuple[str, ...]:
    """The features of a base once this morpheme is added to it."""
    own = morpheme.features
    if morpheme.kind == "stem":
        return own
    if features and morpheme.kind == "suffix" and not any(source == target for source, target in morpheme.slots):
        features = ()
    if not own:
        return features
    kept = features if all(feature.startswith("+") for feature in own) else ()
    return (*kept, *(feature.removeprefix("+") for feature in own))


def judge(morphemes: Sequence[Morpheme], known: Mapping[str, Feature], lenient: bool = False) -> tuple[str, bool]:
    """What is ungrammatical, if anything, and whether the word is senseless.

    A base with no features may or may not be what an affix needs. It gets the benefit of the doubt in a word that
    someone wrote (`lenient`), and where the stem is a user's, which nobody has described.
    """
    features: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    odd = False
    for morpheme in morphemes:
        if morpheme.unfit and features and any(feature in features for feature in morpheme.unfit):
            odd = True
        if morpheme.needs and not any(feature in features for feature in morpheme.needs):
            described = not SENSES.isdisjoint(features)
            odd = odd or described or not (lenient or any(each.origin != "bundled" for each in morphemes))
        features = features_after(features, morpheme)
        # Tags before a suffix belong to an inner word, which these features do not describe.
        tags = morpheme.tags if morpheme.kind == "suffix" else tags + morpheme.tags
    for name in features:
        feature = known[name]
        if feature.refuses and _any_match(feature.refuses, tags):
            return f"This ending does not fit the word it is on ({feature.name}).", odd
        odd = odd or (bool(feature.avoids) and _any_match(feature.avoids, tags))
    return "", odd


@lru_cache(maxsize=65536)
def _any_match(patterns: tuple[str, ...], tags: tuple[str, ...]) -> bool:
    return any(all(_matches(item, tags) for item in pattern.split("+")) for pattern in patterns)


def _matches(item: str, tags: tuple[str, ...]) -> bool:
    return any(fnmatchcase(tag, item.removeprefix("!")) for tag in tags) != item.startswith("!")
