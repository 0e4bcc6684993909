"""ELAN transcripts: their tiers, and from those what was said, when, and what it means."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from stemwise.formats import safe_xml

Role = Literal["speech", "translation", "other"]

# No standard says what a tier holds. These are the words in the names that ELAN, Toolbox, FLEx and SayMore users give.
_OTHER = re.compile(
    r"\b(notes?|nt|comments?|cmt|ref|id|segnum|title|paragraph|gloss(es)?|ge|gl|mb|morph\w*|pos|ps|gestures?|ipa|lit)\b"
)
_TRANSLATION = re.compile(r"\b(translations?|transl|ft|fte|free|gls|english|eng|en)\b")
_SPEECH = re.compile(r"\b(transcri\w+|tx|txt|orth\w*)\b")
_ENGLISH = re.compile(r"\b(the|and|of|to|is|was|are|he|she|it|they|you|we|his|her|my|that|this|with)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Annotation:
    text: str
    start: int | None  # milliseconds into the media; that of its parent if it has none of its own
    end: int | None
    anchor: str  # the id of the time-aligned annotation that it is, or hangs from


@dataclass(frozen=True)
class Tier:
    name: str
    parent: str
    speaker: str
    role: Role
    annotations: tuple[Annotation, ...]  # none is empty


@dataclass(frozen=True)
class Utterance:
    text: str
    translation: str
    speaker: str
    start: int | None
    end: int | None


@dataclass(frozen=True)
class Media:
    name: str  # the file's name alone
    relative: str  # its path from the transcript's folder, as the transcript claims: it may lead anywhere
    is_sound: bool
    offset: int  # milliseconds to add to each time


@dataclass(frozen=True)
class Transcript:
    tiers: tuple[Tier, ...]
    utterances: tuple[Utterance, ...]  # of every speech tier, in order of time
    media: tuple[Media, ...]


def read_elan(data: bytes, name: str) -> Transcript:
    root = safe_xml.parse(data, name)
    tiers = _tiers(root)
    said = [each for tier in tiers if tier.role == "speech" for each in _utterances(tier, tiers)]
    if all(each.start is not None for each in said):
        said.sort(key=lambda each: each.start or 0)
    return Transcript(tiers, tuple(said), tuple(map(_media, root.iter("MEDIA_DESCRIPTOR"))))


def _media(element: Element) -> Media:
    relative = unquote(element.get("RELATIVE_MEDIA_URL", "")).replace("\\", "/").removeprefix("file:")
    name = re.split(r"[/\\]", relative or unquote(element.get("MEDIA_URL", "")))[-1]
    is_sound = element.get("MIME_TYPE", "").startswith("audio") or name.lower().endswith((".wav", ".mp3", ".m4a"))
    return Media(name, relative.removeprefix("./") or name, is_sound, safe_xml.number(element, "TIME_ORIGIN", 0, 10**9))


def _tiers(root: Element) -> tuple[Tier, ...]:
    times = {
        slot.get("TIME_SLOT_ID"): safe_xml.number(slot, "TIME_VALUE", -1, 10**9) for slot in root.iter("TIME_SLOT")
    }
    by_id = {each.get("ANNOTATION_ID"): each for each in root.iterfind("TIER/ANNOTATION/*")}

    def annotation(element: Element) -> Annotation:
        anchor = element
        for _ in range(20):  # a bound, in case they refer to each other
            if anchor.get("ANNOTATION_REF") is None:
                break
            anchor = by_id.get(anchor.get("ANNOTATION_REF"), anchor)
        start, end = (times.get(anchor.get(slot, ""), -1) for slot in ("TIME_SLOT_REF1", "TIME_SLOT_REF2"))
        text = safe_xml.text_of(element.find("ANNOTATION_VALUE"))
        return Annotation(text, None if start < 0 else start, None if end < 0 else end, anchor.get("ANNOTATION_ID", ""))

    elements = {tier.get("TIER_ID", ""): tier for tier in root.iter("TIER")}
    held = {
        name: tuple(each for each in map(annotation, tier.iterfind("ANNOTATION/*")) if each.text)
        for name, tier in elements.items()
    }
    roles = _roles(elements, held)
    return tuple(
        Tier(name, tier.get("PARENT_REF", ""), tier.get("PARTICIPANT", ""), roles[name], held[name])
        for name, tier in elements.items()
    )


def _roles(tiers: dict[str, Element], held: dict[str, tuple[Annotation, ...]]) -> dict[str, Role]:
    claimed = {name: _role(tier, held[name]) for name, tier in tiers.items()}
    roles = dict(claimed)
    for name in [name for name in tiers if claimed[name] == "speech"]:
        above = name
        for _ in range(20):  # what hangs from speech is its words, its parts or another spelling
            above = tiers[above].get("PARENT_REF", "")
            if above not in tiers:
                break
            if claimed[above] == "speech":
                roles[name] = "other"
    if "speech" not in roles.values() and any(held.values()):
        roles[next(name for name in tiers if held[name])] = "speech"
    return roles


def _role(tier: Element, annotations: tuple[Annotation, ...]) -> Role:
    texts = [each.text for each in annotations[:200]]
    if 2 * sum(bool(re.fullmatch(r"\S*\d\S*|.* \d+", text[:200])) for text in texts) >= len(texts):
        return "other"  # nothing, or the numbers of the sentences
    for label in (tier.get("TIER_ID", "").partition("@")[0], tier.get("LINGUISTIC_TYPE_REF", "")):
        words = re.sub(r"[\W_\d]+|(?<=[a-z])(?=[A-Z])", " ", label).lower()
        if _OTHER.search(words) or (re.search(r"\bwords?\b", words) and _TRANSLATION.search(words)):
            return "other"
        if _SPEECH.search(words):
            return "speech"
        if _TRANSLATION.search(words):
            return "translation"
    whole = " ".join(texts)
    is_english = tier.get("LANG_REF") in ("en", "eng") or 6 * len(_ENGLISH.findall(whole)) > len(whole.split())
    return "translation" if is_english else "speech"


def _utterances(speech: Tier, tiers: tuple[Tier, ...]) -> Iterator[Utterance]:
    others = [tier for tier in tiers if tier.role == "translation"]
    others.sort(key=lambda tier: not _ENGLISH.search(" ".join(each.text for each in tier.annotations[:50])))
    hanging = {each.anchor: each.text for tier in reversed(others) for each in tier.annotations}
    spoken = {each.anchor for tier in tiers if tier.role == "speech" for each in tier.annotations}
    middles = [_middles(tier, spoken) for tier in others if tier.speaker in ("", speech.speaker) or not speech.speaker]
    together: dict[str, list[Annotation]] = {}  # a tier of single words makes one utterance of each sentence's
    for each in speech.annotations:
        together.setdefault(each.anchor, []).append(each)
    for first, *rest in together.values():
        start, end = (first.start or 0,), (first.end or 0,)
        during = (" ".join(text for _, text in at[bisect_left(at, start) : bisect_left(at, end)]) for at in middles)
        translation = hanging.get(first.anchor) or next(filter(None, during), "")
        text = " ".join(each.text for each in (first, *rest))
        yield Utterance(text, translation, speech.speaker, first.start, first.end)


def _middles(tier: Tier, spoken: set[str]) -> list[tuple[int, str]]:
    """A translation that hangs from no speech belongs to what was being said halfway through it."""
    free = (each for each in tier.annotations if each.anchor not in spoken)
    return sorted((((each.start or 0) + each.end) // 2, each.text) for each in free if each.end)
