"""Raises and clears repair issues."""

from collections.abc import Collection

from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..backups.jobs import has_inheritance
from ..backups.store import BackupStore
from ..const import DOMAIN
from ..control import DIAGNOSIS, EVERYTHING, MODEL, SERIAL
from ..control.nec import SCHEDULE_FORM
from ..coordinator import DisplayCoordinator, NecConfigEntry
from ..runtime.translations import as_text, own_text

STANDBY = "standby_cuts_network"
STRANGER = "another_display"
FAULT = "hardware_fault"
CLOCK = "wrong_clock"
REPLACED = "replaced_display"
KINDS = (STANDBY, STRANGER, FAULT, CLOCK, REPLACED)


def _naming(coordinator: DisplayCoordinator) -> dict[str, str]:
    """A title is plain text, and a description is Markdown."""
    return {"title": coordinator.label, "name": as_text(coordinator.label)}


def _fault_in_words(hass: HomeAssistant, name: str, code: int) -> str:
    path = "entity.binary_sensor.problem.state_attributes.faults.state"
    words = own_text(hass, f"{path}.{name}") or own_text(hass, f"{path}.unknown")
    return f"{words} ({code:02X})"


@callback
def async_delete_issues(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    kinds: Collection[str] = KINDS,
    keep: Collection[int] = (),
) -> None:
    """Delete an entry's issues of some kinds, but for the slots to keep."""
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(entry.entry_id):
            kind, _, slot = issue_id.removeprefix(f"{entry.entry_id}_").rpartition("_")
            if kind in kinds and int(slot) not in keep:
                ir.async_delete_issue(hass, DOMAIN, issue_id)


class IssueReporter:
    """Watches the displays of one entry."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: NecConfigEntry,
        coordinators: Collection[DisplayCoordinator],
        backups: BackupStore,
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._coordinators = coordinators
        self._backups = backups
        self._on_network = CONF_HOST in entry.data
        async_delete_issues(
            hass,
            entry,
            [FAULT, CLOCK, REPLACED],
            keep=[each.slot for each in coordinators],
        )
        for each in coordinators:
            self._async_check_inheritance(each)
        if not self._on_network:
            async_delete_issues(hass, entry, [STANDBY])
        elif ir.async_get(hass).async_get_issue(DOMAIN, self._issue_id(STANDBY, 0)):
            # Only its ID outlasts a restart, as diagnostics would give its text away.
            # The settings cannot be read while off, and may have been changed by hand.
            names = [each.label for each in coordinators]
            self._async_raise_standby(names if len(names) == 1 else [entry.title])
            for display in (each.display for each in coordinators):
                display.recheck(*display.features.network_hazards)

    def _issue_id(self, kind: str, slot: int) -> str:
        return f"{self._entry.entry_id}_{kind}_{slot}"

    @callback
    def async_update(self, coordinator: DisplayCoordinator, key: str) -> None:
        """Follow a change of one value."""
        if key in {SERIAL, MODEL}:
            self._async_check_inheritance(coordinator)
        if key == SCHEDULE_FORM and not coordinator.schedules.are_active:
            self.async_report_clock(coordinator, is_wrong=False)
        elif key == DIAGNOSIS:
            self._async_check_faults(coordinator)
        elif key in {EVERYTHING, SERIAL}:
            self._async_check_identity(coordinator)
        elif key in coordinator.display.features.network_hazards and self._on_network:
            self._async_check_standby()

    @callback
    def async_close(self) -> None:
        """Delete what holds only for this address."""
        async_delete_issues(self._hass, self._entry, [STRANGER])

    @callback
    def async_report_clock(
        self, coordinator: DisplayCoordinator, *, is_wrong: bool
    ) -> None:
        """Raise or clear the issue of a clock that a schedule depends on."""
        self._async_set(
            CLOCK, coordinator.slot, _naming(coordinator) if is_wrong else None
        )

    def _async_check_inheritance(self, coordinator: DisplayCoordinator) -> None:
        is_heir = has_inheritance(self._backups, coordinator)
        self._async_set(
            REPLACED, coordinator.slot, _naming(coordinator) if is_heir else None
        )

    def _async_check_faults(self, coordinator: DisplayCoordinator) -> None:
        if (found := coordinator.display.value(DIAGNOSIS)) is None:
            return
        faults = ", ".join(
            _fault_in_words(self._hass, f.name, f.code)
            for f in found.faults
            if f.is_hardware
        )
        details = {
            **_naming(coordinator),
            "faults": faults,
        }
        self._async_set(FAULT, coordinator.slot, details if faults else None)

    def _async_check_identity(self, coordinator: DisplayCoordinator) -> None:
        display, details = coordinator.display, None
        if (serial := display.other_serial) is not None:
            details = {
                **_naming(coordinator),
                "address": as_text(str(display.link.endpoint)),
                "expected": as_text(display.value(SERIAL)),
                "found": as_text(serial),
            }
        self._async_set(STRANGER, coordinator.slot, details)

    def _async_check_standby(self) -> None:
        names = [
            each.label
            for each in self._coordinators
            if each.display.standby_cuts_network
        ]
        if names:
            self._async_raise_standby(names)
        elif all(
            each.display.value(key) is not None
            for each in self._coordinators
            for key in each.display.features.network_hazards
            if each.display.supports(key)
        ):
            self._async_set(STANDBY, 0, None)

    def _async_raise_standby(self, names: list[str]) -> None:
        title = names[0] if len(names) == 1 else self._entry.title
        self._async_set(
            STANDBY, 0, {"names": as_text(", ".join(names)), "title": title}
        )

    def _async_set(self, kind: str, slot: int, details: dict[str, str] | None) -> None:
        issue_id = self._issue_id(kind, slot)
        if details is None:
            ir.async_delete_issue(self._hass, DOMAIN, issue_id)
            return
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            issue_id,
            data={"entry_id": self._entry.entry_id, "kind": kind, "slot": slot},
            is_fixable=kind != FAULT,
            severity=ir.IssueSeverity.WARNING
            if kind not in {STRANGER, FAULT}
            else ir.IssueSeverity.ERROR,
            translation_key=kind,
            translation_placeholders=details,
        )
