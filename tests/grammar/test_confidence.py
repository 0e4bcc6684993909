import random
import shutil
from pathlib import Path

import pytest

from stemwise.errors import StemwiseError
from stemwise.fst.spellings import Swap, with_some_swaps
from stemwise.grammar import catalog
from stemwise.grammar.analysis import trials
from stemwise.grammar.analysis.logistic import regress
from stemwise.grammar.folder.scale import UNFITTED, as_table, read_scale
from stemwise.grammar.model import Correction

TOY = Path(__file__).parents[1] / "languages" / "toy"


def with_word(language, stem, pos, gloss, origin="imported"):
    return language.with_user([language.stems_from_row({"stem": stem, "pos": pos, "gloss": gloss}, origin)[0].stem])


@pytest.mark.parametrize(
    ("code", "word", "english"),
    [
        ("esu", "cangacit", "how are you?"),
        ("esu", "cangacit-qaa", "how are you?"),
        ("esu", "tua-i", "well then"),
        ("esu", "tua-llu", "and then"),
        ("ess", "kavightuq", "it is red"),
        ("ess", "maaten", "now"),
        ("ess", "maatennguq", "now"),
        ("ess", "sangwaa", "what?"),
        ("kwk", "lax̱a", "to; at"),
    ],
)
def test_a_word_is_given_its_real_meaning(code, word, english):
    language = catalog.load(code)
    first = language.analyze(word, 1)[0]
    assert (first.status, first.confidence) == ("known", "sure")
    assert english in language.english(first)


def test_a_function_word_is_not_taken_for_a_root_and_a_suffix():
    language = catalog.load("kwk")
    assert language.english(language.analyze("k̓isas", 1)[0]) == "you do not"


@pytest.mark.parametrize(
    ("typed", "meant"), [("angyaka", "angyaqa"), ("camai", "cama-i"), ("kayaq", "qayaq"), ("qayaka", "qayaqa")]
)
def test_a_common_word_one_slip_away_comes_before_a_far_fetched_parse(typed, meant):
    first, *others = catalog.load("esu").analyze(typed)
    assert (first.word, first.status, first.confidence) == (meant, "respelled", "likely")
    assert {each.confidence for each in others if each.word != meant} <= {"doubtful"}


def test_the_far_fetched_parse_is_still_there():
    assert "known" in {each.status for each in catalog.load("esu").analyze("angyaka")}


def test_an_unknown_stem_comes_before_a_far_fetched_respelling():
    language = catalog.load("esu")
    first = language.analyze("paipaq")[0]
    assert first.status == "guessed" or language.english(first) == "pipe"
    assert {each.confidence for each in language.analyze("puipaq")} == {"doubtful"}


@pytest.mark.parametrize("word", ["angyaka", "camai", "paipaq", "ulukat", "angyangqerrsugtuq", "kuyana"])
def test_the_first_reading_does_not_depend_on_the_limit(word):
    firsts = [catalog.load("esu").analyze(word, limit)[0] for limit in (1, 2, 10, 30)]
    assert len({(each.analysis, each.status, each.confidence) for each in firsts}) == 1


def test_a_sure_word_is_neither_respelled_nor_guessed():
    assert {each.status for each in catalog.load("esu").analyze("qayaqa", 30)} == {"known"}


@pytest.mark.parametrize("code", catalog.codes())
def test_every_drillable_inflection_of_a_listed_stem_is_sure(code):
    language = catalog.load(code)
    stems = [stem for stem in language.grammar.stems if language.layouts(stem) and not stem.variant]
    checked = 0
    for stem in random.Random(0).sample(stems, min(len(stems), 8)):
        cells = [cell for row in language.table(stem, language.layouts(stem)[0]).cells for cell in row]
        for form in [cell.forms[0] for cell in cells if cell.forms and cell.forms[0].drillable][:4]:
            assert language.confidence(form) == "sure"
            assert "sure" in {each.confidence for each in language.analyze(form.word, 30) if each.word == form.word}
            checked += 1
    assert checked


@pytest.mark.parametrize(
    ("code", "word"), [("esu", "ingrirpak"), ("ess", "savigllak"), ("ess", "qikmiituq"), ("ess", "qaniguuq")]
)
def test_what_a_course_builds_is_sure(code, word):
    assert catalog.load(code).analyze(word, 1)[0].confidence == "sure"


def test_a_pile_of_rare_suffixes_is_doubtful_until_a_teacher_approves_it(toy):
    analysis = "min-" + "-".join(["ka"] * 6) + "+Sg"
    form = toy.generate(analysis)[0]
    assert toy.confidence(form) == toy.analyze(form.word, 1, guess=False)[0].confidence == "doubtful"
    approved = toy.with_user(corrections=[Correction(analysis, "approve", form.word)])
    assert approved.analyze(form.word, 1)[0].confidence == "sure"


@pytest.mark.parametrize("origin", ["own", "imported"])
def test_a_users_word_is_sure_with_any_ending(toy, origin):
    assert toy.analyze("ngapumat", 1)[0].confidence == "doubtful"
    assert with_word(toy, "puma", "n", "boat", origin).analyze("ngapumat", 1)[0].confidence == "sure"


def test_a_listed_word_lends_its_meaning_to_parts_that_are_commoner():
    language = with_word(catalog.load("esu"), "qimugterpak", "n", "hot-water bottle")
    first = language.analyze("qimugterpak", 1)[0]
    assert (language.english(first), first.confidence) == ("hot-water bottle", "sure")


def test_english_is_hedged_by_confidence(toy):
    assert toy.hedged(toy.analyze("tukaq")[0]) == "house"
    assert toy.hedged(toy.analyze("tukak")[0]) == "Probably: house"
    derived = toy.rated(toy.generate("min-ka-ka+Sg")[0])
    assert toy.hedged(derived) == f"Literally: {toy.english(derived)}"


def test_only_broken_sound_patterns_are_impossible():
    assert catalog.load("cay").is_possible("ęhęˀ")
    assert not catalog.load("esu").is_possible("qqqqq")


def test_a_respelling_has_at_least_one_swap():
    graph = with_some_swaps("kak", [Swap("k", "q", 1.0), Swap("", "ʼa", 2.0), Swap("a", "", 4.0)])

    def words(node, text, cost):
        if node in graph.finals:
            yield text, cost + graph.finals[node]
        for letter, target, more in graph.edges[node]:
            yield from words(target, text + letter, cost + more)

    found = set(words(0, "", 0.0))
    assert {("qak", 1.0), ("kaq", 1.0), ("qaq", 2.0), ("kakʼa", 2.0), ("kk", 4.0)} <= found
    assert all(cost for _, cost in found)


def test_regression_finds_the_odds_and_keeps_to_its_prior_where_there_is_no_evidence():
    examples = [((1, 0, 0), True, 900), ((1, 0, 0), False, 100), ((1, 1, 0), True, 500), ((1, 1, 0), False, 500)]
    assert regress(examples, [0, 0, -0.7], [0.01] * 3) == pytest.approx([2.197, -2.197, -0.7], abs=0.01)


def test_words_set_aside_are_not_also_counted():
    counted, aside = trials.set_aside({"a": 1000, "b": 1})
    assert counted + aside == {"a": 1000, "b": 1} and 60 < aside["a"] < 140


def test_a_scale_is_read_as_it_was_written_and_damage_is_named(tmp_path):
    path = tmp_path / "confidence.tsv"
    assert read_scale(path) is UNFITTED
    path.write_text(as_table(UNFITTED), encoding="utf-8")
    assert read_scale(path) == UNFITTED
    path.write_text(as_table(UNFITTED).replace("lead", "lid"), encoding="utf-8")
    with pytest.raises(StemwiseError, match="stemwise weigh"):
        read_scale(path)


def test_the_fit_is_repeatable_and_needs_a_dictionary(tmp_path, monkeypatch, cli):
    monkeypatch.setenv("STEMWISE_LANGUAGES", str(tmp_path / "languages"))
    folder = Path(shutil.copytree(TOY, tmp_path / "languages" / "new"))
    for name in ("rules", "analyzer"):
        (folder / f"toy.{name}.xz").rename(folder / f"new.{name}.xz")
    counts, words = tmp_path / "counts.tsv", tmp_path / "words.tsv"
    stems = ["mi", "tuka", "ngami", "ngatuka"]
    counts.write_text("".join(f"{s}{'ka' * n}t\t{400 // (n + 1)}\n" for s in stems for n in range(8)), encoding="utf-8")
    assert "import one" in cli("weigh", "new", counts, "--only", "confidence").err
    words.write_text(
        "stem\tpos\tgloss\n" + "".join(f"mi{'ka' * n}\tn\tcloud\n" for n in (3, 4, 5, 6)), encoding="utf-8"
    )
    assert cli("import", "new", words).status == 0
    assert "too few words" in cli("weigh", "new", counts).out
    monkeypatch.setattr("stemwise.grammar.analysis.fitting.LEAST_TRIALS", 5)
    assert "not fitted on" in cli("weigh", "new", counts).out
    first = (folder / "confidence.tsv").read_bytes()
    cli("weigh", "new", counts)
    assert (folder / "confidence.tsv").read_bytes() == first
    assert read_scale(folder / "confidence.tsv").meaning.suffixes < 0
