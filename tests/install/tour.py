"""Use every command and screen of an installed Stemwise, from a folder with a non-ASCII name outside the checkout.

python tests/install/tour.py PROGRAM [LANG ...] [--keep FOLDER]

PROGRAM is the `stemwise` in a virtual environment, or the `stemwise-cli` in a bundle. A bundle's window is driven from
outside with xdotool, so run that under xvfb-run. This script needs only the standard library.
"""

import argparse
import json
import os
import re
import shutil
import sqlite3
import subprocess
import tempfile
import time
import wave
import zipfile
from contextlib import closing, suppress
from pathlib import Path

HERE = Path(__file__).resolve().parent
WORDS = {"esu": "qayaqa", "ess": "angyaqa", "ipk": "iglu", "cay": "ganǫhsaˀ", "kwk": "ḵas'id"}
CONVERSIONS = {"ess": ("latin", "cyrillic"), "cay": ("henry", "linguistic"), "kwk": ("umista", "napa")}


class Tour:
    def __init__(self, program, folder, **environment):
        self.program, self.folder = Path(program).absolute(), folder / "Iñupiaq ƛ̓ #1 100%"
        self.folder.mkdir(parents=True)
        self.home = self.folder / "dàta"
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(("STEMWISE_", "PYTHONPATH"))}
        self.environment = {**inherited, "STEMWISE_HOME": str(self.home), **environment}
        self.used = set()

    def call(self, *command, stdin="", **environment):
        return subprocess.run(
            command,
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            cwd=self.folder,
            env=self.environment | environment,
            timeout=900,
        )

    def run(self, *arguments, stdin="", **environment):
        self.used.add(arguments[0])
        done = self.call(self.program, *arguments, stdin=stdin, **environment)
        assert done.returncode == 0 and "Traceback" not in done.stderr, f"{arguments}: {done.stderr}"
        return done.stdout

    def ask(self, *arguments, stdin=""):
        return [json.loads(line) for line in self.run(*arguments, "--json", stdin=stdin).splitlines()]

    def commands(self, codes):
        assert self.run("--version").startswith("Stemwise ")
        for code in codes:
            self._words(code, WORDS[code])
            self._lessons(code)
        self._readers()
        self._library()
        self._grammar_tools()
        offered = set(re.findall(r"^    (\w+)\s", self.run("--help"), re.MULTILINE))
        assert offered and offered <= self.used, f"not toured: {offered - self.used}"

    def _words(self, code, word):
        reading = self.ask("analyze", code, word, "--explain")[0]["readings"][0]
        assert reading["status"] == "known", reading
        analysis, word = reading["analysis"], reading["word"]
        assert word in self.ask("generate", code, stdin=analysis)[0]["forms"]
        assert self.ask("grade", code, stdin=f"{analysis}\t{word}")[0]["correct"]
        assert word in self.run("trace", code, analysis)
        assert self.ask("say", code, "thank you")[0]["sayings"]
        entry = self.ask("lookup", code, "house")[0]["entries"][0]
        assert self.ask("paradigm", code, entry["stem"])[0]["cells"]
        assert [each["correct"] for each in self.ask("spell", code, word, "zzqqx")] == [True, False]
        (self.folder / "wörds ŋ.csv").write_text(f"word,meaning\n{word},a wombat\n", encoding="utf-8")
        assert self.ask("import", code, "wörds ŋ.csv")[0]["added"] == 1
        assert self.ask("import", code, "--list")[0]["words"] == 1
        assert self.ask("lookup", code, "wombat")[0]["entries"]
        self.run("import", code, "--undo")
        shutil.copy(HERE / "samples" / "words.xlsx", self.folder / "wörds.xlsx")
        assert self.ask("import", code, "wörds.xlsx", "--dry-run")[0]["added"]
        (self.folder / "old.csv").write_bytes("word,meaning\nana,a café à la crème\n".encode("cp1252"))
        assert self.ask("import", code, "old.csv", "--dry-run")[0]["added"]

    def _readers(self):
        """Each of these loads a library of its own."""
        samples = HERE.parent / "formats" / "samples"
        for name in ("list.xls", "list.ods", "deck.apkg"):
            assert self.ask("import", "esu", samples / name, "--dry-run")[0]["added"]
        for name in ("story.pdf", "story.rtf"):
            assert "ganǫhsaˀ" in self.run("spell", "esu", "--file", samples / name)

    def _library(self):
        (folder := self.folder / "söunds").mkdir()
        (folder / "tale.txt").write_text("Angyaqa assirtuq.\n", encoding="utf-8")
        with wave.open(str(folder / "angyaq.wav"), "wb") as sound:
            sound.setparams((1, 2, 8000, 0, "NONE", ""))
            sound.writeframes(bytes(range(200)) * 40)
        self.run("library", "add", "esu", folder.name, "--speaker", "Ada")
        assert self.ask("examples", "esu", "angyaq")[0]["examples"][0]["text"] == "Angyaqa assirtuq."
        assert self.ask("recordings", "esu", "angyaq")[0]["recordings"][0]["speaker"] == "Ada"
        self.run("pack", "esu", "cläss.stemwise-pack")
        self.run("lesson", "import", "cläss.stemwise-pack", STEMWISE_HOME=str(self.folder / "pupil"))

    def _lessons(self, code):
        lesson = self.ask("lesson", "list", code)[2]["id"]
        assert len(self.ask("exercises", code, "--lesson", lesson, "--count", "3")) == 3
        for ending in ("pdf", "apkg", "stemwise", "txt"):
            assert "Wrote" in self.run("lesson", "export", code, lesson, f"lessön ŋ.{ending}")
        assert b"Andika" in (self.folder / "lessön ŋ.pdf").read_bytes()
        assert zipfile.is_zipfile(self.folder / "lessön ŋ.apkg")
        assert "no faults" in self.run("lesson", "check", "lessön ŋ.txt")
        assert self.ask("lesson", "show", "lessön ŋ.txt")[0]["id"] == lesson
        assert "1 lesson" in self.run("lesson", "import", "lessön ŋ.stemwise")

    def _grammar_tools(self):
        """On a copy of the toy language, as these write into a grammar's folder."""
        for code, (source, target) in CONVERSIONS.items():
            assert self.ask("convert", code, "--from", source, "--to", target, WORDS[code])[0]["output"]
        toy = shutil.copytree(HERE.parent / "languages" / "toy", self.folder / "längs" / "toy")
        languages = {"STEMWISE_LANGUAGES": str(toy.parent)}
        assert "no faults" in self.run("check", "toy", **languages)
        (self.folder / "cöunts.tsv").write_text("tukaq\t5\nnar\t2\n", encoding="utf-8")
        assert "Wrote" in self.run("weigh", "toy", "cöunts.tsv", **languages)
        (toy / "toy.analyzer.xz").unlink()
        self.used.add("build")
        built = self.call(self.program, "build", "toy", **languages)
        self.has_hfst = (toy / "toy.analyzer.xz").exists()
        assert (built.returncode == 0) if self.has_hfst else ("needs the hfst package" in built.stderr), built.stderr

    def screens(self, codes):
        python = shutil.which("python", path=self.program.parent)
        platform = os.environ.get("QT_QPA_PLATFORM", "offscreen")
        done = self.call(python, HERE / "screens.py", self.folder, *codes, QT_QPA_PLATFORM=platform)
        assert done.returncode == 0 and "Traceback" not in done.stderr, done.stderr
        self._ended_well()

    def screens_from_outside(self, codes):
        """Each screen must look unlike the others, and no box may open."""
        for code in codes:
            with closing(sqlite3.connect(self.home / "stemwise.db")) as data, data:
                data.execute("INSERT OR REPLACE INTO settings VALUES ('language', ?)", [code])
            program, environment = self.program.with_name("Stemwise"), self.environment | {"QT_QPA_PLATFORM": "xcb"}
            with subprocess.Popen([program], cwd=self.folder, env=environment) as process:
                try:
                    self._press_keys(code, process.pid)
                    assert process.wait(60) == 0
                finally:
                    process.kill()
        self._ended_well()

    def _press_keys(self, code, pid):
        def xdotool(*arguments):
            return subprocess.check_output(["xdotool", *arguments], text=True, timeout=60).split()

        search = ("search", "--all", "--onlyvisible", "--pid", str(pid), "--name", "Stemwise")
        (window,) = xdotool(*search[:1], "--sync", *search[1:])
        xdotool("windowfocus", "--sync", window)
        pictures = set()
        for number, text in enumerate(("", WORDS[code], "", "house", "elephant zzqqx ", ""), 1):
            xdotool("key", f"ctrl+{number}", "sleep", "1.5")
            xdotool("type", text)
            if text:
                xdotool("key", "Return")
            time.sleep(1.5)
            assert xdotool(*search) == [window], "a box has opened"
            pictures.add(picture := subprocess.check_output(["xwd", "-silent", "-id", window]))
            (self.folder / f"{code}-{number}.xwd").write_bytes(picture)
        assert len(pictures) == 6, "a screen did not open"
        xdotool("key", "ctrl+q")

    def _ended_well(self):
        with suppress(FileNotFoundError):
            raise AssertionError((self.home / "stemwise.log").read_text(encoding="utf-8"))
        assert list((self.home / "backups").glob("*-daily.db"))


def tour(program, codes=(), keep=None, **environment):
    """Returns a line that says what was done."""
    codes = codes or list(WORDS)
    with tempfile.TemporaryDirectory() as scratch:
        going = Tour(program, keep or Path(scratch), **environment)
        going.commands(codes)
        (going.screens_from_outside if going.program.stem == "stemwise-cli" else going.screens)(codes)
    return f"every command and screen works in {', '.join(codes)}, {'with' if going.has_hfst else 'without'} HFST"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", type=Path)
    parser.add_argument("languages", nargs="*", default=[])
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the files and screenshots")
    arguments = parser.parse_args()
    print(tour(arguments.program, arguments.languages, arguments.keep and arguments.keep.absolute()))
