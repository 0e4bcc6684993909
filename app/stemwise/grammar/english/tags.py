"""Finish a phrase with what its tags say: number, possessor, subject, object and frames."""

import re

from stemwise.grammar.settings import Settings
from stemwise.grammar.shortcuts import replace

from . import inflection, nouns, persons, questions, wordlists
from .nouns import Noun
from .stems import Phrase
from .suffixes import as_noun, as_verb, without_object
from .verbs import Verb

_FRAME_SLOT = re.compile(r"\{(x|a_x|bare_x|question|command|ving|v)\}")


def finish(phrase: Phrase, settings: Settings) -> str:
    frames = [frame for frame in settings.frames if frame != "{x}"] or ["{x}"]
    # "{x}, they say" leaves the clause as it is, so a question further out can still turn it round.
    if len(frames) > 1 and frames[0].startswith("{x}") and isinstance(phrase, Verb):
        frames.sort(key=lambda frame: "{question}" not in frame)
    notes: list[str] = []
    clause = bool(settings.subject or settings.object or {"past", "future", "not"} & set(settings.flags))
    if clause:
        phrase = _as_predicate(phrase, settings, notes)
    if isinstance(phrase, Verb) and (clause or not (settings.number or settings.possessor)):
        text = _clause(phrase, settings, frames[0], notes)
    else:
        text = _nominal(phrase, settings, frames, notes)
    for frame in frames[1:]:
        text = _wrap(frame, text)
    return _with_notes(text, [*notes, *settings.notes], settings)


def _nominal(phrase: Phrase, settings: Settings, frames: list[str], notes: list[str]) -> str:
    text = _noun(as_noun(phrase), settings, frames[0], notes)
    notes += [persons.unbracketed(settings.subject)] if settings.subject else []
    notes += [f"said of {persons.unbracketed(settings.object)}"] if settings.object else []
    notes += [flag for flag in settings.flags if flag != "done"]
    if settings.other_frame and len(frames) == 1 and _is_common(phrase) and not settings.possessor:
        noun = as_noun(phrase)
        has_no_article = settings.number == 3 or (noun.mass and settings.number < 2)
        frame = settings.other_frame.replace("{a_x}", "some {x}") if has_no_article else settings.other_frame
        text += "; " + _noun(noun, settings, frame, [])
    return text


def _is_common(phrase: Phrase) -> bool:
    return isinstance(phrase, Noun) and not phrase.definite and not {"place", "building", "time"} & set(phrase.features)


def _as_predicate(phrase: Phrase, settings: Settings, notes: list[str]) -> Phrase:
    if isinstance(phrase, Noun):
        bare = not (settings.number or settings.possessor)
        text = phrase.predicate() if bare else _noun(phrase, settings, "{a_x}", notes)
        return Verb("be", text + (" to {obj}" if settings.object else ""))
    return as_verb(phrase) if isinstance(phrase, str) and phrase.startswith(("to ", "be ")) else phrase


def _with_notes(text: str, notes: list[str], settings: Settings) -> str:
    if not notes:
        return text
    return (text[:-1] + "; " if text.endswith(")") and not settings.object else text + " (") + "; ".join(notes) + ")"


def _wrap(frame: str, text: str) -> str:
    if not _FRAME_SLOT.search(frame):
        return f"{text} ({frame})"
    # A closing mark stays at the very end: "eat too!"
    mark = text[-1] if text.endswith(("?", "!")) else ""
    framed = _FRAME_SLOT.sub(lambda _: text.removesuffix(mark), frame)
    return framed if framed.endswith(mark) else framed + mark


def _noun(noun: Noun, settings: Settings, frame: str, notes: list[str]) -> str:
    if noun.position:
        return _position(noun, settings, frame, notes)
    text, count = noun.counted(settings.number)
    owner, owners = persons.split_owner(settings.possessor)
    notes += [note for note in (count, owners) if note]
    frame = _fitting_frame(noun, settings, frame)
    before = _FRAME_SLOT.split(frame)[0].split()
    last = before[-1] if before else ""
    if owner:
        frame = re.sub(r"\b(an?|the) \{", "{", frame)
        text = owner.replace("{x}", text) if "{x}" in owner else f"{owner} {text.removeprefix('the ')}"
    elif noun.definite:
        if re.match(r"(\w+ ){0,2}(t?here|where)\b", text):
            frame = re.sub(r"^(at|in) ", r"(\1) ", frame)
        if last in wordlists.PREPOSITIONS:
            text = re.sub(r"^[\w/]+", lambda match: persons.as_object(match[0]), text)
    elif "{a_x}" in frame or last in ("a", "an"):
        frame = re.sub(r"\ban? \{", "{", frame)
        text = noun.indefinite() if text == noun.one and not count else text
    elif _needs_the(frame, before):
        text = f"the {text}"
    if text.endswith("s") and inflection.is_plural(text.rpartition(" ")[2]):
        frame = re.sub(r"\{x\}(['’])s", r"{x}\1", frame)
    return _wrap(frame, text)


def _fitting_frame(noun: Noun, settings: Settings, frame: str) -> str:
    """One case is "at the river", "in the boat" and "on Monday"."""
    last, plain = noun.one.rpartition(" ")[2], settings.number < 2 and not settings.possessor
    if frame == "through {x}" and "vehicle" in noun.features:
        return "by {bare_x}" if plain else "by {x}"
    if frame != "at {x}":
        return frame
    if last in wordlists.WEEKDAYS:
        return "on {bare_x}"
    if last in ("night", "noon", "dawn", "dusk") and plain:
        return "at {bare_x}"
    is_town = "place" in noun.features and (noun.definite or last in ("village", "town", "city"))
    return "in {x}" if is_town or last in wordlists.PERIODS or {"building", "vehicle"} & set(noun.features) else frame


def _position(noun: Noun, settings: Settings, frame: str, notes: list[str]) -> str:
    """ "Under it", where the language says "at its underside"."""
    notes += {2: ["two places"], 3: ["several places"]}.get(settings.number, [])
    text = f"{noun.one} {persons.owner_as_object(settings.possessor)}".strip()
    if frame == "at {x}":
        return text
    if frame == "to {x}" and noun.one == "inside" and settings.possessor:
        return text.replace("inside", "into", 1)
    # English says "from under it", but not "to under it".
    return _wrap(frame, text if frame.startswith("from ") else f"the area {text}")


def _needs_the(frame: str, before: list[str]) -> bool:
    if "{bare_x}" in frame or (before and before[-1] in wordlists.DETERMINERS):
        return False
    return bool(re.search(r"\{x\}['’]s", frame)) or _ends_in_preposition(before)


def _ends_in_preposition(words: list[str]) -> bool:
    return bool(words) and words[-1].rpartition("/")[2].strip("()") in wordlists.PREPOSITIONS


def _clause(verb: Verb, settings: Settings, frame: str, notes: list[str]) -> str:
    match = _FRAME_SLOT.search(frame)
    slot = match[1] if match else "x"
    before = frame[: match.start()].split() if match else []
    verb = _with_flags(verb, settings.flags, slot == "command")
    subject = _subject(verb, settings.subject, notes)
    if "⟨" in verb.rest:
        verb = replace(verb, rest=nouns.settle(verb.rest, persons.agreement(subject) == "plural" and subject != "you"))
    if settings.object and "{obj}" not in verb.rest:
        verb = replace(verb, rest=f"{verb.rest} {{obj}}".strip())
    if slot == "command":
        text = _command(verb, subject, notes)
    elif slot in ("ving", "v"):
        text = _nonfinite(verb, subject, slot, before, notes)
    elif not subject:
        text = _subjectless(verb, before)
    else:
        # "If I eat" and "whenever I eat", but "I am eating" and "because I am eating".
        timeless = {"if", "when", "whenever", "before", "after", "until", "unless", "lest", "once", "time"}
        ongoing = slot == "question" or not timeless & set(re.findall(r"\w+", " ".join(before)))
        text = _sentence(verb, subject, ongoing, slot == "question")
    if text.startswith("‹"):
        frame = re.sub(r"^\(.*?\) ", "", frame)  # "(why, where)" stands in for a question word, and here is one
    text = text.replace("{obj}", settings.object) if settings.object else without_object(text)
    return _wrap(frame, persons.bind(text, subject or ("you" if slot == "command" else "")))


def _with_flags(verb: Verb, flags: tuple[str, ...], command: bool) -> Verb:
    for flag in flags:
        if flag == "future" and command:
            verb = replace(verb, rest=f"{verb.rest} later".strip())
        elif not (flag == "past" and verb.future):
            verb = verb.marked(flag)
    return verb


def _nonfinite(verb: Verb, subject: str, slot: str, before: list[str], notes: list[str]) -> str:
    text = verb.gerund() if slot == "ving" else verb.infinitive()
    if before:
        return re.sub(r"\b(am|is|are)\) (not )?being ", r"\1) \2", _subject_aside(subject, before) + text)
    if subject and subject != verb.subject:
        notes.append(persons.unbracketed(subject))
    return text


def _subject(verb: Verb, subject: str, notes: list[str]) -> str:
    if not verb.subject or not subject:
        return persons.as_thing(subject) if verb.of_things else subject
    if match := re.fullmatch(r"(?:he/she(?:/it)?|it)(?: \((.*)\))?", subject):
        notes += [match[1]] if match[1] else []
    else:
        notes.append(f"for {persons.unbracketed(persons.as_object(subject))}")
    return verb.subject


def _sentence(verb: Verb, subject: str, ongoing: bool, question: bool) -> str:
    agreement = persons.agreement(subject)
    if verb.subject == subject:
        noun = re.split(" (?:of|in|on|to|for) ", verb.rest if subject == "there" else subject)[0].rpartition(" ")[2]
        agreement = "plural" if inflection.is_plural(noun) else "third"
    auxiliary, rest = verb.finite(agreement, ongoing, question)
    if subject == "there":
        rest = (
            re.sub(r"^not (?:an? (?!lot)|any |(?!a lot|going|been|be\b|\w+ly))", "no ", rest)
            if verb.head == "be"
            else rest
        )
    if not question:
        return " ".join(filter(None, (subject, auxiliary, rest))).replace("can not ", "cannot ")
    asked, rest = questions.fronted(rest)
    if asked == "what" and verb.head == "be" and rest.strip() in ("in", "at"):
        asked, rest = "where", ""
    if asked == "what" and not rest.strip() and auxiliary in ("is", "was"):
        subject = persons.as_thing(subject)
    return " ".join(filter(None, (asked and f"‹{asked}›", auxiliary, subject, rest.strip())))


def _subjectless(verb: Verb, before: list[str]) -> str:
    if verb.past or verb.future:
        return " ".join(verb.finite("third")).strip()
    return verb.gerund() if before else f"to {verb.infinitive()}".replace("to not ", "not to ")


def _subject_aside(subject: str, before: list[str]) -> str:
    if not subject:
        return ""
    if before and before[-1] in ("while", "when", "though", "although"):
        return f"({persons.unbracketed(subject)} {Verb('be').finite(persons.agreement(subject))[0]}) "
    return f"({persons.unbracketed(persons.as_object(subject))}) "


def _command(verb: Verb, subject: str, notes: list[str]) -> str:
    action = verb.infinitive()
    if subject and not re.match(r"you\b(?! and)", subject):
        return f"let {persons.as_object(subject)} {action}"
    if subject not in ("", "you"):
        notes.append(persons.unbracketed(subject))
    return f"do {action}" if verb.negative else action
