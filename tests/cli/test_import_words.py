import pytest


@pytest.fixture
def word_list(tmp_path):
    path = tmp_path / "words.csv"
    path.write_text("word,pos,meaning\npuma,n,cat\n,n,lost\n", encoding="utf-8")
    return path


def test_new_words_work_at_once_and_can_be_undone(cli, word_list):
    result = cli("import", "toy", word_list)
    assert result.out.startswith("Added 1 word; 0 already there; 1 skipped.")
    assert "Skipped line 3 (n lost): it has no word." in result.out
    assert cli("generate", "toy", "puma+Pl", "--json").json[0]["forms"][0] == "pumat"
    assert [each["words"] for each in cli("import", "toy", "--list", "--json").json] == [1]
    assert cli("import", "toy", "--undo").out == "Removed 1 word from words.csv.\n"
    assert cli("generate", "toy", "puma+Pl", "--json").json[0]["forms"] == []


def test_columns_can_be_named(cli, tmp_path):
    (path := tmp_path / "a.csv").write_text("tiki,puma,cat\n")
    assert cli("import", "toy", path, "--columns", "note,word,meaning", "--json").json[0]["added"] == 1
    assert cli("lookup", "toy", "cat", "--json").json[0]["entries"][0]["note"] == "tiki"


@pytest.mark.parametrize("arguments", [[], ["missing.csv"], ["--undo"], ["a.csv", "--list"], ["--undo", "--dry-run"]])
def test_a_wrong_call_gives_one_line(cli, arguments):
    result = cli("import", "toy", *arguments)
    assert (result.status, result.out, result.err.count("\n")) == (1, "", 1)
