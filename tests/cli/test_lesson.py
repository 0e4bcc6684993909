import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

SAMPLE = Path(__file__).parents[1] / "lessons" / "samples" / "lesson-1.txt"


def test_list_needs_no_data_folder(cli, home):
    listed = cli("lesson", "list", "esu", "--json").json
    assert len(listed) >= 20
    assert all(each["id"] and each["title"] for each in listed)
    assert not home.exists()


def test_check_reports_every_file(cli, tmp_path):
    (bad := tmp_path / "bad.txt").write_text(SAMPLE.read_text("utf-8").replace("  paqi,", "  paqii,"), "utf-16")
    result = cli("lesson", "check", tmp_path / "none.txt", bad, SAMPLE)
    assert result.status == 1
    assert "none.txt" in result.err.splitlines()[0]
    assert f"{bad}:21: There is no word “paqii”. Did you mean “paqi”?" in result.err
    assert result.out == f"{SAMPLE}: no faults\n"


def test_importing_a_text_tells_of_an_unknown_word(cli, tmp_path):
    (bad := tmp_path / "bad.txt").write_text(SAMPLE.read_text("utf-8").replace("  paqi,", "  paqii,"), "utf-8")
    assert "cannot be used, at line 21: There is no word “paqii”" in cli("lesson", "import", bad).out


def test_show_prints_what_is_drilled(cli):
    assert "tukat  ‘houses’  tukar+Pl  [drop" in cli("lesson", "show", SAMPLE).out


@pytest.mark.parametrize(("name", "member"), [("a.apkg", "collection.anki2"), ("a.stemwise", "toy-houses/lesson.txt")])
def test_export_goes_by_the_ending(cli, tmp_path, name, member):
    assert "1 lesson added" in cli("lesson", "import", SAMPLE).out
    assert cli("lesson", "export", "toy", "toy-houses", tmp_path / name).status == 0
    assert member in zipfile.ZipFile(tmp_path / name).namelist()


def test_a_shared_file_can_be_checked(cli, tmp_path):
    cli("lesson", "import", SAMPLE)
    cli("lesson", "export", "toy", "toy-houses", tmp_path / "a.stemwise")
    assert cli("lesson", "check", tmp_path / "a.stemwise", "--json").json[0]["faults"] == []


def test_a_wrong_id_or_folder_gets_one_line(cli, tmp_path):
    cli("lesson", "import", SAMPLE)
    assert "Did you mean “toy-houses”?" in cli("lesson", "export", "toy", "toy-house", tmp_path / "a.pdf").err
    assert "Cannot write" in cli("lesson", "export", "toy", "toy-houses", tmp_path / "no" / "a.apkg").err


def test_a_worksheet_needs_no_display(cli, tmp_path):
    cli("lesson", "import", SAMPLE)
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, "-m", "stemwise", "lesson", "export", "toy", "toy-houses", tmp_path / "a.pdf"]
    subprocess.run(command, env=bare, check=True, capture_output=True, timeout=120)
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


def test_export_refuses_the_ending_of_a_document_that_it_cannot_write(cli, tmp_path):
    result = cli("lesson", "export", "esu", "bundled", tmp_path / "course.docx")
    assert (result.status, ".pdf" in result.err, (tmp_path / "course.docx").exists()) == (1, True, False)
