"""The words in which the rows of settings are written."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ...features.facts import INPUT, Facts
from ...features.feature import Access, Control, Feature, Owner
from ...features.scalars import Choice, Scale
from ..accesses import Opcode
from ..choices import Names, by_family, counted
from ..families import FAMILIES
from ..input_accesses import NamedInput

OFF_ON = {1: False, 2: True}
ON_OFF = {1: True, 2: False}
ZERO_ONE = {0: False, 1: True}

#: No manual says which values a display keeps per input or mode. These are the likely
#: ones; a needless entry costs only a read.
PER_INPUT, PER_MODE, PER_PRESET = (INPUT,), ("picture_mode",), ("color_preset",)


def scale(opcode: int, **terms: Any) -> Access:
    """Return a numeric parameter."""
    return Scale(Opcode(opcode), **terms)


def codes(opcode: int, *terms: Any, **more: Any) -> Access:
    """Return an enumerated parameter."""
    return Choice(Opcode(opcode), *terms, **more)


def number(key: str, *ways: Access | int, **traits: Any) -> Feature:
    """Return a row for a number. A bare opcode counts from 0."""
    accesses = tuple(scale(way) if isinstance(way, int) else way for way in ways)
    return Feature(key, accesses, control=Control.NUMBER, **traits)


def switch(key: str, *ways: Access | int, **traits: Any) -> Feature:
    """Return a row for a switch. A bare opcode has 1 for off and 2 for on."""
    accesses = tuple(codes(w, OFF_ON) if isinstance(w, int) else w for w in ways)
    return Feature(key, accesses, control=Control.SWITCH, **traits)


def choice(key: str, *accesses: Access, **traits: Any) -> Feature:
    """Return a row for a choice."""
    return Feature(key, accesses, control=Control.CHOICE, **traits)


def text(key: str, access: Access, **traits: Any) -> Feature:
    """Return a row for a text."""
    return Feature(key, (access,), control=Control.TEXT, **traits)


def listed(key: str, opcode: int, names: Names | str, **traits: Any) -> Feature:
    """Return a row for a choice of words, which count from 1 if they are one text.

    A family whose manual has other choices lists those under the row's key.
    """
    names = counted(*names.split()) if isinstance(names, str) else names
    own_lists = (each.choices.get(key) for each in FAMILIES)
    others = [w for own in own_lists if isinstance(own, Mapping) for w in own.values()]
    access = codes(opcode, names, by_family(key, names), other_words=tuple(others))
    return choice(key, access, **traits)


def source(key: str, opcode: int, *, or_none: bool = False, **traits: Any) -> Feature:
    """Return a row for a choice of input."""
    return choice(key, NamedInput(opcode, or_none=or_none), **traits)


def on_demand(*rows: Feature, **traits: Any) -> tuple[Feature, ...]:
    """Return rows that have no entity, with the traits that they share."""
    return tuple(replace(row, on_demand=True, rate=None, **traits) for row in rows)


def guarded(owner: Owner) -> dict[str, Any]:
    """Return the traits of a setting that can do harm."""
    return {"owner": owner, "guarded": True}


def beside(key: str) -> Callable[[Facts], bool]:
    """Return the condition that a display has another feature."""
    return lambda facts: facts.access_name(key) is not None


def without(key: str) -> Callable[[Facts], bool]:
    """Return the condition that a display lacks the usual way to the same setting."""
    return lambda facts: key in facts.capabilities.absent
