import csv
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from stemwise.errors import StemwiseError
from stemwise.sharing import classroom
from stemwise.sharing.progress import (
    LessonScore,
    Report,
    RuleScore,
    Work,
    read_report,
    report_of,
    send_report,
    write_report,
)
from stemwise.sharing.tables import write_csv
from stemwise.store import progress

SAMPLE = Path(__file__).parent / "samples" / "progress-1.stemwise-progress"
WORK = Work("toy", 40, 30, 600, "2026-03-02", (LessonScore("snow", "Snow", 2, 0.75),), (RuleScore("drop", 10, 4),))
ANSWER = {"at": 1e9, "attempt": 1, "correct": False, "seconds": 1.0}


def report(learner, name, **changes):
    return Report(learner, name, 1000.0, (replace(WORK, **changes),))


def practised(store, toy, mistakes):
    profile = progress.current_profile(store)
    skill = progress.Skill("word", toy.lexicon.named("tukar")[0].id, tries=4, mistakes=mistakes)
    answer = progress.Answer(**{**dict.fromkeys(progress.Answer.__annotations__, ""), **ANSWER})
    progress.record(store, profile, "toy", answer, [skill])
    return profile


def test_the_first_version_still_reads():
    assert read_report(SAMPLE) == report("a1", "Aŋun")


def test_the_class_by_learner_rule_and_lesson(toy):
    reports = [report("a", "Ben"), report("b", "Ann", correct=40, rules=(RuleScore("drop", 10, 0),), lessons=())]
    title = next(rule.title for rule in toy.grammar.rulebook.rules if rule.id == "drop")
    assert classroom.by_learner(toy, reports).rows == (
        ("Ann", 0, 40, 100, 10, "2026-03-02", ""),
        ("Ben", 1, 40, 75, 10, "2026-03-02", title),
    )
    assert classroom.by_rule(toy, reports).rows == ((title, 2, 20, 4, 80, "Ben"),)
    assert classroom.by_lesson(toy, reports).rows == (("Snow", "Ben", 2, 75),)


def test_each_learner_counts_once_even_with_a_wrong_clock():
    later = replace(report("a", "Sam", answers=90), made_at=5.0)
    found = classroom.learners([later, report("a", "Sam"), report("b", "Sam"), report("c", "X", language="esu")], "toy")
    assert [(name, work.answers) for name, work in found] == [("Sam", 90), ("Sam (2)", 40)]


def test_pupils_whose_folders_were_copied_from_one_are_all_shown():
    old_files = [report("a", "Ann", answers=32), report("a", "Ben")]
    assert [name for name, _ in classroom.learners(old_files, "toy")] == ["Ann", "Ben"]
    namesakes = [replace(report("a", "Sam"), made_at=made_at, follows=()) for made_at in (1.0, 2.0, 2.0)]
    assert [name for name, _ in classroom.learners(namesakes, "toy")] == ["Sam", "Sam (2)"]


def test_a_pupil_who_changes_name_counts_once(store, toy, tmp_path):
    profile = practised(store, toy, mistakes=0)
    send_report(store, profile, tmp_path / "1.stemwise-progress")
    send_report(store, progress.rename_profile(store, profile, "Aana"), tmp_path / "2.stemwise-progress")
    reports = [*classroom.read_folder(tmp_path).reports]
    assert [name for name, _ in classroom.learners(reports, "toy")] == ["Aana"]
    assert len(classroom.learners([*reports, report_of(store, progress.current_profile(store))], "toy")) == 1


def test_a_removed_pupil_leaves_no_record_of_sending(store, toy, tmp_path):
    send_report(store, profile := practised(store, toy, mistakes=0), tmp_path / "a.stemwise-progress")
    progress.remove_profile(store, profile)
    assert not [key for (key,) in store.rows("SELECT key FROM settings") if profile.id in key]


def test_missed_words_are_named(store, toy, tmp_path):
    send_report(store, practised(store, toy, mistakes=3), tmp_path / "a.stemwise-progress")
    reports = classroom.read_folder(tmp_path).reports
    assert classroom.by_learner(toy, reports).rows[0][-1] == "tukaq “house”"
    assert classroom.by_word(toy, reports).rows == (("tukaq “house”", 3, "Learner"),)


def test_a_struggling_pupil_never_shows_nothing(toy):
    assert classroom.by_learner(toy, [report("a", "Al", correct=4, rules=(), lessons=())]).rows[0][-1]


def test_a_bad_file_is_named_and_hides_no_other(tmp_path):
    write_report(report("a", "Ann"), tmp_path / "Ann.stemwise-progress (1).txt")
    (tmp_path / "cut.stemwise-progress").write_bytes(SAMPLE.read_bytes()[:50])
    (tmp_path / "new.stemwise-progress").write_bytes(SAMPLE.read_bytes().replace(b'"format": 1', b'"format": 2'))
    (tmp_path / "notes.txt").write_text("no progress file")
    found = classroom.read_folder(tmp_path)
    assert [each.name for each in found.reports] == ["Ann"]
    assert "cut.stemwise-progress is not" in found.problems[0]
    assert "newer Stemwise" in found.problems[1]


def test_impossible_numbers_are_refused(tmp_path):
    write_report(report("a", "Ann", correct=41), tmp_path / "a")
    with pytest.raises(StemwiseError, match="“correct”"):
        read_report(tmp_path / "a")


def test_a_name_stays_text_in_a_spreadsheet(toy, tmp_path):
    write_csv(classroom.by_learner(toy, [report("a", "=1+1"), report("b", 'Aŋun, "Al"')]), tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader((tmp_path / "a.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [(row[0], row[3]) for row in rows[1:]] == [("'=1+1", "75%"), ('Aŋun, "Al"', "75%")]


@given(st.integers(0, 400), st.integers(0, 6), st.sampled_from(["", "NaN", "-", '"', "[", "null", "9" * 5000, "e99"]))
def test_damage_never_crashes_the_class_view(tmp_path, toy, at, length, piece):
    text = SAMPLE.read_text(encoding="utf-8")
    (tmp_path / "a.stemwise-progress").write_text(text[:at] + piece + text[at + length :], encoding="utf-8")
    found = classroom.read_folder(tmp_path)
    assert len(found.reports) + len(found.problems) == 1
    assert all(len(view(toy, found.reports).rows) <= 1 for view in (classroom.by_learner, classroom.by_rule))
