import asyncio

import pytest

from homeassistant.helpers import entity_registry as er

from ..rig import DOMAIN, chain
from ..scenarios.test_telling_apart import numbered


class Wall:
    """A wall of two by two, as its user has it."""

    def __init__(self, rig, tiles, players, entry, slot):
        self.rig, self.tiles, self.players = rig, tiles, players
        self._prefix = f"{entry.entry_id}_{slot}"
        self._entry = entry

    def entity_id(self, key="media_player"):
        entities = er.async_entries_for_config_entry(
            er.async_get(self.rig.hass), self._entry.entry_id
        )
        return next(
            e.entity_id for e in entities if e.unique_id == f"{self._prefix}_{key}"
        )

    def state(self, key="media_player"):
        return self.rig.hass.states.get(self.entity_id(key)).state

    def attribute(self, name, key="media_player"):
        return self.rig.hass.states.get(self.entity_id(key)).attributes.get(name)

    def history(self, key):
        return self.rig.history(entity_id=self.entity_id(key))

    def values(self, opcode):
        return [each.values[opcode] for each in self.tiles]

    def arrivals(self, since):
        """Return when writes arrived, selectors aside."""
        return [
            at
            for port in self.rig.ports
            for at, m in port.line.heard
            if at >= since and m.kind == "E" and not m.text.startswith(("0278", "027A"))
        ]

    async def call(self, action, key="media_player", *, responds=False, **data):
        data["entity_id"] = self.entity_id(key)
        call = self.rig.hass.services.async_call
        return await call(*action.split("."), data, True, return_response=responds)

    async def dim(self, level):
        await self.call("number.set_value", "backlight", value=level)
        await asyncio.sleep(5)

    async def restart(self):
        """Load all anew from what is stored."""
        hass = self.rig.hass
        entries = hass.config_entries.async_entries(DOMAIN)
        await asyncio.sleep(11)
        for entry in entries:
            await hass.config_entries.async_unload(entry.entry_id)
        del hass.data[f"{DOMAIN}_walls"]
        for entry in entries:
            await hass.config_entries.async_setup(entry.entry_id)
        await asyncio.sleep(30)


@pytest.fixture(params=["group", "named"])
def make_wall(request, rig, few_polls, few_entities):
    """Make a chain's group, or a named wall over four addresses."""

    async def make(values=None):
        is_group = request.param == "group"
        tiles = (
            chain("UN552S", 4)
            if is_group
            else [numbered("UN552S", n) for n in range(4)]
        )
        options = {"walls": ["all"]} if is_group else {}
        players = []
        for part in [tiles] if is_group else ([each] for each in tiles):
            await rig.start(*part, options=options)
            players += (rig.entity_id(slot=each.monitor_id) for each in part)
        if values:
            for tile in tiles:
                tile.values |= values
            for entry in rig.hass.config_entries.async_entries(DOMAIN):
                await rig.hass.config_entries.async_reload(entry.entry_id)
            await asyncio.sleep(30)
        data = {"columns": 2, "rows": 2, "displays": players}
        data |= {} if is_group else {"name": "Lobby"}
        await rig.hass.services.async_call(DOMAIN, "configure_video_wall", data, True)
        await asyncio.sleep(10)
        entry = rig.hass.config_entries.async_entries(DOMAIN)[-1]
        return Wall(
            rig, tiles, players, entry, "wall_all" if is_group else "wall_named"
        )

    return make


@pytest.fixture
async def wall(make_wall):
    return await make_wall()
