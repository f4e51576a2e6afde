"""Writes docs/settings-list.md from the rows of settings and the English texts."""

from collections.abc import Iterable
import json
import re

from custom_components.nec_display.control import (
    INPUT,
    JVC,
    NEC,
    Control,
    Feature,
    Owner,
    Topic,
    words,
)
from custom_components.nec_display.control.features.feature import Access
from custom_components.nec_display.control.jvc.commands import JvcCommand
from custom_components.nec_display.control.nec.input_accesses import NamedInput

from . import INTEGRATION, ROOT

PAGE = ROOT / "docs" / "settings-list.md"

_OPENING = """\
# List of settings

These are the settings that `get_settings` and `set_settings` know; each display has
only some of them, and only some of their choices. Ranges differ by model, and a unit
such as "× 5 s" means that 3 is 15 seconds. A setting that belongs to something, such
as the panel, is treated apart when a [backup](backups.md) is restored.

<!-- Written by scripts/settings-list. Do not edit this page. -->
"""
_DOUBTS = """\
## Where the manuals are unclear

Nothing on this page has been tried on a real display.

- **10-33, 10-34.** The X651UHD's manual swaps the dark room and the bright room. We
  follow the other manuals on every model: 10-33 is the dark room.
- **10-89.** Its only source leaves open which value hides the menus. We send 1 for
  on, and ask for `confirm`.
- **11-B2.** Automatic HDR gamma in the M751's manual, but a read-only signal format
  in NEC's older SDK. We read it, and never write it.
- **10-49, 10-EF, 11-2F, 11-83, 11-84, 11-86.** NEC's SDK names them without
  explaining them. We read them, and never write them.
- **11-DF.** A power-off delay in the manuals, but a power-on delay in the SDK. We
  follow the manuals.
- **02-75.** 0 is the top in the manuals, but the bottom in the SDK. We pass the
  number on unchanged.
- **10-F2.** Some models keep a version for each port, behind the selector 10-F1. We
  offer it only on the M751, M861 and M981, which have no selector.
- **02-6F, 02-6C, 02-6D.** These older zooms have 1 for 100%, where 11-2C to 11-2E
  have 100. We keep them as separate settings, each on its own scale.
- **00-DA, 10-B1.** Their codes are the reverse of those of 02-E3 and 11-75. We keep
  them as separate settings, in which a word means the same.
- **02-3D, 02-B8, 10-40, 10-86, 11-09, 11-4E.** A code means different things on
  different models. We use the words of the model's own manual, where there is one.
- **11-12 to 11-16.** Rotation is 2 on the X651UHD, but 4 on the M751. We offer both,
  as `rotate_90` and `rotate_270`.
- **10-CB.** Audio delay in the manuals, but also a model ID in the SDK. We follow the
  manuals.
- **11-17, 11-4F.** Only the name in the menu tells what they do. We name them after
  that.
- **13-23, 13-3A.** No source says whether plain control over LAN survives them. We
  assume that switching them on cuts the link.
"""
_HEADINGS = {
    Topic.CALIBRATION: "SpectraView calibration",
    Topic.GEOMETRY: "Size and position",
    Topic.HDMI: "HDMI-CEC",
    Topic.ROOM: "Room sensors",
    Topic.USB: "USB",
    Topic.PROTECTION: "Locks and protection",
    Topic.CLOCK: "Clock and schedules",
}
_OWNERS = {
    Owner.PLACE: "belongs to the place",
    Owner.PANEL: "belongs to the panel",
    Owner.SLOT_POWER: "belongs to the slot computer's power",
    Owner.LOCKS: "belongs to the locks",
    Owner.ADDRESS: "belongs to the address",
    Owner.LINK: "belongs to the link",
    Owner.MOMENT: "not backed up",
    Owner.DISPLAY: "read-only",
}
#: The keys of a series, and the name and label of its one line.
_SERIES = {
    r"name_of_\w+": ("`name_of_` and an input, as in `name_of_hdmi_1`", "Input names"),
    r"schedule_\d+": ("`{first}` to `{last}`", "Schedules"),
    r"holiday_\d+": ("`{first}` to `{last}`", "Holidays"),
}
#: Commands that a row picks only once it knows the display.
_COMMANDS = {"name": "input name", "slot": "schedule"}


def labels(language: str) -> dict[str, str]:
    """Return the name of every setting that has one, by its key."""
    path = INTEGRATION / "translations" / f"{language}.json"
    texts = json.loads(path.read_text(encoding="utf-8"))
    names = {
        key: entity["name"]
        for platform in ("number", "select", "switch", "text")
        for key, entity in texts["entity"][platform].items()
    }
    return {**names, **texts["selector"]["setting"]["options"]}


def is_of_series(row: Feature) -> bool:
    """Tell whether a row is one of many that share a name."""
    return any(re.fullmatch(pattern, row.key) for pattern in _SERIES)


def _values(row: Feature) -> str:
    choices = [f"`{word}`" for word in words.words_of(row)]
    if row.key == INPUT or any(isinstance(each, NamedInput) for each in row.accesses):
        return "An input, or `none`" if "`none`" in choices else "An input"
    if row.key == "time_zone":
        return f"{choices[0]} to {choices[-1]}, in half hours"
    if row.control is Control.NUMBER:
        return f"Number ({row.unit})" if row.unit else "Number"
    if row.control is Control.TEXT:
        return "Text"
    return ", ".join(choices) or "In the form that `get_settings` gives"


def _place(access: Access) -> str:
    if opcode := re.search(r"\b[0-9A-F]{2}-[0-9A-F]{2}\b", access.name):
        return opcode[0]
    query = getattr(getattr(access, "location", access), "query", access)
    if isinstance(query, JvcCommand):
        return f"command {query.code:02X}"
    name = _COMMANDS.get(query.name, query.name).removeprefix("nec.read_")
    return f"{name.replace('_', ' ')} command"


def _notes(row: Feature) -> str:
    notes = (
        _OWNERS.get(row.owner),
        row.guarded and "needs `confirm`",
        row.optional and "only if switched on in the options",
        row.is_of_player and "part of the media player",
        not (row.on_demand or row.is_of_player) and "has an entity",
    )
    return "; ".join(note for note in notes if note).capitalize()


def _table(heading: str, rows: Iterable[Feature], names: dict[str, str]) -> str:
    rows = list(rows)
    lines = [
        f"## {heading}\n",
        "| Name in actions | Label | Values | Opcode or command | Notes |",
        "| --- | --- | --- | --- | --- |",
    ]
    for row in rows:
        name, label = f"`{row.key}`", names.get(row.key, "")
        for pattern, (span, title) in _SERIES.items():
            if re.fullmatch(pattern, row.key):
                keys = [each.key for each in rows if re.fullmatch(pattern, each.key)]
                name, label = span.format(first=keys[0], last=keys[-1]), title
        places = ", ".join(dict.fromkeys(map(_place, row.accesses)))
        lines.append(
            f"| {name} | {label} | {_values(row)} | {places} | {_notes(row)} |"
        )
    # The rows of a series all give the same line.
    return "\n".join(dict.fromkeys(lines)) + "\n"


def page() -> str:
    """Return the text of the page."""
    names = labels("en")
    tables = [
        _table(
            _HEADINGS.get(topic, topic.replace("_", " ").capitalize()),
            (row for row in NEC.features if row.topic is topic),
            names,
        )
        for topic in Topic
    ]
    jvc = _table("JVC", (row for row in JVC.features if row.topic), names)
    return "\n".join([_OPENING, *tables, jvc, _DOUBTS])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
