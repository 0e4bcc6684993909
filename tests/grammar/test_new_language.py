"""A sixth language is a folder and nothing else: build one from its sources, and break it in the usual ways."""

import shutil
import sys
from pathlib import Path

import pytest

from stemwise.grammar import catalog

TOY = Path(__file__).parents[1] / "languages" / "toy"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("STEMWISE_LANGUAGES", str(tmp_path / "languages"))
    return Path(shutil.copytree(TOY, tmp_path / "languages" / "new", ignore=shutil.ignore_patterns("*.xz")))


@pytest.fixture
def built(folder):
    for name in ("rules", "analyzer"):
        shutil.copy(TOY / f"toy.{name}.xz", folder / f"new.{name}.xz")
    return folder


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_it_builds_reproducibly_and_every_command_works(folder, cli):
    pytest.importorskip("hfst")
    assert "stemwise build" in cli("analyze", "new", "tukat").err
    result = cli("build", "new")
    assert result.status == 0 and "states" in result.err
    for name in ("rules", "analyzer"):
        assert (folder / f"new.{name}.xz").read_bytes() == (TOY / f"toy.{name}.xz").read_bytes()
    assert cli("build", "new").out == "new: up to date\n"
    assert cli("check", "new").out == "new: no faults\n"
    assert cli("analyze", "new", "tukat", "--json").json[0]["readings"][0]["english"] == "houses"
    assert cli("lookup", "new", "houses", "--json").json[0]["entries"][0]["headword"] == "tukaq"
    assert len(cli("exercises", "new", "--count", 3, "--json").json) == 3
    assert "new" in catalog.codes()


def test_without_hfst_build_says_what_it_needs(folder, cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "stemwise.fst.compile_analyzer", None)
    result = cli("build", "new")
    assert result.status == 1 and "needs the hfst package" in result.err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("r -> q ||", "r -> x ||", "rules.xfst:24: final-q uses x, which neither"),
        ("r -> q ||", "r -> ( q ||", "rules.xfst:24: HFST cannot read"),
        ("define V [a", "define V [V | a", "defined in terms of itself"),
    ],
)
def test_build_names_the_place_of_a_bad_rule(built, cli, old, new, message):
    pytest.importorskip("hfst")
    edit(built / "rules/rules.xfst", old, new)
    assert message in cli("build", "new").err


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("rules/rules.xfst", "r -> q", "r -> k", "new.rules.xz is stale"),
        ("rules/rules.xfst", "#: example tukar+Sg = tukaq\n", "", "final-q has no example"),
        ("rules/rules.xfst", "tukar+Sg = tukaq", "tukar+Sg = tukak", "gives tukaq, not tukak"),
        ("rules/rules.xfst", "tukar+Sg = tukaq", "min+Sg = min", "final-q does nothing in its example"),
        ("rules/rules.xfst", "define V", "define Idle a ;\ndefine V", "Idle is defined but never used"),
        ("rules/rules.xfst", '"–" -> 0 ;', '"–" -> 0', "does not end with a semicolon"),
        ("affixes/affixes.tsv", "–ka", "%ka", "uses '%', which the manifest does not declare"),
        ("affixes/affixes.tsv", "N\tV\thave", "N\tW\thave", "nothing follows the category W"),
        ("endings/endings.tsv", "Subj3Sg", "Subj9", "endings.tsv:9: the tag 'Subj9' is not in tags.tsv"),
        ("stems/stems.tsv", "\tN\thouse", "\tQ\thouse", "stems.tsv:2: the class 'Q'"),
        ("stems/stems.tsv", "gloss", "glos", "unknown column, 'glos'"),
        ("manifest.toml", "format = 1", "format = 2", "reads only format = 1"),
        ("manifest.toml", "alphabet =", "letters =", "the key 'alphabet' is missing"),
    ],
)
def test_check_names_each_fault(built, cli, file, old, new, message):
    edit(built / file, old, new)
    result = cli("check", "new")
    assert result.status == 1 and message in result.out + result.err


def test_new_words_and_prose_need_no_build(built, cli):
    edit(built / "stems/stems.tsv", "min\t", "mun\t")
    edit(built / "rules/rules.xfst", "At the end", "Last")
    assert cli("check", "new").status == 0
    assert cli("generate", "new", "mun+Pl", "--json").json[0]["forms"][0] == "mut"


def test_weights_follow_the_counts_and_are_repeatable(built, cli, tmp_path):
    counts = tmp_path / "counts.csv"
    lines = [f"{prefix}mi{'ka' * n}t;500" for n in range(12) for prefix in ("", "nga")]
    counts.write_text("\n".join(["Word;Count", *lines, "tukaq;1"]), encoding="utf-16")
    assert cli("weigh", "new", counts).status == 0
    first = (built / "weights.tsv").read_bytes()
    weights = catalog.grammar("new").weights
    assert weights.usual["min/N"] < weights.usual["tukar/N"]
    assert weights.after["ka/N>N"]["ka/N>N"] < weights.usual["mu/N>V"]
    cli("weigh", "new", counts)
    assert (built / "weights.tsv").read_bytes() == first
    counts.write_text("mit\t3\nmit and so on\n", encoding="utf-8")
    assert "line 2" in cli("weigh", "new", counts).err
