"""Raises and clears repair issues."""

from collections.abc import Collection
from datetime import datetime
from functools import partial
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, issue_registry as ir
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from ..backups.replacement import inheritance_of
from ..backups.store import BackupStore
from ..const import DOMAIN, PROBLEMS, SIGNAL_DISPLAYS_CHANGED
from ..control import MODEL, SERIAL, Link, Notice
from ..runtime.devices import DisplayDevice
from ..runtime.entries import shared_ids
from ..runtime.translations import as_markdown, own_texts
from ..walls.device import WallDevice
from ..walls.named import async_lost_places
from .problems import ProblemKind
from .sentences import fault_name
from .site import problems_of

STANDBY = "standby_cuts_network"
STRANGER = "another_display"
UNTOLD = "serial_untold"
NOT_FOUND = "display_not_found"
FAULT = "hardware_fault"
CLOCK = "wrong_clock"
REPLACED = "replaced_display"
SHARED_IDS = "shared_ids"
CONTESTED = "contested_connection"
LOST_TILE = "wall_lost_tile"
_NONE = "—"


class Traits(NamedTuple):
    """How a kind of issue is shown."""

    severity: ir.IssueSeverity
    is_fixable: bool


KINDS = {
    STANDBY: Traits(ir.IssueSeverity.WARNING, is_fixable=True),
    STRANGER: Traits(ir.IssueSeverity.ERROR, is_fixable=True),
    UNTOLD: Traits(ir.IssueSeverity.ERROR, is_fixable=True),
    NOT_FOUND: Traits(ir.IssueSeverity.WARNING, is_fixable=False),
    FAULT: Traits(ir.IssueSeverity.ERROR, is_fixable=False),
    CLOCK: Traits(ir.IssueSeverity.WARNING, is_fixable=True),
    REPLACED: Traits(ir.IssueSeverity.WARNING, is_fixable=True),
    SHARED_IDS: Traits(ir.IssueSeverity.WARNING, is_fixable=False),
    CONTESTED: Traits(ir.IssueSeverity.WARNING, is_fixable=False),
    LOST_TILE: Traits(ir.IssueSeverity.WARNING, is_fixable=False),
}


def _naming(device: DisplayDevice) -> dict[str, str]:
    """A title is plain text, and a description is Markdown."""
    return {"title": device.label, "name": as_markdown(device.label)}


@callback
def async_delete_issues(
    hass: HomeAssistant,
    entry: ConfigEntry,
    kinds: Collection[str] = KINDS,
    keep: Collection[int] = (),
) -> None:
    """Delete an entry's issues of some kinds, but for the devices to keep."""
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(entry.entry_id):
            kind, _, number = issue_id.removeprefix(f"{entry.entry_id}_").rpartition(
                "_"
            )
            if kind in kinds and int(number) not in keep:
                ir.async_delete_issue(hass, DOMAIN, issue_id)


def _issue_id(entry: ConfigEntry, kind: str, number: int) -> str:
    """The number is a device's, or zero for an issue of the whole entry."""
    return f"{entry.entry_id}_{kind}_{number}"


@callback
def _async_set_issue(
    hass: HomeAssistant,
    entry: ConfigEntry,
    kind: str,
    number: int,
    details: dict[str, str] | None,
) -> None:
    if details is None:
        ir.async_delete_issue(hass, DOMAIN, _issue_id(entry, kind, number))
        return
    ir.async_create_issue(
        hass,
        DOMAIN,
        _issue_id(entry, kind, number),
        data={"entry_id": entry.entry_id, "kind": kind, "device_number": number},
        is_fixable=KINDS[kind].is_fixable,
        severity=KINDS[kind].severity,
        translation_key=kind,
        translation_placeholders=details,
    )


def _listing(
    entry: ConfigEntry, name: str, numbers: list[int]
) -> dict[str, str] | None:
    """Return the details of an entry's issue that lists numbers, if there are any."""
    listed = ", ".join(map(str, numbers))
    return {"title": entry.title, name: listed} if numbers else None


@callback
def async_report_lost_tiles(entry: ConfigEntry, wall: WallDevice) -> None:
    """Have an issue for as long as a wall has a place with no display."""

    @callback
    def update() -> None:
        details = _listing(entry, "places", async_lost_places(wall.hass, entry))
        _async_set_issue(wall.hass, entry, LOST_TILE, 0, details)

    update()
    entry.async_on_unload(
        async_dispatcher_connect(wall.hass, SIGNAL_DISPLAYS_CHANGED, update)
    )
    entry.async_on_unload(partial(async_delete_issues, wall.hass, entry))


class IssueReporter:
    """Watches the displays of one entry."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        devices: Collection[DisplayDevice],
        backups: BackupStore,
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._devices = devices
        self._backups = backups
        self._on_network = CONF_HOST in entry.data
        async_delete_issues(
            hass,
            entry,
            [FAULT, CLOCK, REPLACED, NOT_FOUND],
            keep=[each.number for each in devices],
        )
        self._async_set(
            SHARED_IDS, 0, _listing(entry, "monitor_ids", shared_ids(entry))
        )
        for each in devices:
            self._async_check_inheritance(each)
            self._async_check_identity(each)
            self._async_show_problems(each)
        follow = self._async_follow_names
        entry.async_on_unload(
            hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, follow)
        )
        entry.async_on_unload(
            async_dispatcher_connect(hass, SIGNAL_DISPLAYS_CHANGED, follow)
        )
        if not self._on_network:
            async_delete_issues(hass, entry, [STANDBY])
        elif ir.async_get(hass).async_get_issue(DOMAIN, _issue_id(entry, STANDBY, 0)):
            # Only its ID outlasts a restart, as diagnostics would give its text away.
            # The settings cannot be read while off, and may have been changed by hand.
            names = [each.label for each in devices]
            self._async_raise_standby(names if len(names) == 1 else [entry.title])
            for display in (each.display for each in devices):
                display.recheck(*display.features.network_hazards)

    @callback
    def async_update(self, device: DisplayDevice, key: str) -> None:
        """Follow a change of one value."""
        if key in {SERIAL, MODEL}:
            self._async_check_inheritance(device)
        if key == Notice.CONTENTION:
            self._async_check_contention(device.display.link)
        elif key == PROBLEMS:
            self._async_show_problems(device)
        elif key in {Notice.EVERYTHING, SERIAL}:
            self._async_check_identity(device)
        elif key in device.display.features.network_hazards and self._on_network:
            self._async_check_standby()

    async def async_close(self) -> None:
        """Delete what holds only for this address."""
        async_delete_issues(self._hass, self._entry, [STRANGER, UNTOLD, CONTESTED])

    def _async_check_inheritance(self, device: DisplayDevice) -> None:
        details, (backup, wall) = None, inheritance_of(self._backups, device)
        if backup or wall:
            made = backup and dt_util.as_local(datetime.fromisoformat(backup.created))
            details = _naming(device) | {
                "backup": f"{made:%Y-%m-%d %H:%M}" if made else _NONE,
                "wall": as_markdown(wall.label) if wall else _NONE,
            }
        self._async_set(REPLACED, device.number, details)

    @callback
    def _async_follow_names(self, _: object = None) -> None:
        """A replacement's device gets its name only once its model has been read."""
        for each in self._devices:
            if ir.async_get(self._hass).async_get_issue(
                DOMAIN, _issue_id(self._entry, REPLACED, each.number)
            ):
                self._async_check_inheritance(each)

    def _async_show_problems(self, device: DisplayDevice) -> None:
        """Worth a repair is what needs service, and what can be fixed from here."""
        problems, texts = [p for _, p in problems_of(device)], own_texts(self._hass)
        faults = ", ".join(fault_name(texts, p) for p in problems if p.needs_service)
        details = _naming(device) | {"faults": faults} if faults else None
        self._async_set(FAULT, device.number, details)
        has_wrong_clock = any(p.kind is ProblemKind.WRONG_CLOCK for p in problems)
        self._async_set(
            CLOCK, device.number, _naming(device) if has_wrong_clock else None
        )

    def _async_check_identity(self, device: DisplayDevice) -> None:
        display, details = device.display, None
        if device.is_displaced and (serial := display.other_serial) is not None:
            details = {
                **_naming(device),
                "address": as_markdown(str(display.link.endpoint)),
                "expected": as_markdown(display.value(SERIAL)),
                "found": as_markdown(serial),
            }
        self._async_set(STRANGER, device.number, details)
        for kind, holds in (
            (UNTOLD, display.identity.is_untold),
            (NOT_FOUND, device.is_parked),
        ):
            self._async_set(kind, device.number, _naming(device) if holds else None)

    def _async_check_contention(self, link: Link) -> None:
        details = {
            "title": self._entry.title,
            "address": as_markdown(str(link.endpoint)),
        }
        self._async_set(CONTESTED, 0, details if link.is_contested else None)

    def _async_check_standby(self) -> None:
        names = [
            each.label for each in self._devices if each.display.standby_cuts_network
        ]
        if names:
            self._async_raise_standby(names)
        elif all(
            each.display.value(key) is not None
            for each in self._devices
            for key in each.display.features.network_hazards
            if each.display.supports(key)
        ):
            self._async_set(STANDBY, 0, None)

    def _async_raise_standby(self, names: list[str]) -> None:
        title = names[0] if len(names) == 1 else self._entry.title
        self._async_set(
            STANDBY, 0, {"names": as_markdown(", ".join(names)), "title": title}
        )

    def _async_set(
        self, kind: str, number: int, details: dict[str, str] | None
    ) -> None:
        _async_set_issue(self._hass, self._entry, kind, number, details)
