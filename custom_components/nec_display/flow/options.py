"""The options flow."""

from typing import Any

import voluptuous as vol

from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_PROTOCOL, UnitOfTemperature
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import selector
from homeassistant.helpers.typing import VolDictType
from homeassistant.util.unit_conversion import TemperatureConverter

from ..const import (
    CONF_ALL_ENTITIES,
    CONF_AUTOMATIC_BACKUPS,
    CONF_DISPLAYS,
    CONF_HEAT_LIMIT,
    CONF_INTERVALS,
    CONF_JVC_VOLUME,
    CONF_PACE,
    CONF_POWER_SAVE_IS_PROBLEM,
    CONF_SHARE_CONNECTION,
    CONF_SIGNAL_DELAY,
    CONF_SOURCES,
    CONF_WAITING,
    CONF_WAKE_ACTION,
    CONF_WALLS,
)
from ..control import DEFAULT_INTERVALS, DRIVERS, NEC, Group, PaceMode, WaitMode
from ..health.rules import Limits
from ..runtime import wake
from ..runtime.devices import DisplayDevice
from ..runtime.entries import is_large_site
from ..runtime.sources import ADDED, HIDDEN, NAMES, loosely, own_names
from .forms import labelled_list, whole_number_box

MAX_INTERVAL = 86_400
CELSIUS = UnitOfTemperature.CELSIUS
#: The range of the limit for heat, in °C.
HEAT_LIMITS = (30, 120)


def _translated_list(
    name: str, values: list[str], *, multiple: bool
) -> selector.SelectSelector:
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=values,
            translation_key=name,
            multiple=multiple,
            mode=selector.SelectSelectorMode.LIST,
        )
    )


class NecOptionsFlow(OptionsFlowWithReload):
    """One topic at a time."""

    _chosen: list[DisplayDevice]
    _hidden: list[str]
    _added: list[str]

    def _save(self, changes: dict[str, Any]) -> ConfigFlowResult:
        return self.async_create_entry(data={**self.config_entry.options, **changes})

    def _ask(
        self, step_id: str, fields: VolDictType, error: str | None = None
    ) -> ConfigFlowResult:
        errors = {"base": error} if error else None
        return self.async_show_form(
            step_id=step_id, data_schema=vol.Schema(fields), errors=errors
        )

    def _current(self, name: str, default: object) -> vol.Required:
        return vol.Required(name, default=self.config_entry.options.get(name, default))

    async def async_step_init(
        self, _: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer the topics that apply to this protocol."""
        driver = DRIVERS[self.config_entry.data[CONF_PROTOCOL]]
        topics = {
            "displays": bool(driver.all_inputs),
            "walls": driver.has_groups,
            "volume": any(each.optional for each in driver.features),
            "entities": is_large_site(self.hass),
            "problems": driver is NEC,
            "backups": driver is NEC,
            "timing": True,
            "connection": True,
        }
        menu = [topic for topic, applies in topics.items() if applies]
        return self.async_show_menu(step_id="init", menu_options=menu)

    async def async_step_timing(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Set the pace and the polling intervals."""
        if user_input is not None:
            return self._save(user_input)
        fields: VolDictType = {
            self._current(name, modes.AUTO.value): _translated_list(
                name, [mode.value for mode in modes], multiple=False
            )
            for name, modes in ((CONF_PACE, PaceMode), (CONF_WAITING, WaitMode))
        }
        for rate, name in CONF_INTERVALS.items():
            box = whole_number_box(1, MAX_INTERVAL, unit="s")
            fields[self._current(name, DEFAULT_INTERVALS[rate])] = box
        return self._ask("timing", fields)

    async def async_step_connection(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Share the connection with other controllers, or set a wake action."""
        error, values = None, user_input or self.config_entry.options
        actions = values.get(CONF_WAKE_ACTION) or []
        if user_input is not None:
            try:
                await wake.async_validate(self.hass, actions)
            except HomeAssistantError, vol.Invalid:
                error = "invalid_action"
            else:
                return self._save(user_input | {CONF_WAKE_ACTION: actions})
        is_shared = values.get(CONF_SHARE_CONNECTION, False)
        fields: VolDictType = {
            vol.Required(
                CONF_SHARE_CONNECTION, default=is_shared
            ): selector.BooleanSelector(),
            vol.Optional(
                CONF_WAKE_ACTION, description={"suggested_value": actions}
            ): selector.ActionSelector(),
        }
        return self._ask("connection", fields, error)

    async def async_step_walls(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Choose the groups that get entities."""
        if user_input is not None:
            return self._save(user_input)
        groups = _translated_list(
            CONF_WALLS, [group.value for group in Group], multiple=True
        )
        return self._ask("walls", {self._current(CONF_WALLS, []): groups})

    async def async_step_volume(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Opt in to a volume command that only sister models document."""
        if user_input is not None:
            return self._save(user_input)
        return self._ask(
            "volume",
            {self._current(CONF_JVC_VOLUME, False): selector.BooleanSelector()},
        )

    async def async_step_problems(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say what counts as a problem. The limit is asked in the user's unit."""
        unit = self.hass.config.units.temperature_unit
        if user_input is not None:
            limit = TemperatureConverter.convert(
                user_input[CONF_HEAT_LIMIT], unit, CELSIUS
            )
            return self._save(user_input | {CONF_HEAT_LIMIT: round(limit, 2)})
        limits = Limits.from_options(self.config_entry.options)
        lowest, highest, limit = (
            round(TemperatureConverter.convert(each, CELSIUS, unit))
            for each in (*HEAT_LIMITS, limits.heat)
        )
        fields: VolDictType = {
            vol.Required(CONF_HEAT_LIMIT, default=limit): whole_number_box(
                lowest, highest, unit
            ),
            vol.Required(
                CONF_SIGNAL_DELAY, default=limits.signal_delay
            ): whole_number_box(0, MAX_INTERVAL, unit="s"),
            vol.Required(
                CONF_POWER_SAVE_IS_PROBLEM, default=limits.power_save_is_problem
            ): selector.BooleanSelector(),
        }
        return self._ask("problems", fields)

    async def async_step_backups(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Turn the automatic backups on or off."""
        if user_input is not None:
            return self._save(user_input)
        field = self._current(CONF_AUTOMATIC_BACKUPS, True)
        return self._ask("backups", {field: selector.BooleanSelector()})

    async def async_step_entities(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Choose whether a large site's displays get their disabled entities."""
        if user_input is not None:
            return self._save(user_input)
        field = self._current(CONF_ALL_ENTITIES, False)
        return self._ask("entities", {field: selector.BooleanSelector()})

    async def async_step_displays(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Choose whose sources to edit."""
        if self.config_entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_loaded")
        devices: dict[int, DisplayDevice] = self.config_entry.runtime_data.hub.devices
        labels = {str(number): each.label for number, each in devices.items()}
        if (
            numbers := labels
            if len(labels) == 1
            else user_input and user_input[CONF_DISPLAYS]
        ):
            self._chosen = [devices[int(number)] for number in numbers]
            return await self.async_step_sources()
        field = vol.Required(CONF_DISPLAYS, default=list(labels))
        error = None if user_input is None else "none_selected"
        return self._ask(
            "displays", {field: labelled_list(labels, multiple=True)}, error
        )

    def _inputs(self) -> dict[str, str]:
        """Return the standard names of the chosen displays' inputs, by hex code."""
        displays = [each.display for each in self._chosen]
        standard = displays[0].driver.all_inputs if len(displays) > 1 else {}
        return {
            f"{code:02X}": standard.get(code, source).label
            for display in displays
            for code, source in display.inputs.items()
        }

    def _unlisted(self) -> dict[str, str]:
        """Return the names of all other standard inputs, by hex code."""
        standard, listed = self._chosen[0].display.driver.all_inputs, self._inputs()
        labels = {f"{code:02X}": source.label for code, source in standard.items()}
        return {code: label for code, label in labels.items() if code not in listed}

    def _stored(self) -> dict[str, Any]:
        sources: dict[str, dict[str, Any]] = self.config_entry.options.get(
            CONF_SOURCES, {}
        )
        return sources.get(str(self._chosen[0].number), {})

    async def async_step_sources(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Choose the sources to show."""
        inputs, first = self._inputs(), self._chosen[0].display
        if user_input and (user_input[CONF_SOURCES] or user_input[ADDED]):
            self._added = user_input[ADDED]
            self._hidden = [
                code for code in inputs if code not in user_input[CONF_SOURCES]
            ]
            return await self.async_step_names()
        own = {
            f"{code:02X}": name for code, name in own_names(first, first.inputs).items()
        }
        labels = {
            code: label if own.get(code, label) in label else f"{label} ({own[code]})"
            for code, label in inputs.items()
        }
        added, unlisted = self._stored().get(ADDED, ()), self._unlisted()
        shown = [code for code in inputs if code not in self._stored().get(HIDDEN, ())]
        fields: VolDictType = {
            vol.Required(CONF_SOURCES, default=shown): labelled_list(
                labels, multiple=True
            ),
            vol.Optional(
                ADDED, default=[c for c in added if c in unlisted]
            ): labelled_list(
                unlisted, multiple=True, mode=selector.SelectSelectorMode.DROPDOWN
            ),
        }
        return self._ask(
            "sources", fields, None if user_input is None else "none_selected"
        )

    async def async_step_names(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Name the sources. Each field is called as its input, in any language."""
        shown = {
            code: label
            for code, label in self._inputs().items()
            if code not in self._hidden
        } | {code: self._unlisted()[code] for code in self._added}
        names: dict[str, str] = dict(self._stored().get(NAMES, {}))
        if user_input is not None:
            names |= {
                code: user_input.get(label, "").strip() for code, label in shown.items()
            }
            if len(
                {loosely(names[code] or label) for code, label in shown.items()}
            ) == len(shown):
                chosen = {
                    HIDDEN: self._hidden,
                    ADDED: self._added,
                    NAMES: {c: n for c, n in names.items() if n},
                }
                edited = {str(each.number): chosen for each in self._chosen}
                sources = {**self.config_entry.options.get(CONF_SOURCES, {}), **edited}
                return self._save({CONF_SOURCES: sources})
        fields: VolDictType = {
            vol.Optional(label, description={"suggested_value": names.get(code)}): (
                selector.TextSelector()
            )
            for code, label in shown.items()
        }
        return self._ask(
            "names", fields, None if user_input is None else "duplicate_name"
        )
