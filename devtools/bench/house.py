"""Home Assistant's core in this process, with the integration and a simulated chain."""

from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager, closing
from pathlib import Path
import tempfile
from typing import Any

from custom_components.nec_display import PLATFORMS
from homeassistant import auth, bootstrap, config_entries, core, loader
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from simulator.clock import SkippingClock
from simulator.ports import TcpPort

from .. import DOMAIN, INTEGRATION
from ..instance import free_port, listen_on_loopback
from .measures import Stage, time_until


class House:
    """Uses the integration through flows, actions and states."""

    entry: config_entries.ConfigEntry

    def __init__(
        self,
        hass: core.HomeAssistant,
        clock: SkippingClock,
        stage: Stage,
        port: TcpPort,
    ) -> None:
        self.hass, self.clock, self.stage, self.port = hass, clock, stage, port

    async def _search(self, port: int) -> str:
        flows = self.hass.config_entries.flow
        started = await flows.async_init(DOMAIN, context={"source": "user"})
        flow_id = started["flow_id"]
        await flows.async_configure(flow_id, {"next_step_id": "network"})
        await flows.async_configure(flow_id, {"host": self.port.host, "port": port})
        await time_until(lambda: flows.async_get(flow_id)["step_id"] != "search")
        return flow_id

    async def _finish(self, flow_id: str) -> config_entries.ConfigEntry:
        flows = self.hass.config_entries.flow
        await flows.async_configure(flow_id)
        return (await flows.async_configure(flow_id, {}))["result"]

    async def add(self) -> float:
        """Go through the config flow, and return how long its search took."""
        started = self.stage.now()
        flow_id = await self._search(self.port.port)
        searched = self.stage.now() - started
        self.entry = await self._finish(flow_id)
        return searched

    async def add_at(self, port: int) -> config_entries.ConfigEntry:
        """Add the display at another port."""
        return await self._finish(await self._search(port))

    async def count_backed_up(self) -> int:
        """Return how many displays have a backup."""
        listed: Any = await self.hass.services.async_call(
            DOMAIN, "list_backups", blocking=True, return_response=True
        )
        return len({each["display"] for each in listed["backups"]})

    def frames_for(self) -> dict[str, int]:
        """Return how many frames have been sent for each kind of work."""
        return dict(self.entry.runtime_data.chain.link.report()["sent_for"])

    def _players(self, monitor_ids: Iterable[int]) -> list[str]:
        return [self._entity_id("media_player", "media_player", n) for n in monitor_ids]

    async def action(self, name: str, /, *monitor_ids: int, **data: Any) -> Any:
        """Call one of the integration's actions, on the first display unless told."""
        data["entity_id"] = self._players(monitor_ids or [1])
        services = self.hass.services
        responds = services.supports_response(DOMAIN, name) != "none"
        return await services.async_call(
            DOMAIN, name, data, True, return_response=responds
        )

    async def name_wall(self, *monitor_ids: int) -> None:
        """Make a named wall of one row."""
        data = {"name": "Bench", "columns": len(monitor_ids), "rows": 1}
        data["displays"] = self._players(monitor_ids)
        await self.hass.services.async_call(DOMAIN, "configure_video_wall", data, True)

    async def set_options(self, **options: object) -> None:
        """Replace the entry's options."""
        self.hass.config_entries.async_update_entry(self.entry, options=options)
        await self.hass.config_entries.async_reload(self.entry.entry_id)

    def is_explored(self) -> bool:
        """Tell whether only routine polls and jobs remain."""
        displays = self.entry.runtime_data.chain.displays.values()
        return all(each.is_settled for each in displays)

    async def explored(self) -> float:
        """Return how long it takes until all displays are explored."""
        return await time_until(self.is_explored, every=1)

    def _entity_id(self, domain: str, key: str, slot: int | str) -> str:
        unique_id = f"{self.entry.entry_id}_{slot}_{key}"
        return (
            er.async_get(self.hass).async_get_entity_id(domain, DOMAIN, unique_id)
            or "no.ne"
        )

    def has_value(self, domain: str, key: str, slot: int = 1) -> bool:
        """Tell whether an entity shows a value."""
        return self.state(domain, key, slot) not in {None, "unknown", "unavailable"}

    def state(self, domain: str, key: str, slot: int = 1) -> str | None:
        """Return an entity's state."""
        state = self.hass.states.get(self._entity_id(domain, key, slot))
        return state.state if state else None

    async def choose(self, key: str, option: str) -> None:
        """Pick an option of the first display."""
        data = {"entity_id": self._entity_id("select", key, 1), "option": option}
        await self.hass.services.async_call("select", "select_option", data, True)

    def shows_on(self, monitor_id: int) -> bool:
        """Tell whether a media player is on."""
        return self.hass.states.is_state(
            self._entity_id("media_player", "media_player", monitor_id), "on"
        )

    def shows_all(self, *, on: bool) -> bool:
        """Tell whether every media player is on, or none."""
        return all(self.shows_on(each.monitor_id) == on for each in self.stage.displays)

    async def call(self, action: str, slot: int | str, **data: Any) -> None:
        """Call a media player's action."""
        data["entity_id"] = self._entity_id("media_player", "media_player", slot)
        await self.hass.services.async_call("media_player", action, data, blocking=True)

    async def set_backlight(self, level: int) -> None:
        """Set the first display's backlight."""
        data = {"entity_id": self._entity_id("number", "backlight", 1), "value": level}
        await self.hass.services.async_call("number", "set_value", data, True)

    async def set_volume(self, monitor_id: int, level: int) -> None:
        """Set the volume."""
        await self.call("volume_set", monitor_id, volume_level=level / 100)


@asynccontextmanager
async def house(
    count: int, *, gap: bool, model: str = "UN552S"
) -> AsyncIterator[House]:
    """Start Home Assistant with all that the integration depends on."""
    clock, stage = SkippingClock(count_work=True), Stage(count, gap=gap, model=model)
    with tempfile.TemporaryDirectory() as name, closing(TcpPort(stage.line)) as port:
        (Path(name) / "custom_components").symlink_to(INTEGRATION.parent)
        listen_on_loopback(Path(name), free_port())
        hass = core.HomeAssistant(name)
        hass.config.skip_pip = True
        loader.async_setup(hass)
        hass.config_entries = config_entries.ConfigEntries(hass, {})
        await bootstrap.async_load_base_functionality(hass)
        hass.auth = await auth.auth_manager_from_config(hass, [], [])
        for domain in ("homeassistant", *PLATFORMS, DOMAIN):
            assert await async_setup_component(hass, domain, {})
        await hass.async_start()
        try:
            yield House(hass, clock, stage, port)
        finally:
            clock.skipping = False
            await hass.async_stop()
