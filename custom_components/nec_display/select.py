"""Settings with named choices."""

from dataclasses import dataclass
from typing import override

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.restore_state import (
    ExtraStoredData,
    RestoredExtraData,
    RestoreEntity,
)

from .const import CONF_LAYOUT, TILE_MATRIX, TILE_PLACE
from .control import INPUT, INPUT_NAMES, TERMINALS, Control
from .coordinator import (
    AnyCoordinator,
    DisplayCoordinator,
    NecConfigEntry,
    wall_coordinators,
)
from .entity import (
    DisplayEntity,
    DisplayEntityDescription,
    WallEntity,
    ask_for_scene,
    async_add_supported,
    setting_traits,
    settings_of,
)
from .runtime.entries import is_wall
from .runtime.errors import translated_errors
from .walls.layout import Mode
from .walls.places import TILE_KEYS

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class DisplaySelectDescription(DisplayEntityDescription, SelectEntityDescription):
    """Describes a select."""


INPUT_SELECT = DisplaySelectDescription(
    key=INPUT,
    translation_key=INPUT,
    feature=INPUT,
    also=(INPUT_NAMES, TERMINALS),
    # The media player has the source too, and a scene of the device needs only one.
    entity_category=EntityCategory.CONFIG,
)
LAYOUT = DisplaySelectDescription(
    key=CONF_LAYOUT,
    translation_key=CONF_LAYOUT,
    feature=TILE_MATRIX,
    also=TILE_PLACE,
    options=[each.value for each in Mode],
    lists_tiles=False,
)


@callback
def _async_add_layout(
    coordinator: AnyCoordinator, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """A group gets the select once its tiles have made up a picture."""
    waiting = [LayoutSelect(coordinator, LAYOUT)]

    @callback
    def add() -> None:
        if waiting and coordinator.device.places.layout:
            async_add_entities([waiting.pop()])

    coordinator.config_entry.async_on_unload(coordinator.data.watch(TILE_KEYS, add))
    add()


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the selects."""
    for coordinator in wall_coordinators(entry):
        _async_add_layout(coordinator, async_add_entities)
    if is_wall(entry):
        return
    rows = settings_of(entry, Control.CHOICE)
    descriptions = (DisplaySelectDescription(**setting_traits(row)) for row in rows)
    async_add_supported(entry, async_add_entities, DisplaySelect, descriptions)
    async_add_supported(entry, async_add_entities, InputSelect, [INPUT_SELECT])


class DisplaySelect(DisplayEntity, SelectEntity):
    """A choice. A code without a name shows as unknown."""

    entity_description: DisplaySelectDescription

    @property
    @override
    def options(self) -> list[str]:
        return self.display.options(self.entity_description.feature)

    @property
    @override
    def current_option(self) -> str | None:
        option: str | None = self.reading
        return option

    @callback
    @override
    def async_prepare_scene(self, state: State, origin: str) -> None:
        if state.state in self.options:
            key = self.entity_description.feature
            ask_for_scene(self.display, key, state.state, origin)

    @override
    async def async_select_option(self, option: str) -> None:
        await self.async_write(option)


class InputSelect(DisplayEntity, SelectEntity, RestoreEntity):
    """The input. It stays while the display is off, so a new state is a new input."""

    entity_description: DisplaySelectDescription

    def __init__(
        self, coordinator: DisplayCoordinator, description: DisplaySelectDescription
    ) -> None:
        super().__init__(coordinator, description)
        self._sources = self.device.sources
        self._last: int | None = None

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        stored = await self.async_get_last_extra_data()
        self._last = self.reading or (stored.as_dict().get(INPUT) if stored else None)

    @property
    @override
    def extra_restore_state_data(self) -> ExtraStoredData:
        return RestoredExtraData({INPUT: self._last})

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        if self.reading and not self.display.is_kept(INPUT):
            self._last = self.reading
        super()._handle_coordinator_update()

    @property
    @override
    def current_option(self) -> str | None:
        code = self.reading or self._last
        return self._sources.name_of(code) if code else None

    @property
    @override
    def options(self) -> list[str]:
        names = (*self._sources.shown.values(), self.current_option)
        return list(dict.fromkeys(filter(None, names)))

    @callback
    @override
    def async_prepare_scene(self, state: State, origin: str) -> None:
        code = self._sources.code_for(state.state)
        self.display.ask(INPUT, code, origin, compare=state.state == self.state)

    @override
    async def async_select_option(self, option: str) -> None:
        with translated_errors(self.device.label):
            code = self._sources.code_for(option)
        await self.async_write(code)


class LayoutSelect(WallEntity, SelectEntity):
    """One picture over a wall, or one on each tile. Unknown while its tiles differ."""

    entity_description: DisplaySelectDescription

    @property
    @override
    def available(self) -> bool:
        return super().available and self.device.places.layout is not None

    @property
    @override
    def current_option(self) -> str | None:
        return mode.value if (mode := self.device.places.shown_mode) else None

    @override
    async def async_select_option(self, option: str) -> None:
        with translated_errors(self.device.label):
            await self.device.async_show(Mode(option), self.origin)
