import pytest

from stemwise.dictionary.search import dictionary_of
from stemwise.errors import StemwiseError
from stemwise.lessons.correcting import correct_meaning, respelt_stem
from stemwise.lessons.model import Lesson, Practice, Sentence
from stemwise.lessons.respelling import respell_whole_word, save_edited_word
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.targets import groups
from stemwise.sharing.corrections import corrections_table
from stemwise.sharing.install import install
from stemwise.sharing.package import pack, read_package, write_package
from stemwise.store import words
from stemwise.store.corrections import add_correction, list_corrections, remove_corrections
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.study.grading import diagnose


def yupik(store):
    return open_language("esu", store)


def first(store, word):
    return yupik(store).analyze(word)[0]


def drilled(store, lesson="a"):
    shelf = Shelf(store, yupik(store))
    return [target.reading.word for group in groups(shelf.language, shelf.get(lesson)) for target in group.targets]


def save(store, *items, **fields):
    lesson = Lesson("a", "esu", "A", practice=(Practice(items, forms=("Abs+Sg/Pl",)),), **fields)
    return Shelf(store, yupik(store)).save(lesson)


def say_whole_word(store, old, new):
    reading = first(store, old)
    respell_whole_word(store, yupik(store), reading.stem, respelt_stem(yupik(store), reading, new))


def give_meaning(store, what, meaning):
    for correction in correct_meaning(yupik(store), what, meaning):
        add_correction(store, "esu", correction)


def shared(store, other, path):
    shelf = Shelf(store, yupik(store))
    write_package(pack(shelf, [shelf.get("a")], None), path)
    install(other, read_package(path))


@pytest.fixture
def pupil(tmp_path):
    opened = Store.open(tmp_path / "pupil")
    yield opened
    opened.close()


def test_a_whole_word_is_respelt_in_every_form_and_can_be_undone(store):
    save(store, "kuvyar", sentences=(Sentence("Kuvyat ", ("kuvyaq",), ""),))
    say_whole_word(store, "kuvyaq", "kuvsaq")
    language = yupik(store)
    assert drilled(store) == ["kuvsaq", "kuvsat"]
    assert Shelf(store, language).get("a").sentences[0].text == "Kuvsat [kuvsaq]"
    assert diagnose(language, language.generate("kuvyar+Abs+Pl"), "kuvsat").correct
    assert not any("kuvy" in step.before + step.why for step in language.explain(first(store, "kuvsat")))
    old = first(store, "kuvyaq")
    assert (old.word, old.status, old.teacher) == ("kuvsaq", "respelled", "replace")
    stored = list_corrections(store, "esu")
    assert corrections_table(language, stored).rows[0][1:4] == ("kuvyaq", "whole word respelt", "kuvsaq")
    remove_corrections(store, [stored[0].id])
    assert drilled(store) == ["kuvyaq", "kuvyat"]


def test_a_change_to_the_ending_is_not_one_to_the_stem(store):
    assert respelt_stem(yupik(store), first(store, "angyamun"), "angyamin") is None
    assert respelt_stem(yupik(store), first(store, "angyamun"), "angsamun").form == "angsar"


def test_a_corrected_meaning_shows_everywhere_and_old_lessons_still_work(store):
    save(store, 'angyar "boat"')
    give_meaning(store, first(store, "angyaq"), "skiff")
    language = yupik(store)
    assert language.english(first(store, "angyanka")) == "my skiffs"
    assert dictionary_of(language).search("skiff").matches[0].entry.name == "angyar"
    assert drilled(store) == ["angyaq", "angyat"]


def test_the_meaning_of_a_suffix_a_phrase_or_one_form_can_be_corrected(store):
    give_meaning(store, first(store, "neryugtua").named_affixes[0], "wish to")
    give_meaning(store, first(store, "cama-i"), "Good to see you!")
    give_meaning(store, first(store, "angyaqa"), "my own skiff")
    language = yupik(store)
    said = [language.english(first(store, word)) for word in ("ayagyugtua", "cama-i", "angyaqa", "angyan")]
    assert said == ["I wish to go", "Good to see you!", "my own skiff", "your boat"]
    assert language.english(language.generate("angyar+Abs+Sg+Poss1Sg")[0]) == "my own skiff"
    assert all(row[0] and row[1] for row in corrections_table(language, list_corrections(store, "esu")).rows)
    with pytest.raises(StemwiseError, match="in English"):
        give_meaning(store, first(store, "angyaq"), " ?")


def test_corrected_entries_travel_with_their_lesson(store, pupil, tmp_path):
    save(store, "kuvyar")
    say_whole_word(store, "kuvyaq", "kuvsaq")
    give_meaning(store, first(store, "kuvsaq"), "gill net")
    give_meaning(store, first(store, "angyaq"), "skiff")
    shared(store, pupil, tmp_path / "a.stemwise")
    assert drilled(pupil) == ["kuvsaq", "kuvsat"]
    assert [yupik(pupil).english(first(pupil, word)) for word in ("kuvsaq", "angyaq")] == ["gill net", "boat"]


def test_respelling_an_own_word_reaches_its_lessons_and_the_pupil(store, pupil, tmp_path):
    def word(text):
        row = {"stem": text, "pos": "N", "gloss": "made-up thing"}
        return words.Word(yupik(store).stems_from_row(row, "own")[0].stem, row)

    old = words.save_word(store, "esu", word("pulapuk"))
    save(store, "pulapug", explanation="Pulapuk: {{pulapug+Abs+Pl}}")
    shared(store, pupil, tmp_path / "a.stemwise")
    save_edited_word(store, yupik(store), word("palapuk"), old)
    assert drilled(store) == ["palapuk", "palapuut"]
    assert Shelf(store, yupik(store)).get("a").explanation == "Palapuk: {{palapug+Abs+Pl}}"
    shared(store, pupil, tmp_path / "a.stemwise")
    assert drilled(pupil) == ["palapuk", "palapuut"]
    assert [(stem.id, stem.name) for stem in yupik(pupil).user_stems] == [(old.id, "palapug")]
