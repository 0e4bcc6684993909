import pytest
from hypothesis import given
from hypothesis import strategies as st

from stemwise.errors import StemwiseError
from stemwise.formats.textfile import decode, read_text

TEXT = "aġnaq\twoman\nқикмиқ\tdog\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_unicode_encodings_and_line_ends_give_the_same_text(encoding, line_end):
    decoded = decode(TEXT.replace("\n", line_end).encode(encoding), "a.txt")
    assert (decoded.text.rstrip(), decoded.notice) == (TEXT.rstrip(), "")


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Iñupiaq café ak’a", "cp1252"),
        ("Iñupiaq café", "mac_roman"),
        ("Iñupiaq café", "cp850"),
        ("нуна, land", "cp1251"),
    ],
)
def test_a_code_page_is_guessed_and_named(text, page):
    decoded = decode(text.encode(page), "a.txt")
    assert decoded.text == text
    assert page in decoded.notice


def test_a_stray_carriage_return_does_not_break_a_line():
    assert decode(b"a\r\n" * 30 + b"heavenly\r kind\r\n", "a.txt").text.endswith("\nheavenly  kind\n")


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        ("aġnaq\naŋun\n".encode() + b"\xff", "", "Line 3 .* not valid UTF-8"),
        ("aġnaq".encode("utf-16")[:-1], "", "not valid UTF-16"),
        (b"%PDF-1.4", "", "a PDF file"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "", "a PNG picture"),
        (b"\1\2\0\0\3", "", "not a text file"),
        ("这是一个中文的句子".encode("gbk"), "", "UTF-8"),
        (b"abc", "klingon", "no text encoding 'klingon'"),
        (b"abc", "base64", "no text encoding"),
    ],
)
def test_a_refusal_names_its_cause(data, encoding, cause):
    with pytest.raises(StemwiseError, match=cause):
        decode(data, "a.txt", encoding)


def test_missing_files_folders_and_large_files_are_refused(tmp_path):
    (tmp_path / "big.txt").write_bytes(b"a" * 11)
    for name, cause in (("none.txt", "Cannot read"), ("", "is a folder"), ("big.txt", "larger than the limit")):
        with pytest.raises(StemwiseError, match=cause):
            read_text(tmp_path / name, limit=10)


@given(st.sampled_from([b"", b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf"]), st.binary(max_size=40))
def test_any_bytes_give_clean_text_or_a_refusal(mark, data):
    try:
        text = decode(mark + data, "a.txt").text
    except StemwiseError as error:
        assert "a.txt" in str(error)
    else:
        assert not set(text) & {"\r", "\0", "\ufeff"}
