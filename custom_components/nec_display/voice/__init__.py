"""Teaches Assist to change a display's input and backlight, with nothing to set up.

Sentence triggers go before Assist's own sentences. So they spell out the exposed
displays' names, and are made anew when those change.
"""

from collections.abc import Awaitable, Callable, Iterable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.components.media_player import ATTR_INPUT_SOURCE_LIST
from homeassistant.const import (
    ATTR_FRIENDLY_NAME,
    CONF_COMMAND,
    CONF_PLATFORM,
    EVENT_HOMEASSISTANT_STOP,
    EVENT_STATE_CHANGED,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    trigger,
)
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.typing import ConfigType
from homeassistant.setup import async_when_setup

from ..const import DOMAIN, LOGGER, SENTENCES_DELAY
from ..runtime.internals.voice import (
    ScriptRunResult,
    async_listen_entity_updates,
)
from .answers import Sentence
from .phrases import PHRASES
from .sentences import ASSISTANT, Exposed, async_exposed, fill, one_of, spoken_forms

type Handler = Callable[[Sentence], Awaitable[str | None]]


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Start as soon as Assist is there."""

    async def start(*_: object) -> None:
        await _Triggers(hass).async_start()

    async_when_setup(hass, ASSISTANT, start)


@callback
def _may_change_names(data: EventStateChangedData) -> bool:
    old, new = data["old_state"], data["new_state"]
    return not (old and new) or any(
        old.attributes.get(name) != new.attributes.get(name)
        for name in (ATTR_FRIENDLY_NAME, ATTR_INPUT_SOURCE_LIST)
    )


class _Triggers:
    """The sentence triggers for what is exposed now."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._exposed: Exposed | None = None
        self._detach: list[CALLBACK_TYPE | None] = []
        self._debouncer = Debouncer(
            hass,
            LOGGER,
            cooldown=SENTENCES_DELAY,
            immediate=False,
            function=self._async_renew,
        )

    async def async_start(self) -> None:
        @callback
        def changed(*_: object) -> None:
            self._debouncer.async_schedule_call()

        @callback
        def stop(_: object) -> None:
            self._debouncer.async_shutdown()

        bus = self._hass.bus
        bus.async_listen(EVENT_STATE_CHANGED, changed, _may_change_names)
        bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed)
        bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed)
        bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, changed)
        async_listen_entity_updates(self._hass, ASSISTANT, changed)
        bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, stop)
        await self._async_renew()

    async def _async_renew(self) -> None:
        if (exposed := async_exposed(self._hass)) == self._exposed:
            return
        self._exposed, outdated, self._detach = exposed, self._detach, []
        for detach in filter(None, outdated):
            detach()
        sayable = await self._async_sayable(exposed.sources)
        for language, phrases in PHRASES.items():
            names = await self._async_sayable(exposed.by_name(phrases))
            sources = spoken_forms(sayable, phrases)
            sentences: dict[Handler, list[str]] = {
                Sentence.async_select_source: [
                    *fill(phrases.to_source, names, sources, exposed),
                    *fill(
                        phrases.to_input, names, sources, exposed, phrases.input_words
                    ),
                ],
                Sentence.async_select_if_source: fill(
                    phrases.to_anything, names, sources, exposed
                ),
                Sentence.async_set_backlight: fill(
                    phrases.to_backlight,
                    names,
                    sources,
                    exposed,
                    phrases.backlight_words,
                ),
            }
            for handler, commands in sentences.items():
                if commands:
                    answer = partial(self._async_answer, language, exposed, handler)
                    self._detach.append(await self._async_attach(commands, answer))

    async def _async_validate(self, commands: list[str]) -> list[ConfigType]:
        config = [{CONF_PLATFORM: ASSISTANT, CONF_COMMAND: commands}]
        return await trigger.async_validate_trigger_config(self._hass, config)

    async def _async_sayable(self, names: Iterable[str]) -> list[str]:
        """Leave out names that Assist refuses, or one would cost all sentences."""
        sayable = []
        for name in names:
            with suppress(vol.Invalid):
                await self._async_validate([one_of([name])])
                sayable.append(name)
        return sayable

    async def _async_attach(
        self, commands: list[str], answer: Callable[..., Awaitable[ScriptRunResult]]
    ) -> CALLBACK_TYPE | None:
        config = await self._async_validate(commands)
        return await trigger.async_initialize_triggers(
            self._hass, config, answer, DOMAIN, DOMAIN, LOGGER.log
        )

    async def _async_answer(
        self,
        language: str,
        exposed: Exposed,
        handler: Handler,
        variables: Mapping[str, Any],
        _: object = None,
    ) -> ScriptRunResult:
        sentence = Sentence(self._hass, language, exposed, variables["trigger"])
        return ScriptRunResult(await handler(sentence), None, {})
