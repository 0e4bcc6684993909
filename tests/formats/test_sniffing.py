import gzip

import pytest

from stemwise.errors import StemwiseError
from stemwise.formats.documents.reading import document_of
from stemwise.formats.kinds import Kind
from stemwise.formats.sniffing import kind_of_bytes
from stemwise.formats.wordlists.reading import sheet_of

OLD_OFFICE = b"\xd0\xcf\x11\xe0" + bytes(60)
FILES = [
    (b"RIFF\0\0\0\0WAVEfmt ", Kind.WAV),
    (b"\xff\xfb\x90\0", Kind.MP3),
    (b"\0\0\0\x18ftypmp42" + b"hdlr" + bytes(8) + b"soun", Kind.M4A),
    (b"\0\0\0\x18ftypmp42" + b"hdlr" + bytes(8) + b"vide", Kind.VIDEO),
    (b"\0\0\0\x18ftypheic", Kind.OTHER_PICTURE),
    (gzip.compress(bytes(257) + b"ustar\0"), Kind.TAR),
    (gzip.compress(b"words"), Kind.OTHER_ARCHIVE),
    (OLD_OFFICE + "WordDocument\0".encode("utf-16-le"), Kind.DOC),
    (OLD_OFFICE + "EncryptedPackage\0".encode("utf-16-le"), Kind.LOCKED),
    (b"\0\5\x16\7\0\2", Kind.MAC_NOTE),
    (b"SQLite format 3\0" + bytes(84), Kind.DATABASE),
    (b'{"doc_id": "1", "email": ""}', Kind.GOOGLE),
    (b'{"stemwise": "something new"}', Kind.NEWER),
    (b"<!DOCTYPE html><html><p>puma", Kind.HTML),
    (b"<words><w>puma</w></words>", Kind.XML),
    (b'<?xml version="1.0"?><document><interlinear-text/></document>', Kind.FLEXTEXT),
    (b"\\documentclass{article}\n\\begin{document}", Kind.TEX),
    ('<?xml version="1.0"?>\n<!-- a note -->\n<lift/>'.encode("utf-16"), Kind.LIFT),
    ("\\lx puma\r\n\\ge cat\r\n".encode("utf-16"), Kind.TOOLBOX),
    (b"Title: Cats\n\n== Practice ==\n", Kind.LESSON),
    ({"Index/Document.iwa": ""}, Kind.IWORK),
    ({"ppt/presentation.xml": ""}, Kind.SLIDES),
    ({"mimetype": "application/epub+zip"}, Kind.EPUB),
    ({"mimetype": "application/vnd.oasis.opendocument.text", "META-INF/manifest.xml": "encryption-data"}, Kind.LOCKED),
    ({"package.json": '{"stemwise": "lessons"}'}, Kind.PACKAGE),
    ({"package.json": '{"name": "x"}', "puma.wav": ""}, Kind.ZIP),
]


@pytest.mark.parametrize(("content", "kind"), FILES, ids=[kind.name for _, kind in FILES])
def test_a_healthy_file_of_another_kind_is_refused_by_its_name(zipped, content, kind):
    data = zipped(content) if isinstance(content, dict) else content
    assert kind_of_bytes(data) is kind
    for read in [document_of] + [sheet_of] * (kind.family != "wordlist"):
        with pytest.raises(StemwiseError) as refused:
            read(data, "a.txt")
        assert str(refused.value).startswith(f"a.txt is {kind.title}, not ")
        assert kind.advice and kind.advice in str(refused.value) and "damaged" not in str(refused.value)


@pytest.mark.parametrize(
    "text",
    ["<laughs> Tukar minit.", "[1] Tukar", "BMW, car", "ID3 tag", "MZ", "PK, a name", "OggS", "{a} b", "a \\ b\nc", ""],
)
def test_text_that_starts_like_something_else_is_text(text):
    for encoding in ("utf-8", "utf-16"):
        assert kind_of_bytes(text.encode(encoding)) is Kind.TEXT
