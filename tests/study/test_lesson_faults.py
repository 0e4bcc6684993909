import pytest

from stemwise.errors import StemwiseError
from stemwise.lessons.reader import parse_lesson
from stemwise.sharing.package import read_package
from stemwise.study.lesson_faults import lesson_faults

TEXT = "format: 1\nid: x\nlanguage: toy\ntitle: X\n== Practice ==\nwords: tukar\nexercises: {}\n"


def test_a_misspelt_kind_has_its_line_and_fix(toy):
    [fault] = lesson_faults(toy, parse_lesson(TEXT.format("asemble")), str)
    assert (fault.line, fault.warning) == (7, False)
    assert "Did you mean “assemble”?" in fault.message


def test_a_file_with_an_unknown_kind_is_not_opened(tmp_path):
    (tmp_path / "x.txt").write_text(TEXT.format("asemble"), encoding="utf-8")
    with pytest.raises(StemwiseError, match=r"x\.txt:7: There is no kind of exercise"):
        read_package(tmp_path / "x.txt")


def test_a_kind_that_suits_none_of_the_words_is_a_warning(toy):
    [fault] = lesson_faults(toy, parse_lesson(TEXT.format("family-tree")), str)
    assert (fault.warning, fault.message) == (True, "The family tree needs words for relatives.")
