import doctest
import subprocess
import sys
from pathlib import Path

import pytest

import stemwise
from stemwise.grammar.model import Correction
from stemwise.store.corrections import add_correction

PAGE = Path(__file__).parents[1] / "docs" / "python.md"


def test_the_page_runs():
    result = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert result.attempted > 10 and not result.failed


def test_the_page_shows_every_public_name():
    names = [*stemwise.__all__, *(name for name in vars(stemwise.Language) if not name.startswith("_"))]
    assert [name for name in names if name not in PAGE.read_text(encoding="utf-8")] == []


def test_qt_is_not_loaded_and_nothing_is_created(home):
    script = "import stemwise, sys; stemwise.open_language('toy').paradigm('tukar'); print('PySide6' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n" and not home.exists()


def test_corrections_hold(store):
    add_correction(store, "esu", Correction("kuvyar+Abs+Sg", "replace", "kuvsaq"))
    form = stemwise.open_language("esu").generate("kuvyar+Abs+Sg")[0]
    assert (form.word, form.teacher) == ("kuvsaq", "replace")


def test_a_wrong_argument_is_named():
    yupik = stemwise.open_language("esu")
    with pytest.raises(stemwise.StemwiseError, match="not a list"):
        yupik.english(yupik.analyze("angyaq"))
    with pytest.raises(stemwise.StemwiseError, match="word as a str"):
        yupik.analyze(b"angyaq")
    with pytest.raises(stemwise.StemwiseError, match="reading of esu, not of ess"):
        stemwise.open_language("ess").explain(yupik.analyze("angyaq")[0])
