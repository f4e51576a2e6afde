"""What a problem is, and the list of them that each display and wall has.

Invariants:
- A problem stays listed until it is seen to be over. So it outlasts an outage, a reload
  and a restart, and keeps the time at which it began.
- The list remembers what people were told. The difference from what is listed is all
  that is left to tell, so nothing is told twice.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum, auto
from typing import Any, NamedTuple, Self

from homeassistant.util import dt as dt_util

from ..runtime.devices import Device
from ..runtime.storage import WRONG_SHAPE


class ProblemKind(StrEnum):
    """The worst comes first."""

    NOT_ANSWERING = auto()
    MISSING_TILE = auto()
    HARDWARE_FAULT = auto()
    TOO_HOT = auto()
    NO_SIGNAL = auto()
    OUT_OF_PLACE = auto()
    OTHER_INPUT = auto()
    CHANGED_SETTINGS = auto()
    WRONG_CLOCK = auto()
    LOG_FILLING = auto()


#: Names of details. The wall is the one that found the problem.
FAULT, CODE, SETTINGS, WALL = "fault", "code", "settings", "wall"
SHUT_DOWN = "overheated_shutdown"
#: By kind, and then by cause: the details that a problem has.
CAUSES: Mapping[ProblemKind, Mapping[str, tuple[str, ...]]] = {
    ProblemKind.NOT_ANSWERING: {"": (), "refused": (), "stranger": ()},
    ProblemKind.MISSING_TILE: {"": ("count",)},
    ProblemKind.HARDWARE_FAULT: {"": (FAULT, CODE)},
    ProblemKind.TOO_HOT: {
        "": ("limit",),
        "temperature_threshold": (),
        "overheated_dimmed": (FAULT, CODE),
        SHUT_DOWN: (FAULT, CODE),
    },
    ProblemKind.NO_SIGNAL: {"": (), "power_save": ()},
    ProblemKind.OUT_OF_PLACE: {"": (WALL,)},
    ProblemKind.OTHER_INPUT: {"": (WALL,)},
    ProblemKind.CHANGED_SETTINGS: {"": (SETTINGS, "backup", "backup_id")},
    ProblemKind.WRONG_CLOCK: {"": ()},
    ProblemKind.LOG_FILLING: {"": (), "full": ()},
}
_RANKS = {kind: rank for rank, kind in enumerate(ProblemKind)}

#: Tells a device's problems apart. Only hardware faults come several at a time.
type ProblemKey = tuple[ProblemKind, str]


def _this_second() -> datetime:
    return dt_util.utcnow().replace(microsecond=0)


@dataclass(frozen=True, slots=True)
class Problem:
    """Its cause and details may change while it lasts."""

    kind: ProblemKind
    #: Chooses among the sentences of its kind.
    cause: str = ""
    details: Mapping[str, Any] = field(default_factory=dict)
    since: datetime = field(default_factory=_this_second)

    @property
    def key(self) -> ProblemKey:
        """What makes it the same problem."""
        is_fault = self.kind is ProblemKind.HARDWARE_FAULT
        return self.kind, self.details[CODE] if is_fault else ""

    @property
    def needs_service(self) -> bool:
        """Whether the self-diagnosis calls it a fault, as it may overheating."""
        return FAULT in self.details

    def is_news_after(self, told: Problem) -> bool:
        """Tell whether it has become worth telling again: the screen has gone dark."""
        return self.cause == SHUT_DOWN != told.cause

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Read what `as_dict` wrote."""
        kind, since = ProblemKind(data["kind"]), datetime.fromisoformat(data["since"])
        details = {name: data["details"][name] for name in CAUSES[kind][data["cause"]]}
        return cls(kind, data["cause"], details, since)

    def as_dict(self) -> dict[str, Any]:
        """Return the stored form."""
        return {
            "kind": self.kind.value,
            "cause": self.cause,
            "details": dict(self.details),
            "since": self.since.isoformat(),
        }


class DeviceProblem(NamedTuple):
    """A problem, and the display or wall that has it."""

    device: Device
    problem: Problem


def worst_first(problems: Iterable[DeviceProblem]) -> list[DeviceProblem]:
    """Sort by kind, and keep the order within one."""
    return sorted(problems, key=lambda each: _RANKS[each.problem.kind])


def _readable(stored: Iterable[Any]) -> dict[ProblemKey, Problem]:
    """One that is damaged, or of a later release, costs only itself."""
    problems = {}
    for each in stored:
        with suppress(*WRONG_SHAPE):
            problem = Problem.from_dict(each)
            problems[problem.key] = problem
    return problems


@dataclass(slots=True)
class ProblemList:
    """Those of one display or wall."""

    listed: dict[ProblemKey, Problem] = field(default_factory=dict)
    told: dict[ProblemKey, Problem] = field(default_factory=dict)

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Read what `as_dict` wrote."""
        return cls(_readable(data["listed"]), _readable(data["told"]))

    def as_dict(self) -> dict[str, Any] | None:
        """Return the stored form, if there is anything to store."""
        parts = {"listed": self.listed, "told": self.told}
        stored = {n: [each.as_dict() for each in p.values()] for n, p in parts.items()}
        return stored if self.listed or self.told else None

    def first(self, kind: ProblemKind) -> Problem | None:
        """Return a listed problem of a kind."""
        return next((each for each in self.listed.values() if each.kind is kind), None)

    def was_told(self, kind: ProblemKind) -> bool:
        """Tell whether people still believe that there is a problem of a kind."""
        return any(each.kind is kind for each in self.told.values())

    @property
    def untold(self) -> set[ProblemKey]:
        """The problems whose start or end has yet to be told."""
        return self.listed.keys() ^ self.told.keys()

    def put(self, kind: ProblemKind, found: Iterable[Problem]) -> bool:
        """Replace the problems of a kind, and tell whether that changed anything."""
        listed = {
            key: each for key, each in self.listed.items() if each.kind is not kind
        }
        for problem in found:
            # One that is back before its end was told has never been over.
            earlier = self.listed.get(problem.key) or self.told.get(problem.key)
            listed[problem.key] = replace(problem, since=(earlier or problem).since)
        if listed == self.listed:
            return False
        self.listed = listed
        self.told = {
            key: listed.get(key, each)
            for key, each in self.told.items()
            if not listed.get(key, each).is_news_after(each)
        }
        return True

    def note_told(self, key: ProblemKey) -> Problem:
        """Count a problem's start or end as told, and return the problem."""
        if key in self.told:
            return self.told.pop(key)
        self.told[key] = self.listed[key]
        return self.told[key]
