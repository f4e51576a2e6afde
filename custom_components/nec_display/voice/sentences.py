"""Fills the templates with the names that displays and their inputs have now."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
import re
import unicodedata

from homeassistant.components.media_player import ATTR_INPUT_SOURCE_LIST
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    intent,
)

from ..const import DOMAIN
from ..control import NEC
from ..runtime.internals.voice import async_should_expose
from .phrases import Phrases

ASSISTANT = "conversation"
#: Assist drops these from the edges of the words that it hears.
_MARKS = "[.,?!;:。、¿¡…—\u2013\u2019\uff01\uff0c\uff1a\uff1b\uff1f]+"
_PUNCTUATION = re.compile(rf"(?<!\w){_MARKS}|{_MARKS}(?!\w)")
_STANDARD_SOURCES = {
    spelling
    for each in NEC.all_inputs.values()
    for spelling in (each.label, each.label.removesuffix(" 1"))
}


def as_heard(text: str) -> str:
    """Reduce a name or a sentence to what stays the same however it is transcribed."""
    return re.sub(r"\W|_", "", unicodedata.normalize("NFKC", text)).casefold()


@dataclass(frozen=True)
class Player:
    """A display or a wall that is exposed to Assist."""

    entity_id: str
    names: tuple[str, ...]
    area_id: str | None
    area_names: tuple[str, ...]
    sources: tuple[str, ...]


@dataclass(frozen=True)
class Exposed:
    """Our players, and the names that belong to other devices."""

    players: tuple[Player, ...]
    other_players: frozenset[str]
    other_names: frozenset[str]

    def by_name(self, phrases: Phrases) -> dict[str, list[Player]]:
        """Return the players by each way to name them that no other player has."""
        named = defaultdict(list)
        for player in self.players:
            names = [n for n in player.names if as_heard(n) not in self.other_players]
            names += [
                way.format(area=area, name=name)
                for way in phrases.in_area
                for area in player.area_names
                for name in player.names
            ]
            for name in dict.fromkeys(names):
                if as_heard(name) and as_heard(name) not in self.other_players:
                    named[name].append(player)
        return named

    @property
    def sources(self) -> set[str]:
        """The names of the players' inputs, and those of all standard ones."""
        return _STANDARD_SOURCES.union(*(each.sources for each in self.players))


@callback
def async_area_id(hass: HomeAssistant, entry: er.RegistryEntry) -> str | None:
    """Return an entity's area, or else its device's."""
    device = dr.async_get(hass).async_get(entry.device_id) if entry.device_id else None
    return entry.area_id or (device.area_id if device else None)


@callback
def async_exposed(hass: HomeAssistant) -> Exposed:
    """Look at all that Assist can be asked about."""
    players, other_players, other_names = [], set[str](), set[str]()
    for state in hass.states.async_all():
        if not async_should_expose(hass, ASSISTANT, state.entity_id):
            continue
        entry = er.async_get(hass).async_get(state.entity_id)
        names = intent.async_get_entity_aliases(hass, entry, state=state)
        is_player = state.domain == Platform.MEDIA_PLAYER
        if entry is None or entry.platform != DOMAIN:
            (other_players if is_player else other_names).update(map(as_heard, names))
        elif is_player:
            area_id = async_area_id(hass, entry)
            area = ar.async_get(hass).async_get_area(area_id) if area_id else None
            area_names = (area.name, *sorted(area.aliases)) if area else ()
            sources = state.attributes.get(ATTR_INPUT_SOURCE_LIST, ())
            players.append(
                Player(
                    entry.entity_id, tuple(names), area_id, area_names, tuple(sources)
                )
            )
    return Exposed(tuple(players), frozenset(other_players), frozenset(other_names))


def spoken_forms(sources: Collection[str], phrases: Phrases) -> dict[str, str]:
    """Return the inputs by each way to say them: "display port one" too."""
    numbers = {str(n): word for n, word in enumerate(phrases.numbers, start=1)}
    forms: dict[str, str] = {}
    for source in sorted(sources):
        apart = re.sub(r"(?<=[a-z])(?=[A-Z])|-", " ", source)
        for form in (source, apart):
            head, _, last = form.rpartition(" ")
            forms.setdefault(form, source)
            if head and last in numbers:
                forms.setdefault(f"{head} {numbers[last]}", source)
    return forms | {each: each for each in sources}


def one_of(texts: Iterable[str]) -> str:
    """Return a template for any of some texts, which hold no template syntax."""
    plain = (" ".join(_PUNCTUATION.sub("", text).split()) for text in texts)
    escaped = {re.sub(r"([()\[\]{}<>|;\\])", r"\\\1", text) for text in plain if text}
    # "HDMI 2" is also heard as "HDMI2".
    return f"({'|'.join(sorted(re.sub(r' (?=\d)', '[ ]', each) for each in escaped))})"


def fill(
    templates: Iterable[str],
    names: Collection[str],
    sources: Collection[str],
    exposed: Exposed,
    nouns: Iterable[str] = ("",),
) -> list[str]:
    """Return sentences. A light strip called "TV backlight" keeps its own."""
    sentences = []
    for noun in nouns:
        free = [
            name
            for name in names
            if not noun or as_heard(name + noun) not in exposed.other_names
        ]
        parts = {
            "NAME": one_of(free),
            "SOURCE": one_of(sources),
            "NOUN": noun,
            "LEVEL": "{0..999:level}",
        }
        sentences += [
            re.sub("|".join(parts), lambda found: parts[found[0]], each)  # noqa: B023
            for each in (templates if free else ())
        ]
    return sentences
