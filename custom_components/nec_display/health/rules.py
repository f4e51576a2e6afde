"""Says which problems a display has, from what is known of it at this moment.

Each rule returns the problems of its kind, or `None` if it cannot tell, as while the
display is off or starting. The list then stays as it is.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Self

from ..const import (
    CONF_HEAT_LIMIT,
    CONF_POWER_SAVE_IS_PROBLEM,
    CONF_SIGNAL_DELAY,
    DEFAULT_HEAT_LIMIT,
    DEFAULT_SIGNAL_DELAY,
    HEAT_MARGIN,
)
from ..control import DIAGNOSIS, POWER, ClosedError, Display, Power, State
from ..control.nec import TEMPERATURE_SENSORS, Fault
from .problems import CODE, FAULT, SHUT_DOWN, Problem, ProblemKind

type Found = list[Problem] | None

TIMING = "timing"
TEMPERATURES = tuple(f"temperature_{number}" for number in TEMPERATURE_SENSORS)
#: The features that the rules go by.
WATCHED = (POWER, DIAGNOSIS, TIMING, *TEMPERATURES)
#: Findings of the self-diagnosis that are problems of another kind. The worst is first.
HEAT_FAULTS = (SHUT_DOWN, "overheated_dimmed", "temperature_threshold")
LOG_FULL = "log_full"
#: By the reason of a display's error. For any other, its cables are the likely cause.
_OUTAGE_CAUSES = {
    "stranger": "stranger",
    "bridge_taken": "refused",
    "connection_refused": "refused",
}


@dataclass(frozen=True, slots=True)
class Limits:
    """An entry's options."""

    #: In °C.
    heat: float
    #: In seconds.
    signal_delay: float
    power_save_is_problem: bool

    @classmethod
    def from_options(cls, options: Mapping[str, Any]) -> Self:
        """Fill in the defaults."""
        return cls(
            options.get(CONF_HEAT_LIMIT, DEFAULT_HEAT_LIMIT),
            options.get(CONF_SIGNAL_DELAY, DEFAULT_SIGNAL_DELAY),
            options.get(CONF_POWER_SAVE_IS_PROBLEM, True),
        )


def has_signal(display: Display) -> bool | None:
    """Some models tell a black screen only in their self-diagnosis."""
    timing, diagnosis = display.value(TIMING), display.value(DIAGNOSIS)
    if timing is None:
        return None
    return timing.has_signal and not (diagnosis is not None and diagnosis.lacks_signal)


def faults_of(display: Display) -> dict[str, Fault] | None:
    """Return the self-diagnosis by name. Some models hide their faults in standby."""
    diagnosis = display.value(DIAGNOSIS)
    if diagnosis is None or not (diagnosis.faults or display.is_on):
        return None
    return {each.name: each for each in diagnosis.faults}


def _details_of(fault: Fault) -> dict[str, str]:
    return {FAULT: fault.name, CODE: f"{fault.code:02X}"} if fault.is_hardware else {}


def _not_answering(display: Display, _limits: Limits, _listed: Problem | None) -> Found:
    error = display.error
    if isinstance(error, ClosedError):
        return None
    if error or display.is_silent:
        cause = _OUTAGE_CAUSES.get(error.reason, "") if error else ""
        return [Problem(ProblemKind.NOT_ANSWERING, cause)]
    return [] if display.available else None


def _hardware_faults(
    display: Display, _limits: Limits, _listed: Problem | None
) -> Found:
    if (faults := faults_of(display)) is None:
        return None
    return [
        Problem(ProblemKind.HARDWARE_FAULT, details=_details_of(each))
        for each in faults.values()
        if each.is_hardware and each.name not in HEAT_FAULTS
    ]


def _too_hot(display: Display, limits: Limits, listed: Problem | None) -> Found:
    faults = faults_of(display) or {}
    if name := next(filter(faults.__contains__, HEAT_FAULTS), None):
        return [Problem(ProblemKind.TOO_HOT, name, _details_of(faults[name]))]
    if listed and listed.needs_service and not display.has_value(DIAGNOSIS):
        return None
    if not display.is_on:
        return [] if display.available else None
    limit = limits.heat - HEAT_MARGIN if listed else limits.heat
    degrees = map(display.value, TEMPERATURES)
    if any(each is not None and each >= limit for each in degrees):
        return [Problem(ProblemKind.TOO_HOT, details={"limit": limits.heat})]
    asked = filter(display.answers, (DIAGNOSIS, *TEMPERATURES))
    return [] if all(map(display.has_value, asked)) else None


def _no_signal(display: Display, limits: Limits, _listed: Problem | None) -> Found:
    power = display.value(POWER)
    if power in {Power.POWER_SAVE, Power.SUSPEND} and limits.power_save_is_problem:
        return [Problem(ProblemKind.NO_SIGNAL, "power_save")]
    if display.available and not display.is_on:
        return None if display.state is State.STARTING else []
    if (is_present := has_signal(display)) is None:
        return None
    return [] if is_present else [Problem(ProblemKind.NO_SIGNAL)]


#: Each is also given the problem of its kind that is listed.
RULES: Mapping[ProblemKind, Callable[[Display, Limits, Problem | None], Found]] = {
    ProblemKind.NOT_ANSWERING: _not_answering,
    ProblemKind.HARDWARE_FAULT: _hardware_faults,
    ProblemKind.TOO_HOT: _too_hot,
    ProblemKind.NO_SIGNAL: _no_signal,
}
