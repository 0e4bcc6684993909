import json
import subprocess
import sys

import pytest


def run(*arguments, stdin):
    return subprocess.run([sys.executable, "-m", "stemwise", *arguments], input=stdin, capture_output=True, check=False)


def test_analyze_explains_a_long_word(cli):
    reading = cli("analyze", "esu", "angyangqerrsugtuq", "--explain", "--json").json[0]["readings"][0]
    assert reading["analysis"] == "angyar-ngqerr-yug+Ind+Intr+Subj3Sg"
    assert reading["english"] == "he/she wants to have a boat"
    assert [part["text"] for part in reading["parts"]] == ["angya", "ngqerr", "sug", "tuq"]
    assert [step["join"] for step in reading["steps"]] == [1, 2, 3, None]
    assert reading["steps"][-1]["after"] == "angyangqerrsugtuq"


def test_every_line_gets_one_answer_in_order(cli):
    lines = ["tukat", "", "t\u2028t", "x" * 300, "min"]
    result = cli("analyze", "toy", "--json", "--limit", 1, stdin="\n".join(lines) + "\n")
    assert result.status == 0
    assert [(a["input"], len(a["readings"])) for a in result.json] == list(zip(lines, [1, 0, 0, 0, 1], strict=True))
    assert "at most 256" in result.json[3]["error"]


def test_output_for_people_marks_what_is_not_known(cli):
    out = cli("analyze", "toy", "tukak", "--limit", 2, "ttt", "--explain").out
    assert "(respelled: tukaq; likely)" in out and "(a guess)" in out and "ttt: no reading" in out
    assert "tukar → tukaq   At the end of a word, r becomes q." in out
    assert cli("generate", "toy", "tukar+Pl", "x").out == "tukar+Pl\ttukat, tukatut (uncertain)\nx\t(no form)\n"


@pytest.mark.parametrize("stem", ["tukar", "tukaq"])
def test_paradigm_takes_a_stem_or_its_citation_form(cli, stem):
    cells = cli("paradigm", "toy", stem, "--json").json[0]["cells"]
    assert [(cell["analysis"], cell["forms"][0], cell["english"]) for cell in cells[:3]] == [
        ("tukar+Sg", "tukaq", "house"),
        ("tukar+Pl", "tukat", "houses"),
        ("tukar+Poss1Sg+Sg", "ngatukaq", "my house"),
    ]
    assert cli("paradigm", "toy", "ttt", "--json").json == [{"input": "ttt", "cells": []}]


def test_convert_and_trace(cli):
    assert cli("convert", "toy", "--from", "latin", "--to", "greek", "min").out == "μιν\n"
    assert "drop" in cli("trace", "toy", "tukar^–t").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["frobnicate"], "invalid choice"),
        (["analyze"], "LANG"),
        (["analyze", "xx", "a"], "no language 'xx'"),
        (["analyze", "toy", "--limit", "0"], "above 0"),
        (["convert", "toy", "--from", "latin", "--to", "runes"], "no orthography 'runes'"),
        (["weigh", "toy", "missing.tsv"], "missing.tsv"),
    ],
)
def test_a_wrong_call_gives_one_line_that_names_the_cause(cli, arguments, cause):
    result = cli(*arguments)
    assert result.status and not result.out
    assert result.err.count("\n") == 1 and cause in result.err


def test_reading_commands_store_nothing(cli, home):
    assert cli("analyze", "toy", "tukat").status == 0
    assert not home.exists()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_standard_input_as_windows_writes_it(encoding):
    done = run("analyze", "toy", "--json", stdin="katnaʼa\r\nmin\r\n".encode(encoding))
    assert [json.loads(line)["input"] for line in done.stdout.splitlines()] == ["katnaʼa", "min"]


def test_standard_input_in_a_code_page_is_refused_by_line():
    done = run("analyze", "toy", "--json", stdin="min\ncañ\n".encode("cp1252"))
    assert done.returncode == 1 and b"Line 2 of the input is not UTF-8" in done.stderr


def test_guesses_can_be_asked_for_even_when_a_word_is_known(cli):
    readings = cli("analyze", "toy", "tukat", "--guess", "--json").json[0]["readings"]
    assert {reading["status"] for reading in readings} == {"guessed"}
    assert "tukar+Pl" in [reading["analysis"] for reading in readings]


def test_an_unlisted_stem_is_generated_only_where_its_class_allows_and_is_marked(cli):
    made, no_word = cli("generate", "ess", "pulapugh+Abs+Pl", "zzz+Abs+Pl", "--json").json
    assert made["forms"] == ["pulaput"] and "no noun “pulapugh”" in made["remarks"][0]["note"]
    assert made["remarks"][0]["uncertain"] and no_word["forms"] == []
    assert cli("generate", "esu", "pulapur+Abs+Pl", "--json").json[0]["forms"] == []
