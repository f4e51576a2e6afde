"""Base entities, and the way they appear as features are learned."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeGuard, override

from homeassistant.const import STATE_OFF, STATE_ON, EntityCategory, Platform
from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity, EntityDescription
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_platforms,
)
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .backups.jobs import DisplayBackups
from .const import DOMAIN
from .control import (
    BACKLIGHT,
    NEC,
    POWER,
    Control,
    Display,
    Feature,
    InvalidValueError,
    Notice,
    Power,
    Wall,
)
from .coordinator import (
    Coordinator,
    DisplayCoordinator,
    NecConfigEntry,
    Screen,
    schedules_of,
)
from .runtime.batches import async_get_batches
from .runtime.devices import Device, DisplayDevice
from .runtime.entries import wants_all_entities
from .runtime.errors import async_require_admin, translated_errors
from .runtime.extras import WALL_MEMBERS, loaded_extra
from .schedules.known import DisplaySchedules
from .walls.device import WallDevice

#: Settings used while watching. All others are filed under configuration, which also
#: keeps screen mute out of commands for a whole area or device.
EVERYDAY = {BACKLIGHT, "picture_mode", "aspect", "wide_mode"}
ATTR_PENDING = "pending"
SCENE_POWER = {STATE_ON: Power.ON, STATE_OFF: Power.OFF}


@dataclass(frozen=True, kw_only=True)
class DisplayEntityDescription(EntityDescription):
    """An entity that exists where a display has `feature`."""

    feature: str
    #: Other features that it shows, where the display has them.
    also: tuple[str, ...] = ()
    #: On a wall, whether it is a group of the tiles' own.
    lists_tiles: bool = True


def settings_of(entry: NecConfigEntry, control: Control) -> list[Feature]:
    """Return the rows of the settings table that a platform shows."""
    return [
        row
        for row in entry.runtime_data.chain.features.routine.values()
        if row.control is control and not row.is_of_player
    ]


def setting_traits(row: Feature) -> dict[str, Any]:
    """Return the description fields that follow from a row."""
    return {
        "key": row.key,
        "translation_key": row.key,
        "feature": row.key,
        "entity_category": None if row.key in EVERYDAY else EntityCategory.CONFIG,
        "entity_registry_enabled_default": row.prominent,
    }


@callback
def async_add_supported[D: DisplayEntityDescription](
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[DisplayCoordinator, D], Entity],
    descriptions: Iterable[D],
) -> None:
    """Add each entity once its display is known to support it."""

    def add_supported(coordinator: DisplayCoordinator, waiting: list[D]) -> None:
        supports = coordinator.data.supports
        if ready := [d for d in waiting if supports(d.feature)]:
            waiting[:] = [d for d in waiting if not supports(d.feature)]
            async_add_entities(create(coordinator, each) for each in ready)

    def on_change(coordinator: DisplayCoordinator, waiting: list[D], key: str) -> None:
        supports = coordinator.data.supports
        if key == Notice.LEARNED and any(supports(each.feature) for each in waiting):
            change = partial(add_supported, coordinator, waiting)
            async_get_batches(hass).async_add(entry.entry_id, change)

    running, descriptions = entry.runtime_data, tuple(descriptions)
    hass = running.hub.hass
    wants_all = wants_all_entities(hass, entry)
    unique_ids: set[str] = set()
    if not wants_all:
        registry = er.async_get(hass)
        registered = er.async_entries_for_config_entry(registry, entry.entry_id)
        unique_ids = {each.unique_id for each in registered}
        if any(each.is_added_again for each in running.hub.devices.values()):
            deleted = registry.deleted_entities.values()
            unique_ids |= {each.unique_id for each in deleted if not each.disabled_by}
    for coordinator in running.coordinators.values():
        wanted = [
            each
            for each in descriptions
            if wants_all
            or each.entity_registry_enabled_default
            or coordinator.device.unique_id(each.key) in unique_ids
        ]
        add_supported(coordinator, wanted)
        if wanted:
            coordinator.data.listeners.append(partial(on_change, coordinator, wanted))


class ScreenEntity[D: Device, S: Screen](CoordinatorEntity[Coordinator[D, S]]):
    """An entity of a display or a wall. Its changes belong to the scene that asks."""

    _attr_has_entity_name = True
    entity_description: DisplayEntityDescription
    #: That of the latest call.
    call_context: Context | None = None

    def __init__(
        self, coordinator: Coordinator[D, S], description: DisplayEntityDescription
    ) -> None:
        super().__init__(coordinator, (description.feature, *description.also))
        self.entity_description = description
        self._attr_unique_id = coordinator.device.unique_id(description.key)
        self._show_members()

    # These three are not attributes, as an entity's dictionary doubles at 43 of them.

    @property
    def device(self) -> D:
        """The display or wall, as Home Assistant knows it."""
        return self.coordinator.device

    @property
    def display(self) -> S:
        """The display or wall, as it is controlled."""
        return self.coordinator.data

    @property
    @override
    def device_info(self) -> DeviceInfo:
        return self.device.info

    def _show_members(self) -> None:
        """A wall's entity lists the same entity of each tile, as a group does."""
        wall, description = self.device, self.entity_description
        groups = description.lists_tiles and loaded_extra(wall.hass, WALL_MEMBERS)
        if groups and isinstance(wall, WallDevice):
            members = [each.unique_id(description.key) for each in wall.members]
            groups.show_members(self, members)

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._show_members()
        super()._handle_coordinator_update()

    @callback
    @override
    def async_set_context(self, context: Context) -> None:
        super().async_set_context(context)
        self.call_context = context

    @property
    def origin(self) -> str | None:
        """Equal for all calls of one scene, script or sentence."""
        return self.call_context.id if self.call_context else None

    @property
    def scene_order(self) -> tuple[int, ...]:
        """Power first, and then what others depend on: the rest goes by those."""
        key = self.entity_description.feature
        return () if key == POWER else self.display.features.write_order[key]

    @callback
    def async_prepare_scene(self, state: State, origin: str) -> None:
        """Ask for a scene's values before Home Assistant calls for any of them."""

    @property
    def schedules(self: DisplayEntity) -> DisplaySchedules:
        """The display's schedules."""
        return schedules_of(self.device)

    @property
    def backups(self: DisplayEntity) -> DisplayBackups:
        """The display's backups."""
        return self.coordinator.config_entry.runtime_data.backups[self.device.number]

    @property
    def reading(self) -> Any:
        """The value of the entity's feature, if it is known."""
        return self.display.value(self.entity_description.feature)

    @property
    @override
    def available(self) -> bool:
        """A setting holds while its display is off; a measurement does not."""
        display, key = self.display, self.entity_description.feature
        if not display.answers(key):
            return False
        # A fault that shut the display down is read in standby, and stays.
        return display.is_on or not display.features[key].measured or bool(self.reading)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        is_kept = any(map(self.display.is_kept, self.coordinator_context))
        return {ATTR_PENDING: True} if is_kept else None

    @override
    async def async_update(self) -> None:
        """Read the entity's values from the display now."""
        await self.display.refresh(*self.coordinator_context)

    async def async_write(self, value: object, key: str | None = None) -> None:
        """Change the entity's feature, or another."""
        key, origin = key or self.entity_description.feature, self.origin
        if self.display.features[key].guarded:
            await async_require_admin(self.hass, self.call_context)
        with translated_errors(self.device.label):
            await self.display.write(key, value, origin)


DisplayEntity = ScreenEntity[DisplayDevice, Display]
WallEntity = ScreenEntity[WallDevice, Wall]
AnyEntity = ScreenEntity[DisplayDevice | WallDevice, Screen]


def is_display(entity: Entity | None) -> TypeGuard[DisplayEntity]:
    """Tell whether an entity belongs to a single display."""
    return isinstance(entity, ScreenEntity) and isinstance(entity.display, Display)


def is_of_wall(entity: Entity | None) -> TypeGuard[WallEntity]:
    """Tell whether an entity belongs to a wall."""
    return isinstance(entity, ScreenEntity) and isinstance(entity.display, Wall)


@callback
def async_our_entities(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[Entity]:
    """Return those of some entities that are ours and loaded."""
    wanted = set(entity_ids)
    return [
        platform.entities[entity_id]
        for platform in async_get_platforms(hass, DOMAIN)
        for entity_id in wanted & platform.entities.keys()
    ]


@callback
def async_player(hass: HomeAssistant, entity_id: str) -> DisplayEntity | None:
    """Return a single display's media player."""
    for entity in async_our_entities(hass, [entity_id]):
        is_player = entity.platform.domain == Platform.MEDIA_PLAYER
        if is_player and is_display(entity):
            return entity
    return None


def is_nec_display(entity: Entity | None) -> TypeGuard[DisplayEntity]:
    """Tell whether an entity belongs to a single NEC display."""
    return is_display(entity) and entity.display.driver is NEC


def of_nec_display(entity: Entity | None) -> DisplayEntity:
    """Return the entity if it belongs to a single NEC display."""
    if not is_nec_display(entity):
        raise InvalidValueError("not_a_nec_display")
    return entity


def ask_for_scene(screen: Screen, key: str, value: object, origin: str) -> None:
    """Ask for a scene's value. One that is shown already is only compared."""
    if screen.may_support(key) and not screen.features[key].guarded:
        screen.ask(key, value, origin, compare=screen.value(key) == value)
