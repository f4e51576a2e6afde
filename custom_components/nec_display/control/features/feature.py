"""Describes what a display can show and set, in terms that fit any brand."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, StrEnum, auto
from typing import Any, NamedTuple, Protocol

from ..errors import InvalidValueError
from ..wire.command import Command
from ..wire.pace import ModelPace
from .facts import Facts


class Rate(StrEnum):
    """Classes of values that are polled equally often."""

    POWER = "power"
    PLAYER = "player"
    HEALTH = "health"
    SETTINGS = "settings"


class Control(Enum):
    """The kind of control that suits a setting."""

    NUMBER = auto()
    CHOICE = auto()
    SWITCH = auto()
    TEXT = auto()


class Topic(StrEnum):
    """What a setting is about, in the order in which people look for it."""

    PICTURE = auto()
    COLOR = auto()
    CALIBRATION = auto()
    GEOMETRY = auto()
    AUDIO = auto()
    INPUTS = auto()
    NAMES = auto()
    SIGNAL = auto()
    HDMI = auto()
    SECOND_PICTURE = auto()
    TILE_MATRIX = auto()
    POWER = auto()
    ROOM = auto()
    SCREEN_SAVER = auto()
    COOLING = auto()
    SLOT_COMPUTER = auto()
    USB = auto()
    PROTECTION = auto()
    NETWORK = auto()
    CLOCK = auto()
    MENU = auto()


class Owner(StrEnum):
    """Whom a setting belongs to, which says where a restore may write it."""

    #: What is shown: it suits any display.
    CONTENT = auto()
    #: These return to the display that they came from, and go elsewhere if asked.
    PLACE = auto()
    PANEL = auto()
    #: These are restored only if asked, after all else and in this order.
    SLOT_POWER = auto()
    LOCKS = auto()
    ADDRESS = auto()
    LINK = auto()
    #: A passing state, which no backup holds.
    MOMENT = auto()
    #: Read-only or unexplained: it is recorded, and never written.
    DISPLAY = auto()


@dataclass(frozen=True, slots=True)
class Code:
    """A value that no source gives a meaning, as its number on the wire."""

    number: int


class Form(NamedTuple):
    """How a value that is no plain number, word or text is read and written down."""

    parse: Callable[[Any], Any]
    plain: Callable[[Any], Any]


class Ask(Protocol):
    """Sends a command to the display being read."""

    async def __call__[T](self, command: Command[T], /) -> T:
        """Return the reply's value."""


class Reading(NamedTuple):
    """A value in real units, and the highest raw value that the display allows."""

    value: Any
    maximum: int | None = None
    #: The display did not say so; it is what we last told it.
    assumed: bool = False
    access: str = ""
    #: The number on the wire, for diagnostics.
    raw: int | None = None
    #: If not, it is worked out from another setting, which has the exact value.
    is_exact: bool = True


@dataclass(frozen=True, slots=True)
class Bounds:
    """The values that a number takes."""

    minimum: int
    maximum: int
    step: int = 1

    def nearest(self, value: float) -> int:
        """Return the closest value that can be set."""
        stepped = self.minimum + round((value - self.minimum) / self.step) * self.step
        return min(max(stepped, self.minimum), self.maximum)


class ExactSetting(NamedTuple):
    """The setting that another is worked out from, and the value that it is to have."""

    key: str
    value: int
    bounds: Bounds


class Access(ABC):
    """One way to reach a feature. Models differ in which they have."""

    #: A write is built on what a read just before it has found.
    reads_first = False
    #: A read tells only of the input that is shown.
    is_for_present_input = False

    @property
    @abstractmethod
    def name(self) -> str:
        """Identifies it in stored capabilities."""

    @abstractmethod
    async def read(self, ask: Ask, facts: Facts) -> Reading:
        """Read the value."""

    def needs(self, facts: Facts) -> tuple[str, ...]:
        """Return the features whose values decide which command sets this one."""
        return ()

    def commands(
        self, value: Any, maximum: int | None, facts: Facts
    ) -> tuple[Command[Any], ...]:
        """Return commands that each set the value, the likeliest first."""
        raise InvalidValueError("unsupported")

    def bounds(self, maximum: int | None) -> Bounds:
        """Return the range of a number."""
        raise InvalidValueError("unsupported")

    def options(self, maximum: int | None, facts: Facts) -> list[str]:
        """Return the choices that this display is likely to take."""
        raise InvalidValueError("unsupported")

    def exact_setting(self, value: Any, facts: Facts) -> ExactSetting | None:
        """Return what a value stands for, while readings are not exact."""
        return None

    def words(self) -> Iterable[Any]:
        """Return the choices that any display may have."""
        return ()

    def meaning_of(self, code: Code, maximum: int | None, facts: Facts) -> Any:
        """Return the value that a code stands for on this display, or else the code."""
        return code


@dataclass(frozen=True, slots=True)
class Feature:
    """A value that a display may have."""

    key: str
    accesses: tuple[Access, ...]
    #: `None` for what is read once.
    rate: Rate | None = Rate.SETTINGS
    #: A feature with a topic is a setting. It has a control, a form or both.
    topic: Topic | None = None
    control: Control | None = None
    form: Form | None = None
    unit: str | None = None
    owner: Owner = Owner.CONTENT
    #: Written after these, and read again when one of them changes.
    depends_on: tuple[str, ...] = ()
    #: Written after these, when many settings are changed as one.
    after: tuple[str, ...] = ()
    #: Others that may change along with it.
    affects: tuple[str, ...] = ()
    #: Each of its choices may have a set of other values, as a picture mode has.
    loads_values: bool = False
    #: While it is not off, it overrides the backlight.
    is_dimming: bool = False
    #: Switching it on is what makes those that it depends on take effect.
    confirms_others: bool = False
    #: It holds only while another setting has this value, and writing it may set that.
    only_under: tuple[str, Any] | None = None
    #: A display that refuses one of a series refuses the rest of it.
    series: str | None = None
    #: Exact values, and the simpler ones that an entity shows for them.
    shown_as: Mapping[Any, Any] | None = None
    #: Tells whether a value only makes sense now, so that it is not kept or backed up.
    is_passing: Callable[[Any], bool] = lambda _: False
    #: Tells whether a value would cut the link, given whether that is a local port.
    cuts_link: Callable[[Any, bool], bool] | None = None
    #: The media player shows it, so it needs no entity of its own.
    is_of_player: bool = False
    #: Read before everything else.
    main: bool = False
    #: Useful to most people.
    prominent: bool = False
    #: Means nothing once the display is off.
    measured: bool = False
    #: Tells of trouble, so on a full wire its interval stretches less.
    is_alarm: bool = False
    #: A display may wake with another value than it had.
    changes_in_standby: bool = False
    #: Remembered with the capabilities.
    stored: bool = False
    #: A change can lock people out, cut the link or cut a computer's power.
    guarded: bool = False
    #: Undocumented for this model: not even read unless the user opts in.
    optional: bool = False
    #: Has no entity, and is never explored or polled. It is read when asked for.
    on_demand: bool = False
    #: Displays of one model and firmware may differ in having it.
    needs_accessory: bool = False
    #: The value with which standby cuts the network, and the one that does not.
    network_hazard: tuple[Any, Any] | None = None
    applies: Callable[[Facts], bool] = lambda _: True

    def shown_alike(self, shown: Any) -> tuple[Any, ...]:
        """Return the exact values that entities have as a simpler one."""
        return tuple(k for k, v in (self.shown_as or {}).items() if v == shown)

    def shown(self, value: Any) -> Any:
        """Return a value as entities have it. A code without a meaning is unknown."""
        if self.shown_as and value in self.shown_as:
            return self.shown_as[value]
        return None if isinstance(value, Code) else value


def about(topic: Topic, *rows: Feature) -> tuple[Feature, ...]:
    """Return rows under a topic."""
    return tuple(replace(row, topic=topic) for row in rows)


class Key(NamedTuple):
    """A key of the remote control, and the features that it may change."""

    command: Command[None]
    changes: tuple[str, ...]


class Input(NamedTuple):
    """A video input."""

    key: str
    label: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Driver:
    """All that sets one brand apart."""

    name: str
    manufacturer: str
    features: tuple[Feature, ...]
    #: A documented read that proves a display is there.
    ping: Command[Any]
    #: Reads of which at least one succeeds when the display is ready.
    ready_probes: tuple[Command[Any], ...]
    #: What a model's manual asks for.
    pace_of: Callable[[str], ModelPace]
    #: Reads that name a display during a search.
    identity: Mapping[str, Command[str]] = field(default_factory=dict)
    mac_reads: tuple[Command[str], ...] = ()
    #: Raised when a feature gains an access, so that absent ones are looked for again.
    revision: int = 1
    #: For a protocol that cannot tell the model.
    fixed_model: str | None = None
    has_groups: bool = False
    #: Whether displays tell power save from off.
    has_power_save: bool = False
    #: Every input code of the protocol, and those that one display has.
    all_inputs: Mapping[int, Input] = field(default_factory=dict)
    inputs: Callable[[Facts], Mapping[int, Input]] = lambda _: {}
    listed_inputs: Callable[[Facts], Sequence[int]] = lambda _: ()
    keys: Mapping[str, Key] = field(default_factory=dict)
