"""Logs what goes wrong with no caller to tell, once."""

from ..const import LOGGER
from ..control import (
    BACKLIGHT,
    INPUT,
    POWER,
    VOLUME,
    Chain,
    ClosedError,
    DidNotTakeError,
    Display,
    Ended,
    LinkError,
    Outcome,
    State,
)
from ..control.nec import ENGINE
from .devices import DisplayDevice

#: Settings that override others while they are not off.
OVERRIDES = (
    ("auto_brightness", {BACKLIGHT}, "Auto brightness is on"),
    ("presence_mode", {BACKLIGHT, VOLUME, INPUT}, "the presence sensor controls it"),
    (
        ENGINE,
        {"contrast", "brightness", "color_temperature", "color_preset", "gamma"},
        "the SpectraView engine is on",
    ),
    ("volume_lock", {VOLUME}, "the volume is limited by a lock"),
)
USUAL_CAUSES = {
    POWER: "it has no signal to wake it from power save, or was switched off again",
    INPUT: "it lacks that input, or Input detection picks another signal",
    BACKLIGHT: "Auto brightness or a light sensor controls it",
    "color_temperature": "Color preset is not Color temperature",
}


def likely_cause(display: Display, key: str) -> str:
    """Say why a display would ignore a change."""
    for setting, overridden, cause in OVERRIDES:
        if key in overridden and display.value(setting) not in {None, False, "off"}:
            return cause
    return USUAL_CAUSES.get(key, "this input or picture mode does not allow the value")


class OutageLog:
    """One line down, one up. A dead link is one outage, whatever is on it."""

    def __init__(self, chain: Chain) -> None:
        self._endpoint = chain.link.endpoint
        self._link_is_down = False
        self._displays_down: set[Display] = set()

    def update(self, display: Display, label: str) -> None:
        """Follow a change in a display's availability."""
        error = display.error
        if error is None:
            if display.state is State.ASLEEP:
                return
            if self._link_is_down:
                LOGGER.info("The link to %s is back", self._endpoint)
            elif display in self._displays_down:
                LOGGER.info("%s is back", label)
            self._link_is_down = False
            self._displays_down.discard(display)
        elif self._link_is_down or display in self._displays_down:
            return
        elif isinstance(error, LinkError):
            self._link_is_down = True
            LOGGER.info("The link to %s is unavailable: %s", self._endpoint, error)
        else:
            self._displays_down.add(display)
            LOGGER.info("%s is unavailable: %s", label, error)


class OutcomeLog:
    """Tells of changes that failed after their caller had gone on."""

    def __init__(self, device: DisplayDevice) -> None:
        self._device = device
        self._ignored: set[str] = set()

    def report(self, ended: Ended) -> None:
        """Log a request's end. A setting that is always ignored gets one line."""
        device, key, error = self._device, ended.key, ended.error
        if ended.outcome is not Outcome.FAILED or ended.was_heard:
            LOGGER.debug("%s: %s is %s", device.identifier[1], key, ended.outcome)
        elif isinstance(error, ClosedError):
            LOGGER.info(
                "The change of %s on %s is dropped: %s", key, device.label, error
            )
        elif not isinstance(error, DidNotTakeError):
            LOGGER.warning(
                "%s did not take the change of %s: %s", device.label, key, error
            )
        elif key not in self._ignored or key == POWER:
            self._ignored.add(key)
            LOGGER.warning(
                "%s acknowledged a change of %s, but ignored it. Likely cause: %s",
                device.label,
                key,
                likely_cause(device.display, key),
            )
