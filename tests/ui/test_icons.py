from stemwise.grammar import catalog
from stemwise.lessons.model import ICONS
from stemwise.ui.icons import PICTURES, UNITS, icon, picture_of


def test_every_icon_has_a_drawing(qapp):
    assert set(UNITS) == set(ICONS)
    for name in [*UNITS, *PICTURES.values()]:
        image = icon(name).pixmap(24).toImage()
        assert any(image.pixelColor(x, y).alpha() for x in range(24) for y in range(24)), name


def test_a_picture_is_only_for_the_very_thing():
    esu = catalog.load("esu")
    analyses = ("qimugte+Abs+Sg+Poss1Sg", "qimugte-ngqerr+Ind+Intr+Subj3Sg", "tuntu+Abs+Sg")
    assert [picture_of(esu.generate(each)[0]) for each in analyses] == ["dog-side", "", ""]
