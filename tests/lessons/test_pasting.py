import pytest

from stemwise.grammar import catalog
from stemwise.lessons.model import Lesson, Practice
from stemwise.lessons.pasted_lines import split_list
from stemwise.lessons.pasting import match_list, save_new_words
from stemwise.lessons.words import WordFinder
from stemwise.store.languages import open_language
from stemwise.study.exercises import exercises_of, on_paper
from stemwise.study.lesson_faults import lesson_faults

LIST = {
    "Waqaa?": "What's up?",
    "Elpet-mi?": "And you?",
    "Meqsugtua": "I'm thirsty",
    "Itra": "Come on in",
    "qayaq": "one-hole boat",
    "qimugta": "dog",
    "qimugteka": "my puppy",
    "yurartuq": "she is dancing",
    "pulapuk": "made-up thing",
    "Pulapuk palapuk!": "A made-up greeting!",
}


@pytest.mark.parametrize("between", [" - ", "\t", " = ", ": ", " – ", "—", ", ", "   ", " : "])
def test_a_meaning_is_found_after_any_separator(between):
    text = f"1. qayaq{between}kayak\r\n• cama-i{between}hello, good to see you"
    assert split_list(catalog.load("esu"), text) == [("qayaq", "kayak"), ("cama-i", "hello, good to see you")]


def test_a_list_may_have_headings_brackets_or_the_english_first():
    yupik = catalog.load("esu")
    assert split_list(yupik, "Yup'ik\tEnglish\nqayaq (kayak)\nena - house (of sod)") == [
        ("qayaq", "kayak"),
        ("ena", "house (of sod)"),
    ]
    assert split_list(yupik, "dog - qimugta\nmother - aana") == [("qimugta", "dog"), ("aana", "mother")]
    assert split_list(yupik, "qayaq, angyaq; ena") == [("qayaq", ""), ("angyaq", ""), ("ena", "")]


def test_every_line_is_taught_as_typed_with_the_teachers_meaning(store):
    text = "\n".join(f"{word} - {meaning}" for word, meaning in LIST.items())
    pasted = save_new_words(store, "esu", match_list(catalog.load("esu"), text))
    assert [each.text for each in pasted if each.new] == ["qayaq", "pulapuk", "Pulapuk palapuk!"]
    language = open_language("esu", store)
    names = tuple(WordFinder(language).name(each.base) for each in pasted if each.base)
    phrases = tuple(each.said for each in pasted if each.said)
    lesson = Lesson("a", "esu", "A", practice=(Practice(names),), phrases=phrases)
    asked = [" ".join(on_paper(language, exercise)) for exercise in exercises_of(language, lesson)]
    assert [word for word, meaning in LIST.items() if not any(word in each and meaning in each for each in asked)] == []
    assert not any(each.new for each in match_list(language, text))


def test_a_word_with_no_endings_is_still_taught_among_nouns():
    yupik = catalog.load("esu")
    lesson = Lesson(
        "a", "esu", "A", practice=(Practice(("qayar", "quyana"), forms=("Abs+Pl",), exercises=("type-form",)),)
    )
    assert {exercise.answers[0] for exercise in exercises_of(yupik, lesson)} == {"qayat", "quyana"}
    assert lesson_faults(yupik, lesson, lambda file: None) == []
