"""Reads values as people type them. Each raises one of `BAD_VALUE` if it cannot."""

from collections.abc import Callable, Collection, Mapping
from difflib import SequenceMatcher
import re
from typing import Any
import unicodedata

from ..errors import InvalidValueError

BAD_VALUE = (ValueError, TypeError, KeyError)
#: Of what is quoted back in an error.
LONGEST_QUOTE = 100

_TRUTHS = {
    **dict.fromkeys(("true", "on", "yes", "1", "enable", "enabled"), True),
    **dict.fromkeys(("false", "off", "no", "0", "disable", "disabled"), False),
}
_SPELLINGS = {"colour": "color", "gray": "grey", "centre": "center"}


def is_empty(value: Any) -> bool:
    """Tell whether a value is one of the ways to write "nothing"."""
    return value in (None, "", "null", "~")


def text(value: Any) -> str:
    """Take text, or a number that YAML has made of it."""
    if not isinstance(value, str | int | float):
        raise TypeError
    return str(value)


def word(value: Any) -> str:
    """Reduce a name to its stored spelling. YAML reads `off` as false."""
    given = ("off", "on")[value] if isinstance(value, bool) else text(value)
    given = unicodedata.normalize("NFKC", given)
    return re.sub(r"[\s-]+", "_", given.strip().lower())


def loosely(name: str) -> str:
    """Reduce a name to what people do not vary when they type it."""
    name = unicodedata.normalize("NFKC", name).casefold()
    for british, american in _SPELLINGS.items():
        name = name.replace(british, american)
    # The sign of a time zone matters.
    return re.sub(r"[^\w+]|_", "", name)


def truth(value: Any) -> bool:
    """Take on or off, in any of their spellings."""
    return _TRUTHS[word(value)]


def number(value: Any, unit: str | None = None) -> int:
    """Take a whole number that a display could hold, with or without its unit."""
    if isinstance(value, bool):
        raise TypeError
    given = unicodedata.normalize("NFKC", text(value)).strip().casefold()
    found = float(given.removesuffix((unit or "").casefold()).removesuffix("%"))
    if not (found.is_integer() and 0 <= found <= 0xFFFF):
        raise ValueError
    return int(found)


def listed(value: Any) -> list[Any]:
    """Take a list."""
    if not isinstance(value, list):
        raise TypeError
    return value


def checked[T](path: str, parse: Callable[[Any], T], value: Any) -> T:
    """Read a value, or fail with an error that names it as `path`."""
    try:
        return parse(value)
    except InvalidValueError:
        raise
    except BAD_VALUE:
        raise InvalidValueError("invalid_setting", field=path) from None


def nearest(given: str, names: Collection[str], most: int = 3) -> str:
    """List the names that are most like one that is not there."""
    wanted = loosely(given)

    def unlikeness(name: str) -> float:
        is_part = bool(wanted) and wanted in loosely(name)
        return -(is_part / 2 + SequenceMatcher(None, wanted, loosely(name)).ratio())

    return ", ".join(sorted(names, key=unlikeness)[:most])


def name_among(
    given: Any, names: Collection[str], labels: Mapping[str, str] | None = None
) -> str:
    """Return the name that is meant. `labels` has more, by their loose spelling."""
    if (name := checked("settings", word, given)) in names:
        return name
    spellings = {**(labels or {}), **{loosely(each): each for each in names}}
    if (meant := spellings.get(loosely(name), "")) in names:
        return meant
    quoted = name[:LONGEST_QUOTE]
    raise InvalidValueError(
        "unknown_setting", field=quoted, choices=nearest(quoted, names)
    )


def by_name(
    path: str,
    value: Any,
    names: Collection[str] | None = None,
    labels: Mapping[str, str] | None = None,
) -> dict[str, Any]:
    """Take a mapping in which no name is unknown, or there twice."""
    if not isinstance(value, Mapping):
        raise InvalidValueError("invalid_setting", field=path)
    named = {
        name_among(name, names, labels) if names else checked(path, word, name): each
        for name, each in value.items()
    }
    if len(named) < len(value):
        raise InvalidValueError("invalid_setting", field=path)
    return named
