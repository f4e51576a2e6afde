"""Keeps the lists of problems of all displays and walls.

A list belongs to the site and not to an entry, so that it outlasts a reload.
"""

from collections.abc import Callable

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import (
    DOMAIN,
    PROBLEMS,
    SIGNAL_SITE_CHANGED,
)
from ..runtime.devices import Device, DisplayDevice
from ..runtime.fields import FieldStore
from ..walls.device import WallDevice
from .alerts import Alerts, Running
from .problems import (
    WALL,
    DeviceProblem,
    Problem,
    ProblemKind,
    ProblemList,
    worst_first,
)

_KEY: HassKey[SiteHealth] = HassKey(f"{DOMAIN}_health")


class SiteHealth:
    """One for all entries."""

    def __init__(self, hass: HomeAssistant, store: FieldStore) -> None:
        self.store = store
        #: By identifier.
        self.running: dict[str, Running] = {}
        self._hass = hass
        self.alerts = Alerts(hass, self.running, self._async_store)
        hass.bus.async_listen(
            dr.EVENT_DEVICE_REGISTRY_UPDATED, self._async_forget_gone, _may_be_gone
        )

    @callback
    def async_add(
        self,
        device: DisplayDevice | WallDevice,
        shown: Callable[[], list[DeviceProblem]],
    ) -> Running:
        """Keep a device's list until its entry is unloaded."""
        identifier = device.identifier[1]
        stored = self.store.get(identifier, PROBLEMS, ProblemList.from_dict)
        running = Running(device, stored or ProblemList(), shown)
        self.running[identifier] = running
        self.alerts.async_schedule(running)

        @callback
        def remove() -> None:
            del self.running[identifier]
            self.alerts.async_tell_what_is_due()

        device.entry.async_on_unload(remove)
        return running

    @callback
    def async_put(
        self,
        running: Running,
        kind: ProblemKind,
        found: list[Problem] | None,
        age: float = 0,
    ) -> None:
        """Replace a device's problems of a kind, which have lasted `age` seconds."""
        if found is not None and running.problems.put(kind, found):
            self._async_store(running)
            self.alerts.async_schedule(running, age)
            running.device.display.announce(PROBLEMS)
            async_dispatcher_send(self._hass, SIGNAL_SITE_CHANGED)

    @callback
    def _async_store(self, running: Running) -> None:
        stored = running.problems.as_dict()
        self.store.async_note(running.device.identifier[1], PROBLEMS, stored)

    @callback
    def _async_forget_gone(self, _: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        """A device that is deleted or disabled takes its problems along, untold."""
        registry = dr.async_get(self._hass)
        present = {
            identifier
            for entry in self._hass.config_entries.async_entries(DOMAIN)
            for device in dr.async_entries_for_config_entry(registry, entry.entry_id)
            if not device.disabled
            for _, identifier in device.identifiers
        }
        self.store.async_keep_only(present)
        for each in self.running.values():
            for problem in list(each.problems.listed.values()):
                if WALL in problem.details and problem.details[WALL] not in present:
                    self.async_put(each, problem.kind, [])


@callback
def _may_be_gone(data: dr.EventDeviceRegistryUpdatedData) -> bool:
    if data["action"] == "update":
        return "disabled_by" in data["changes"]
    return data["action"] == "remove"


@singleton(_KEY, async_=True)
async def async_get_site_health(hass: HomeAssistant) -> SiteHealth:
    """Return the one of this Home Assistant."""
    return SiteHealth(hass, await FieldStore.async_load(hass, "health"))


def problems_of(device: Device) -> list[DeviceProblem]:
    """Return what is wrong with a display or a wall, the worst first."""
    running = device.hass.data[_KEY].running.get(device.identifier[1])
    return worst_first(running.shown()) if running else []


def running_devices(hass: HomeAssistant) -> list[Device]:
    """Return the displays and walls that are set up."""
    return [each.device for each in hass.data[_KEY].running.values()]
