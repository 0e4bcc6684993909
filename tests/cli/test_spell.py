def test_verdicts_and_suggestions(cli):
    good, slip, impossible, line = cli("spell", "toy", "mit", "Tukakx", "zzzq", "min tukakx", "--json").json
    assert (good["correct"], good["suggestions"]) == (True, [])
    assert (slip["correct"], slip["suggestions"][0]) == (False, "Tukaka")
    assert (impossible["correct"], impossible["possible"]) == (False, False)
    assert line["suggestions"][0] == "min tukaka"


def test_a_file_is_checked_by_line_or_glossed(cli, tmp_path):
    (text := tmp_path / "story.txt").write_text("min\n\nmit tukakx\n", encoding="utf-16")
    assert [(a["line"], a["input"]) for a in cli("spell", "toy", "--file", text, "--json").json] == [(3, "tukakx")]
    cli("spell", "toy", "--file", text, "--html", tmp_path / "story.html")
    assert "<td>fish</td>" in (tmp_path / "story.html").read_text(encoding="utf-8")
    assert "overwrite" in cli("spell", "toy", "--file", text, "--html", text).err


def test_a_guessed_code_page_is_named(cli, tmp_path):
    (text := tmp_path / "story.txt").write_text("“min”", encoding="cp1252")
    result = cli("spell", "toy", "--file", text)
    assert (result.status, result.out) == (0, "")
    assert "cp1252" in result.err


def test_a_word_that_is_only_predicted_says_so_and_is_suggested_last(cli):
    predicted, attested, slip = cli("spell", "kwk", "daxw'id", "dax'id", "daxm'id", "--json").json
    assert predicted["doubt"].startswith("Predicted")
    assert (attested["correct"], attested["doubt"]) == (True, "")
    assert slip["suggestions"][0] == "dax'id"
    assert "perhaps not a word. Predicted" in cli("spell", "kwk", "daxw'id").out


def test_a_word_that_is_only_far_fetched_is_a_note_and_not_a_mistake(cli, tmp_path):
    (path := tmp_path / "a.txt").write_text("Arnaq nertuq.\nangyaka", encoding="utf-8")
    result = cli("spell", "esu", "--file", path, "--json")
    assert [(each["input"], each["line"]) for each in result.json] == [("angyaka", 2)]
    assert result.err.startswith("note: line 1: nertuq: perhaps not a word") and "nerʼuq" in result.err
