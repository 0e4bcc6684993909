"""How a form is marked as uncertain or as a teacher's, on the screen and on paper."""

from collections.abc import Sequence

from stemwise.grammar.model import Reading


def remark(reading: Reading | None) -> str:
    """To follow a form or its meaning."""
    if reading and reading.teacher:
        return " (a teacher’s form)"
    return " (uncertain)" if reading and reading.doubt else ""


def key_to(forms: Sequence[Reading], teachers_sign: str) -> list[str]:
    """What the signs in a table of these forms mean."""
    key = ["? uncertain"] if any(form.doubt for form in forms) else []
    return [*key, f"{teachers_sign} a teacher’s form"] if any(form.teacher for form in forms) else key
