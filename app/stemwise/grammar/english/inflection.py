"""The forms of single English words."""

import re

from stemwise.grammar.shortcuts import remembered

from . import wordlists

_NOT_PREFIXED = ("relay", "reed", "resting", "relight")
_IRREGULAR: dict[str, list[str]] = {}  # the plain words that each irregular form is of
for _plain, _forms in (*wordlists.VERBS.items(), *wordlists.PLURALS.items()):
    for _form in _forms:
        _IRREGULAR.setdefault(_form, []).append(_plain)


@remembered
def third_person(verb: str) -> str:
    if verb in ("be", "have"):
        return "is" if verb == "be" else "has"
    return verb + "es" if re.search("[^o]o$", verb) else _add_s(verb)


def past(verb: str) -> str:
    return _past_forms(verb)[0]


def participle(verb: str) -> str:
    return _past_forms(verb)[-1]


@remembered
def gerund(verb: str) -> str:
    if verb.endswith("ie"):
        return verb[:-2] + "ying"
    if re.search("[^eoy]e$", verb) and verb not in ("be", "singe"):
        return verb[:-1] + "ing"
    return _doubled(verb) + "ing"


@remembered
def plural(noun: str) -> str:
    lower = noun.lower()
    if lower in wordlists.PLURALS:
        return noun[0] + wordlists.PLURALS[lower][0][1:]
    if "/" in noun:
        return "/".join(map(plural, noun.split("/")))
    if "-in-law" in noun:
        return plural(noun.partition("-in-law")[0]) + "-in-law"
    if lower in wordlists.UNCHANGING or lower.endswith("fish") or is_plural(lower) or not lower[-1:].isalpha():
        return noun
    for end in ("man", "child", "wife", "knife", "tooth", "foot", "wolf", "leaf", "person", "mouse"):
        if lower.endswith(end) and lower not in wordlists.NOT_MEN:
            return noun[: -len(end)] + wordlists.PLURALS[end][0]
    return _add_s(noun)


@remembered
def is_plural(noun: str) -> bool:
    if noun in wordlists.SINGULAR_IN_S:
        return False
    return noun in wordlists.PLURAL_ONLY or bool(re.search(r"\w[^sui'’]s$", noun))


@remembered
def with_article(phrase: str) -> str:
    start = phrase.lower().lstrip("(“")
    vowel = re.match(r"[aeiou]|hour|honest|honou?r|heir", start)
    glide = re.match(r"on(e|ce)\b|eu|ewe|uni[^nm]|u[rst][aeiou]", start)
    return f"{'an' if vowel and not glide else 'a'} {phrase}"


def plain_verb(word: str) -> str:
    """Undo a third-person -s, with which some dictionaries gloss their verbs."""
    irregular = {"is": "be", "are": "be", "has": "have", "does": "do", "goes": "go", "aches": "ache"}
    if word in irregular:
        return irregular[word]
    if re.search("..ies$", word) and word not in ("unties", "reties"):
        return word[:-3] + "y"
    if re.search("(ss|sh|ch|x|zz|[^h]o|cho)es$", word):
        return word[:-2]
    return word[:-1] if re.search(r"\w[^su]s$", word) else word


def lemmas(word: str) -> list[str]:
    """The word, then every dictionary form that it could be an inflection of. Not all of them are real words."""
    word = re.sub("['’ʼ]s?$", "", word.strip().lower())
    if not word:
        return []
    found = [word]
    if word in ("am", "is", "are", "were"):
        return [word, "be"]
    found += _IRREGULAR.get(word, ())
    guesses = {"has": ["have"], "having": ["have"], "being": ["be"]}.get(word, [])
    for ending in ("s", "es", "ed", "ing"):
        if word.endswith(ending):
            stem = word.removesuffix(ending)
            guesses += [stem, stem + "e", stem[:-1], stem[:-1] + "y", stem[:-1] + "ie", stem[:-1] + "fe"]
    guesses += [re.sub("men$", "man", word), word.removesuffix("ren"), word.replace("s-in-law", "-in-law")]
    guesses += [
        prefix + plain
        for prefix in wordlists.VERB_PREFIXES
        if word.startswith(prefix)
        for plain in _IRREGULAR.get(word[len(prefix) :], ())
    ]
    for guess in dict.fromkeys(guess for guess in guesses if guess != word):
        forms = (plural(guess), third_person(guess), gerund(guess), *_past_forms(guess), _add_ed(guess))
        if len(guess) > 1 and word in forms:
            found.append(guess)
    if match := re.fullmatch("(.{3,})(er|est)", word):
        stem = match[1]
        found += [re.sub("i$", "y", stem), stem + "e"] + ([stem[:-1]] if stem[-1] == stem[-2] else [])
    return list(dict.fromkeys(found))


def _add_s(word: str) -> str:
    if re.search("(s|x|z|sh|ch)$", word):
        return word + "es"
    return word[:-1] + "ies" if re.search("[^aeiou]y$", word) else word + "s"


def _add_ed(verb: str) -> str:
    if verb.endswith("e"):
        return verb + "d"
    return verb[:-1] + "ied" if re.search("[^aeiou]y$", verb) else _doubled(verb) + "ed"


def _past_forms(verb: str) -> list[str]:
    prefix, root = _split_prefix(verb)
    return [prefix + form for form in wordlists.VERBS[root]] if root in wordlists.VERBS else [_add_ed(verb)]


def _split_prefix(verb: str) -> tuple[str, str]:
    if "-" in verb:
        first, hyphen, last = verb.rpartition("-")
        return first + hyphen, last
    if verb.startswith(wordlists.VERB_PREFIXES) and verb not in _NOT_PREFIXED:
        for prefix in wordlists.VERB_PREFIXES:
            root = verb[len(prefix) :]
            if verb.startswith(prefix) and root != "be" and (root in wordlists.VERBS or root in ("wrap", "zip", "lap")):
                return prefix, root
    return "", verb


def _doubled(verb: str) -> str:
    root = _split_prefix(verb)[1]
    if root in wordlists.DOUBLING or re.fullmatch("(s?qu|y?[^aeiouy]*)[aeiou][^aeiouwxy]", root):
        return verb + verb[-1]
    return verb + "k" if re.search("[aeiou].*ic$", verb) else verb
