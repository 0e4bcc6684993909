def test_one_verdict_a_line(cli):
    answers = ("tukat", "tukart", "tukaq", "tukkat", "xyz", "")
    found = cli("grade", "toy", "--json", stdin="".join(f"tukar+Pl\t{answer}\n" for answer in answers)).json
    assert [(each["correct"], each["cause"], each["rule"]) for each in found] == [
        (True, None, None),
        (False, "rule", "drop"),
        (False, "other-form", None),
        (False, "spelling", None),
        (False, "unknown", None),
        (False, "unknown", None),
    ]


def test_people_see_the_letter_marked(cli):
    assert cli("grade", "toy", "tukar+Pl\ttukkat").out == "✗ tuk[k]at: Nearly. “k” does not belong there.\n"


def test_an_item_that_cannot_be_graded_says_why(cli):
    result = cli("grade", "toy", "--json", "nothing+Pl\ttukat", "tukar+Pl tukat")
    assert result.status == 0
    assert "no form for 'nothing+Pl'" in result.json[0]["message"]
    assert "a tab" in result.json[1]["message"]
