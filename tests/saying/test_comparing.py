import pytest

from stemwise.saying.comparing import says_the_same


@pytest.mark.parametrize(
    ("english", "typed", "same"),
    [
        ("he/she did not come", "She didn't come.", True),
        ("we (two) are singing", "we're singing", True),
        ("at the ocean", "in the sea", True),
        ("I heard of you", "I heard you", False),
        ("I have seen him", "I see him", False),
        ("I do not have a pencil", "I didn't have a pencil", False),
        ("they do not fail to know me", "they don't know me", False),
        ("my bearded seal", "my seal", False),
        ("it is old", "he is old", False),
        ("he/she is hitting me", "he hit me", False),
        ("feed the dogs!", "feed the dog", False),
        ("I am sad", "I am sorry", False),
    ],
)
def test_whether_a_rendering_says_what_was_typed(english, typed, same):
    assert says_the_same(english, typed) == same
