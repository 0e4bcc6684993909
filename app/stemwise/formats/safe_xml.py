"""XML from someone else: no entities, no other files, and bounded depth and size. Names lose their namespaces."""

import io
from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, ParseError

from stemwise.errors import StemwiseError

DEEPEST = 150
MOST_ELEMENTS = 1_000_000  # in memory at once


def parse(data: bytes, name: str) -> Element:
    *_, root = elements(data, name, ())
    return root


def elements(data: bytes, name: str, tags: Collection[str], also: Collection[str] = ()) -> Iterator[Element]:
    """Each outermost element with one of `tags`, whole, and then forgotten, so that a long file takes little memory.

    Those with a tag in `also` come as they end, and the root comes last, each with what is left of it.
    """
    open_elements: list[Element] = []
    wanted: Element | None = None
    kept = kept_before = 0
    for event, element in _events(data, name):
        if event == "start":
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
            if wanted is None and element.tag in tags:
                wanted, kept_before = element, kept
            open_elements.append(element)
            kept += 1
            if len(open_elements) > DEEPEST or kept > MOST_ELEMENTS:
                raise StemwiseError(f"{name} is too long or too deeply nested to read: split it.")
            continue
        open_elements.pop()
        if not open_elements or (wanted is None and element.tag in also):
            yield element
        elif element is wanted:
            yield element
            open_elements[-1].remove(element)
            wanted, kept = None, kept_before


def text_of(element: Element | None) -> str:
    return "" if element is None else " ".join("".join(element.itertext()).split())


def number(element: Element | None, attribute: str, default: int, most: int) -> int:
    value = "" if element is None else element.get(attribute, "")
    return min(int(value), most) if value.isdecimal() and len(value) < 15 else default


def _events(data: bytes, name: str) -> Iterator[tuple[str, Element]]:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import iterparse

    try:
        yield from iterparse(io.BytesIO(data.removeprefix(b"\xef\xbb\xbf").lstrip()), ("start", "end"))
    except DefusedXmlException as error:
        raise StemwiseError(f"{name} declares XML entities, which are unsafe to read. Export it again.") from error
    except ParseError as error:
        raise StemwiseError(
            f"{name} is damaged or was only partly copied: its XML breaks off at line {error.position[0]}."
        ) from error
    except (LookupError, ValueError) as error:
        raise StemwiseError(f"{name} is in an encoding that Stemwise cannot read: save it as UTF-8.") from error
