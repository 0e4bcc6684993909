"""How long saying English takes, in CPU time, with whatever dictionary the data folder holds.

python tests/benchmarks/saying.py esu ess
"""

import statistics
import sys
import time

from stemwise.cli.main import collect_rarely
from stemwise.errors import StemwiseError
from stemwise.saying.sayer import Sayer
from stemwise.store.languages import open_language

SENTENCES = """
thank you | how are you? | my boat | in your two big boats | my father's kayak | to the river | under the table
I see you | I love you | we didn't want to dance | I have a dog | help me | where is my dog? | are you hungry?
the dog ate the fish | she is sleeping | they will come tomorrow | I don't understand | let's go home | don't cry
what are you eating? | who is that? | give me some water | my older sister is sewing a parka | it is raining
how many children do you have? | the hunters saw three seals on the ice | I wnat to sleap | I play the trombone
if it snows, we will stay in the house | my grandmother's two small dogs are going to eat the old man's fish
"""
# As long and as ambiguous as the limits allow
HARD = [
    "go " * 20,
    "the big old man and the small young woman and the dog get take make go and come",
    "xqzv wrtp " * 10,
]


def timed(work, *arguments):
    start = time.process_time()
    result = work(*arguments)
    return 1000 * (time.process_time() - start), result


def refuse(sayer):
    try:
        sayer.say("my boat " * 100_000)
    except StemwiseError:
        return
    raise AssertionError("a long text was not refused")


def measure(code):
    language = open_language(code)
    indexing, sayer = timed(Sayer, language)
    loading, _ = timed(sayer.say, "teh house")  # the rules and the list of English words
    sentences = [each.strip() for line in SENTENCES.strip().splitlines() for each in line.split("|")]
    times = [timed(sayer.say, sentence)[0] for sentence in sentences]
    hard = max(timed(sayer.say, text)[0] for text in HARD)
    print(
        f"{code}: {len(language.lexicon.stems)} stems; indexing {indexing:.0f} ms, first saying {loading:.0f} ms; "
        f"{len(times)} new sentences: median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms; "
        f"longest allowed {hard:.0f} ms; too long refused in {timed(refuse, sayer)[0]:.1f} ms"
    )


if __name__ == "__main__":
    collect_rarely()
    for each in sys.argv[1:]:
        measure(each)
