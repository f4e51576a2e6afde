"""A display's states, the events that lead between them, and what each lets through."""

from collections.abc import Mapping
from enum import Flag, StrEnum, auto


class State(StrEnum):
    """What a display is doing, as far as is known."""

    UNREACHABLE = auto()
    #: Off and out of reach, as in ECO standby.
    ASLEEP = auto()
    OFF = auto()
    POWER_SAVE = auto()
    STARTING = auto()
    SWITCHING = auto()
    READY = auto()
    STOPPING = auto()
    ANOTHER_DISPLAY = auto()


class Event(StrEnum):
    """What a display said, acknowledged or failed to do."""

    SAYS_ON = auto()
    SAYS_OFF = auto()
    SAYS_POWER_SAVE = auto()
    SAYS_BUSY = auto()
    SERVES_READS = auto()
    TURNED_ON = auto()
    TURNED_OFF = auto()
    SWITCHED = auto()
    START_INTERRUPTED = auto()
    LEFT_IN_STANDBY = auto()
    LOST = auto()
    #: In place of `LOST`, where a wake action can bring the display back.
    UNPLUGGED = auto()
    WOKEN = auto()
    OTHER_SERIAL = auto()


class Sends(Flag):
    """What may be sent besides a read of the power state, which always may."""

    NOTHING = 0
    POWER = auto()
    INPUT = auto()
    #: Keys, actions and whatever else is never kept, and a few reads.
    CALLS = auto()
    SETTINGS = auto()


STANDBY = frozenset({State.ASLEEP, State.OFF, State.POWER_SAVE, State.STOPPING})
BUSY = frozenset({State.STARTING, State.SWITCHING, State.STOPPING})
GONE = frozenset({State.UNREACHABLE, State.ASLEEP, State.ANOTHER_DISPLAY})

#: An event leaves a state that it does not list as it is.
TRANSITIONS: Mapping[Event, Mapping[State, State]] = {
    Event.SAYS_ON: dict.fromkeys(GONE, State.READY)
    | dict.fromkeys(STANDBY, State.STARTING),
    Event.SAYS_OFF: dict.fromkeys(State, State.OFF),
    Event.SAYS_POWER_SAVE: dict.fromkeys(State, State.POWER_SAVE),
    Event.SAYS_BUSY: dict.fromkeys(STANDBY - BUSY, State.STARTING)
    | {State.UNREACHABLE: State.STARTING, State.READY: State.SWITCHING},
    Event.SERVES_READS: {State.STARTING: State.READY, State.SWITCHING: State.READY},
    Event.TURNED_ON: dict.fromkeys(STANDBY | {State.READY}, State.STARTING),
    Event.TURNED_OFF: dict.fromkeys(STANDBY - GONE | {State.READY}, State.STOPPING),
    Event.SWITCHED: {State.READY: State.SWITCHING, State.POWER_SAVE: State.STARTING},
    Event.START_INTERRUPTED: {
        State.READY: State.STARTING,
        State.SWITCHING: State.STARTING,
    },
    Event.LEFT_IN_STANDBY: dict.fromkeys(STANDBY, State.ASLEEP),
    Event.LOST: dict.fromkeys(State, State.UNREACHABLE),
    Event.UNPLUGGED: dict.fromkeys(State, State.ASLEEP),
    Event.WOKEN: dict.fromkeys(State, State.STARTING),
    Event.OTHER_SERIAL: dict.fromkeys(State, State.ANOTHER_DISPLAY),
}

ALLOWED: Mapping[State, Sends] = dict.fromkeys(State, Sends.NOTHING) | {
    State.STOPPING: Sends.POWER,
    State.OFF: Sends.POWER | Sends.CALLS,
    # Only an input with a signal may end power save.
    State.POWER_SAVE: Sends.POWER | Sends.CALLS | Sends.INPUT,
    State.READY: ~Sends.NOTHING,
}


def after(state: State, event: Event) -> State:
    """Return the state to which an event leads."""
    return TRANSITIONS[event].get(state, state)
