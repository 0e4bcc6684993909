from stemwise.grammar import catalog
from stemwise.saying.roles import orders, roles_of


def sentence(*analyses):
    language = catalog.load("esu")
    return language, [language.generate(analysis)[0] for analysis in analyses]


def test_an_owner_stays_before_what_it_owns():
    language, words = sentence("angute+Rel+Sg", "qimugte+Rel+Sg+Poss3Sg", "neqe+Abs+Sg", "nere+Ind+Trns+Subj3Sg+Obj3Sg")
    roles = roles_of(language, words)
    assert [role.name for role in roles] == ["owner", "doer", "object", "verb"]
    assert [role.agrees_with for role in roles] == [(), (0,), (), (1, 2)]
    assert roles[1].tags == ("Rel",)
    found = orders(language, words)
    assert len(found) == 6
    assert (3, 2, 0, 1) in found
    assert all(order.index(0) + 1 == order.index(1) for order in found)


def test_a_question_word_stays_first():
    language, words = sentence("na+Loc", "arnar+Abs+Sg", "cali+Intrg+Intr+Subj3Sg")
    assert [role.name for role in roles_of(language, words)] == ["asking", "subject", "verb"]
    assert orders(language, words) == [(0, 1, 2), (0, 2, 1)]
