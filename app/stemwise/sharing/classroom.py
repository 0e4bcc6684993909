"""A class's progress files, read together: by learner, lesson, word and rule."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.reporting import Progress, unreported
from stemwise.sharing.progress import ENDING, PartScore, Report, RuleScore, Work, read_report
from stemwise.sharing.tables import Grid, Percent
from stemwise.study.course import PASS
from stemwise.study.skills import rule_notes

MOST_REPORTS = 1000
_NEEDS_HELP = 0.3  # share of tries missed
_SHOWN = 3


@dataclass(frozen=True)
class ClassFolder:
    reports: tuple[Report, ...] = ()
    problems: tuple[str, ...] = ()  # one for each file that could not be read


def read_folder(folder: Path, report: Progress = unreported) -> ClassFolder:
    """One bad file does not hide the rest. Mail programs add to file names, so the ending may stand anywhere."""
    try:
        found = (p for p in folder.iterdir() if ENDING in p.name.lower() and not p.name.startswith(".") and p.is_file())
        paths = sorted(islice(found, MOST_REPORTS + 1))
    except OSError as error:
        raise StemwiseError(f"Cannot read the folder {folder}: {error.strerror}.") from error
    if len(paths) > MOST_REPORTS:
        raise StemwiseError(f"{folder} holds more than {MOST_REPORTS:,} progress files. Move the old ones elsewhere.")
    reports, problems = [], []
    for done, path in enumerate(paths):
        report(done, len(paths))
        try:
            reports.append(read_report(path))
        except StemwiseError as error:
            problems.append(str(error))
    return ClassFolder(tuple(reports), tuple(problems))


def learners(reports: Iterable[Report], code: str) -> list[tuple[str, Work]]:
    """Each learner's latest work in a language, by name. Two who share a name are numbered."""
    latest: dict[tuple[str, str, float], tuple[str, Work]] = {}
    found = ((report, work) for report in _current(reports) for work in report.languages if work.language == code)
    # Answers only ever add up, so their number tells the later file even where a clock is wrong.
    for report, work in sorted(found, key=lambda pair: (pair[1].answers, pair[0].made_at)):
        # An id alone does not tell pupils apart: their data folders may be copies of one.
        latest[report.learner, report.name, 0 if report.follows is None else report.made_at] = (report.name, work)
    seen: Counter[str] = Counter()
    named = []
    for _, (name, work) in sorted(latest.items(), key=lambda item: (item[1][0].casefold(), item[0])):
        seen[name] += 1
        named.append((name if seen[name] == 1 else f"{name} ({seen[name]})", work))
    return named


def _current(reports: Iterable[Report]) -> list[Report]:
    """Without those that a later file follows. One that names none gives way to a newer kind of the same name."""
    reports = list(reports)
    followed = {(report.learner, made_at) for report in reports for made_at in report.follows or ()}
    newer_kind = {(report.learner, report.name) for report in reports if report.follows is not None}
    return [
        report
        for report in reports
        if (report.learner, report.made_at) not in followed
        and (report.follows is not None or (report.learner, report.name) not in newer_kind)
    ]


def by_learner(language: Language, reports: Iterable[Report]) -> Grid:
    titles = _rule_titles(language)
    headings = ("Learner", "Lessons done", "Answers", "Right first time", "Minutes", "Last practice", "Needs help with")
    rows = []
    for name, work in learners(reports, language.code):
        done = sum(lesson.best >= PASS for lesson in work.lessons)
        right = Percent.of(work.correct, work.answers)
        help_with = "; ".join(_needs_help(work, titles))
        rows.append((name, done, work.answers, right, round(work.seconds / 60), work.last_day, help_with))
    return Grid(headings, tuple(rows))


def _needs_help(work: Work, titles: dict[str, str]) -> list[str]:
    """Rules, then words and endings. Where the file names none, the lessons that went badly."""
    rules = sorted(filter(_is_weak, work.rules), key=lambda rule: -rule.mistakes)[:_SHOWN]
    parts = sorted(filter(_is_weak, work.weakest), key=lambda part: -part.mistakes)[:_SHOWN]
    named = [*(titles.get(rule.id, rule.id) for rule in rules), *(part.title for part in parts)]
    named = named or [f"the lesson “{lesson.title}”" for lesson in work.lessons if lesson.best < PASS][:_SHOWN]
    if not named and work.answers - work.correct > _NEEDS_HELP * work.answers:
        return ["many answers missed; the file does not say which"]
    return list(dict.fromkeys(named))


def by_word(language: Language, reports: Iterable[Report]) -> Grid:
    """The words, affixes and endings that trouble the most learners first."""
    weak: dict[str, list[tuple[str, int]]] = {}
    for name, work in learners(reports, language.code):
        for part in filter(_is_weak, work.weakest):
            weak.setdefault(part.title, []).append((name, part.mistakes))
    rows = [(title, sum(n for _, n in met), ", ".join(name for name, _ in met)) for title, met in weak.items()]
    rows.sort(key=lambda row: (-len(weak[row[0]]), -row[1], row[0]))
    return Grid(("Word or ending", "Mistakes", "Who needs help"), tuple(rows))


def by_lesson(language: Language, reports: Iterable[Report]) -> Grid:
    """Each learner's best score in each lesson that they have finished."""
    rows = [
        (lesson.title, name, lesson.rounds, Percent.of(lesson.best, 1))
        for name, work in learners(reports, language.code)
        for lesson in work.lessons
        if lesson.rounds  # one that was skipped by its test has no score
    ]
    return Grid(("Lesson", "Learner", "Rounds", "Best score"), tuple(sorted(rows, key=lambda row: row[0].casefold())))


def by_rule(language: Language, reports: Iterable[Report]) -> Grid:
    """The rule that is missed most often first."""
    scores: dict[str, list[tuple[str, RuleScore]]] = {}
    for name, work in learners(reports, language.code):
        for rule in work.rules:
            scores.setdefault(rule.id, []).append((name, rule))
    titles, rows = _rule_titles(language), []
    for rule_id, met in scores.items():
        tries, mistakes = sum(rule.tries for _, rule in met), sum(rule.mistakes for _, rule in met)
        weak = ", ".join(name for name, rule in met if _is_weak(rule))
        rows.append(
            (titles.get(rule_id, rule_id), len(met), tries, mistakes, Percent.of(tries - mistakes, tries), weak)
        )
    rows.sort(key=lambda row: (-row[3], row[0]))
    return Grid(("Rule", "Learners", "Tries", "Mistakes", "Right", "Who needs help"), tuple(rows))


def _is_weak(score: RuleScore | PartScore) -> bool:
    return score.mistakes > 0 and score.mistakes >= _NEEDS_HELP * score.tries


def _rule_titles(language: Language) -> dict[str, str]:
    return {rule: note.title or rule for rule, note in rule_notes(language).items()}
