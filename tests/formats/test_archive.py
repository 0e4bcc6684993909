import io
import tarfile
import unicodedata
import zipfile

import pytest

from stemwise.errors import StemwiseError
from stemwise.formats import safe_xml
from stemwise.formats.archive import COLLECTION, Limits, open_archive, zip_of

FILES = {
    unicodedata.normalize("NFD", "clips/aġnaq.wav"): b"one",
    "clips/._a.wav": b"litter",
    "__MACOSX/b": b"litter",
    "list.tsv": b"two" * 1000,
}


@pytest.fixture(params=["zip", "w:gz", "w", "folder"])
def packed(request, tmp_path, zipped):
    path = tmp_path / "in"
    if request.param == "zip":
        path.write_bytes(zipped(FILES))
        with zipfile.ZipFile(path, "a") as archive:
            (link := zipfile.ZipInfo("link")).external_attr = 0o120777 << 16
            archive.writestr(link, "list.tsv")
    elif request.param == "folder":
        for name, data in FILES.items():
            (path / name).parent.mkdir(parents=True, exist_ok=True)
            (path / name).write_bytes(data)
        (path / "link").symlink_to("list.tsv")
    else:
        with tarfile.open(path, request.param) as archive:
            for name, data in FILES.items():
                (info := tarfile.TarInfo(f"./{name}")).size = len(data)
                archive.addfile(info, io.BytesIO(data))
            (link := tarfile.TarInfo("link")).type, link.linkname = tarfile.SYMTYPE, "list.tsv"
            archive.addfile(link)
    return path


def test_every_kind_gives_its_files_without_litter_or_links(packed):
    with open_archive(packed, COLLECTION) as archive:
        found = {member.name: member.read(5000) for member in archive.members()}
        assert found == {"clips/aġnaq.wav": b"one", "list.tsv": FILES["list.tsv"]}
        assert (archive.read("clips/aġnaq.wav", 3), archive.read("link", 100)) == (b"one", None)
        with pytest.raises(StemwiseError, match="larger than the limit"):
            archive.read("list.tsv", 100)


@pytest.mark.parametrize("limits", [Limits(2000, 100), Limits(10**6, 1)])
def test_limits_hold(packed, limits):
    with pytest.raises(StemwiseError, match="past the limit"), open_archive(packed, limits) as archive:
        archive.names()


@pytest.mark.parametrize("packed", ["zip", "w:gz", "w"], indirect=True)
def test_a_file_cut_short_is_not_taken_for_whole(packed):
    data = packed.read_bytes().rstrip(b"\0")
    for cut in (len(data) // 2, len(data) - 30):
        packed.write_bytes(data[:cut])
        with pytest.raises(StemwiseError, match="only partly copied"), open_archive(packed, COLLECTION) as archive:
            archive.names()


def test_a_mac_does_not_say_that_its_names_are_utf8(zipped):
    assert zip_of(zipped({"aXXnaq": b""}).replace(b"XX", "ġ".encode()), "a.zip").names() == ["aġnaq"]


@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        ('<!DOCTYPE a [<!ENTITY b "cc">]><a>&b;</a>', "entities"),
        ('<!DOCTYPE a [<!ENTITY b SYSTEM "other.txt">]><a>&b;</a>', "entities"),
        ("<a>" * 500, "too deeply nested"),
        ("<a>\n<b>", "breaks off at line 2"),
        ('<?xml version="1.0" encoding="klingon"?><a/>', "encoding"),
    ],
    ids=range(5),
)
def test_unsafe_xml_is_refused(xml, cause):
    with pytest.raises(StemwiseError, match=cause):
        safe_xml.parse(xml.encode(), "a.xml")
