"""The request table and its rules, over seeded mixes of wishes and failures.

A display's runner is driven by a scheduler alone: no sockets, and no event loop.
"""

from collections import Counter
from dataclasses import dataclass
import random

import pytest

from custom_components.nec_display.control import tuning
from custom_components.nec_display.control.display.learning import Peers
from custom_components.nec_display.control.display.neighbours import Neighbours
from custom_components.nec_display.control.display.polls import DEFAULT_INTERVALS
from custom_components.nec_display.control.display.request import (
    LIFE,
    Outcome,
    RequestEvent,
    Stage,
)
from custom_components.nec_display.control.display.runner import Runner
from custom_components.nec_display.control.display.status import Status
from custom_components.nec_display.control.display.tracker import Tracker
from custom_components.nec_display.control.display.values import Values
from custom_components.nec_display.control.errors import InvalidValueError
from custom_components.nec_display.control.features.capabilities import Capabilities
from custom_components.nec_display.control.features.facts import (
    BACKLIGHT,
    INPUT,
    POWER,
    VOLUME,
    Power,
)
from custom_components.nec_display.control.features.feature import (
    Access,
    Driver,
    Feature,
    Rate,
    Reading,
)
from custom_components.nec_display.control.features.table import FeatureTable
from custom_components.nec_display.control.wire.pace import ModelPace

from ..virtual_wire import NULL, REFUSED, REPLY_TIME, Message, VirtualWire

MODE = "picture_mode"
MODE_WITHOUT_BACKLIGHT = 9
PAUSES = {POWER: tuning.POWER_PAUSE, INPUT: tuning.INPUT_PAUSE}
CHOICES = {
    POWER: (Power.ON, Power.ON, Power.OFF),
    INPUT: (1, 2),
    MODE: (1, 2, 3),
    BACKLIGHT: range(100),
    VOLUME: range(100),
}


@dataclass
class Plain(Access):
    key: str
    name = "plain"

    async def read(self, ask, facts):
        return Reading(await ask(Message(key=self.key, is_query=True)))

    def commands(self, value, maximum, facts):
        if self.key == BACKLIGHT and facts.current.get(MODE) == MODE_WITHOUT_BACKLIGHT:
            raise InvalidValueError("unsupported")
        return (Message(key=self.key, value=value, busy_for=PAUSES.get(self.key, 0)),)


FEATURES = FeatureTable(
    Feature(key, (Plain(key),), rate, main=True, depends_on=depends_on)
    for key, rate, depends_on in [
        (POWER, Rate.POWER, ()),
        (INPUT, Rate.SETTINGS, ()),
        (VOLUME, Rate.SETTINGS, ()),
        (MODE, Rate.SETTINGS, (INPUT,)),
        (BACKLIGHT, Rate.SETTINGS, (MODE,)),
    ]
)


class Panel:
    """A display whose mode belongs to its input, and its backlight to its mode."""

    def __init__(self, dice):
        self.dice, self.failure_rate = dice, 0
        self._memory = {(POWER,): Power.ON}

    def _place_of(self, key):
        return (key, *(self[each] for each in sorted(FEATURES.parents[key])))

    def __getitem__(self, key):
        return self._memory.get(self._place_of(key), 1)

    def __setitem__(self, key, value):
        self._memory[self._place_of(key)] = value

    def respond(self, sent):
        message, failure = sent.message, None
        if self.dice.random() < self.failure_rate:
            failure = self.dice.choice(["unheard", "lost", "ignored", NULL, REFUSED])
        if failure == "unheard":
            return []
        if message.key != POWER and self[POWER] is Power.OFF:
            failure = REFUSED
        if failure in {NULL, REFUSED}:
            return [(REPLY_TIME, failure)]
        if not message.is_query and failure != "ignored":
            self[message.key] = message.value
        value = self[message.key] if message.is_query else message.value
        return [] if failure == "lost" else [(REPLY_TIME, value)]


class Caller:
    def __init__(self):
        self.answers, self.has_left = [], False

    def done(self):
        return bool(self.answers) or self.has_left

    def cancelled(self):
        return self.has_left

    def set_result(self, result):
        self.answers.append(result)

    set_exception = set_result


class Trial:
    """One display at work, and a record of every request that it was given."""

    def __init__(self, seed, *, is_slow):
        self.dice = random.Random(seed)
        self.panel = Panel(self.dice)
        self.wire = VirtualWire(self._respond, [1], is_slow=is_slow)
        driver = Driver(
            name="plain",
            manufacturer="",
            features=tuple(FEATURES.values()),
            ping=Message(key=POWER, is_query=True),
            ready_probes=(Message(key=VOLUME, is_query=True),),
            pace_of=lambda _: ModelPace(is_slow, is_slow),
        )
        self.values, status = Values(FEATURES, Capabilities(), "Plain"), Status()
        tracker = Tracker(
            self.values, status, Neighbours(statuses=[status], values=[self.values])
        )
        scheduler, now = self.wire.scheduler, self.wire.now
        self.runner = Runner(
            scheduler, now, 1, driver, tracker, DEFAULT_INTERVALS, Peers()
        )
        self.open = tracker.requests.open
        self.requests, self.callers, self.ended = set(), [], []
        self.runner.outcome_listeners.append(self.ended.append)
        self.values.count_watcher(FEATURES, 1)
        self.values.read_once(POWER)
        self.runner.start()
        self.wire.run(10)

    def _respond(self, sent):
        if not sent.message.is_query:
            too_early = FEATURES.parents[sent.message.key].intersection(self.open)
            assert not too_early, "written before what it depends on was checked"
        return self.panel.respond(sent)

    def ask(self, key, value, origin=None):
        self.runner.writes.ask(key, value, origin, self.wire.time)
        self.requests.add(request := self.open[key])
        self.callers.append(caller := Caller())
        request.callers.append(caller)
        self.runner.update()

    def give_up_waiting(self):
        if waiting := [each for each in self.callers if not each.done()]:
            self.dice.choice(waiting).has_left = True
            self.runner.update()


def test_every_stage_can_end_and_every_outcome_can_be_reached():
    assert LIFE.keys() == set(RequestEvent)
    moves = [move for row in LIFE.values() for move in row.items()]
    assert {old for old, new in moves if isinstance(new, Outcome)} == set(Stage)
    assert {new for _, new in moves} == {*Stage, *Outcome}


def do_anything(trial):
    dice, key = trial.dice, trial.dice.choice([*CHOICES])
    value, roll = dice.choice(CHOICES[key]), dice.random()
    if roll < 0.8:
        trial.ask(key, value, dice.choice([None, "scene", object()]))
    elif roll < 0.9:
        trial.panel[key] = value
    elif roll < 0.95:
        trial.give_up_waiting()
    else:
        trial.wire.hang_up()
    trial.wire.run(dice.choice([0, dice.random(), dice.uniform(0, 30)]))


@pytest.mark.parametrize("is_slow", [False, True])
def test_every_request_ends_and_every_caller_is_answered_once(is_slow, caplog):
    outcomes = Counter()
    for seed in range(25):
        trial = Trial(seed, is_slow=is_slow)
        trial.panel.failure_rate = trial.dice.choice([0, 0.1, 0.4])
        for _ in range(60):
            do_anything(trial)
        trial.panel.failure_rate = 0
        trial.wire.run(200)
        assert all(len(c.answers) == 1 - c.has_left for c in trial.callers), seed
        assert all(each.is_kept for each in trial.open.values()), seed

        trial.panel[POWER] = Power.ON
        trial.wire.run(400)
        assert not trial.open, seed
        told = Counter((each.key, each.outcome) for each in trial.ended)
        assert Counter((r.key, r.stage) for r in trial.requests) <= told, seed
        assert trial.values.current == {key: trial.panel[key] for key in CHOICES}, seed
        outcomes.update(each.outcome for each in trial.ended)
    assert (outcomes.keys(), caplog.records) == (set(Outcome), [])


@pytest.mark.parametrize("is_slow", [False, True])
def test_a_scene_is_written_in_the_order_of_its_dependencies(is_slow):
    for seed in range(60):
        trial = Trial(seed, is_slow=is_slow)
        dice, panel = trial.dice, trial.panel
        panel[POWER] = dice.choice([Power.ON, Power.OFF])
        trial.wire.run(dice.choice([0, 20]))
        scene = {key: dice.choice(CHOICES[key]) for key in dice.sample([*CHOICES], 5)}
        for key, value in scene.items():
            trial.ask(key, value, "scene")
        trial.wire.run(120)
        assert panel[POWER] is scene.pop(POWER), seed
        panel[POWER] = Power.ON
        trial.wire.run(120)
        assert {key: panel[key] for key in scene} == scene, seed
        written = [s.message.key for s in trial.wire.sent if not s.message.is_query]
        for index, key in enumerate(written):
            assert FEATURES.parents[key].isdisjoint(written[index:]), seed


def test_stopping_answers_everyone():
    for seed in range(25):
        trial = Trial(seed, is_slow=True)
        for _ in range(10):
            do_anything(trial)
        trial.runner.stop()
        frames = len(trial.wire.sent)
        trial.wire.run(60)
        assert all(len(c.answers) == 1 - c.has_left for c in trial.callers), seed
        assert (trial.open, len(trial.wire.sent)) == ({}, frames), seed


def test_a_value_that_a_new_mode_rules_out_fails():
    trial = Trial(0, is_slow=False)
    trial.ask(BACKLIGHT, 40)
    trial.ask(MODE, MODE_WITHOUT_BACKLIGHT)
    trial.wire.run(10)
    assert [type(each) for each in trial.callers[0].answers] == [InvalidValueError]
    assert [each.outcome for each in trial.ended] == [Outcome.APPLIED, Outcome.FAILED]
