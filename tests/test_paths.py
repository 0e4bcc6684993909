from pathlib import Path

from stemwise import paths


def test_the_bundled_data_is_found():
    assert (paths.ANALYZERS / "esu" / "manifest.toml").is_file()
    assert (paths.TRANSDUCERS / "esu.analyzer.xz").is_file()
    assert any((paths.LESSONS / "esu").glob("*.txt"))


def test_the_data_folder_is_absolute(monkeypatch):
    monkeypatch.setenv("STEMWISE_HOME", "~/mine")
    assert paths.home() == Path.home() / "mine"
    monkeypatch.setenv("STEMWISE_HOME", "mine")
    assert paths.home() == Path.cwd() / "mine"


def test_an_empty_setting_means_the_usual_folder(monkeypatch):
    monkeypatch.setenv("STEMWISE_HOME", "")
    assert paths.home().name == "Stemwise" and paths.home().is_absolute()
