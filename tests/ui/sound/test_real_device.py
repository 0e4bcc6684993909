"""Through a real Qt audio device: a PulseAudio of the test's own, whose null sink is heard by its monitor."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

from stemwise.library.takes import Take

pytestmark = pytest.mark.skipif(not shutil.which("pulseaudio"), reason="needs PulseAudio")


@pytest.fixture
def sound_server():
    with tempfile.TemporaryDirectory() as folder:  # short, as a socket's path must be
        socket = Path(folder, "socket")
        own = dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "PIPEWIRE_RUNTIME_DIR"), folder)
        environment = os.environ | own | {"PULSE_SERVER": f"unix:{socket}", "DBUS_SESSION_BUS_ADDRESS": "disabled:"}
        modules = [
            "module-null-sink norewinds=1",
            "module-remap-source master=null.monitor",  # Qt does not count a monitor as a microphone
            f"module-native-protocol-unix auth-anonymous=1 auth-cookie-enabled=0 socket={socket}",
        ]
        command = ["pulseaudio", "-n", "--daemonize=no", "--use-pid-file=no", "--exit-idle-time=-1", "--disable-shm"]
        with subprocess.Popen([*command, *(f"--load={each}" for each in modules)], env=environment) as server:
            try:
                while not socket.exists() and server.poll() is None:
                    time.sleep(0.05)
                yield environment
            finally:
                server.terminate()


def test_a_tone_is_played_recorded_and_trimmed(sound_server, folder_of, tone):
    two_tones = Take(tone(300, 1.0)[44:] + tone(800, 1.5)[44:], 8000).wav()
    damaged = b"RIFF\xff\0\0\0WAVEdata" + bytes(range(200))
    folder = folder_of({"min.wav": tone(440, 0.8), "nar.wav": two_tones, "paqi.wav": damaged})
    command = [sys.executable, Path(__file__).with_name("loop.py"), folder]
    done = subprocess.run(command, env=sound_server, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    heard = json.loads(done.stdout)
    assert heard["plain"]["pitch"] == pytest.approx(440, rel=0.05)
    assert heard["plain"]["tone"] == pytest.approx(0.8, abs=0.15)
    assert heard["plain"]["whole"] < heard["plain"]["tone"] + 1.2  # it had 1.6 s of silence
    assert heard["slow"]["tone"] > 1.25 * heard["plain"]["tone"]
    assert heard["stretch"]["pitch"] == pytest.approx(800, rel=0.05)
    assert heard["stretch"]["tone"] < 1.2
    assert heard["problem"].startswith("“paqi.wav” in “clips” cannot be played")
