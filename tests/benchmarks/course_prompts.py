"""How often the word that a course drills is among the first three sayings for its English prompt.

python tests/benchmarks/course_prompts.py esu ess ipk cay kwk

It takes a seeded sample of each lesson's exercises, and lists the misses. Whole sentences are counted apart.
"""

import random
import sys
from itertools import islice

from stemwise.lessons.shelf import open_shelf
from stemwise.saying.sayer import Sayer, is_too_long
from stemwise.study.exercises.listing import choose, offers_of

FROM_EACH_LESSON = 20


def prompts(shelf):
    """Pairs of English and what it is for."""
    found = {}
    for lesson in shelf.lessons():
        offers = offers_of(shelf.language, lesson, shelf)
        for exercise in islice(choose(offers, random.Random(0)), FROM_EACH_LESSON):
            if exercise.said:
                found[exercise.said.english, exercise.said.text] = "phrases and sentences"
            elif exercise.reading:
                found[shelf.language.english(exercise.reading), exercise.reading.word] = "words"
    return found


def measure(code):
    shelf = open_shelf(code)
    sayer, key = Sayer(shelf.language), shelf.language.phrasebook.key
    hits = {}
    for (english, text), kind in prompts(shelf).items():
        sayings = () if is_too_long(english) else sayer.say(english, 3).sayings
        hits.setdefault(kind, []).append(sorted(key(text)) in [sorted(key(saying.text)) for saying in sayings])
        if not hits[kind][-1]:
            print(f"  {kind}: {english!r} wants {text}, got {[saying.text for saying in sayings]}")
    print(code, "; ".join(f"{kind} {100 * sum(each) / len(each):.1f}% of {len(each)}" for kind, each in hits.items()))


if __name__ == "__main__":
    for each in sys.argv[1:]:
        measure(each)
