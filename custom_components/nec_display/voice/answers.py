"""Does what a sentence asks, and says how it went."""

import asyncio
from collections.abc import Iterable, Mapping
from itertools import combinations
from typing import Any

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    SERVICE_SELECT_SOURCE,
)
from homeassistant.components.number import ATTR_VALUE, SERVICE_SET_VALUE
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceNotSupported,
    Unauthorized,
)
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    translation,
)

from ..const import ANSWER_WITHIN, DOMAIN, LOGGER
from ..control import BACKLIGHT
from ..entity import ATTR_PENDING
from ..runtime.internals.voice import async_leave_to_assist, async_matches_other_trigger
from .phrases import PHRASES
from .sentences import Exposed, Player, as_heard, spoken_forms

DONE, UNDER_WAY, KEPT = range(3)


def _longest_in(heard: str, names: Iterable[str]) -> str | None:
    found = (name for name in names if as_heard(name) in heard)
    return max(found, key=lambda name: len(as_heard(name)), default=None)


class Sentence:
    """One sentence that matched."""

    def __init__(
        self,
        hass: HomeAssistant,
        language: str,
        exposed: Exposed,
        trigger: Mapping[str, Any],
    ) -> None:
        self._hass, self._language, self._exposed = hass, language, exposed
        self._phrases, self._slots = PHRASES[language], trigger["slots"]
        self._context = Context(**trigger["user_input"]["context"])
        self._user_input = {**trigger["user_input"], "context": self._context}
        heard = as_heard(trigger["sentence"])
        if source := as_heard(self._slots.get("source", "")):
            heard = "".join(heard.rsplit(source, 1))
        named = exposed.by_name(self._phrases)
        self._name = _longest_in(heard, named) or ""
        self._rest = heard.replace(as_heard(self._name), "", 1)
        self._players = self._nearest(named[self._name], trigger["device_id"])

    def _nearest(self, players: list[Player], device_id: str | None) -> list[Player]:
        """Among namesakes, the one in the speaker's area is meant."""
        device = dr.async_get(self._hass).async_get(device_id) if device_id else None
        area_id = device.area_id if device else None
        return [
            each for each in players if area_id and each.area_id == area_id
        ] or players

    @property
    def _source(self) -> str | None:
        """The input that was said, as the display spells it."""
        forms = spoken_forms(self._exposed.sources, self._phrases)
        if (asked := self._slots.get("source")) is None:
            return forms.get(_longest_in(self._rest, forms) or "")
        fillers = set(
            map(as_heard, (*self._phrases.fillers, *self._phrases.input_words))
        )
        words = [each for each in map(as_heard, asked.split()) if each not in fillers]
        heard = {as_heard(form): source for form, source in forms.items()}
        return heard.get(as_heard(asked)) or heard.get("".join(words))

    def _source_within(self, asked: str) -> str | None:
        """Find an input among other words. "HDMI seven" is not "HDMI" and one more."""
        forms, words = spoken_forms(self._exposed.sources, self._phrases), asked.split()
        runs = {
            as_heard("".join(words[start:end])): end == len(words)
            for start, end in combinations(range(len(words) + 1), 2)
        }
        found = [
            form
            for form in forms
            if as_heard(form) in runs
            and (runs[as_heard(form)] or f"{form} 1" not in forms)
        ]
        return forms[max(found, key=len)] if found else None

    async def async_select_if_source(self) -> str | None:
        """Change the input, unless another sentence has a better claim to the word."""
        if self._source is None:
            if await async_matches_other_trigger(self._hass, self._user_input):
                return None
            answer = await async_leave_to_assist(self._hass, self._user_input)
            if answer is not None:
                return answer
        return await self.async_select_source()

    async def async_select_source(self) -> str:
        """Change the input."""
        asked = self._slots.get("source", "")
        source = self._source or self._source_within(asked) or asked
        return await self._async_call(
            self._players[0].entity_id,
            SERVICE_SELECT_SOURCE,
            {ATTR_INPUT_SOURCE: source},
            self._phrases.source_answers,
        )

    async def async_set_backlight(self) -> str:
        """Change the backlight."""
        registry, level = er.async_get(self._hass), int(self._slots["level"])
        player = registry.entities[self._players[0].entity_id]
        unique_id = player.unique_id.removesuffix(Platform.MEDIA_PLAYER) + BACKLIGHT
        entity_id = registry.async_get_entity_id(Platform.NUMBER, DOMAIN, unique_id)
        if level > 100:
            limits = {"value": str(level), "minimum": "0", "maximum": "100"}
            return await self._async_explain("out_of_range", limits)
        if entity_id is None or self._hass.states.get(entity_id) is None:
            return await self._async_explain("unsupported", {})
        answers = self._phrases.backlight_answers
        return await self._async_call(
            entity_id, SERVICE_SET_VALUE, {ATTR_VALUE: level}, answers
        )

    async def _async_call(
        self,
        entity_id: str,
        action: str,
        data: dict[str, Any],
        answers: tuple[str, ...],
    ) -> str:
        hass, name = self._hass, self._name
        if len(self._players) > 1:
            return self._phrases.ambiguous.format(name=name)
        if hass.states.is_state(entity_id, STATE_UNAVAILABLE):
            return self._phrases.unavailable.format(name=name)
        domain, target = entity_id.partition(".")[0], {ATTR_ENTITY_ID: entity_id}
        call = hass.async_create_background_task(
            hass.services.async_call(
                domain, action, data | target, True, self._context
            ),
            "sentence",
        )
        await asyncio.wait([call], timeout=ANSWER_WITHIN)
        if not call.done():
            call.add_done_callback(_log_failure)
        elif isinstance(error := call.exception(), Unauthorized):
            return self._phrases.not_allowed.format(name=name)
        elif (
            isinstance(error, HomeAssistantError) and error.translation_domain == DOMAIN
        ):
            details = error.translation_placeholders or {}
            return await self._async_explain(error.translation_key, details)
        elif isinstance(error, ServiceNotSupported):
            return await self._async_explain("unsupported", {})
        elif error:
            return str(error)
        state = hass.states.get(entity_id)
        is_kept = state is not None and state.attributes.get(ATTR_PENDING)
        outcome = UNDER_WAY if not call.done() else KEPT if is_kept else DONE
        [(field, value)] = data.items()
        if state and outcome != UNDER_WAY:
            # "Display port" is the first of them, and may have a name of its own.
            value = state.attributes.get(field, value)
        return answers[outcome].format(name=name, value=value)

    async def _async_explain(self, key: str | None, details: Mapping[str, str]) -> str:
        texts = await translation.async_get_translations(
            self._hass, self._language, "exceptions", [DOMAIN]
        )
        message = texts[f"component.{DOMAIN}.exceptions.{key}.message"]
        return message.format_map({**details, "name": self._name})


def _log_failure(call: asyncio.Task[Any]) -> None:
    if not call.cancelled() and (error := call.exception()):
        LOGGER.warning("A spoken command failed after it was answered: %s", error)
