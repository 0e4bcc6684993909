import pytest

from stemwise.errors import StemwiseError
from stemwise.formats.word_counts import read_counts


@pytest.mark.parametrize(
    "text", ["qayaq 12\nnuna 3\n", "12\tqayaq\n\n3\tnuna", 'My list\nRank,Count,Word\n1,12,"qayaq"\n2,3,nuna\n']
)
def test_usual_layouts_give_the_same_counts(tmp_path, text):
    (tmp_path / "counts").write_text(text, encoding="utf-8-sig")
    assert read_counts(tmp_path / "counts") == {"qayaq": 12, "nuna": 3}


def test_a_bad_first_row_is_not_taken_for_a_header(tmp_path):
    (tmp_path / "counts").write_text("word\tcount\nqayaq\tn/a\nnuna\t3\n", encoding="utf-8")
    with pytest.raises(StemwiseError, match="line 2"):
        read_counts(tmp_path / "counts")
