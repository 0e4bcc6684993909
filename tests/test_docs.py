"""Keep the manual true."""

import re
import shlex
from pathlib import Path

import pytest

from stemwise.cli.main import COMMANDS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
MANUAL = (ROOT / "docs/command-line.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8")))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_to_sections_find_their_headings(page):
    for target, section in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text(encoding="utf-8")):
        headings = re.findall(r"(?m)^#+ (.*)", (page.parent / (target or page.name)).read_text(encoding="utf-8"))
        assert section in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def test_every_command_is_described():
    assert [name for name in COMMANDS if f"`{name}" not in MANUAL] == []


@pytest.mark.parametrize(("command", "output"), re.findall(r"(?m)^\$ stemwise (.*)\n((?:[^$`].*\n)*)", MANUAL))
def test_the_examples_print_what_they_show(cli, command, output):
    assert cli(*shlex.split(command)).out.startswith(output)


def fields_in(value):
    if isinstance(value, list):
        return {field for item in value for field in fields_in(item)}
    if isinstance(value, dict):
        # These two are keyed by the user's words and the grammar's classes.
        return set(value) | fields_in([inner for key, inner in value.items() if key not in ("mended", "classes")])
    return set()


def test_every_json_field_is_described(cli, folder_of, monkeypatch):
    monkeypatch.chdir(folder_of({"list.csv": "word,meaning\nqanir,sled", "story.txt": "Tukaq zzq.", "tukaq.wav": 440}))
    commands = """
        analyze kwk k̓adayu g̱ilakasʼla --explain; generate toy tukar+Abs+Pl; paradigm toy tukar; lookup kwk dog -ayu
        say esu we\\ eat; spell toy tukaq\\ zzq; spell toy --file story.txt; import toy list.csv; import toy --list
        library add toy story.txt tukaq.wav; examples toy tukaq; recordings toy tukaq; pack toy class.stemwise-pack
        lesson list kwk; lesson count toy; lesson check story.txt; exercises kwk --count 100 --seed 1; grade toy a
    """
    for command in re.split(r"[;\n]", commands.strip()):
        fields = fields_in(cli(*shlex.split(command), "--json").json)
        assert fields, command
        assert {field for field in fields if f"`{field}`" not in MANUAL} == set(), command
