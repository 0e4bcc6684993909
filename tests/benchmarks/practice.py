"""Measure diagnosis, feedback time and the cost of a long history.

python tests/benchmarks/practice.py diagnosis [LANG ...] [--count 600] [--seed 1] [--misses 10]
python tests/benchmarks/practice.py feedback [LANG ...]
python tests/benchmarks/practice.py history [LANG] [--answers 100000]
"""

import argparse
import os
import random
import re
import statistics
import tempfile
import time
from collections import Counter
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from stemwise.grammar import catalog, notation
from stemwise.store import progress
from stemwise.store.database import Store
from stemwise.study.exercises.pool import target_for
from stemwise.study.grading import diagnose
from stemwise.study.learner import Learner


@contextmanager
def timed(times):
    """Adds (wall, CPU) in milliseconds."""
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    times.append((1000 * (time.perf_counter() - wall), 1000 * (time.process_time() - cpu)))


def spread(times):
    def figures(values):
        values = sorted(values)
        return (
            f"median {statistics.median(values):.0f}, 99% {values[len(values) * 99 // 100]:.0f}, worst {values[-1]:.0f}"
        )

    wall, cpu = zip(*times, strict=True)
    return f"wall ms: {figures(wall)}; CPU ms: {figures(cpu)}"


# Wrong answers. None of this uses the code that diagnoses them.


def random_word(language, chance):
    """A drillable form from the whole grammar, not just the lessons: any stem, up to two suffixes, any cell."""
    suffixes = [a for a in language.grammar.affixes if a.kind == "suffix" and a.name]
    while True:
        if language.grammar.attested and chance.random() < 0.5:
            names = chance.choice(list(language.grammar.attested))
            forms = language.generate(names)
            if forms and forms[0].drillable:
                return forms[0]
        stem, added = chance.choice(language.grammar.stems), []
        for _ in range(chance.choice((0, 0, 1, 1, 2))):
            reached = {target for _, target in (added[-1] if added else stem).slots}
            if options := [suffix for suffix in suffixes if reached.intersection(dict(suffix.slots))]:
                added.append(chance.choice(options))
        if layouts := language.layouts(stem, added):
            layout = chance.choice(layouts)
            tags = layout.tags + chance.choice(layout.rows) + chance.choice(layout.columns)
            if target := target_for(language, stem, tags, added):
                return target.reading


def unjoined(language, word, chance):
    text = "".join(language.alphabet.plain(morpheme.form) for morpheme in word.morphemes)
    keep = chance.random() < 0.5
    return re.sub(r"\(([^)/]*)[^)]*\)", r"\1" if keep else "", text)


def swapped(language, word, chance):
    parsed = notation.parse(word.analysis)
    swaps = [
        (old, new.tag) for old in word.tags for new in language.tags.values() if new.group == language.tags[old].group
    ]
    for old, new in chance.sample(swaps, len(swaps)):
        other = parsed._replace(tags=tuple(new if tag == old else tag for tag in parsed.tags))
        if old != new and (forms := language.generate(str(other))) and not forms[0].flaw:
            return forms[0].word
    return word.word


def slipped(language, word, chance):
    text, at = word.word, chance.randrange(len(word.word))
    key = chance.choice(sorted(c for c in language.alphabet.characters if c.isalpha()))
    before, letter, after = text[:at], text[at], text[at + 1 :]
    slips = (after, key + after, key + letter + after, letter * 2 + after, after[:1] + letter + after[1:])
    return before + chance.choice(slips)


MISTAKES = {"rule": unjoined, "other-form": swapped, "spelling": slipped}


def is_valid(language, analysis, answer):
    """A 'mistake' may happen to be a form of the analysis, or a spelling that the grammar lists as sure."""
    key = notation.parse(analysis).key()
    readings = language.analyze(answer, 200, respell=False, guess=False)
    return any(notation.parse(reading.analysis).key() == key and not reading.doubt for reading in readings)


def diagnosis(arguments):
    for code in arguments.languages or catalog.codes():
        language, chance = catalog.load(code), random.Random(arguments.seed)
        times, named, accepted, variants, misses = [], Counter(), 0, 0, []
        answers = []
        each = arguments.count // len(MISTAKES)
        for cause, spoil in MISTAKES.items():
            made = set()
            while len(made) < each:
                word = random_word(language, chance)
                answer, forms = spoil(language, word, chance), language.generate(word.analysis)
                if not answer or (word.analysis, answer) in made or any(form.word == answer for form in forms):
                    continue
                if is_valid(language, word.analysis, answer):
                    variants += 1
                    continue
                made.add((word.analysis, answer))
                with timed(times):
                    verdict = diagnose(language, language.generate(word.analysis), answer)
                answers.append(f"{answer} for {word.analysis}")
                accepted += verdict.correct
                named[cause] += verdict.cause == cause
                if verdict.cause != cause:
                    misses.append(
                        f"  {cause} as {verdict.cause}: {word.analysis} {word.word} {answer}: {verdict.message}"
                    )
        shares = ", ".join(f"{cause} {named[cause] / each:.1%}" for cause in MISTAKES)
        print(f"{code}: {len(times)} wrong, {accepted} accepted, named {named.total() / len(times):.1%} ({shares})")
        print(f"  {variants} set aside as valid variants; {spread(times)}")
        for cpu, answer in sorted(zip((cpu for _, cpu in times), answers, strict=True))[-3:]:
            print(f"  {cpu:.0f} ms: {answer}")
        for miss in chance.sample(misses, min(arguments.misses, len(misses))):
            print(miss)


@contextmanager
def learn_screen(code):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtWidgets import QApplication

    from stemwise.ui import theme
    from stemwise.ui.context import Context
    from stemwise.ui.learn import LearnScreen

    application = QApplication.instance() or QApplication([])
    theme.apply(application)
    with tempfile.TemporaryDirectory() as folder:
        screen = LearnScreen(Context(Store.open(Path(folder)), code))
        screen.resize(1080, 680)
        screen.show()
        yield screen
        screen.context.store.close()


def settle():
    """Lay out, scroll and paint."""
    from PySide6.QtCore import QCoreApplication, QEvent

    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    for _ in range(3):
        QCoreApplication.processEvents()


def feedback(arguments):
    """From Enter to the painted feedback, with the answer saved on the way: a wrong try, then the right one."""
    for code in arguments.languages or catalog.codes():
        with learn_screen(code) as screen:
            chance, language, times = random.Random(arguments.seed), screen.context.language, []
            learner = Learner(screen.context.store, language, chance)
            language.analyze(language.manifest.examples[0])  # as the screen does while it prepares a round
            for lesson in learner.shelf.lessons():
                practice = learner.lesson_round(lesson)
                practice.turns = [t for t in practice.turns if t.exercise.response == "type" and t.exercise.forms][:3]
                for practice.position, turn in enumerate(practice.turns):  # noqa: B020
                    screen.play(practice)
                    settle()
                    word = turn.exercise.reading
                    for answer in (chance.choice([*MISTAKES.values()])(language, word, chance), word.word):
                        if not turn.settled:
                            screen.page.input.edit.setText(answer)
                            with timed(times):
                                screen.page.proceed.click()
                                settle()
        print(f"{code}: {len(times)} answers; {spread(times)}")


def history(arguments):
    code = (arguments.languages or catalog.codes())[0]
    for size in (arguments.answers // 10, arguments.answers):
        with learn_screen(code) as screen:
            store, learner = screen.context.store, screen.learner
            _fill_history(store, learner, size)
            steps = {"home": screen.go_home, "progress": screen.open_progress, "review": learner.review_round}
            figures = []
            for name, step in steps.items():
                times = []
                for _ in range(5):
                    with timed(times):
                        step()
                        settle()
                figures.append(f"{name} {statistics.median(cpu for _, cpu in times):.0f}")
            practice, times = learner.review_round(), []
            for practice.position, turn in enumerate(practice.turns):  # noqa: B020
                with timed(times):
                    practice.answer(turn.exercise.answers[0])
            figures.append(f"answer {statistics.median(cpu for _, cpu in times):.1f}")
            megabytes = store.path.stat().st_size / 1e6
            print(f"{size:,} answers, {len(learner.skills())} skills, {megabytes:.1f} MB; CPU ms: {', '.join(figures)}")


def _fill_history(store, learner, size):
    """One real round of every lesson a month ago, then those answers again, 100 a day further back."""
    then = time.time() - 30 * 86400
    past = Learner(store, learner.language, random.Random(1), lambda: then)
    with store.transaction():
        for lesson in past.shelf.lessons():
            practice = past.lesson_round(lesson)
            while not practice.finished:
                practice.answer(practice.turn.exercise.answers[0])
                practice.advance()
        real = progress.answers(store, learner.profile, learner.language.code)
        for number in range(size - len(real)):
            answer = replace(real[number % len(real)], at=then - 864 * number)
            progress.record(store, learner.profile, learner.language.code, answer)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    measures = {measure.__name__: measure for measure in (diagnosis, feedback, history)}
    parser.add_argument("measure", choices=measures)
    parser.add_argument("languages", metavar="LANG", nargs="*")
    parser.add_argument("--count", type=int, default=600, help="wrong answers a language")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", type=int, default=0, help="list this many that were given another cause")
    parser.add_argument("--answers", type=int, default=100_000)
    chosen = parser.parse_args()
    measures[chosen.measure](chosen)
