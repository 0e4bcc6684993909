def test_one_answer_for_each_query(cli):
    word, english, nonsense, empty, long = cli("lookup", "toy", "--json", stdin=f"mit\nhouses\nxyz\n\n{'a' * 300}").json
    assert {"stem": "min", "headword": "min", "gloss": "fish", "analysis": "min+Pl"}.items() <= word["entries"][
        0
    ].items()
    assert english["entries"][0]["stem"] == "tukar"
    assert nonsense["entries"] == empty["entries"] == long["entries"] == []
    assert "256" in long["error"]


def test_a_suffix_can_be_given_with_its_hyphen(cli):
    entry = cli("lookup", "toy", "-ka", "--json").json[0]["entries"][0]
    assert (entry["headword"], entry["gloss"]) == ("-ka", "big")
    assert "tukaka" in [example["word"] for example in entry["examples"]]


def test_people_are_told_when_nothing_is_found(cli):
    assert cli("lookup", "toy", "tukxyz").out.startswith("tukxyz: nothing found. Near matches:\n")


def test_a_word_that_is_looked_up_or_generated_has_its_confidence(cli):
    typed, slip = cli("lookup", "toy", "tukat", "tukak", "--json").json
    assert (typed["entries"][0]["confidence"], slip["entries"][0]["confidence"]) == ("sure", "likely")
    assert cli("generate", "toy", "tukar+Pl", "--json").json[0]["remarks"][0]["confidence"] == "sure"
