import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stemwise.dictionary.wordlists.columns import guess_columns
from stemwise.dictionary.wordlists.importing import import_sheet
from stemwise.errors import StemwiseError
from stemwise.formats import archive
from stemwise.formats.wordlists import reading
from stemwise.formats.wordlists.reading import read_sheet
from stemwise.grammar import catalog
from stemwise.store import library, words

ROWS = [["word", "pos", "meaning"], ["puma", "n", "cat, large"], ["tiki", "n", "post; pole"], ["ima", "part", "yes"]]
STEMS = [("puma", "N", "cat, large"), ("tiki", "N", "post; pole"), ("ima", "Word", "yes")]
CLEAN = 'word,pos,meaning\npuma,n,"cat, large"\ntiki,n,post; pole\nima,part,yes\n'
TABBED = "".join("\t".join(row) + "\n" for row in ROWS)


@pytest.fixture
def bring(store, tmp_path):
    def run(content, name="list.csv", code="toy", **options):
        language, path = catalog.load(code), tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        sheet = read_sheet(path)
        report = import_sheet(store, language, sheet, guess_columns(sheet, language), **options)
        return report, [(stem.name, stem.stem_class, stem.gloss) for stem in words.load_stems(store, language)]

    return run


def excel(**tabs):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for title, rows in tabs.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    book.save(data)
    return data.getvalue()


FORMS = {
    "clean": CLEAN,
    "tabs": TABBED,
    "bars": TABBED.replace("\t", " | "),
    "semicolons": 'sep=;\nword;pos;meaning\npuma;n;cat, large\ntiki;n;"post; pole"\nima;part;yes',
    "utf-16": TABBED.replace("\n", "\r\n").encode("utf-16"),
    "headings": CLEAN.replace("word,pos,meaning", "TOY, Part of Speech ,English (short)"),
    "title": "Our words, week 3\n\n" + CLEAN.replace("\ntiki", "\n,,\n\ntiki"),
    "no header": TABBED.partition("\n")[2],
    "unquoted commas": CLEAN.replace('"', ""),
    "line break in a cell": CLEAN.replace("cat, large", "cat,\nlarge"),
    "other order": "".join(f"{n}\t{gloss}\t{pos}\t{word}\n" for n, (word, pos, gloss) in enumerate(ROWS[1:])),
    "extra column": "".join("\t".join(["x", *row]) + "\t\n" for row in ROWS),
    "wide letters": CLEAN.replace("puma,n", "ｐｕｍａ,ｎ"),
    "workbook": excel(About=[["By the class"]], Words=[["Our words"], [], *ROWS]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_list_gives_the_same_words(bring, form):
    report, stems = bring(FORMS[form])
    assert (stems, report.skipped) == (STEMS, ())


def test_a_second_import_adds_nothing_even_from_another_file(bring):
    bring(CLEAN)
    report, stems = bring(TABBED, "again.tsv")
    assert (report.added, report.already_there, report.import_id, stems) == (0, 3, None, STEMS)


def test_stray_quotes_swallow_no_rows(bring):
    _, stems = bring('puma,"prickly" cat\ntiki,"post\nnuka,pole\nmata,six inches or 6"\n')
    assert [gloss for _, _, gloss in stems] == ['"prickly" cat', '"post', "pole", 'six inches or 6"']


def test_skipped_rows_are_reported_by_line_and_reason(bring):
    rows = [",n,cat", "nuka,n,", "12,n,twelve", "a?naq,n,woman", "mata,n,test row", "word,pos,meaning", "猫,n,cat"]
    report, stems = bring(CLEAN + "\n" + "\n".join(rows))
    reasons = ["no word", "no meaning", "no letters", "was lost", "a test entry", "repeats the header", "Toy letters"]
    assert [each.line for each in report.skipped] == list(range(6, 13))
    assert all(reason in each.reason for reason, each in zip(reasons, report.skipped, strict=True))
    assert stems == STEMS


def test_a_noun_that_the_rules_cannot_spell_is_kept_whole_and_reported(bring):
    report, stems = bring(CLEAN + "bozo,n,clown\n")
    assert stems[-1] == ("bozo", "Word", "clown")
    assert "with no endings" in report.notices[0] and report.notices[0].endswith("line 5.")


def test_parts_of_speech_are_guessed_but_greetings_take_no_endings(bring):
    report, stems = bring("qayaq,kayak\nnere-,eat\nayag,to go\nquyana,thank you\nnerua,I am eating\n", code="esu")
    assert [stem[:2] for stem in stems[:3]] == [("qayar", "N"), ("nere", "V"), ("ayag", "V")]
    assert [stem[:2] for stem in stems[3:]] == [("quyana", "Particle"), ("nerua", "Particle")]
    assert "guessed for 3" in report.notices[0]


def test_a_files_name_may_give_the_part_of_speech(bring):
    assert bring("neghe,eat\n", "verb_roots.csv", "ess")[1] == [("neghe", "V", "eat")]


def test_words_in_another_orthography_are_converted(bring):
    cyrillic = catalog.load("ess").convert("qikmiq", "latin", "cyrillic")
    assert bring(f"{cyrillic},dog\n", code="ess")[1] == [("qikmigh", "N", "dog")]


def test_a_list_of_sentences_is_whole_words_in_their_fuller_spelling(bring):
    rows = [f"pu{'ma' * n}\tpuʼ{'ma' * n}\t{'he is running' if n % 2 else 'a cat'}\r\n" for n in range(1, 25)]
    _, stems = bring("".join(rows).encode("utf-16"), "list.txt")
    assert stems[:2] == [("puʼma", "Word", "he is running"), ("puʼmama", "Word", "a cat")]


def test_only_the_stems_of_a_lexc_file_are_read(bring):
    report, stems = bring(
        """Multichar_Symbols +N +Pl
        LEXICON Root
        Nouns ; @P.X.Y@ Others ;
        LEXICON Nouns
        puma Number "cat; puma" ; ! a comment
        tiki+N:tik0 Number ; ! post
        nuka Number
        < a | b > Number ;
        LEXICON Others
        ima% ima[Ptcl] # "yes" ;
        LEXICON Number
        +Pl:t # ;
        ka Number ;""".replace("        ", ""),
        "toy.lexc",
    )
    assert stems == [("puma", "N", "cat; puma"), ("tiki", "N", "post"), ("ima ima", "Word", "yes")]
    assert [each.line for each in report.skipped] == [7, 8]


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        ("\n \n", "a.csv", "no words in it"),
        ("word,meaning\n", "a.csv", "no Toy words"),
        ('[{"word": "puma"}]', "a.json", "JSON"),
        (b"\xd0\xcf\x11\xe0", "a.xls", "old Microsoft Office file"),
        (FORMS["workbook"][:900], "a.xlsx", "damaged"),
        ("LEXICON Root\n+N # ;", "a.lexc", "no stem entries"),
    ],
    ids=range(6),
)
def test_a_file_that_is_no_word_list_is_refused(bring, content, name, cause):
    with pytest.raises(StemwiseError, match=cause):
        bring(content, name)


def test_limits_are_enforced_before_the_rows_are_read(bring, monkeypatch):
    monkeypatch.setattr(reading, "MOST_ROWS", 3)
    monkeypatch.setattr(archive.zip_of, "__defaults__", (archive.Limits(1000, 100),))
    with pytest.raises(StemwiseError, match="more than 3 lines"):
        bring(CLEAN)
    with pytest.raises(StemwiseError, match="past the limit"):
        bring(FORMS["workbook"])


def test_a_cancelled_import_and_a_dry_run_store_nothing(bring):
    def cancel(done, total):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        bring(CLEAN, progress=cancel)
    report, stems = bring(CLEAN, dry_run=True)
    assert (report.added, stems) == (3, [])


PIECES = [
    "puma",
    "word",
    "meaning",
    "n",
    ",",
    ";",
    "\t",
    '"',
    "\n",
    "\n",
    " - ",
    "%",
    "!",
    ":",
    "LEXICON A\n",
    "#",
    "é",
]


@settings(max_examples=250)
@given(st.lists(st.sampled_from(PIECES), max_size=25), st.sampled_from(["a.csv", "a.lexc"]))
def test_any_text_is_accounted_for_or_refused(bring, pieces, name):
    try:
        report, _ = bring("".join(pieces), name, dry_run=True)
    except StemwiseError as error:
        assert name in str(error) or "column" in str(error)
    else:
        assert report.added > 0


@settings(max_examples=30)
@given(st.integers(0, 10_000), st.binary(max_size=6))
def test_a_workbook_with_a_damaged_sheet_is_read_or_refused(bring, at, junk):
    data = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(FORMS["workbook"])) as source, zipfile.ZipFile(data, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            cut = at % len(part)
            target.writestr(name, part[:cut] + junk + part[cut + 1 :] if name.endswith("sheet3.xml") else part)
    try:
        report, _ = bring(data.getvalue(), "a.xlsx", dry_run=True)
    except StemwiseError as error:
        assert "a.xlsx" in str(error)
    else:
        assert report.added > 0


@pytest.mark.parametrize(
    "line", ["{}: {}", "{}    {}", "{} ({})", "1. {} – {}", "• {}: {}", "\uf0b7 {}\t{}", "2) {} (coast) = {}"]
)
def test_lists_as_people_type_them(bring, line):
    rows = [("puma", "N", "cat, large"), ("tiki", "N", "post")]
    assert bring("\n".join(line.format(word, gloss) for word, _, gloss in rows))[1] == rows


def test_a_colon_that_is_a_letter_is_no_separator(bring):
    _, stems = bring("hode:kǫ:ni: gi:\the eats\nihe:\the walks\n", code="cay")
    assert [gloss for _, _, gloss in stems] == ["he eats", "he walks"]


def test_untidy_cells(bring, store, toy):
    report, stems = bring(
        "word,pos,meaning\npuma / pumi,common noun,cat\ntiki (coast),N.,post\nmatat,noun (plural),rafts\n"
        "=SUM(A1),n,total\n<w>nuka</w>,n,rope\n"
    )
    assert stems == [("puma", "N", "cat"), ("pumi", "N", "cat"), ("tiki", "N", "post"), ("matat", "Word", "rafts")]
    assert words.load_stems(store, toy)[2].note == "coast"
    assert [(each.line, "not a word" in each.reason) for each in report.skipped] == [(5, True), (6, True)]


def test_lexc_with_tabs_is_known_under_any_name(bring):
    assert bring('LEXICON\tNouns\r\npuma\tNoun\t"cat" ;\r\n', "stems.txt")[1] == [("puma", "N", "cat")]


@pytest.mark.parametrize(
    "rows",
    [
        "word,meaning,,word,meaning\nqayaq,kayak,,nuna,land\nigaq,letter,,kuik,river\n,,,ena,house\n",
        "#,Word 1,English 1,#,Word 2,English 2\n1,qayaq,kayak,4,nuna,land\n2,igaq,letter,5,kuik,river\n3,ena,house\n",
        "qayaq\tkayak\tnuna\tland\nigaq\tletter\tkuik\triver\nena\thouse\n",
        "boat\tqayaq\t\tland\tnuna\t\thouse\tena\nletter\tigaq\t\triver\tkuik\n",
        "word,meaning,word,meaning,checked\nqayaq,kayak,nuna,land,yes\nigaq,letter,kuik,river,no\nena,house\n",
        "qayaq\tkayak\tnuna\tland\tcheck this\nigaq\tletter\tkuik\triver\nena\thouse\n",
    ],
    ids=range(6),
)
def test_lists_side_by_side(bring, rows):
    report, stems = bring(rows, code="esu")
    assert {name: gloss for name, _, gloss in stems}.items() >= {
        ("nuna", "land"),
        ("kuig", "river"),
        ("igar", "letter"),
    }
    assert (len(stems), report.skipped) == (5, ())


@pytest.mark.parametrize("more", ["qayat\tkayaks", "Una qayaq.\tThis is a kayak."])
def test_plurals_and_examples_are_no_second_list(bring, more):
    assert len(bring(f"qayaq\tboat\t{more}\n", code="esu")[1]) == 1


@pytest.mark.parametrize("word", ["puma1", "puma²", "puma 2", "puma (3)", "puma_1", "¹puma"])
def test_a_homonym_number_is_no_part_of_the_word(bring, word):
    assert bring(f"word,meaning\n{word},cat\n")[1] == [("puma", "N", "cat")]


@pytest.mark.parametrize(("code", "names"), [("kwk", ["'mula", "ada"]), ("ess", ["mula", "ada"])])
def test_a_hidden_apostrophe_comes_back_where_words_can_start_so(bring, code, names):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in [("word", "meaning"), ("mula", "yes"), ("ada", "no")]:
        book.active.append(row)
    for cell in ("A2", "B2", "A3"):
        book.active[cell].quotePrefix = True
    book.save(data)
    assert [stem[::2] for stem in bring(data.getvalue(), code=code)[1]] == list(zip(names, ["yes", "no"], strict=True))


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        ("-ki,little\n+(t)ar,big\n@~na-,seem\n", "a.csv", "list of suffixes"),
        ("postbase,meaning\nki,little\n", "a.csv", "list of suffixes"),
        ("ki,little\n", "noun-endings.csv", "list of suffixes"),
        ("Tukar minit, matat nuka.\nQanir tukat.\n", "a.txt", "running text"),
        ("\\ref 1\n\\tx Tukar minit.\n\\ft A house.\n", "a.txt", "Toolbox text"),
        ("house\thome\nbread\tfood\n", "a.txt", "are English"),
    ],
    ids=range(6),
)
def test_rows_that_are_not_words_are_refused_as_what_they_are(bring, content, name, cause):
    with pytest.raises(StemwiseError, match=cause):
        bring(content, name)


def test_suffixes_among_words_are_skipped(bring):
    report, stems = bring(CLEAN + "-ki,,little\nna,verb suffix,seem\n")
    assert (stems, [each.line for each in report.skipped]) == (STEMS, [5, 6])


def test_a_lexicons_sentences_become_examples_and_go_when_it_is_undone(bring, store):
    assert bring("\\lx puma\n\\ps n\n\\ge cat\n\\xv Puma nar.\n\\xe A cat.\n")[0].examples == 1
    assert [source.title for source in library.sources(store, "toy")] == ["list.csv"]
    words.undo_import(store, "toy")
    assert not library.sources(store, "toy")


def test_a_list_imported_again_after_its_grammar_changed_adds_nothing(bring, store, toy):
    bring(CLEAN)
    before = [stem.id for stem in words.load_stems(store, toy)]
    with store.transaction() as db:  # as a grammar that could not spell it would have stored it
        db.execute("UPDATE words SET class = 'Word', fingerprint = 'other' WHERE name = 'puma'")
    report, stems = bring(CLEAN, "renamed.csv")
    assert (report.added, report.updated, stems) == (0, 1, STEMS)
    assert [stem.id for stem in words.load_stems(store, toy)] == before
