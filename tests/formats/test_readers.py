"""Each kind of text and word list; and, last, each of them damaged at random."""

import io
import random
import sqlite3
import zipfile
from contextlib import closing, suppress

import pytest

from stemwise.errors import StemwiseError
from stemwise.formats.archive import zip_of
from stemwise.formats.documents.elan import Media, Utterance, read_elan
from stemwise.formats.documents.reading import document_of
from stemwise.formats.wordlists.anki import DeckMedia
from stemwise.formats.wordlists.reading import sheet_of
from stemwise.formats.wordlists.sheet import Example

STORY = ("Tukar minit, aġnaq-llu t̕łaḵwa ganǫhsaˀ. " * 4 + "Nar.", "Two | words")
TABLE = [["word", "meaning"], ["puma", "cat"], ["tiki", "post"]]
WORD = """<w:document xmlns:w="w" xmlns:mc="mc"><w:body>
<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>tu</w:t></w:r><w:del><w:r><w:tab/><w:delText>x</w:delText></w:r>
</w:del><w:ins><w:r><w:t>kar</w:t><w:noBreakHyphen/></w:r></w:ins><w:r><w:instrText>PAGE</w:instrText></w:r>
<w:hyperlink><w:r><w:t>min</w:t><w:br/></w:r></w:hyperlink><w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>
<w:r><w:rPr><w:u w:val="single"/></w:rPr><w:t>k</w:t></w:r><w:r><w:t>asa</w:t></w:r>
<w:r><mc:AlternateContent><mc:Choice><w:txbxContent><w:p><w:r><w:t>box</w:t></w:r></w:p></w:txbxContent></mc:Choice>
<mc:Fallback><w:txbxContent><w:p><w:r><w:t>box</w:t></w:r></w:p></w:txbxContent></mc:Fallback></mc:AlternateContent></w:r>
</w:p></w:body></w:document>"""
FLAT_ODT = """<document mimetype="application/vnd.oasis.opendocument.text"><body><text>
<tracked-changes><p>gone</p></tracked-changes><h>tu<span>kar</span><s c="2"/>min<note><p>note</p></note></h>
<list><list-item><p>nar<annotation><p>comment</p></annotation></p></list-item></list></text></body></document>"""
TEXTEDIT = rb"""{\rtf1\ansi\ansicpg1252{\fonttbl\f0\fswiss\fcharset0 Helvetica;}{\colortbl;\red0\green0\blue0;}
\f0 I\'f1upiaq a\uc0\u289 naq {\field{\*\fldinst{HYPERLINK "a.html"}}{\fldrslt min}} \u-10179 \u-8704 \
nar}"""
LIFT = """<lift><header><fields><field tag="x"/></fields></header>
<entry><lexical-unit><form lang="x-fonipa"><text>phuma</text></form><form lang="x"><text>pu<span>ma</span></text></form>
<form lang="x-Zxxx-x-audio"><text>puma.wav</text></form></lexical-unit>
<sense><grammatical-info value="Noun"/><gloss lang="ru"><text>кот</text></gloss>
<gloss lang="en"><text>big.cat</text></gloss>
<example><form lang="x"><text>Puma nar.</text></form>
<translation><form lang="en"><text>A cat.</text></form></translation>
</example><subsense><definition><form lang="en"><text>kitten</text></form></definition></subsense></sense>
<sense><grammatical-info value="Verb"/><gloss lang="en"><text>prowl</text></gloss></sense></entry>
<entry dateDeleted="2020"><lexical-unit><form lang="x"><text>gone</text></form></lexical-unit></entry>
<entry><lexical-unit><form lang="x"><text>tik</text></form></lexical-unit>
<citation><form lang="x"><text>tiki</text></form>
</citation><pronunciation><media href="audio\\tiki.mp3"/></pronunciation><trait name="morph-type" value="suffix"/>
<sense><gloss lang="en"><text>small</text></gloss></sense></entry></lift>"""
TOOLBOX = """\\_sh v3.0  400  MDF 4.0
\\_DateStampHasFourDigitYear

\\lx puma
\\hm 1
\\sf puma.wav
\\ps n
\\sn 1
\\ge big_cat
\\gn gato
\\xv Puma
nar.
\\xe A |fi{cat}.
\\sn 2
\\de kitten
\\ps v
\\ge prowl
\\se pumaki
\\re den
\\dt 01/Jan/2020
"""
LEXC = """LEXICON Verbs
tiki IV ; !! tikituq ! stands
puma IV ; ! prowls ! check this
nuka IV ; !! nukatuq
ima-–ki[V→V]:imaki IV ; ! agrees a little
"""


def elan(*tiers):
    """Each tier is a name, its parent, and its texts."""
    slots = "".join(f'<TIME_SLOT TIME_SLOT_ID="t{at}" TIME_VALUE="{at}000"/>' for at in range(3))
    written = ""
    for name, parent, *texts in tiers:
        written += f'<TIER TIER_ID="{name}" PARTICIPANT="A" PARENT_REF="{parent}">'
        for at, text in enumerate(texts):
            tag = "REF_ANNOTATION" if parent else "ALIGNABLE_ANNOTATION"
            place = f'ANNOTATION_REF="{parent}{at}"' if parent else f'TIME_SLOT_REF1="t{at}" TIME_SLOT_REF2="t{at + 1}"'
            value = f"<ANNOTATION_VALUE>{text}</ANNOTATION_VALUE>"
            written += f'<ANNOTATION><{tag} ANNOTATION_ID="{name}{at}" {place}>{value}</{tag}></ANNOTATION>'
        written += "</TIER>"
    media = '<MEDIA_DESCRIPTOR MEDIA_URL="file:///C:/my%20talk.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="50"/>'
    return f"<ANNOTATION_DOCUMENT><HEADER>{media}</HEADER>{slots}{written}</ANNOTATION_DOCUMENT>".encode()


SAID, MEANT = ("Tukar minit.", "Nar."), ("It is the house.", "He is.")
TRANSCRIPTS = {
    "child": elan(("Ann", "", *SAID), ("Translation", "Ann", *MEANT), ("words", "Ann", "tukar", "nar")),
    "own times": elan(("tier 1", "", *MEANT), ("tier 2", "", *SAID), ("notes", "", "cough")),
    "Toolbox": elan(("ref@A", "", "a.001", "a.002"), ("tx@A", "ref@A", *SAID), ("ft@A", "ref@A", *MEANT)),
    "FLEx": elan(
        ("A_phrase-segnum-en", "", "1", "2"),
        ("A_phrase-txt-x", "A_phrase-segnum-en", *SAID),
        ("A_word-gls-en", "A_phrase-txt-x", "house", "he"),
        ("A_phrase-gls-en", "A_phrase-segnum-en", *MEANT),
    ),
}


def cells(data):
    return [row.cells for row in sheet_of(data.encode() if isinstance(data, str) else data, "a").rows]


@pytest.mark.parametrize("ending", ["docx", "odt", "rtf"])
def test_a_document_gives_its_paragraphs_and_its_table(sample, ending):
    data = sample(f"story.{ending}")
    assert document_of(data, "a").paragraphs == (*STORY, *(cell for row in TABLE for cell in row))
    assert cells(data) == TABLE


def test_a_pdfs_wrapped_lines_are_joined_and_its_page_number_dropped(sample):
    assert document_of(sample("story.pdf"), "a").paragraphs == (*STORY, *map(" ".join, TABLE))
    with pytest.raises(StemwiseError, match="copy it into a spreadsheet"):
        cells(sample("story.pdf"))


def test_letters_from_a_second_font_keep_their_places(sample):
    assert document_of(sample("two-fonts.pdf"), "a").text == "t̕łaḵwa k̓adayu ganǫ̱hsaˀ la̱ ga"


def test_a_pdf_with_no_text_is_called_a_scan():
    import pypdfium2

    (document := pypdfium2.PdfDocument.new()).new_page(100, 100)
    document.save(buffer := io.BytesIO())
    with pytest.raises(StemwiseError, match="no text, such as a scan"):
        document_of(buffer.getvalue(), "a")


def test_only_what_a_reader_sees_is_read(zipped):
    document = document_of(zipped({"word/document2.xml": WORD}), "a")
    assert document.paragraphs == ("tukar-min\nkasa", "box")
    assert "underlines single letters" in document.notice
    assert document_of(FLAT_ODT.encode(), "a").paragraphs == ("tukar  min", "nar")
    assert document_of(TEXTEDIT, "a").paragraphs == ("Iñupiaq aġnaq min 😀", "nar")


def test_tables_of_one_width_make_one_list(zipped):
    def table(*rows):
        lines = ("".join(f"<tc><p><t>{cell.replace('/', '</t></p><p><t>')}</t></p></tc>" for cell in r) for r in rows)
        return f"<p><t>A topic</t></p><tbl><tr>{'</tr><tr>'.join(lines)}</tr></tbl>"

    body = table(["Name", "Date", "Class"]) + table(TABLE[0]) + table(["puma/tiki", "cat/post"])
    assert cells(zipped({"word/document.xml": f"<document>{body}</document>"})) == TABLE


@pytest.mark.parametrize("layout", TRANSCRIPTS)
def test_elan_gives_speech_with_its_times_and_translation(layout):
    transcript = read_elan(TRANSCRIPTS[layout], "a")
    assert transcript.utterances == (
        Utterance(SAID[0], MEANT[0], "A", 0, 1000),
        Utterance(SAID[1], MEANT[1], "A", 1000, 2000),
    )
    assert transcript.media == (Media("my talk.wav", "my talk.wav", True, 50),)
    assert document_of(TRANSCRIPTS[layout], "a").paragraphs == SAID


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_a_spreadsheet_gives_its_visible_sheet(sample, ending):
    sheet = sheet_of(sample(f"list.{ending}"), "a")
    assert ([row.cells for row in sheet.rows], sheet.tabs) == ([*TABLE[:2], ["tiki", "2"]], ("Words",))
    assert [row.quoted for row in sheet.rows] == [(), (0,) if ending == "xls" else (), ()]


@pytest.mark.parametrize(
    ("text", "last"), [(LIFT, ["tiki", "suffix", "small"]), (TOOLBOX, ["pumaki", "", "den"])], ids=["lift", "toolbox"]
)
def test_an_entry_gives_a_row_for_each_part_of_speech(text, last):
    _, noun, verb, other = sheet_of(text.encode(), "a").rows
    assert (noun.cells[::2], verb.cells[::2], other.cells) == (["puma", "big cat; kitten"], ["puma", "prowl"], last)
    assert (noun.sounds, noun.examples) == (("puma.wav",), (Example("Puma nar.", "A cat."),))


def test_lexc_comments_and_analyses():
    sheet = sheet_of(LEXC.encode(), "a")
    assert [row.cells[:3:2] for row in sheet.rows[1:]] == [["tiki", "stands"], ["puma", "prowls"], ["nuka", ""]]
    assert [each.line for each in sheet.skipped] == [5]


def test_an_anki_deck_gives_plain_fields_and_sounds(sample):
    sheet = sheet_of(sample("deck.apkg"), "a")
    assert [row.cells[0] for row in sheet.rows] == ["Front", "kuvyaq", "ceg'aq", "talicivik"]
    assert (sheet.rows[1].cells[1], sheet.rows[1].sounds, sheet.tabs) == (
        "fishnet",
        ("kuvyaq.mp3",),
        ("Basic", "Cloze"),
    )
    assert DeckMedia(zip_of(sample("deck.apkg"), "a")).read("kuvyaq.mp3", 100) == b"ID3\3abc"


def test_an_older_deck_with_example_sentences(zipped):
    names = ",".join(f'{{"name": "{name}"}}' for name in ("Word", "English", "Sentence", "Sentence English"))
    with closing(sqlite3.connect(":memory:")) as db:
        db.executescript("CREATE TABLE col (models); CREATE TABLE notes (id, mid, flds)")
        db.execute("INSERT INTO col VALUES (?)", [f'{{"7": {{"name": "Mine", "flds": [{names}]}}}}'])
        db.execute("INSERT INTO notes VALUES (1, 7, 'puma[sound:a.mp3]\x1fcat\x1fPuma nar.[sound:b.mp3]\x1fA cat.')")
        db.commit()
        deck = zipped({"collection.anki2": db.serialize(), "media": '{"0": "a.mp3"}', "0": "sound"})
    row = sheet_of(deck, "a").rows[1]
    assert (row.sounds, row.examples) == (("a.mp3",), (Example("Puma nar.", "A cat.", ("b.mp3",)),))
    assert DeckMedia(zip_of(deck, "a")).read("a.mp3", 100) == b"sound"


CARDS = {
    "Anki": '#separator:Semicolon\n#guid column:1\n#tags column:4\n"a;#";<b>puma</b>;"cat; lynx";pets\nb;tiki;post;\n',
    "Anki, saved by Excel": "#separator:tab,,\n#tags column:3,,\npuma,cat; lynx,pets\ntiki,post,\n",
    "older Anki": "puma[sound:a.mp3]\tcat<br>lynx\n<div>tiki</div>\tpost&nbsp;\n",
    "Anki's cards": "#html:false\npuma\tcat; lynx\ncat; lynx\tpuma\ntiki\tpost\n[...] nar\tpuma nar\n",
    "Quizlet, commas": "puma,cat; lynx;tiki,post;",
    "Quizlet, tabs": "puma\tcat; lynx;tiki\tpost",
    "Quizlet, own marks": "puma - cat; lynx|tiki - post|",
    "Quizlet, empty lines": "puma\tcat; lynx\n\ntiki\tpost\n\n",
}


@pytest.mark.parametrize("program", CARDS)
def test_cards_as_text(program):
    assert cells(CARDS[program]) == [["puma", "cat; lynx"], ["tiki", "post"]]


def test_semicolons_between_cells_are_not_taken_for_the_ends_of_cards():
    assert cells("puma;cat,lynx\ntiki;post,pole\n") == [["puma", "cat,lynx"], ["tiki", "post,pole"]]
    assert cells("puma,cat;lynx,n\ntiki,post;pole,n\n") == [["puma", "cat;lynx", "n"], ["tiki", "post;pole", "n"]]


def damaged(data, chance, zipped):
    """Inside a member if it is a zip file, or else the checksum would catch everything."""
    if data.startswith(b"PK") and chance.random() < 0.8:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = {name: archive.read(name) for name in archive.namelist()}
        name = chance.choice([name for name in members if name.startswith(("co", "me", "word/doc", "xl/"))])
        return zipped(members | {name: damaged(members[name] or b" ", chance, zipped)})
    changed = bytearray(data)
    for _ in range(chance.choice([1, 1, 2, 8])):
        at, other, size = chance.randrange(len(data)), chance.randrange(len(data)), chance.randrange(40)
        new = chance.choice([b"", chance.randbytes(size), data[other : other + size], b"9" * size, b"-1"])
        changed[at : at + chance.choice([0, size, len(new), len(new)])] = new
    return bytes(changed)


@pytest.mark.parametrize("seed", range(3))
def test_a_damaged_file_is_read_or_refused_and_never_crashes(sample, zipped, seed, rounds=10):
    files = ["story.docx", "story.odt", "story.rtf", "story.pdf", "list.xls", "list.ods", "deck.apkg"]
    texts = [FLAT_ODT, LIFT, TOOLBOX, LEXC, *CARDS.values()]
    whole = [*map(sample, files), zipped({"word/document.xml": WORD}), TEXTEDIT, *TRANSCRIPTS.values()]
    chance, read = random.Random(seed), 0
    for data in [*whole, *map(str.encode, texts)] * rounds:
        broken = damaged(data, chance, zipped)
        with suppress(StemwiseError):
            read += bool(document_of(broken, "a").text.encode())
        with suppress(StemwiseError):
            read += bool("".join(cell for row in sheet_of(broken, "a").rows for cell in row.cells).encode())
    assert read > 3 * rounds
