"""The names under which a display's inputs appear."""

from collections.abc import Mapping
from functools import lru_cache
import re
from typing import Any

from ..const import CONF_SOURCES
from ..control import INPUT_NAMES, Display, Input, InvalidValueError

HIDDEN, ADDED, NAMES = "hidden", "added", "names"


@lru_cache(maxsize=512)
def loosely(name: str) -> str:
    """Reduce a name to what people do not vary when they type it."""
    return re.sub(r"[\s_-]", "", name).casefold()


def own_names(display: Display, inputs: Mapping[int, Input]) -> dict[int, str]:
    """Return names by input code, with those that were set on the display."""
    stored = display.value(INPUT_NAMES) or {}
    names = {}
    for code, source in inputs.items():
        own = stored.get(f"{code:02X}", "")
        # "HDMI2" is only the factory's spelling of "HDMI 2".
        factory = loosely(own) in {"", loosely(source.label), loosely(source.key)}
        names[code] = source.label if factory else own
    return names


class Sources:
    """A display's inputs as its options name and hide them."""

    def __init__(
        self, display: Display, options: Mapping[str, Any], device_number: int
    ) -> None:
        chosen = options.get(CONF_SOURCES, {}).get(str(device_number), {})
        self._display = display
        self._hidden = {int(code, 16) for code in chosen.get(HIDDEN, ())}
        self._added = [int(code, 16) for code in chosen.get(ADDED, ())]
        self._renamed = {int(code, 16): n for code, n in chosen.get(NAMES, {}).items()}

    @property
    def inputs(self) -> Mapping[int, Input]:
        """Those listed, added and seen in use. So a new one never moves the others."""
        display = self._display
        known = {**display.driver.all_inputs, **(own := display.inputs)}
        codes = (*display.listed_inputs, *self._added, *own)
        return {code: known[code] for code in codes if code in known}

    @property
    def names(self) -> Mapping[int, str]:
        """Every input's name, each unique."""
        inputs = self.inputs
        names = {
            c: self._renamed.get(c, own)
            for c, own in own_names(self._display, inputs).items()
        }
        taken = list(names.values())
        return {
            code: name if taken.count(name) == 1 else f"{name} ({inputs[code].label})"
            for code, name in names.items()
        }

    @property
    def shown(self) -> Mapping[int, str]:
        """The inputs to offer."""
        return {
            code: name for code, name in self.names.items() if code not in self._hidden
        }

    def name_of(self, code: int) -> str:
        """Name an input, even an unlisted one."""
        standard = self._display.driver.all_inputs.get(code)
        return self.names.get(code, standard.label if standard else f"Input {code:02X}")

    def code_for(self, name: str) -> int:
        """Find an input by any of its names, so that renaming breaks no automation."""
        display, names = self._display, self.names
        # No list of inputs is sure to be complete, so the display decides.
        inputs = (*self.inputs.items(), *display.driver.all_inputs.items())
        spellings = (
            *((code, each) for code, each in names.items() if each == name),
            *names.items(),
            *own_names(display, self.inputs).items(),
            *((code, each.label) for code, each in inputs),
            *((code, each.key) for code, each in inputs),
            *((code, each.key.removesuffix("_1")) for code, each in inputs),
        )
        for code, spelling in spellings:
            if loosely(spelling) == loosely(name):
                return code
        raise InvalidValueError(
            "invalid_choice", value=name, choices=", ".join(self.shown.values())
        )
