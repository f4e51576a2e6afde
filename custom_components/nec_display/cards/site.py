"""What the cards show of displays and walls that no state or registry has."""

import asyncio
from collections.abc import Callable, Iterator
from typing import Any, TypedDict

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_PROTOCOL
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..backups.store import BackupKind, BackupStore
from ..const import (
    DOMAIN,
    PROOF_OF_PLAY,
    SIGNAL_SITE_CHANGED,
    SITE_FEED_DELAY,
    TILE_MATRIX,
)
from ..control import NEC
from ..health.rules import Limits
from ..health.sentences import describe
from ..health.site import problems_of, running_devices
from ..runtime.entries import endpoint_of, identifier_of, stored_displays
from ..runtime.internals.cards import SIGNAL_CONFIG_ENTRY_CHANGED
from ..runtime.jobs import UserJob
from ..runtime.names import player_of
from ..runtime.translations import Texts
from ..walls.device import async_get_walls
from .layouts import running_data, walls_in


class DisplayFacts(TypedDict):
    """One display."""

    address: str
    monitor_id: int
    has_backups: bool
    last_backup: str | None
    can_be_tile: bool
    has_log: bool
    is_being_explored: bool
    #: In °C.
    heat_limit: float
    #: The hours that it had been on, while it does not tell them.
    last_hours: float | None


class JobFacts(TypedDict):
    """One job. It has no percentage while it waits for another."""

    id: str
    kind: str
    percent: int | None
    seconds_left: int | None
    user_id: str | None


def _job_facts(own: UserJob) -> JobFacts:
    seconds = own.job.seconds_left
    return JobFacts(
        id=own.id,
        kind=own.kind,
        percent=own.job.percent_done if own.job.has_begun else None,
        seconds_left=None if seconds is None else round(seconds),
        user_id=own.user_id,
    )


class SiteFeed:
    """Sends `displays`, `walls`, `problems` and `jobs`, by media player, on change.

    They come from the entries' data, so a dashboard is whole before these have loaded.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        backups: BackupStore,
        texts: Texts,
        may_read: Callable[[str], bool],
        send: Callable[[object], None],
    ) -> None:
        self._hass, self._backups = hass, backups
        self._texts = texts
        self._may_read, self._send = may_read, send
        self._sent: dict[str, Any] = {}
        self._stops: list[CALLBACK_TYPE] = []
        self._timer: asyncio.TimerHandle | None = None

    @callback
    def async_start(self) -> None:
        """Send everything, and from then on the parts that change."""
        hass, changed = self._hass, self._async_changed
        self._stops = [
            async_dispatcher_connect(hass, SIGNAL_SITE_CHANGED, changed),
            async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, changed),
            hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed),
            hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed),
        ]
        self._async_send()
        for wall in async_get_walls(hass):
            if self._player(wall.identifier[1]):
                wall.places.async_read_if_old(hass.loop.time())

    @callback
    def async_stop(self) -> None:
        """Send no more."""
        for stop in self._stops:
            stop()
        if self._timer:
            self._timer.cancel()

    @property
    def _entries(self) -> list[ConfigEntry]:
        return self._hass.config_entries.async_entries(
            DOMAIN, include_ignore=False, include_disabled=False
        )

    @callback
    def _async_changed(self, *_: object) -> None:
        self._timer = self._timer or self._hass.loop.call_later(
            SITE_FEED_DELAY, self._async_send
        )

    @callback
    def _async_send(self) -> None:
        self._timer = None
        entries = self._entries
        site = {
            "displays": dict(self._displays()),
            "walls": dict(walls_in(self._hass, entries, self._player)),
            "problems": dict(self._problems()),
            "jobs": {
                player: list(map(_job_facts, each.jobs.running))
                for entry in entries
                if (running := running_data(entry))
                for each in running.hub.devices.values()
                if each.jobs.running and (player := self._player(each.identifier[1]))
            },
        }
        if new := {k: part for k, part in site.items() if part != self._sent.get(k)}:
            self._sent = site
            self._send(new)

    def _player(self, identifier: str) -> str | None:
        """Return a media player, unless it is disabled or not for this user."""
        entity_id = player_of(self._hass, identifier)
        entity = er.async_get(self._hass).async_get(entity_id) if entity_id else None
        is_shown = entity and not entity.disabled and self._may_read(entity.entity_id)
        return entity_id if is_shown else None

    def _problems(self) -> Iterator[tuple[str, list[dict[str, Any]]]]:
        """A wall lists only its own here. Those of its tiles are under each tile."""
        for device in running_devices(self._hass):
            own = [each for each in problems_of(device) if each.device is device]
            if own and (player := self._player(device.identifier[1])):
                yield player, [describe(self._texts, each) for each in own]

    def _displays(self) -> Iterator[tuple[str, DisplayFacts]]:
        newest = {
            (each.owner, each.serial): each.created
            for each in self._backups.index
            if each.kind in {BackupKind.MANUAL, BackupKind.AUTOMATIC}
        }
        for entry in self._entries:
            running = running_data(entry)
            for member in stored_displays(entry.data):
                owner = identifier_of(entry, member)
                if (player := self._player(owner)) is None:
                    continue
                health = running.health.get(member.device_number) if running else None
                display = health and health.device.display
                facts = DisplayFacts(
                    address=str(endpoint_of(entry.data)),
                    monitor_id=member.monitor_id,
                    has_backups=entry.data[CONF_PROTOCOL] == NEC.name,
                    last_backup=newest.get((owner, member.serial)),
                    can_be_tile=bool(display and display.may_support(TILE_MATRIX)),
                    has_log=bool(display and display.supports(PROOF_OF_PLAY)),
                    is_being_explored=bool(display and display.is_being_explored),
                    heat_limit=Limits.from_options(entry.options).heat,
                    last_hours=health.last_hours if health else None,
                )
                yield player, facts
