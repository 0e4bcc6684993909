from functools import cache

import pytest

from stemwise.grammar import catalog
from stemwise.saying.sayer import Sayer


@pytest.fixture(scope="session")
def sayer():
    return cache(lambda code: Sayer(catalog.load(code)))
