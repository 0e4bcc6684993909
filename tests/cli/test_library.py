def test_adding_listing_finding_and_removing(cli, folder_of):
    folder = folder_of({"tuk@q.wav": 440, "zz.wav": 550, "a.txt": "Tukat nuptu.", "a.eng.txt": "The houses sleep."})
    [report] = cli("library", "add", "toy", folder, "--speaker", "Ada", "--replace", "@=a", "--json").json
    assert (report["texts"], report["recordings"], [each["file"] for each in report["skipped"]]) == (1, 1, ["zz.wav"])
    tukaq, tukat = cli("recordings", "toy", "--json", stdin="tukaq\ntukat\n").json
    assert (tukaq["recordings"], tukat["recordings"]) == (
        [{"speaker": "Ada", "source": "clips", "file": "tuk@q.wav"}],
        [],
    )
    [example] = cli("examples", "toy", "tukaq", "--json").json[0]["examples"]
    assert (example["text"], example["english"], example["source"]) == ("Tukat nuptu.", "The houses sleep.", "a")
    for each in cli("library", "list", "toy", "--json").json:
        assert cli("library", "remove", "toy", each["id"]).status == 0
    assert cli("examples", "toy", "tukaq", "--json").json == [{"input": "tukaq", "examples": []}]
    assert "no item 1" in cli("library", "remove", "toy", 1).err


def test_asking_an_empty_library_creates_nothing(cli, home):
    assert cli("recordings", "toy", "min", "--json").json == [{"input": "min", "recordings": []}]
    assert cli("examples", "toy", "min").status == cli("library", "list", "toy").status == 0
    assert not home.exists()


def test_a_missing_file_is_named(cli, tmp_path):
    result = cli("library", "add", "toy", tmp_path / "gone.zip")
    assert result.status == 1
    assert "gone.zip" in result.err


def test_a_pack_leaves_out_what_is_private(cli, folder_of, tmp_path, monkeypatch):
    cli("library", "add", "toy", folder_of({"min.wav": 440}))
    cli("library", "add", "toy", folder_of({"nar.wav": 550}, "ours"), "--private")
    assert "for this computer only: ours" in cli("pack", "toy", tmp_path / "class.zip").out
    monkeypatch.setenv("STEMWISE_HOME", str(tmp_path / "pupil"))
    assert "1 recording" in cli("lesson", "import", tmp_path / "class.zip").out
    assert [len(each["recordings"]) for each in cli("recordings", "toy", "min", "nar", "--json").json] == [1, 0]
