"""Puts problems into words. They are plain text, whatever the names in them hold."""

from collections.abc import Sequence
from typing import Any

from homeassistant.const import UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.util.unit_conversion import TemperatureConverter

from ..control.nec import LISTS
from ..runtime.devices import DisplayDevice, label_of, listing
from ..runtime.names import player_of
from ..runtime.translations import Texts
from .problems import CODE, FAULT, SETTINGS, DeviceProblem, Problem, ProblemKind

_FAULT_NAMES = "entity.binary_sensor.problem.state_attributes.faults.state"
#: The details that automations may use.
_PUBLIC = (FAULT, CODE, SETTINGS)
_SETTING_NAMES = (
    "selector.setting.options.{}",
    *(f"entity.{each}.{{}}.name" for each in ("number", "select", "switch", "text")),
)


def fault_name(texts: Texts, problem: Problem) -> str:
    """Return the words for a problem's fault, with its code."""
    known = texts.get(f"{_FAULT_NAMES}.{problem.details[FAULT]}")
    return f"{known or texts[f'{_FAULT_NAMES}.unknown']} ({problem.details[CODE]})"


def _setting_name(texts: Texts, key: str) -> str:
    key = next((name for name, (keys, _) in LISTS.items() if key in keys), key)
    names = (texts.get(path.format(key)) for path in _SETTING_NAMES)
    return next(filter(None, names), key.replace("_", " "))


def _degrees(hass: HomeAssistant, celsius: float) -> str:
    unit = hass.config.units.temperature_unit
    value = TemperatureConverter.convert(celsius, UnitOfTemperature.CELSIUS, unit)
    return f"{value:.0f} {unit}"


def _placeholders(texts: Texts, device_problem: DeviceProblem) -> dict[str, Any]:
    device, problem = device_problem
    details = problem.details
    words = {**details, "name": device.label}
    if isinstance(device, DisplayDevice):
        words["address"] = device.display.link.endpoint
        words["monitor_id"] = device.display.monitor_id
    if problem.needs_service:
        words[FAULT] = fault_name(texts, problem)
    if SETTINGS in details:
        names = dict.fromkeys(_setting_name(texts, key) for key in details[SETTINGS])
        words[SETTINGS] = listing(names)
    if "limit" in details:
        words["limit"] = _degrees(device.hass, details["limit"])
    return words


def _path(*parts: str) -> str:
    return "common." + "_".join(filter(None, ("problem", *parts)))


def sentence(texts: Texts, problems: Sequence[DeviceProblem]) -> str:
    """Say what is wrong, and what to do. Several problems must be of one kind."""
    kind, cause = problems[0].problem.kind, problems[0].problem.cause
    if len(problems) == 1:
        return texts[_path(kind, cause)].format_map(_placeholders(texts, problems[0]))
    devices = [each.device for each in problems]
    wires = {
        str(d.display.link.endpoint) for d in devices if isinstance(d, DisplayDevice)
    }
    return texts[_path(kind, "many")].format(
        count=len(devices), names=label_of(devices), address=listing(sorted(wires))
    )


def ending_sentence(texts: Texts, problems: Sequence[DeviceProblem]) -> str:
    """Say that problems are over. That need not mean mended: a display may be off."""
    return texts[_path("ended")].format(
        problem=title_of(texts, problems[0].problem),
        names=label_of(each.device for each in problems),
    )


def title_of(texts: Texts, problem: Problem) -> str:
    """Return the few words that stand for a problem."""
    if problem.kind is ProblemKind.HARDWARE_FAULT:
        return fault_name(texts, problem)
    return texts[f"selector.problem_kind.options.{problem.kind}"]


def describe(texts: Texts, device_problem: DeviceProblem) -> dict[str, Any]:
    """Return a problem as sensors, triggers and cards have it."""
    device, problem = device_problem
    return {
        "kind": problem.kind.value,
        "since": problem.since.isoformat(),
        "title": title_of(texts, problem),
        "message": sentence(texts, [device_problem]),
        "entity_id": player_of(device.hass, device.identifier[1]),
        **{name: problem.details[name] for name in _PUBLIC if name in problem.details},
    }
