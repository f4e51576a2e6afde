"""Measurements, counters, and the list of problems."""

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter
from typing import Any, cast, override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import (
    EntityCategory,
    UnitOfFrequency,
    UnitOfMass,
    UnitOfTemperature,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.typing import StateType

from .const import PROBLEMS
from .control import POWER, Power
from .control.nec import FAN_STATES, FANS, TEMPERATURE_SENSORS, security
from .coordinator import AnyCoordinator, NecConfigEntry, wall_coordinators
from .entity import (
    AnyEntity,
    DisplayEntity,
    DisplayEntityDescription,
    async_add_supported,
)
from .health.sentences import describe
from .health.site import problems_of
from .runtime.entries import is_wall
from .runtime.translations import own_texts

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class DisplaySensorDescription(DisplayEntityDescription, SensorEntityDescription):
    """Describes a sensor. Most are diagnostic and disabled at first."""

    value_fn: Callable[[Any], StateType] = lambda value: value
    entity_category: EntityCategory | None = EntityCategory.DIAGNOSTIC
    entity_registry_enabled_default: bool = False


SENSORS = (
    *(
        DisplaySensorDescription(
            key=f"temperature_{number}",
            feature=f"temperature_{number}",
            translation_key="temperature",
            translation_placeholders={"number": str(number)},
            device_class=SensorDeviceClass.TEMPERATURE,
            state_class=SensorStateClass.MEASUREMENT,
            native_unit_of_measurement=UnitOfTemperature.CELSIUS,
            suggested_display_precision=1,
            entity_category=None,
            entity_registry_enabled_default=True,
        )
        for number in TEMPERATURE_SENSORS
    ),
    *(
        DisplaySensorDescription(
            key=f"fan_{number}",
            feature=f"fan_{number}",
            translation_key="fan",
            translation_placeholders={"number": str(number)},
            device_class=SensorDeviceClass.ENUM,
            options=list(FAN_STATES.values()),
        )
        for number in FANS
    ),
    *(
        DisplaySensorDescription(
            key=key,
            feature="timing",
            translation_key=key,
            device_class=SensorDeviceClass.FREQUENCY,
            state_class=SensorStateClass.MEASUREMENT,
            native_unit_of_measurement=unit,
            suggested_display_precision=2,
            value_fn=value_fn,
        )
        for key, unit, value_fn in (
            (
                "horizontal_frequency",
                UnitOfFrequency.KILOHERTZ,
                attrgetter("horizontal_khz"),
            ),
            ("vertical_frequency", UnitOfFrequency.HERTZ, attrgetter("vertical_hz")),
        )
    ),
    *(
        DisplaySensorDescription(
            key=key,
            feature=key,
            translation_key=key,
            device_class=SensorDeviceClass.DURATION,
            state_class=SensorStateClass.TOTAL_INCREASING,
            native_unit_of_measurement=UnitOfTime.HOURS,
            suggested_display_precision=0,
            entity_registry_enabled_default=key == "power_on_time",
        )
        for key in ("power_on_time", "total_time")
    ),
    *(
        DisplaySensorDescription(
            key=key,
            feature=key,
            translation_key=key,
            device_class=SensorDeviceClass.WEIGHT,
            state_class=SensorStateClass.TOTAL_INCREASING,
            native_unit_of_measurement=UnitOfMass.KILOGRAMS,
            suggested_display_precision=1,
        )
        for key in ("carbon_saved", "carbon_used")
    ),
    # The manuals do not agree that this is lux, so it has no unit.
    DisplaySensorDescription(
        key="ambient_light",
        feature="ambient_light",
        translation_key="ambient_light",
        state_class=SensorStateClass.MEASUREMENT,
        entity_category=None,
    ),
    DisplaySensorDescription(
        key="security_mode",
        feature="security_mode",
        translation_key="security_mode",
        device_class=SensorDeviceClass.ENUM,
        options=list(security.SECURITY_MODES),
    ),
)
POWER_STATE = DisplaySensorDescription(
    key="power_state",
    feature=POWER,
    translation_key="power_state",
    device_class=SensorDeviceClass.ENUM,
    options=[state.value for state in Power],
)
PROBLEM_LIST = DisplaySensorDescription(
    key=PROBLEMS,
    feature=POWER,
    also=(PROBLEMS,),
    translation_key=PROBLEMS,
    entity_category=None,
    entity_registry_enabled_default=True,
    lists_tiles=False,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the sensors."""
    async_add_entities(
        WallProblems(each, PROBLEM_LIST) for each in wall_coordinators(entry)
    )
    if is_wall(entry):
        return
    displays = entry.runtime_data.coordinators.values()
    async_add_entities(
        Problems(cast("AnyCoordinator", each), PROBLEM_LIST) for each in displays
    )
    tells_states = entry.runtime_data.chain.driver.has_power_save
    descriptions = (*SENSORS, POWER_STATE) if tells_states else SENSORS
    async_add_supported(entry, async_add_entities, DisplaySensor, descriptions)


class DisplaySensor(DisplayEntity, SensorEntity):
    """A sensor."""

    entity_description: DisplaySensorDescription

    @property
    @override
    def native_value(self) -> StateType:
        return (
            None
            if self.reading is None
            else self.entity_description.value_fn(self.reading)
        )


class Problems(AnyEntity, SensorEntity):
    """How many problems a display or a wall has, and which."""

    entity_description: DisplaySensorDescription

    @property
    @override
    def available(self) -> bool:
        """Not answering is one of the problems."""
        return True

    @property
    @override
    def native_value(self) -> int:
        return len(problems_of(self.device))

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        texts = own_texts(self.hass)
        return {PROBLEMS: [describe(texts, each) for each in problems_of(self.device)]}


class WallProblems(Problems):
    """Its list can outgrow what the recorder takes, and each tile's is recorded."""

    _unrecorded_attributes = frozenset({PROBLEMS})
