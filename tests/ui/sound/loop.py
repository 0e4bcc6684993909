"""Plays tones and records them again through Qt, with a loudspeaker that is wired to the microphone.

Run by test_real_device.py, in a process of its own, as Qt looks for the sound server only once.
Arguments: a folder with min.wav, nar.wav and a damaged paqi.wav. Prints what was heard, as JSON.
"""

import io
import json
import sys
import time
import wave
from array import array
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from stemwise.library.booth import Sitting
from stemwise.library.intake.adding import add
from stemwise.library.intake.model import Options
from stemwise.library.intake.survey import survey
from stemwise.library.recordings import recordings_of, sound_of
from stemwise.store.database import Store
from stemwise.study.exercises.spoken import Spoken
from stemwise.ui.context import Context
from stemwise.ui.teach.library.booth import Booth
from stemwise.ui.widgets import playback
from stemwise.ui.widgets.listen import Listen, listen, stored_sound


def wait(seconds):
    loop = QEventLoop()
    QTimer.singleShot(int(seconds * 1000), loop.quit)
    loop.exec()


def measure(data):
    """The pitch and the length of the tone, and the length of the whole."""
    with wave.open(io.BytesIO(data)) as sound:
        rate, samples = sound.getframerate(), array("h", sound.readframes(10**7))[:: sound.getnchannels()]
    step = rate // 100
    windows = [samples[at : at + step + 1] for at in range(0, len(samples) - step, step)]
    loud = [window for window in windows if max(window) > 3000]
    waves = sum(a < 0 <= b for window in loud for a, b in pairwise(window))
    return {"pitch": waves * 100 / len(loud), "tone": len(loud) / 100, "whole": len(samples) / rate}


def played(recording, slowly=False):
    ended = []
    playback.play(owner, stored_sound(context, recording), ended.append, slowly)
    deadline = time.monotonic() + 20
    while not ended and time.monotonic() < deadline:
        wait(0.02)
    return ended[0]


def take(recording, slowly=False):
    QTest.keyClick(booth, Qt.Key.Key_Space)
    wait(0.8)
    assert played(recording, slowly) == ""
    wait(0.8)
    QTest.keyClick(booth, Qt.Key.Key_Space)
    playback.stop()
    assert booth.message.text().startswith("Saved"), booth.message.text()
    [kept] = recordings_of(context.store, context.language, "tukaq")
    return measure(sound_of(context.store, kept))


application, owner = QApplication([]), QWidget()
context = Context(Store.open(), "toy")
add(context.store, context.language, survey(context.language, [Path(sys.argv[1])]), Options("Ada"))
booth = Booth(context, Sitting(context.store, context.language, "Bo", True), [Spoken("tukaq", "house", None)], owner)
booth.show()
assert QTest.qWaitForWindowActive(booth)
short, long = (recordings_of(context.store, context.language, word)[0] for word in ("min", "nar"))
heard = {"plain": take(short), "slow": take(short, True), "stretch": take(long._replace(start=1200, stop=1700))}
damaged: Listen = listen(context, "paqi")[0]
damaged.play()
for _ in range(200):
    wait(0 if damaged.problem.text() else 0.05)
print(json.dumps(heard | {"problem": damaged.problem.text()}))
