"""Drives Home Assistant as a user would, against simulated displays."""

import asyncio
from contextlib import contextmanager
import json
import logging
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.nec_display import PLATFORMS
from custom_components.nec_display.const import DOMAIN, REGISTRY_PAUSE, TILE_MEMORY
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
from simulator.jvc import JvcDisplay
from simulator.line import Line
from simulator.nec import NecDisplay
from simulator.ports import TcpPort, TerminalPort

BACKLIGHT, CONTRAST, INPUT, VOLUME, MUTE = 0x10, 0x12, 0x60, 0x62, 0x8D
MODE, SCREEN_MUTE = 0x021A, 0x10B6
ON, POWER_SAVE, OFF = 1, 2, 4
AUTOMATIC = {"automatic_backups": True}

#: Polls are most of a long test's work.
FEW_POLLS = {
    "power_interval": 10,
    "player_interval": 30,
    "health_interval": 300,
    "settings_interval": 3600,
}


def stored_by(release):
    return json.loads(
        (Path(__file__).parent / "stored" / f"{release}.json").read_text()
    )


STORED = stored_by("0.4.0")
#: What exploring finds. Of the sample's tiles, the second has not been backed up.
EXPLORED = stored_by("0.4.0")["capabilities"]["data"]["2"]
del EXPLORED["supported"][TILE_MEMORY]
#: The first has, so it is also known which of the other settings it has.
BACKED_UP = STORED["capabilities"]["data"]["1"]


def is_plain_un552s(display):
    """Tell whether a display is as in the stored sample, but for its ID."""
    if not isinstance(display, NecDisplay):
        return False
    plain = NecDisplay("UN552S", display.monitor_id)
    traits = ("model", "power", "values", "maxima", "quirks", "memory")
    return all(getattr(display, each) == getattr(plain, each) for each in traits)


def chain(model, count):
    return [NecDisplay(model, number) for number in range(1, count + 1)]


@contextmanager
def fails_with(key):
    """Expect a translated error whose placeholders are all filled in."""
    with pytest.raises(HomeAssistantError) as caught:
        yield caught
    assert caught.value.translation_key == key
    assert str(caught.value) != key
    assert "{" not in str(caught.value)


def warnings_in(caplog):
    """Return our warnings, and the lines that announce an outage."""
    return [
        record.getMessage()
        for record in caplog.records
        if DOMAIN in record.name
        and (record.levelno >= logging.WARNING or "is unavailable" in record.msg)
    ]


async def fix(rig, kind, choice="confirm"):
    await async_setup_component(rig.hass, "repairs", {})
    flows = repairs_flow_manager(rig.hass)
    result = await flows.async_init(
        DOMAIN, data={"issue_id": rig.issues()[kind].issue_id}
    )
    if result["type"] == "menu":
        result = await flows.async_configure(
            result["flow_id"], {"next_step_id": choice}
        )
    if result["type"] == "form":
        assert result["description_placeholders"]
        result = await flows.async_configure(result["flow_id"], {})
    return result


async def listed(rig, kind=None):
    response = await rig.hass.services.async_call(
        DOMAIN, "list_backups", {}, True, return_response=True
    )
    return [each for each in response["backups"] if kind in {None, each["kind"]}]


class Rig:
    """The shortcuts apply to the port served last and the entry added last."""

    def __init__(self, hass, clock, storage):
        self.hass, self.clock, self.ports = hass, clock, []
        self.storage = storage
        self.now = hass.loop.time
        self.expects_errors = False
        self.usual_options = {"automatic_backups": False}
        self.usually_known = EXPLORED

    def serve(self, *displays, host="127.0.0.1", port=0, pty=False, seed=0):
        displays = [NecDisplay(d) if isinstance(d, str) else d for d in displays]
        self.line, self.displays = Line(displays, seed), displays
        self.display = displays[0]
        if pty:
            self.clock.grace = 0.003
        self.port = TerminalPort(self.line) if pty else TcpPort(self.line, host, port)
        self.ports.append(self.port)
        return self.port

    async def close(self):
        for entry in self.hass.config_entries.async_loaded_entries(DOMAIN):
            await self.hass.config_entries.async_unload(entry.entry_id)
        for port in self.ports:
            port.close()

    async def start(
        self, *displays, explore=True, fresh=False, options=None, known=None, **serving
    ):
        """Serve displays, unless that is done, and set up an entry for them.

        To save time, plain UN552S start with stored capabilities, unless `fresh`.
        """
        if displays:
            self.serve(*displays, **serving)
        is_jvc = isinstance(self.display, JvcDisplay)
        members = [
            {"slot": d.set_id, "monitor_id": d.set_id, "model": "RS-840UD"}
            if is_jvc
            else {"slot": d.monitor_id, "monitor_id": d.monitor_id}
            | ({"model": d.model, "serial": d.serial} if d.power == ON else {})
            for d in self.displays
        ]
        wire = (
            {"device": self.port.path, "baudrate": 9600}
            if isinstance(self.port, TerminalPort)
            else {"host": self.port.host, "port": self.port.port}
        )
        data = wire | {"protocol": "jvc" if is_jvc else "nec", "displays": members}
        self.entry = MockConfigEntry(
            domain=DOMAIN,
            data=data,
            options=self.usual_options | (options or {}),
        )
        self.entry.add_to_hass(self.hass)
        if explore and not fresh:
            plain = filter(is_plain_un552s, self.displays)
            await self._store_capabilities(plain, known or self.usually_known)
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        if explore:
            await self.explored()
        return self.display

    async def _store_capabilities(self, displays, known):
        sample, key = STORED["capabilities"], f"{DOMAIN}.{self.entry.entry_id}"
        data = {
            str(d.monitor_id): known
            | {
                "facts": known["facts"]
                | {"serial": d.serial, "mac": dr.format_mac(d.mac)}
            }
            for d in displays
        }
        await Store(self.hass, sample["version"], key).async_save(data)

    async def explored(self):
        """Wait until nothing but routine polls and jobs is left to do."""

        def is_done():
            return all(
                display.is_settled
                or display.error
                or (display.available and not display.is_on)
                for display in self.entry.runtime_data.chain.displays.values()
            )

        await asyncio.sleep(3)
        await self.until(is_done, within=3600, every=1)
        await asyncio.sleep(REGISTRY_PAUSE)
        await self.hass.async_block_till_done()

    async def at_rest(self):
        """Wait until the jobs that follow exploring are done too."""
        displays = self.entry.runtime_data.chain.displays.values()
        await self.until(lambda: not any(d.jobs for d in displays), 3600, every=1)

    def sent_for(self, purpose):
        """Return how many frames have gone out at a priority, as diagnostics tell."""
        return self.entry.runtime_data.chain.link.report()["sent_for"][purpose]

    async def until(self, condition, within, every=0.05):
        """Wait for a condition, and return how long that took."""
        started = self.now()
        while not condition():
            assert self.now() - started < within, "the condition never came true"
            await asyncio.sleep(every)
        return self.now() - started

    async def becomes(self, key, state, within, slot=1):
        return await self.until(lambda: self.state(key, slot) == state, within)

    async def remove(self):
        await self.hass.config_entries.async_remove(self.entry.entry_id)

    async def reload(self):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)

    def entities(self):
        registry = er.async_get(self.hass)
        return er.async_entries_for_config_entry(registry, self.entry.entry_id)

    def identifier(self, slot=1):
        """Return that of a display or wall, which may be from an earlier entry."""
        data, owner = self.entry.data, self.entry.entry_id
        if isinstance(slot, str):
            owner = data.get("former_entry_id", owner)
        stored = next((d for d in data.get("displays", ()) if d["slot"] == slot), {})
        return stored.get("former_identifier", f"{owner}_{slot}")

    def entity_id(self, key="media_player", slot=1):
        unique_id = f"{self.identifier(slot)}_{key}"
        look_up = er.async_get(self.hass).async_get_entity_id
        return next(
            filter(None, (look_up(p, DOMAIN, unique_id) for p in PLATFORMS)), None
        )

    def state(self, key="media_player", slot=1):
        state = self.hass.states.get(self.entity_id(key, slot) or "none.none")
        return state and state.state

    def attribute(self, name, key="media_player", slot=1):
        return self.hass.states.get(self.entity_id(key, slot)).attributes.get(name)

    def device(self, slot=1):
        identifier = (DOMAIN, self.identifier(slot))
        registry = dr.async_get(self.hass)
        return registry.async_get_device_by_identifier(identifier, self.entry.entry_id)

    def issues(self):
        issues = ir.async_get(self.hass).issues.values()
        return {each.translation_key: each for each in issues if each.domain == DOMAIN}

    def history(self, key="media_player", attribute=None, slot=1, entity_id=None):
        """Return a list that gets each new value from now on."""
        entity_id, values = entity_id or self.entity_id(key, slot), []

        def value_in(state):
            return state and (
                state.attributes.get(attribute) if attribute else state.state
            )

        @callback
        def record(event):
            old, new = map(value_in, (event.data["old_state"], event.data["new_state"]))
            if event.data["entity_id"] == entity_id and old != new:
                values.append(new)

        self.hass.bus.async_listen(EVENT_STATE_CHANGED, record)
        return values

    async def call(self, service, key="media_player", slot=1, context=None, **data):
        """Call a service of an entity's own domain, or one given with its domain."""
        entity_id = self.entity_id(key, slot)
        domain, _, name = service.rpartition(".")
        data["entity_id"] = entity_id
        await self.hass.services.async_call(
            domain or entity_id.partition(".")[0], name, data, True, context
        )

    async def set(self, key, value, slot=1):
        await self.call("set_value", key, slot, value=value)

    async def load_scenes(self):
        if not self.hass.services.has_service("scene", "apply"):
            await async_setup_component(self.hass, "scene", {})
            await self.hass.async_block_till_done()

    async def apply(self, slot=1, context=None, **states):
        """Apply a scene, whose states are given by key, in that order."""
        await self.load_scenes()
        entities = {
            self.entity_id(key, slot): state if isinstance(state, dict) else str(state)
            for key, state in states.items()
        }
        await self.hass.services.async_call(
            "scene", "apply", {"entities": entities}, True, context
        )

    async def refresh(self, key, slot=1):
        await async_setup_component(self.hass, "homeassistant", {})
        await self.call("homeassistant.update_entity", key, slot)

    async def action(self, action, on=1, context=None, **data):
        """Call one of the integration's actions, and return its response if any."""
        entity_id = data["entity_id"] = self.entity_id(slot=on)
        responds = self.hass.services.supports_response(DOMAIN, action) != "none"
        response = await self.hass.services.async_call(
            DOMAIN, action, data, True, context, return_response=responds
        )
        return response and response[entity_id]

    def sent(self, since=0, kinds="ACESR"):
        """Return the payloads that the displays got."""
        heard = self.line.heard
        return [m.text for at, m in heard if at >= since and m.kind in kinds]

    def writes(self, since=0):
        """Return the parameter and power writes, selectors aside."""
        return [
            message.text
            for at, message in self.line.heard
            if at >= since
            and (message.kind in "ES" or message.text.startswith("C203"))
            and not message.text.startswith(("0278", "027A"))
        ]

    async def flow(self, *answers, result=None, source="user", data=None):
        """Answer a config flow's steps. A text picks from a menu."""
        flows = self.hass.config_entries.flow
        if result is None:
            context = {"source": source}
            if source == "reconfigure":
                context["entry_id"] = self.entry.entry_id
            result = await flows.async_init(DOMAIN, context=context, data=data)
        for answer in answers:
            user_input = {"next_step_id": answer} if isinstance(answer, str) else answer
            result = await flows.async_configure(result["flow_id"], user_input)
            while result["type"] is FlowResultType.SHOW_PROGRESS:
                await self.hass.async_block_till_done()
                result = await flows.async_configure(result["flow_id"])
        if result["type"] is FlowResultType.CREATE_ENTRY:
            self.entry = result["result"]
        await self.hass.async_block_till_done()
        return result

    @property
    def address(self):
        return {"host": self.port.host, "port": self.port.port}

    async def options(self, *answers):
        """Answer the options flow."""
        flows = self.hass.config_entries.options
        result = await flows.async_init(self.entry.entry_id)
        for answer in answers:
            user_input = {"next_step_id": answer} if isinstance(answer, str) else answer
            result = await flows.async_configure(result["flow_id"], user_input)
        await self.hass.async_block_till_done()
        return result
