"""Storing a plan, all or nothing. The slow work comes first, so the data file is locked only for a moment."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cache, partial

from stemwise.errors import StemwiseError
from stemwise.grammar.language import Language
from stemwise.library import indexing
from stemwise.library.alignment import align
from stemwise.library.clips import changing_sound
from stemwise.library.intake.fetching import Fetcher
from stemwise.library.intake.model import Box, Claim, Draft, Options, Plan, Report, Skipped
from stemwise.library.intake.names import Matcher
from stemwise.library.sentences import tidy
from stemwise.reporting import Progress, unreported
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.store.library import RECORDINGS, TEXT, Line, Recording, Source
from stemwise.store.word_index import WordIndex

_Identity = tuple[str, str, int]  # of a recording: its key, its clip and its start

_STEPS = 1000
# Where each stage ends on the progress bar.
_MATCHED, _FETCHED, _PARSED = 80, 200, 700


def add(store: Store, language: Language, plan: Plan, options: Options, progress: Progress = unreported) -> Report:
    report = Report(skipped=list(plan.skipped), notices=list(plan.notices))
    drafts = [*plan.drafts, *_by_name(language, plan, options, report, _stage(progress, 0, _MATCHED))]
    with changing_sound(store) as sounds:
        fetcher = Fetcher(language, sounds, tidy(options.speaker), report.skipped)
        recordings = fetcher.fetch(drafts, _stage(progress, _MATCHED, _FETCHED))
        with indexing.working_on(store, language, progress) as index:
            forms = _forms(language, drafts, _stage(progress, _FETCHED, _FETCHED))
            indexing.learn(index, language, forms, _stage(progress, _FETCHED, _PARSED))
            paired = _paired(index, language, drafts, _stage(progress, _PARSED, _STEPS))
        progress(_STEPS, _STEPS)  # the last moment to cancel
        with store.transaction():
            saver = _Saver(store, language.code, options.shareable, report)
            for draft, lines in zip(drafts, paired, strict=True):
                saver.save(draft, lines, [recordings[claim] for claim in draft.claims if claim in recordings])
    # The index makes good a failure here by itself, and what was added is safe.
    with suppress(StemwiseError):
        indexing.catch_up(store, language)
    return report


def _stage(progress: Progress, start: int, stop: int) -> Progress:
    return lambda done, total: progress(start + (stop - start) * done // max(total, 1), _STEPS)


def _by_name(language: Language, plan: Plan, options: Options, report: Report, progress: Progress) -> list[Draft]:
    matcher, drafts, unmatched = Matcher(language), dict[Box, Draft](), []
    for done, place in enumerate(plan.named):
        progress(done, len(plan.named))
        text, reason = matcher.match(place.name, options)
        if text:
            drafts.setdefault(place.box, Draft(RECORDINGS, place.box.name)).claims.append(Claim(place, text))
        else:
            unmatched.append(place.name)
            report.skipped.append(Skipped(place.name, reason))
    for (old, new), count in matcher.suggestions(unmatched, options):
        report.notices.append(f"With the replacement {old}={new}, {count:,} more of the names would match.")
    return list(drafts.values())


def _forms(language: Language, drafts: Sequence[Draft], progress: Progress) -> list[str]:
    forms: dict[str, None] = {}
    for line in (line for draft in drafts for line in draft.lines):
        progress(0, 0)
        forms |= dict.fromkeys(indexing.forms_in(language, line.text))
    return list(forms)


def _paired(index: WordIndex, language: Language, drafts: Sequence[Draft], progress: Progress) -> list[list[Line]]:
    @cache
    def gloss(form: str) -> str:
        return " ".join(stem.gloss for stem in language.lexicon.named(index.stem_of(form))[:3])

    def glosses(text: str) -> list[str]:
        return [gloss(form) for form in indexing.forms_in(language, text)]

    total, before, paired = sum(len(draft.lines) for draft in drafts), 0, []
    for draft in drafts:
        paired.append(align(draft.lines, draft.english, glosses, partial(_offset, progress, before, total)))
        before += len(draft.lines)
    return paired


def _offset(progress: Progress, before: int, total: int, done: int, _: int) -> None:
    progress(before + done, total)


class _Saver:
    """Leaves out what is here already, so that adding a folder again brings only what is new in it."""

    def __init__(self, store: Store, code: str, shareable: bool, report: Report) -> None:
        self._store, self._code, self._shareable, self._report = store, code, shareable, report
        sources = library.sources(store, code)
        self._by_digest = {(source.kind, source.digest): source for source in sources}
        self._held: dict[_Identity, list[Source]] = {}
        for source in sources:
            for each in library.recordings_in(store, source.id):
                self._held.setdefault(_identity(each), []).append(source)
        self._shared = {source.id for source in sources if source.shareable}

    def save(self, draft: Draft, lines: list[Line], recordings: list[Recording]) -> None:
        new = list({_identity(each): each for each in recordings if _identity(each) not in self._held}.values())
        self._held.update((_identity(each), []) for each in new)
        self._report.recordings += len(new)
        self._report.already_there += len(recordings) - len(new)
        old = self._by_digest.get((draft.kind, library.digest_of(lines))) if lines else None
        if not self._shareable:
            holders = [source for each in recordings for source in self._held[_identity(each)]]
            self._keep_private([old, *holders] if old else holders)
        if old:
            self._add_to(old, lines, new)
        elif new or draft.kind == TEXT:
            fresh = Source(0, draft.kind, draft.title, self._shareable)
            source = library.add_source(self._store, self._code, fresh, lines, new)
            self._by_digest[source.kind, source.digest] = source
            self._count(source, lines)

    def _add_to(self, old: Source, lines: list[Line], new: list[Recording]) -> None:
        """The same text may come again with a translation or with sound. The same English keeps its pairing."""
        has_new_english = _english(lines) not in ([], _english(library.lines(self._store, old.id)))
        if has_new_english:
            library.replace_lines(self._store, old.id, lines)
        if new:
            library.add_recordings(self._store, old.id, new)
        if has_new_english or new:
            self._count(old, lines if has_new_english else [])
        elif old.kind == TEXT:
            self._report.already_there += 1

    def _keep_private(self, sources: list[Source]) -> None:
        """What is added again as private must not still go into packs as its earlier copy."""
        for source in sources:
            if source.id in self._shared:
                self._shared.remove(source.id)
                library.describe_source(self._store, source.id, source.title, shareable=False)
                self._report.notices.append(f"“{source.title}” was already here, and is now for this computer only.")

    def _count(self, source: Source, lines: list[Line]) -> None:
        self._report.sources.append(library.source(self._store, self._code, source.id))  # as it is now
        self._report.texts += source.kind == TEXT and bool(lines)
        self._report.sentences += len(lines)
        self._report.unsure += sum(not line.sure for line in lines)


def _identity(recording: Recording) -> _Identity:
    return recording.key, recording.clip, recording.start


def _english(lines: list[Line]) -> list[str]:
    return [sentence for line in lines for sentence in line.english.splitlines()]
