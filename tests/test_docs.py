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


def test_every_command_is_described():
    assert [name for name in COMMANDS if f"`{name}" not in MANUAL] == []


@pytest.mark.parametrize(("command", "output"), re.findall(r"(?m)^\$ stemwise (.*)\n((?:[^$`].*\n)*)", MANUAL))
def test_the_examples_print_what_they_show(cli, command, output):
    assert cli(*shlex.split(command)).out.startswith(output)
