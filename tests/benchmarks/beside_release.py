"""Whole commands, timed in turn with those of an earlier commit. Each version has a data folder of its own."""

import io
import os
import statistics
import subprocess
import sys
import tarfile
from pathlib import Path

from stemwise import compiled

PROJECT = Path(__file__).parents[2]


def check_out(commit, folder):
    archive = subprocess.run(["git", "archive", commit], cwd=PROJECT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder)
    return folder


def cpu_time(environment, arguments, text=""):
    before = os.times()
    command = [sys.executable, "-m", "stemwise", *arguments]
    subprocess.run(command, env=os.environ | environment, input=text.encode(), stdout=subprocess.DEVNULL, check=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def compare(commit, scratch, code, dictionary, words, runs):
    """Prints the median CPU time of each command in each version, and its share of the earlier one's."""
    earlier = {"PYTHONPATH": str(check_out(commit, scratch / "source") / "app"), "STEMWISE_HOME": str(scratch / "old")}
    now = {"STEMWISE_HOME": str(scratch / "new")}
    for environment in (earlier, now):
        cpu_time(environment, ["import", code, dictionary])
    versions = {commit: earlier, "plain Python": now | {compiled.SWITCH: "0"}}
    if compiled.in_use():
        versions["compiled"] = now
    commands = {
        f"analyze --json, {len(words):,} words": (["analyze", code, "--json"], "\n".join(words), runs),
        "analyze, one word": (["analyze", code, words[0]], "", 3 * runs),
        "lookup, one English word": (["lookup", code, "dog"], "", 3 * runs),
    }
    for name, (arguments, text, rounds) in commands.items():
        for environment in versions.values():
            cpu_time(environment, arguments)  # so that each has its bytecode
        rows = [[cpu_time(environment, arguments, text) for environment in versions.values()] for _ in range(rounds)]
        times = [statistics.median(column) for column in zip(*rows, strict=True)]
        shares = (
            f"{version} {time:.2f} s ({time / times[0]:.0%})" for version, time in zip(versions, times, strict=True)
        )
        print(f"{name}: {', '.join(shares)}")
