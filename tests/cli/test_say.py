def test_json_has_the_words_their_analyses_and_what_is_missing(cli):
    found, unknown, long = cli("say", "toy", "--json", "--limit", 1, stdin=f"I'm sleeping\nzebra\n{'go ' * 30}").json
    (saying,) = found["sayings"]
    assert (saying["english"], saying["words"][0]["analysis"], found["missing"]) == ("I am sleeping", "nup+Subj1Sg", [])
    assert saying["text"] == saying["words"][0]["word"]
    assert (unknown["sayings"], unknown["missing"]) == ([], ["zebra"])
    assert "too long" in long["error"]


def test_people_are_told_of_choices_and_can_answer_them(cli):
    assert "“we” here is three or more; it could be two" in cli("say", "esu", "we want to eat").out
    assert "1. neryugtukuk" in cli("say", "esu", "we want to eat", "--choose", "we=two").out
    assert "is not WORD=OPTION" in cli("say", "esu", "we eat", "--choose", "two").err


def test_lookup_puts_the_inflected_word_first(cli):
    answers = cli("lookup", "esu", "--json", "my boat", "I see you", "in the house").json
    assert [answer["entries"][0]["analysis"] for answer in answers] == [
        "angyar+Abs+Sg+Poss1Sg",
        "tangerr+Ind+Trns+Subj1Sg+Obj2Sg",
        "ene+Loc+Sg",
    ]


def test_lookup_says_a_described_noun_that_is_no_entry(cli):
    assert cli("lookup", "esu", "--json", "little boat").json[0]["entries"][0]["word"] == "angyacuar"


def test_a_suffix_is_found_through_a_slip_and_a_place_is_asked_with_where(cli):
    slip, place = cli("say", "ipk", "--json", "I wnat to sleep", "where is my dog?").json
    assert [each["sayings"][0]["english"] for each in (slip, place)] == ["I want to sleep", "where is my dog?"]


def test_notes_show_no_backticks(cli):
    said = cli("say", "ess", "thank you").out
    assert "iyamsiqanaghhalek" in said and "`" not in said
