import pytest


@pytest.mark.parametrize("code", ["toy", "esu", "ess", "ipk", "cay", "kwk"])
def test_each_word_is_a_form_of_its_analysis(cli, code):
    made = cli("exercises", code, "--count", 12, "--seed", 1, "--json").json
    assert len(made) == 12
    assert all(each["kind"] and each["prompt"] and each["answers"] for each in made)
    items = "".join(f"{each['analysis']}\t{each['word']}\n" for each in made if each["analysis"])
    assert {verdict["correct"] for verdict in cli("grade", code, "--json", stdin=items).json} == {True}


def test_a_seed_repeats_the_exercises(cli):
    first, again, other = (cli("exercises", "cay", "--seed", seed).out for seed in (1, 1, 2))
    assert first == again != other


def test_one_lesson_and_one_kind(cli):
    made = cli("exercises", "esu", "--lesson", "esu-family", "--kind", "family-tree", "--json").json
    assert {(each["lesson"], each["kind"]) for each in made} == {("esu-family", "family-tree")}


@pytest.mark.parametrize(
    ("options", "says"),
    [(["--lesson", "esu-famly"], "esu-family"), (["--count", "0"], "above 0"), (["--count", "99999999"], "at most")],
)
def test_a_wrong_call_gets_one_line(cli, options, says):
    result = cli("exercises", "esu", *options)
    assert result.status != 0
    assert says in result.err
    assert result.err.count("\n") == 1
