"""Turns the names and values that people write into a display's, and back.

A choice is a word. A number in its place is the code on the wire, which is all there
is of a choice that no source explains, and how release 0.3.0 held most of them.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
import re
from typing import Any

from ..errors import InvalidValueError
from ..features import typed
from ..features.capabilities import Capabilities
from ..features.facts import Facts
from ..features.feature import Code, Control, Feature

#: Words, each with another way to write it.
type Spellings = Sequence[tuple[str, str]]

_CODE = re.compile(r"code_(\d{1,5})")


def words_of(row: Feature) -> list[str]:
    """Return the choices that a setting has on any display."""
    words = (word for access in row.accesses for word in access.words())
    own = [word for word in words if isinstance(word, str)]
    return list(dict.fromkeys(["on", "off"] * (row.control is Control.SWITCH) + own))


def plain(row: Feature, value: Any) -> Any:
    """Return a value as JSON can hold it."""
    if value is None:
        return None
    if isinstance(value, Code):
        is_choice = row.control is Control.CHOICE
        return value.number if is_choice else f"code {value.number}"
    return row.form.plain(value) if row.form else value


def _held_codes_before(row: Feature) -> bool:
    """A backup's 1 or 2 for such a switch is its code, and 1 is mostly off."""
    return row.on_demand and any(access.words() for access in row.accesses)


def _is_same_number(label: str, given: Any) -> bool:
    """YAML makes 1.5 of the label 1.50."""
    with suppress(ValueError):
        return float(label) == float(typed.word(given))
    return False


def _choice(row: Feature, given: Any, labels: Spellings) -> Any:
    wanted = typed.loosely(typed.word(given))
    words = words_of(row)
    spellings = [(word, word) for word in words]
    spellings += (each for each in labels if each[0] in words)
    spellings += ((word, word.removesuffix("_1")) for word in words)
    for word, spelling in spellings:
        if typed.loosely(spelling) == wanted or _is_same_number(spelling, given):
            return word
    with suppress(*typed.BAD_VALUE):
        return Code(typed.number(given))
    return typed.word(given)


def _switch(row: Feature, given: Any, labels: Spellings) -> Any:
    if not (_held_codes_before(row) and typed.word(given).isdigit()):
        with suppress(KeyError):
            return typed.truth(given)
    word = _choice(row, given, labels)
    return {"on": True, "off": False}.get(word, word)


def parse(row: Feature, given: Any, labels: Spellings = ()) -> Any:
    """Read a value. A word that is none of the row's is returned as it is.

    `labels` are the words as people see them.
    """
    if row.form:
        return row.form.parse(given)
    if row.control is Control.TEXT:
        return typed.text(given)
    if code := _CODE.fullmatch(typed.word(given)):
        return Code(typed.number(code[1]))
    if row.control is Control.NUMBER:
        return typed.number(given, row.unit)
    read = _switch if row.control is Control.SWITCH else _choice
    return read(row, given, labels)


def is_unknown_word(row: Feature, value: Any) -> bool:
    """Tell whether no display has this choice."""
    is_word = isinstance(value, str) and row.control is not Control.TEXT
    return is_word and value not in words_of(row)


def wrong_choice(key: str, given: Any, choices: list[str]) -> InvalidValueError:
    """Return the error for a choice that is not there, which offers the nearest."""
    quoted = str(given)[: typed.LONGEST_QUOTE]
    nearest = typed.nearest(quoted, choices, most=12)
    return InvalidValueError("wrong_choice", field=key, value=quoted, choices=nearest)


@dataclass(frozen=True)
class Labels:
    """What people see for settings and their choices, which they may also write."""

    #: By label in its loose spelling, the key.
    keys: dict[str, str] = field(default_factory=dict)
    #: A setting's key, or `None` for all; a word; and its label.
    choices: list[tuple[str | None, str, str]] = field(default_factory=list)

    def of_choices(self, key: str) -> Spellings:
        """Return the words of one setting, each with a label."""
        return [
            (word, label) for own, word, label in self.choices if own in {key, None}
        ]


def _is_misleading(row: Feature, code: Code) -> bool:
    """Whoever writes 1 means neither off, nor mode 0, nor the time zone UTC-11:30."""
    word = row.accesses[0].meaning_of(code, None, Facts(Capabilities(), None))
    if row.control is Control.SWITCH or not isinstance(word, str):
        return row.control is Control.SWITCH
    if word == "off":
        return code.number != 0
    return re.findall(r"\d+", word) not in ([], [str(code.number)])


def parse_strictly(row: Feature, given: Any, labels: Labels, own: list[str]) -> Any:
    """Read a value that somebody asks for now, and refuse what is in any doubt.

    An error offers the display's `own` choices, if they are known.
    """
    offered = own or words_of(row)
    try:
        value = parse(row, given, labels.of_choices(row.key))
    except InvalidValueError:
        raise
    except typed.BAD_VALUE:
        if offered:
            raise wrong_choice(row.key, given, offered) from None
        if row.control is Control.NUMBER:
            quoted = str(given)[: typed.LONGEST_QUOTE]
            raise InvalidValueError(
                "needs_number", field=row.key, value=quoted
            ) from None
        raise InvalidValueError("invalid_setting", field=row.key) from None
    is_bare_code = isinstance(value, Code) and "code" not in typed.word(given)
    if is_unknown_word(row, value) or (is_bare_code and _is_misleading(row, value)):
        raise wrong_choice(row.key, given, offered)
    return value
