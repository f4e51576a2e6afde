"""The scheduler alone, over seeded mixes of work, replies and failures."""

from collections import Counter
from itertools import count, pairwise
import random

import pytest

from custom_components.nec_display.control import tuning
from custom_components.nec_display.control.errors import (
    BadReplyError,
    ControlError,
    OverloadedError,
)
from custom_components.nec_display.control.wire.work import (
    ONCE,
    PROBE,
    THRICE,
    TWICE,
    Exchange,
    Offer,
    Priority,
    Work,
)

from ..virtual_wire import NULL, REFUSED, REPLY_TIME, UNREADABLE, Message, VirtualWire

DISPLAYS = (1, 2, 3, 4)
PAUSE = 3.0
EARLY = 1e-6
KEYS = count()


def answers_in_time(sent):
    return [(REPLY_TIME, sent.message.key)]


def unreliable(dice):
    def respond(sent):
        right = sent.message.key
        return dice.choices(
            [
                [(REPLY_TIME, right)],
                [],
                [(dice.uniform(0.3, 9), right)],
                [(REPLY_TIME, right), (dice.uniform(REPLY_TIME, 1), right)],
                [(REPLY_TIME, dice.choice([REFUSED, NULL, UNREADABLE]))],
            ],
            weights=[12, 1, 1, 1, 2],
        )[0]

    return respond


def read(**traits):
    return Message(key=next(KEYS), is_query=True, **traits)


class Series:
    """Work of several steps, each a list of exchanges. It keeps what each one gave."""

    def __init__(self, wire, target, priority, steps):
        self.wire, self.priority, self.steps = wire, priority, iter(steps)
        self.asked, self.results, self.is_done = [], [], False
        self.work = Work(target, [target], self._step, self.offer)

    def offer(self):
        offer = None if self.is_done else Offer(self.priority)
        self.wire.scheduler.offer(self.work, offer)

    def cancel(self):
        self.is_done = True
        self.wire.scheduler.cancel(self.work)
        del self.asked[len(self.results) :]

    async def _step(self):
        exchanges = next(self.steps, None)
        self.is_done = exchanges is None
        for exchange in exchanges or ():
            self.asked.append(exchange.command.key)
            try:
                self.results.append(await exchange)
            except ControlError as err:
                self.results.append(err)


def endless(wire, target, priority):
    steps = ([Exchange(read(), TWICE)] for _ in count())
    Series(wire, target, priority, steps).offer()


def any_step(dice):
    patience = dice.choice([ONCE, TWICE, THRICE, PROBE])
    choose = read(selects=True)
    messages = dice.choices(
        [
            [read()],
            [read(), read()],
            [choose, read(selector=choose)],
            [Message(key=next(KEYS), value=1, repeatable=dice.random() < 0.5)],
            [Message(key=next(KEYS), value=1, busy_for=PAUSE)],
            [],
        ],
        weights=[8, 3, 5, 3, 1, 1],
    )[0]
    return [Exchange(each, patience) for each in messages]


def any_mix(seed, *, is_slow, is_reliable):
    """Run 40 series to their end, while some are cancelled and connections end."""
    dice = random.Random(seed)
    respond = answers_in_time if is_reliable else unreliable(dice)
    wire, mix = VirtualWire(respond, DISPLAYS, is_slow=is_slow), []
    for _ in range(40):
        steps = [any_step(dice) for _ in range(dice.randint(1, 6))]
        series = Series(wire, dice.choice(DISPLAYS), dice.choice([*Priority]), steps)
        wire.later(begins_in := dice.uniform(0, 30), series.offer)
        if not is_reliable and dice.random() < 0.15:
            wire.later(begins_in + dice.uniform(0, 5), series.cancel)
        mix.append(series)
    for _ in range(0 if is_reliable else 4):
        wire.later(dice.uniform(0, 60), wire.hang_up)
    wire.run(3600)
    return wire, mix


@pytest.mark.parametrize("is_slow", [False, True])
def test_all_work_ends_and_each_exchange_has_one_result(is_slow):
    errors = Counter()
    for seed in range(25):
        wire, mix = any_mix(seed, is_slow=is_slow, is_reliable=False)
        assert not wire.scheduler.needs_connection(wire.time), seed
        for series in mix:
            assert series.is_done, seed
            for key, result in zip(series.asked, series.results, strict=True):
                assert result == key or isinstance(result, ControlError), seed
                errors[type(result).__name__] += result != key
        sends = Counter(each.message for each in wire.sent)
        assert max(sends.values()) <= tuning.MAX_SENDS, seed
        assert all(n == 1 for m, n in sends.items() if not m.repeatable), seed
    kinds = {"NoReply", "NullReply", "Refused", "BadReply", "Disconnected"}
    assert {f"{kind}Error" for kind in kinds} == set(+errors)


@pytest.mark.parametrize("seed", range(5))
def test_the_gap_is_kept_whatever_the_replies_do(seed):
    wire, _ = any_mix(seed, is_slow=True, is_reliable=False)
    assert min(each.after_silence for each in wire.sent) >= tuning.GAP - EARLY


@pytest.mark.parametrize("seed", range(5))
def test_one_frame_is_under_way_and_a_pause_is_kept(seed):
    wire, _ = any_mix(seed, is_slow=True, is_reliable=True)
    assert all(b.at - a.at >= REPLY_TIME for a, b in pairwise(wire.sent))
    waits = [
        later.at - earlier.at - REPLY_TIME
        for display in DISPLAYS
        for earlier, later in pairwise(s for s in wire.sent if s.target == display)
        if earlier.message.busy_for
    ]
    assert min(waits) >= PAUSE - EARLY


@pytest.mark.parametrize("seed", range(5))
def test_a_sensor_is_read_before_another_is_chosen(seed):
    wire, _ = any_mix(seed, is_slow=False, is_reliable=True)
    chosen, reads = {}, []
    for each in wire.sent:
        if each.message.selects:
            chosen[each.target] = each.message
        elif each.message.selector:
            reads.append(each.message.selector is chosen[each.target])
    assert set(reads) == {True}


@pytest.mark.parametrize("is_slow", [False, True])
def test_a_command_waits_for_one_exchange_at_most(is_slow):
    dice, asked_at = random.Random(1), {}
    wire = VirtualWire(answers_in_time, DISPLAYS, is_slow=is_slow)
    for priority in list(Priority)[1:]:
        endless(wire, dice.choice(DISPLAYS), priority)
    for _ in range(200):
        wire.run(dice.uniform(2, 4))
        asked_at[message := Message(key=next(KEYS), value=1)] = wire.time
        steps = [[Exchange(message, ONCE)]]
        Series(wire, dice.choice(DISPLAYS), Priority.COMMAND, steps).offer()
    wire.run(2)
    waits = [s.at - asked_at[s.message] for s in wire.sent if s.message in asked_at]
    assert len(waits) == 200
    assert max(waits) <= REPLY_TIME + tuning.GAP * is_slow + EARLY


@pytest.mark.parametrize("seed", range(20))
def test_nothing_starves(seed):
    dice = random.Random(seed)
    wire = VirtualWire(answers_in_time, DISPLAYS, is_slow=False)
    priorities = dice.sample([*Priority], dice.randint(2, len(Priority)))
    for priority in priorities:
        endless(wire, dice.choice(DISPLAYS), priority)
    wire.run(180)
    assert {each.priority for each in wire.sent if each.at > 120} == {*priorities}


def test_work_of_one_priority_takes_turns():
    wire = VirtualWire(answers_in_time, DISPLAYS, is_slow=False)
    for display in DISPLAYS:
        endless(wire, display, Priority.JOB)
    wire.run(10)
    assert [each.target for each in wire.sent[:12]] == [*DISPLAYS] * 3


@pytest.mark.parametrize("beside", [None, Priority.JOB, Priority.EXPLORE])
@pytest.mark.parametrize("is_slow", [False, True])
def test_polls_take_at_most_half_and_other_work_all_the_rest(beside, is_slow):
    wire = VirtualWire(answers_in_time, DISPLAYS, is_slow=is_slow)
    for display in DISPLAYS:
        endless(wire, display, Priority.POLL)
    if beside:
        endless(wire, 1, beside)
    wire.run(120)
    room = 120 / (REPLY_TIME + tuning.GAP * is_slow)
    polls = sum(each.priority is Priority.POLL for each in wire.sent)
    assert 0.1 < polls / room <= 0.5
    assert len(wire.sent) / room > (0.98 if beside else 0.45)


def test_a_bug_in_reading_a_reply_reaches_its_caller(caplog):
    wire = VirtualWire(lambda _: [(REPLY_TIME, UNREADABLE)], [1], is_slow=False)
    series = Series(wire, 1, Priority.QUESTION, [[Exchange(read(), ONCE)]])
    series.offer()
    wire.run(1)
    assert [type(each) for each in series.results] == [BadReplyError]
    assert "ZeroDivisionError" in caplog.text


def test_work_with_a_bug_rests_and_stops_no_other(caplog):
    wire = VirtualWire(answers_in_time, DISPLAYS, is_slow=False)

    async def step():
        await Exchange(read(), ONCE)
        raise ZeroDivisionError

    def offer():
        wire.scheduler.offer(faulty, Offer(Priority.COMMAND))

    faulty = Work(1, [1], step, offer)
    offer()
    endless(wire, 2, Priority.BACKUP)
    wire.run(4 * tuning.REST_AFTER_BUG)
    frames = Counter(each.target for each in wire.sent)
    assert (frames[1], len(caplog.records), frames[2] > 130) == (4, 4, True)


def test_a_surplus_of_callers_costs_no_other_priority():
    scheduler = VirtualWire(answers_in_time, [1], is_slow=False).scheduler
    limit = tuning.MAX_CALLS_PER_WIRE
    waiting = [scheduler.waiting_caller(Priority.QUESTION) for _ in range(limit)]
    for each in waiting:
        each.__enter__()
    with pytest.raises(OverloadedError), scheduler.waiting_caller(Priority.QUESTION):
        pass
    with scheduler.waiting_caller(Priority.COMMAND):
        waiting.pop().__exit__(None, None, None)
    with scheduler.waiting_caller(Priority.QUESTION):
        pass


def test_polls_give_way_only_while_other_work_waits():
    wire = VirtualWire(answers_in_time, DISPLAYS, is_slow=True)
    endless(wire, 1, Priority.POLL)
    Series(wire, 1, Priority.EXPLORE, [[Exchange(read(), ONCE)]] * 3).offer()
    wire.run(30)
    assert max(b.at - a.at for a, b in pairwise(wire.sent)) < 2
