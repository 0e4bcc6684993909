"""What must hold for every grammar."""

import random
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stemwise.grammar import catalog
from stemwise.grammar.folder import lint
from stemwise.grammar.generation.building import layouts_that_fit, suffixes_that_fit


@pytest.fixture(params=list(catalog.folders()), scope="module")
def language(request):
    return catalog.load(request.param)


def random_forms(language, count):
    pick, found = random.Random(0), 0
    while found < count:
        stem, suffixes = pick.choice(language.grammar.stems), []
        for _ in range(pick.choice([0, 0, 1, 1, 2, 3])):
            if fitting := suffixes_that_fit(language, stem, suffixes):
                suffixes.append(pick.choice(fitting))
        if layouts := layouts_that_fit(language, stem, suffixes):
            layout = pick.choice(layouts)
            tags = layout.tags + pick.choice(layout.rows) + pick.choice(layout.columns)
            for form in language.inflect(stem, tags, suffixes)[:3]:
                found += 1
                yield form


def test_the_folder_is_sound_fresh_and_its_examples_hold(language):
    assert lint.faults(language.grammar) == []
    assert language.grammar.analyzer_path.stat().st_size + language.grammar.rules_path.stat().st_size < 2_000_000


def test_the_words_offered_on_empty_screens_are_known(language):
    for word in language.manifest.examples:
        assert language.analyze(word)[0].status == "known", word


def test_what_is_generated_analyses_back(language):
    for form in random_forms(language, 150):
        wanted = form.analysis
        found = any(
            r.analysis == wanted for limit in (10, 3000) for r in language.analyze(form.word, limit, guess=False)
        )
        assert found, (form.word, wanted)


def test_steps_follow_on_and_end_in_the_word(language):
    for form in random_forms(language, 120):
        # Where spelling varies, a likelier word with other marks may come before the word as it is spelt.
        readings = language.analyze(form.word, 20 if language.manifest.loose else 1)
        as_spelt = [reading for reading in readings if reading.word == form.word]
        for reading in (form, as_spelt[0]):
            assert "".join(part.text for part in reading.parts) == reading.word == form.word
            steps = language.explain(reading)
            assert steps[-1].after == reading.word
            assert steps[-1].title != "A whole word", "the rules and the analyzer disagree"
            assert all(first.after == second.before for first, second in pairwise(steps)), reading.analysis
            assert all(step.why and "{" not in step.why for step in steps)
            english = language.english(reading)
            assert english and not set(english) & set("{}⟨⟩¦@"), english


@settings(max_examples=60)
@given(data=st.data())
def test_any_text_gets_an_answer(language, data):
    pieces = [*language.alphabet.written, *language.tags, *"+-=^ \0"]
    text = data.draw(st.text(max_size=300) | st.lists(st.sampled_from(pieces), max_size=12).map("".join))
    for reading in language.analyze(text, 3):
        assert "".join(part.text for part in reading.parts) == reading.word
        assert language.explain(reading)[-1].after == reading.word
        assert isinstance(language.english(reading), str)
    assert all(form.word for form in language.generate(text) + language.near(text, 2))
    language.pronounce(text)
    for orthography in language.orthographies:
        assert isinstance(language.convert(language.show(text, orthography), orthography, orthography), str)
