"""The table of states, alone."""

import re

import pytest

from custom_components.nec_display.control.display.state import (
    ALLOWED,
    TRANSITIONS,
    Event,
    Sends,
    State,
    after,
)
from devtools import ROOT


def reachable(state):
    found, waiting = set(), {state}
    while waiting:
        found |= waiting
        waiting = {after(each, event) for each in waiting for event in Event} - found
    return found


@pytest.mark.parametrize("state", State)
def test_every_state_leads_to_every_other(state):
    assert reachable(state) == set(State)


@pytest.mark.parametrize(
    "story",
    [
        "off turned_on starting says_on starting serves_reads ready",
        "ready switched switching serves_reads ready turned_off stopping says_off off",
        "ready turned_off stopping says_busy stopping left_in_standby asleep",
        "asleep says_on starting serves_reads ready start_interrupted starting",
        "power_save turned_on starting says_power_save power_save switched starting",
        "ready other_serial another_display says_busy another_display says_on ready",
        "ready says_busy switching lost unreachable says_busy starting",
    ],
)
def test_what_leads_where(story):
    words = story.split()
    for old, event, new in zip(words[::2], words[1::2], words[2::2], strict=False):
        assert after(State(old), Event(event)) is State(new)


def test_a_display_that_was_off_always_starts_before_it_is_ready():
    off = (State.OFF, State.ASLEEP, State.POWER_SAVE, State.STOPPING)
    assert State.READY not in {after(state, event) for state in off for event in Event}


def test_settings_go_only_to_a_display_that_is_ready():
    assert [state for state in State if Sends.SETTINGS in ALLOWED[state]] == [
        State.READY
    ]
    assert not ALLOWED[State.ANOTHER_DISPLAY] | ALLOWED[State.STARTING]


def test_the_docs_draw_the_table():
    docs = (ROOT / "docs" / "architecture.md").read_text()
    drawn = set()
    for old, new, events in re.findall(
        r"^ +(\w+) --> (\w+): (.+)$", docs, re.MULTILINE
    ):
        for event in events.split(", "):
            sources = State if old == "any" else [old]
            drawn |= {(str(each), event.replace(" ", "_"), new) for each in sources}
    assert drawn == {
        (old.value, event.value, new.value)
        for event, moves in TRANSITIONS.items()
        for old, new in moves.items()
    }
