import random
from array import array

import pytest

from stemwise.library.takes import Take


def noise(seconds, level):
    chance = random.Random(level)
    return array("h", (chance.randint(-level, level) for _ in range(int(8000 * seconds)))).tobytes()


def test_silence_and_the_click_of_a_key_are_trimmed_but_a_faint_ending_is_not(tone):
    speech = tone(200, 0.3)[44:] + noise(0.4, 80) + tone(200, 0.3)[44:] + noise(0.3, 700)
    take = Take(noise(0.01, 20000) + noise(1.5, 80) + speech + noise(2, 80) + noise(0.01, 20000), 8000).trimmed()
    assert speech in take.samples
    assert take.seconds == pytest.approx(1.3 + 0.5, abs=0.06)
