"""The `stemwise` command."""

import argparse
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from stemwise.errors import StemwiseError
from stemwise.store.failures import explaining
from stemwise.store.location import data_file

# Each command's module has add_arguments(parser) and run(arguments). For a quick start, only one is imported.
COMMANDS = {
    "analyze": ("analyze", "take words apart"),
    "generate": ("generate", "make the words for analyses"),
    "paradigm": ("paradigm", "list the forms of stems"),
    "lookup": ("lookup", "search the dictionary, in English or the language"),
    "say": ("say", "say an English phrase or short sentence in the language"),
    "spell": ("spell", "check spelling"),
    "convert": ("convert", "convert text between orthographies"),
    "import": ("import_words", "add a word list to your dictionary"),
    "exercises": ("exercises", "make exercises"),
    "grade": ("grade", "check answers and name the mistake"),
    "lesson": ("lesson", "list, check and export lessons"),
    "library": ("library", "add, list and remove texts and recordings"),
    "examples": ("examples", "find real sentences in your library"),
    "recordings": ("recordings", "list the recordings of words"),
    "pack": ("pack", "write a class pack: your lessons, words, corrections and library"),
    "build": ("build", "compile grammars with HFST"),
    "check": ("check", "find faults in grammars and run their examples"),
    "trace": ("trace", "show every rule that acts on a form"),
    "weigh": ("weigh", "estimate ranking weights from word counts"),
}
_OBJECTS_IN_A_COMMAND = 1_000_000  # made between collections: a command is soon over, and keeps most of what it makes


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def main(argv: Sequence[str] | None = None) -> int:
    _use_utf8()
    collect_rarely()
    try:
        status = _dispatch(list(argv) if argv is not None else [_decoded(argument) for argument in sys.argv[1:]])
        sys.stdout.flush()
    except StemwiseError as error:
        print("stemwise:", *str(error).splitlines(), file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        print(f"stemwise: {error.filename or 'output'}: {error.strerror or error}.", file=sys.stderr)
        return 1
    if argv is None:
        gc.freeze()  # the process is about to end: spare it a last look through the whole dictionary
    return status


def main_without_console() -> int:
    """For a launcher on Windows, which gives a program with no console no streams at all."""
    if sys.stdout is None:
        sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115
    return main()


def collect_rarely() -> None:
    """A dictionary and a search make many objects and no cycles, so collecting garbage often only slows them."""
    gc.set_threshold(50_000, 20, 100)


def _dispatch(arguments: list[str]) -> int:
    if not arguments or _is_file(arguments[0]):
        from stemwise.cli.window import open_window

        return open_window(list(COMMANDS), arguments)
    if arguments[0] not in COMMANDS:
        _overview().parse_args(arguments[:1])
    module_name, summary = COMMANDS[arguments[0]]
    module = importlib.import_module(f"stemwise.cli.{module_name}")
    parser = Parser(
        prog=f"stemwise {arguments[0]}", description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
    )
    module.add_arguments(parser)
    # Options may stand between a language and its words. argparse cannot allow that beside sub-commands.
    parse = parser.parse_args if getattr(module, "HAS_SUBCOMMANDS", False) else parser.parse_intermixed_args
    gc.set_threshold(_OBJECTS_IN_A_COMMAND)
    with explaining(data_file()):
        return int(module.run(parse(arguments[1:])) or 0)


def _is_file(argument: str) -> bool:
    """A missing file is told from a mistyped command by its ending or its folder."""
    if argument in COMMANDS or argument.startswith("-"):
        return False
    return os.path.isfile(argument) or os.sep in argument or bool(os.path.splitext(argument)[1])


def _overview() -> Parser:
    from importlib.metadata import version

    parser = Parser(
        prog="stemwise", description="With no command, opens the window. `stemwise FILE` opens it on a shared file."
    )
    parser.add_argument("--version", action="version", version=f"Stemwise {version('stemwise')}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (_, summary) in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


def _use_utf8() -> None:
    """No legacy code page holds these alphabets, so the streams are UTF-8 whatever the locale."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _decoded(argument: str) -> str:
    """A word typed in UTF-8 under another locale. File names must stay as the system gave them."""
    if argument.isascii() or os.sep in argument or os.path.splitext(argument)[1] or os.path.exists(argument):
        return argument
    try:
        return os.fsencode(argument).decode("utf-8")
    except UnicodeError:
        return argument
