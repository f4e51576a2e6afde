"""After any sequence of changes, a command reaches the display meant, or none."""

import asyncio
from contextlib import suppress
import random

import pytest

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from simulator.state import MONITOR_ID

from ..rig import DOMAIN, INPUT, OFF, ON, VOLUME
from .moves import call, numbered, set_disabled

HDMI_2 = 18
#: For the serial number to be polled, and for a silent display to be looked for.
POLLED, SETTLED = 45, 100


class Site:
    """Two chains, and what can happen to them. It knows who each player means."""

    def __init__(self, rig, seed):
        self.rig, self.dice = rig, random.Random(seed)
        self.displays, self.meant = [], {}

    def new_display(self, monitor_id):
        self.displays.append(numbered(len(self.displays) + 1, monitor_id))
        self.displays[-1].quirks.boot_silence = self.displays[-1].quirks.boot_time = 1
        return self.displays[-1]

    @property
    def entries(self):
        return self.rig.hass.config_entries.async_entries(DOMAIN)

    def pick_entry(self):
        """Turn the rig to an entry and its port, and return its displays as stored."""
        self.turn_to(self.dice.choice(self.entries))
        return self.rig.entry.data["displays"]

    def turn_to(self, entry):
        self.rig.entry = entry
        [self.rig.port] = (p for p in self.rig.ports if p.port == entry.data["port"])

    def members(self):
        """Yield each identifier and its stored display, with the rig at its entry."""
        for entry in self.entries:
            self.turn_to(entry)
            for each in entry.data["displays"]:
                yield self.rig.identifier(each["slot"]), each

    def is_disabled(self, stored):
        return self.rig.device(stored["slot"]).disabled

    async def start(self):
        for _ in range(2):
            displays = map(self.new_display, (1, 2))
            await self.rig.start(*displays, options={"walls": ["all"]})
        self.note_players()

    def note_players(self, replaceable=()):
        """A player keeps its meaning, unless the user has taken in a replacement."""
        by_serial = {each.serial: each for each in self.displays}
        members = list(self.members())
        assert len(dict(members)) == len(members)
        for identifier, stored in members:
            if identifier not in self.meant or self.meant[identifier] in replaceable:
                self.meant[identifier] = by_serial[stored["serial"]]
            assert self.meant[identifier].serial == stored["serial"]

    # ---- Behind Home Assistant's back

    async def renumber(self):
        displays = self.dice.choice(self.rig.ports).line.displays
        for each, number in zip(displays, self.dice.sample((1, 2, 3), 2), strict=True):
            each.values[MONITOR_ID] = number

    async def swap_cables(self):
        lines = [each.line for each in self.rig.ports]
        for line, displays in zip(
            lines, [each.displays for each in reversed(lines)], strict=True
        ):
            line.connect(displays)

    async def swap_addresses(self):
        await self.swap_cables()
        for port in self.rig.ports:
            port.hang_up()

    async def replace(self):
        line = self.dice.choice(self.rig.ports).line
        stays, goes = self.dice.sample(line.displays, 2)
        line.connect([stays, self.new_display(goes.monitor_id)])

    async def cut_off(self):
        (port := self.dice.choice(self.rig.ports)).unplug()
        await asyncio.sleep(self.dice.uniform(1, 60))
        port.plug_in()

    async def switch_off(self):
        self.dice.choice(self.dice.choice(self.rig.ports).line.displays).switch(OFF)

    # ---- In Home Assistant

    async def restart(self):
        self.pick_entry()
        await self.rig.reload()

    async def disable_or_enable(self):
        stored = self.dice.choice(self.pick_entry())
        is_disabled = not self.is_disabled(stored)
        await set_disabled(self.rig, stored["slot"], is_disabled=is_disabled)

    async def add_again(self):
        self.pick_entry()
        if len(self.entries) > 1:
            await self.rig.remove()
        for port in self.rig.ports:
            address = {"host": port.host, "port": port.port}
            result = await self.rig.flow("network", address)
            if result.get("step_id") == "select":
                await self.rig.flow({}, result=result)
        self.note_players()

    async def reconfigure(self, *, keeps=2):
        self.pick_entry()
        rig, present = self.rig, self.rig.port.line.displays
        result = await rig.flow("network", rig.address, source="reconfigure")
        if result.get("step_id") == "select":
            offered = result["data_schema"]({})["displays"]
            ticked = self.dice.sample(offered, min(keeps, len(offered)))
            await rig.flow({"displays": ticked}, result=result)
        self.note_players(replaceable=set(self.displays) - set(present))

    async def untick(self):
        await self.reconfigure(keeps=1)

    # ---- Commands

    async def reached_by(self, service, player, **data):
        def states():
            return {
                d: (d.power, d.values[INPUT], d.values[VOLUME]) for d in self.displays
            }

        before = states()
        with suppress(HomeAssistantError):
            await call(self.rig, service, player, **data)
        await asyncio.sleep(10)
        return {each for each, state in states().items() if state != before[each]}

    async def command(self, identifier, *, was_polled):
        """Return whether it arrived."""
        meant = self.meant[identifier]
        # Home Assistant may give the entity ID of a removed display to a new one.
        player = er.async_get(self.rig.hass).async_get_entity_id(
            "media_player", DOMAIN, f"{identifier}_media_player"
        )
        if player is None:
            return False
        source = "HDMI 1" if meant.values[INPUT] == HDMI_2 else "HDMI 2"
        if meant.power != ON:
            reached = await self.reached_by("turn_on", player)
        # The volume does not wait for a serial number, so a poll must have read it.
        elif was_polled and self.dice.random() < 0.5:
            reached = await self.reached_by("volume_up", player)
        else:
            reached = await self.reached_by("select_source", player, source=source)
        assert reached <= {meant}
        return bool(reached)

    async def command_a_wall(self):
        """Its frame spares the disabled, and whoever is in a known display's place."""
        stored = {each["monitor_id"]: each for each in self.pick_entry()}
        present = self.rig.port.line.displays
        spared = {
            each
            for each in present
            if (own := stored.get(each.monitor_id))
            and (own["serial"] != each.serial or self.is_disabled(own))
        }
        if self.dice.random() < 0.5:
            await self.rig.reload()
            await asyncio.sleep(1)
        if wall := self.rig.entity_id(slot="wall_all"):
            assert await self.reached_by("turn_off", wall) <= set(present) - spared

    def is_in_a_repair(self, stored):
        return any(
            each.data["entry_id"] == self.rig.entry.entry_id
            and each.data["device_number"] == stored["slot"]
            for each in ir.async_get(self.rig.hass).issues.values()
            if each.domain == DOMAIN
        )

    def is_within_reach(self, identifier, stored):
        """It is on its wire, or another is at its ID. A disabled ID is not asked."""
        meant, present = self.meant[identifier], self.rig.port.line.displays
        members = self.rig.entry.data["displays"]
        unasked = {each["monitor_id"] for each in members if self.is_disabled(each)}
        if self.is_disabled(stored) or meant.monitor_id in unasked:
            return False
        return meant in present or stored["monitor_id"] in {
            each.monitor_id for each in present
        }

    async def lost_displays(self):
        """Return those that neither obey nor are named in a repair."""
        return [
            stored
            for identifier, stored in self.members()
            if self.is_within_reach(identifier, stored)
            and not self.is_in_a_repair(stored)
            and not await self.command(identifier, was_polled=True)
        ]


EVENTS = (
    Site.renumber,
    Site.renumber,
    Site.swap_cables,
    Site.swap_addresses,
    Site.replace,
    Site.cut_off,
    Site.switch_off,
    Site.restart,
    Site.disable_or_enable,
    Site.add_again,
    Site.reconfigure,
    Site.untick,
)


@pytest.mark.parametrize("seed", [0, 1, 23, 40, 50, 55])
async def test_a_command_reaches_the_display_that_was_meant_or_none(rig, seed):
    await (site := Site(rig, seed)).start()
    for event in site.dice.sample(EVENTS, 9):
        await event(site)
        pause = site.dice.choice((0, 3, POLLED))
        await asyncio.sleep(pause)
        site.note_players()
        identifier = site.dice.choice(sorted(site.meant))
        await site.command(identifier, was_polled=pause == POLLED)
        if pause == POLLED:
            await site.command_a_wall()
    await asyncio.sleep(SETTLED)
    site.note_players()
    assert await site.lost_displays() == []
