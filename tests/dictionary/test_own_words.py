from stemwise.dictionary.own_words import options
from stemwise.grammar import catalog


def test_a_citation_form_and_a_base_give_the_same_stem():
    language = catalog.load("esu")
    stems = [options(language, {"stem": typed}, "noun")[0].stem for typed in ("angun", "angute")]
    assert [stem.form for stem in stems] == ["angute", "angute"]


def test_the_choices_differ_in_the_forms_that_they_show():
    weak, strong = options(catalog.load("esu"), {"stem": "nayiq"}, "noun")[:2]
    assert weak.forms[0] == strong.forms[0] == "nayiq"
    assert "nayiit" in strong.forms and "nayiit" not in weak.forms


def test_a_prefixed_noun_gives_its_root_first():
    stem = options(catalog.load("cay"), {"stem": "ganǫhsaˀ"}, "noun")[0].stem
    assert (stem.form, stem.stem_class) == ("nǫhs", "basic-ga")
