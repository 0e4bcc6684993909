import shutil
from pathlib import Path

import pytest

from stemwise.dictionary.new_words import as_whole_word
from stemwise.grammar import catalog
from stemwise.grammar.folder import lint
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.language import Language
from stemwise.grammar.model import Correction

TOY = Path(__file__).parents[1] / "languages" / "toy"
PHRASES = """text\tenglish\tanalysis\tliterally\treplies\tflags
Nupna.\tGood night.\tnup+Subj1Sg\t\tNar, nuptu!
Nar, nuptu!\tSleep well!\t- nup+Subj3Sg\tyes, he sleeps
qeqi\thello
Qeqi!\tHi!; Hello!
pipi\tperhaps\t\t\t\tuncertain
"""


def with_phrases(tmp_path, text):
    folder = Path(shutil.copytree(TOY, tmp_path / "toy"))
    (folder / "phrases").mkdir()
    (folder / "phrases" / "everyday.tsv").write_text(text, encoding="utf-8")
    return Language(Grammar(folder, folder))


@pytest.fixture
def language(tmp_path):
    return with_phrases(tmp_path, PHRASES)


def test_a_word_with_its_own_meaning_keeps_its_parts(language):
    (reading,) = language.analyze("nupna", 1)
    assert (reading.analysis, reading.status, reading.confidence) == ("nup+Subj1Sg", "known", "sure")
    assert language.english(reading) == "Good night."
    assert language.literally(reading).startswith("I ")
    assert language.phrase_of(language.generate("nup+Subj1Sg")[0]).text == "Nupna."


def test_a_phrase_of_several_words_is_found_whatever_its_punctuation(language):
    (reading,) = language.analyze(" NAR  nuptu ")
    assert (language.english(reading), language.literally(reading)) == ("Sleep well!", "yes, he sleeps")
    assert [(word, each.analysis) for word, each in language.words_of(reading.phrase)] == [
        ("nar", "nar"),
        ("nuptu", "nup+Subj3Sg"),
    ]
    assert language.phrasebook.longest_at(["min", "Nar", "nuptu"], 1) == (reading.phrase, 2)
    assert language.phrasebook.longest_at(["min", "Nar", "nuptu"], 0) is None


def test_namesakes_share_their_senses_and_the_one_written_just_so_leads(language):
    assert [language.english(each) for each in language.analyze("qeqi")] == ["hello; Hi!"]
    assert [language.english(each) for each in language.analyze("Qeqi!")] == ["Hi!; Hello!"]


def test_a_word_without_parts_is_respelled_and_takes_added_words(language):
    first = language.analyze("keki")[0]
    assert (first.word, first.status, first.phrase.text) == ("qeqi", "respelled", "qeqi")
    assert language.english(language.analyze("qeqi-ti")[0]) == "and hello"


def test_an_uncertain_phrase_is_not_sure_and_not_drilled(language):
    (reading,) = language.analyze("pipi", 1)
    assert reading.confidence == "likely" and not reading.drillable


def test_a_teacher_outranks_a_phrase(language):
    own = as_whole_word(language, {"stem": "Nar nuptu", "gloss": "Sweet dreams."}, "own")
    taught = language.with_user([own], [Correction("nup+Subj1Sg", "hide", "nupna")])
    assert taught.phrases[0].text == "Nar nuptu"
    assert taught.english(taught.analyze("nar nuptu")[0]) == "Sweet dreams."
    assert not any(each.phrase for each in taught.analyze("nupna"))


def test_check_finds_an_analysis_that_gives_another_word(tmp_path, language):
    assert lint.faults(language.grammar) == []
    broken = with_phrases(
        tmp_path / "broken", PHRASES.replace("- nup+Subj3Sg", "- kat+Subj3Sg").replace("\t\tNar,", "\t\tNo,")
    )
    reply, analysis = lint.faults(broken.grammar)
    assert "'No, nuptu!' is not the text of a phrase" in reply
    assert "kat+Subj3Sg gives" in analysis and "not nuptu" in analysis


@pytest.mark.parametrize("code", ["esu", "ess", "ipk", "cay", "kwk"])
def test_every_bundled_phrase_is_the_first_reading_of_its_text(code):
    language = catalog.load(code)
    firsts = {phrase.text: language.analyze(phrase.text, 1)[0] for phrase in language.phrases}
    assert [text for text, reading in firsts.items() if not reading.phrase] == []
