"""Settings that share one command: the locks, and the time server."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any, override

from ..errors import InvalidValueError
from ..features.facts import Facts
from ..features.feature import Access, Ask, Bounds, Code, Reading
from ..wire.command import Command
from .commands import clock, security
from .commands.base import within
from .commands.security import Locks

#: By code.
LOCK_MODES = ("unlocked", "custom", "everything")
LOCK_TARGETS = ("buttons", "remote", "buttons_and_remote")
_BUTTONS, _REMOTE, _BOTH = range(3)


@dataclass(frozen=True)
class Part[R](Access):
    """One field of a record that is read and written whole."""

    query: Command[R]
    setter: Callable[[R], Command[None]]
    #: Stands in for the record only to check a value. A write always follows a read.
    blank: R
    get: Callable[[R], Any]
    put: Callable[[R, Any], R]
    choices: tuple[str, ...] = ()
    reads_first = True

    @property
    @override
    def name(self) -> str:
        return self.query.name

    @override
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        record = facts.records[self.name] = await ask(self.query)
        return Reading(self.get(record))

    @override
    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        return (self.setter(self.put(facts.records.get(self.name, self.blank), value)),)

    @override
    def bounds(self, maximum: int | None) -> Bounds:
        return Bounds(0, 100)

    @override
    def options(self, maximum: int | None, facts: Facts) -> list[str]:
        return list(self.choices)

    @override
    def words(self) -> tuple[str, ...]:
        return self.choices


def _lock_part(
    get: Callable[[Locks], Any],
    put: Callable[[Locks, Any], Locks],
    choices: tuple[str, ...] = (),
) -> Access:
    return Part(security.read_locks(), security.set_locks, Locks(), get, put, choices)


def lock_field(name: str) -> Access:
    """Return a switch or a volume limit of the custom lock."""
    return _lock_part(
        attrgetter(name), lambda locks, value: replace(locks, **{name: value})
    )


def _locked(locks: Locks) -> set[int]:
    both = {_BUTTONS, _REMOTE} if locks.target == _BOTH else {locks.target}
    return both if locks.mode else set()


def _lock(target: int) -> Access:
    def put(locks: Locks, is_locked: object) -> Locks:
        if not isinstance(is_locked, bool):
            raise InvalidValueError("unsupported")
        locked = _locked(locks) | {target} if is_locked else _locked(locks) - {target}
        if not locked:
            return replace(locks, mode=0)
        mode = locks.mode or LOCK_MODES.index("everything")
        return replace(
            locks, mode=mode, target=_BOTH if len(locked) > 1 else min(locked)
        )

    return _lock_part(lambda locks: target in _locked(locks), put)


def _lock_choice(name: str, words: tuple[str, ...]) -> Access:
    def get(locks: Locks) -> str | Code:
        code: int = getattr(locks, name)
        return words[code] if code < len(words) else Code(code)

    def put(locks: Locks, value: str | Code) -> Locks:
        code = value.number if isinstance(value, Code) else words.index(value)
        change: dict[str, Any] = {name: within(code, 0, 0xFF)}
        return replace(locks, **change)

    return _lock_part(get, put, words)


KEY_LOCK, IR_LOCK = _lock(_BUTTONS), _lock(_REMOTE)
LOCK_MODE = _lock_choice("mode", LOCK_MODES)
LOCK_TARGET = _lock_choice("target", LOCK_TARGETS)


def time_server_field(name: str) -> Access:
    """Return whether the time server is used, or its name."""
    return Part(
        clock.read_time_server(),
        clock.set_time_server,
        clock.TimeServer(enabled=False, name=""),
        attrgetter(name),
        lambda server, value: replace(server, **{name: value}),
    )
