import runpy
import shutil
import sysconfig
from pathlib import Path


def test_every_command_and_screen_outside_the_checkout_in_an_ascii_locale():
    tour = runpy.run_path(str(Path(__file__).with_name("tour.py")))["tour"]
    program = shutil.which("stemwise", path=sysconfig.get_path("scripts"))
    assert "works" in tour(program, ["cay"], LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
