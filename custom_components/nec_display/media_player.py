"""Power, source and volume, for a display and for a wall."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, override

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_MEDIA_VOLUME_LEVEL,
    ATTR_MEDIA_VOLUME_MUTED,
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityDescription,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Event, HomeAssistant, State as EntityState, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import LOGGER
from .control import (
    INPUT,
    INPUT_NAMES,
    MUTE,
    POWER,
    TERMINALS,
    VOLUME,
    Display,
    Power,
    State,
)
from .coordinator import AnyCoordinator, NecConfigEntry, wall_coordinators
from .entity import SCENE_POWER, AnyEntity, DisplayEntityDescription
from .runtime.entries import is_wall
from .runtime.errors import translated_errors
from .runtime.names import PLAYER_KEY

# The link orders commands. A limit here would queue values that it would merge.
PARALLEL_UPDATES = 0

HOMEKIT_KEY_EVENT = "homekit_tv_remote_key_pressed"
HOMEKIT_KEYS = {
    "arrow_up": "up",
    "arrow_down": "down",
    "arrow_left": "left",
    "arrow_right": "right",
    "select": "ok",
    "back": "exit",
    "exit": "exit",
    "information": "menu",
}
ABILITIES = {
    POWER: MediaPlayerEntityFeature.TURN_ON | MediaPlayerEntityFeature.TURN_OFF,
    INPUT: MediaPlayerEntityFeature.SELECT_SOURCE,
    VOLUME: MediaPlayerEntityFeature.VOLUME_SET | MediaPlayerEntityFeature.VOLUME_STEP,
    MUTE: MediaPlayerEntityFeature.VOLUME_MUTE,
}
ATTR_ACTIVITY = "activity"


@dataclass(frozen=True, kw_only=True)
class PlayerDescription(DisplayEntityDescription, MediaPlayerEntityDescription):
    """Describes a display's media player."""


PLAYER = PlayerDescription(
    key=PLAYER_KEY,
    name=None,
    translation_key="player",
    device_class=MediaPlayerDeviceClass.TV,
    feature=POWER,
    also=(INPUT, VOLUME, MUTE, INPUT_NAMES, TERMINALS),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the media players."""
    displays = () if is_wall(entry) else entry.runtime_data.coordinators.values()
    async_add_entities(map(Player, (*displays, *wall_coordinators(entry))))


class Player(AnyEntity, MediaPlayerEntity):
    """A display or a wall as a TV. It is also the target of our actions."""

    entity_description: PlayerDescription

    def __init__(self, coordinator: AnyCoordinator) -> None:
        super().__init__(coordinator, PLAYER)

    @override
    async def async_update(self) -> None:
        await super().async_update()
        if isinstance(self.display, Display):
            self.display.read_stored_facts()
            self.display.look_for_absent_features()

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()

        @callback
        def is_ours(data: Mapping[str, Any]) -> bool:
            key = HOMEKIT_KEYS.get(data.get("key_name", ""))
            return (
                data.get(ATTR_ENTITY_ID) == self.entity_id
                and key in self.display.driver.keys
            )

        if isinstance(self.display, Display):
            press = partial(self._async_homekit_key, self.display)
            self.async_on_remove(
                self.hass.bus.async_listen(HOMEKIT_KEY_EVENT, press, is_ours)
            )

    async def _async_homekit_key(self, display: Display, event: Event) -> None:
        try:
            with translated_errors(self.device.label):
                await display.press(HOMEKIT_KEYS[event.data["key_name"]])
        except HomeAssistantError as err:
            LOGGER.warning("A HomeKit remote key was not delivered: %s", err)

    @property
    @override
    def supported_features(self) -> MediaPlayerEntityFeature:
        """All until proven absent, so that a script works from the first power-on."""
        abilities = MediaPlayerEntityFeature(0)
        for key, ability in ABILITIES.items():
            if self.display.may_support(key):
                abilities |= ability
        return abilities

    @property
    @override
    def assumed_state(self) -> bool:
        return self.display.power_is_assumed

    @property
    @override
    def state(self) -> MediaPlayerState:
        return MediaPlayerState.ON if self.display.is_on else MediaPlayerState.OFF

    @property
    @override
    def source_list(self) -> list[str]:
        return list(self.device.sources.shown.values())

    @property
    @override
    def source(self) -> str | None:
        code: int | None = self.display.value(INPUT)
        return self.device.sources.name_of(code) if code else None

    @property
    @override
    def volume_level(self) -> float | None:
        volume: int | None = self.display.last_known(VOLUME)
        return None if volume is None else volume / self.display.bounds(VOLUME).maximum

    @property
    @override
    def is_volume_muted(self) -> bool | None:
        muted: bool | None = self.display.value(MUTE)
        return muted

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """Say what is waited for. Home Assistant hides the values of what is off."""
        values = {
            INPUT: (ATTR_INPUT_SOURCE, self.source),
            VOLUME: (ATTR_MEDIA_VOLUME_LEVEL, self.volume_level),
            MUTE: (ATTR_MEDIA_VOLUME_MUTED, self.is_volume_muted),
        }
        attributes = dict(
            each for key, each in values.items() if self.display.is_kept(key)
        )
        if self.display.state in {State.SWITCHING, State.STARTING}:
            attributes[ATTR_ACTIVITY] = self.display.state.value
        return (super().extra_state_attributes or {}) | attributes

    @callback
    @override
    def async_prepare_scene(self, state: EntityState, origin: str) -> None:
        if (power := SCENE_POWER.get(state.state)) is None:
            return
        self.display.ask(POWER, power, origin)
        if power is Power.ON and (source := state.attributes.get(ATTR_INPUT_SOURCE)):
            self.display.ask(INPUT, self.device.sources.code_for(source), origin)

    @override
    async def async_turn_on(self) -> None:
        await self.async_write(Power.ON)

    @override
    async def async_turn_off(self) -> None:
        await self.async_write(Power.OFF)

    @override
    async def async_select_source(self, source: str) -> None:
        with translated_errors(self.device.label):
            await self.display.write(
                INPUT, self.device.sources.code_for(source), self.origin
            )

    @override
    async def async_set_volume_level(self, volume: float) -> None:
        await self.async_write(
            round(volume * self.display.bounds(VOLUME).maximum), VOLUME
        )

    @override
    async def async_volume_up(self) -> None:
        with translated_errors(self.device.label):
            await self.display.adjust(VOLUME, 1, self.origin)

    @override
    async def async_volume_down(self) -> None:
        with translated_errors(self.device.label):
            await self.display.adjust(VOLUME, -1, self.origin)

    @override
    async def async_mute_volume(self, mute: bool) -> None:
        await self.async_write(mute, MUTE)
