"""Builds simulated displays from a diagnostics download."""

import json
from pathlib import Path
import re
from typing import Any

from .jvc import POWER as JVC_POWER, VOLUME as JVC_VOLUME, JvcDisplay
from .nec import NecDisplay
from .profiles import PROFILES, Profile
from .state import INPUT, MONITOR_ID, OFF, ON, PICTURE_MODE, POWER_SAVE

_POWER = {"on": ON, "power_save": POWER_SAVE, "suspend": 3, "off": OFF}
#: By the name of a read, the commands that a display with it knows.
_COMMANDS = {
    "nec.read_power": "01D6 C203 0C C210 C21D",
    "nec.read_serial": "C216",
    "nec.read_model": "C217",
    "nec.read_terminals": "CA0F",
    "nec.read_diagnosis": "B1",
    "nec.read_timing": "07",
    "nec.read_firmware": "CA02",
    "nec.read_firmware_revision": "C03F",
    "capabilities": "F3",
    "nec.read_mac": "C22A",
    "nec.read_interface_mac": "C220",
    "nec.read_clock": "C211 C212",
    "nec.read_security_mode": "CA0C",
    "nec.read_event_schedule": "C23D C23E",
    "nec.read_paired_schedule": "C221 C222 C215",
    "nec.read_old_schedule": "C213 C214 C215",
    "nec.read_power_save_mode": "CA0B00 CA0B01",
    "nec.read_auto_power_save_time": "CA0B02 CA0B03",
    "nec.read_auto_standby_time": "CA0B04 CA0B05",
    "nec.read_locks": "CA32 CA33",
    "nec.read_time_zone": "C230 C231",
    "nec.read_time_server": "C21A C21B",
    "proof_of_play": "CA15",
    "any": "CA04",
    "current": "CA0400 CA0401 CA0402",
}
#: The parameters behind features whose report does not name them all.
_PARAMETERS = {
    "extended_input": (0x1106,),
    "auto_setup": (0x001E,),
    "slot_pc_start": (0x10C2,),
    "slot_pc_force_off": (0x10C3,),
    "slot_power_button": (0x11DB,),
    "compute_module_power_button": (0x11E0,),
    "temperature_1": (0x0278,),
    "fan_1": (0x027A,),
    "spectraview_engine": (0x02B3, 0x1050),
}
_HIGH_WORDS = {0x11FF: 0x11FE, 0x11FB: 0x11FA, 0x1010: 0x1011, 0x1026: 0x1027}
_JVC_CODES = {
    "picture_mode": 0x30,
    "volume": JVC_VOLUME,
    "sound_leveler": 0x61,
    "bass": 0x62,
    "treble": 0x63,
    "language": 0x70,
    "wide_mode": 0xC2,
    "video_system": 0xCC,
}
_USUAL = {
    code: pair for each in PROFILES.values() for code, pair in each.parameters.items()
}


def load(path: Path) -> list[NecDisplay] | list[JvcDisplay]:
    """Return the displays of a download, or raise `ValueError` with the reason."""
    try:
        report = json.loads(path.read_bytes())
        # Home Assistant wraps the report, and people also paste it alone.
        report = report if "displays" in report else report["data"]
        is_jvc, described = report["data"]["protocol"] == "jvc", report["displays"]
        displays = list(map(_jvc, described)) if is_jvc else list(map(_nec, described))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as err:
        raise ValueError(
            f"{path} is not a diagnostics download of NEC Display ({err!r})"
        ) from None
    if not displays:
        raise ValueError(f"{path} describes no display")
    return displays


def _monitor_id(described: dict[str, Any]) -> int:
    return range(1, 101).index(described["monitor_id"]) + 1


def _jvc(described: dict[str, Any]) -> JvcDisplay:
    display = JvcDisplay(_monitor_id(described))
    display.values[JVC_POWER] = int(described["values"].get("power", "on") == "on")
    display.quirks.has_volume = "volume" in described["supported"]
    if described["supported"].get("power", {}).get("maximum") == 0:
        display.quirks.power_read = "refused"
    for key, raw in described.get("raw", {}).items():
        display.values[_JVC_CODES[key]] = int(raw)
    return display


def _parameters(described: dict[str, Any]) -> dict[int, tuple[int, int]]:
    found = {INPUT: _USUAL[INPUT], MONITOR_ID: _USUAL[MONITOR_ID]}
    for key, support in described["supported"].items():
        for code in _PARAMETERS.get(key, ()):
            value, top = _USUAL[code]
            is_selector = support["form"] == "selector"
            found[code] = (value, int(support["maximum"]) if is_selector else top)
        if not re.fullmatch(r"[0-9A-F]{2}-[0-9A-F]{2}", support["form"]):
            continue
        code = int(support["form"].replace("-", ""), 16)
        value, top = _USUAL.get(code, (1, 0xFFFF))
        top = int(support["maximum"] or top)
        # Downloads of version 0.1 have no raw values; a plain number is the same.
        shown = described["values"].get(key)
        is_plain = type(shown) is int and 0 <= shown <= top
        raw = described.get("raw", {}).get(key, shown if is_plain else min(value, top))
        found[code] = (int(raw), top)
        if high := _HIGH_WORDS.get(code):
            found[high] = _USUAL[high]
    return found


def _nec(described: dict[str, Any]) -> NecDisplay:
    values, parameters = described["values"], _parameters(described)
    forms = {"nec.read_power"} | {s["form"] for s in described["supported"].values()}
    inputs = tuple(int(code, 16) for code in described["inputs"])
    parameters[INPUT] = (int(values.get("input", inputs[0])), max(inputs))
    if 0x1106 in parameters:
        parameters[0x1106] = parameters[INPUT]
    profile = Profile(
        str(described["model"] or "Unknown"),
        0xFF,
        str(values.get("firmware", "1.000")),
        parameters,
        " ".join(_COMMANDS.get(form, "") for form in forms),
        inputs,
        picture_modes=(parameters.get(PICTURE_MODE, (1,))[0],),
        needs_gap=bool(described["needs_gap"]),
        needs_pauses=bool(described.get("needs_pauses", True)),
        event_slots=30,
    )
    display = NecDisplay(profile, _monitor_id(described))
    display.power = _POWER[values.get("power", "on")]
    count = parameters.get(0x0278, (0, 0))[1]
    display.temperatures = [
        float(30 if (value := values.get(f"temperature_{n}")) is None else value)
        for n in range(1, count + 1)
    ]
    # Version 0.1 wrote these two as Python shows them, and later ones as JSON.
    codes = re.findall(r"code\W+(\d+)", str(values.get("diagnosis")))
    display.quirks.faults = list(map(int, codes))
    display.quirks.has_signal = not re.search(
        r"has_signal\W+False", str(values.get("timing"))
    )
    supported = described["supported"]
    display.quirks.null_opcodes = {
        int(form.replace("-", ""), 16)
        for key in described["failing"]
        if "-" in (form := supported[key]["form"])
    }
    return display
