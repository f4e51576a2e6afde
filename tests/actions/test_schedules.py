from dataclasses import replace

import pytest

from simulator.nec import NecDisplay

from ..rig import fails_with

pytestmark = pytest.mark.usefixtures("few_polls", "few_entities")

EMPTY = dict.fromkeys(("on_time", "off_time", "date", "source", "picture_mode"))


def m751():
    display = NecDisplay("M551")
    display.model = "M751"
    return display


def oldest():
    display = NecDisplay("P461")
    display.profile = replace(display.profile, lacks="C221 C222")
    return display


@pytest.mark.parametrize(
    ("make", "form", "slots", "stored"),
    [
        (oldest, "old_paired", 7, "0000183C014106"),
        (lambda: "V801", "paired", 7, "0000183C01410600" + "00" * 7),
        (lambda: "UN552S", "event", 30, "010000014106" + "00" * 8),
    ],
)
async def test_one_set_of_fields_for_every_form(rig, make, form, slots, stored):
    display = await rig.start(make())
    await rig.action(
        "set_schedule", slot=7, on_time="00:00:30", days=["sun", "mon"], source="vga"
    )
    memory = display.memory
    assert memory.old_slots | memory.paired_slots | memory.event_slots == {6: stored}
    slot = EMPTY | {"slot": 7, "enabled": True, "on_time": "00:00", "repeat": "weekly"}
    slot |= {"days": ["mon", "sun"], "source": "VGA"}
    assert await rig.action("get_schedules") == {
        "form": form,
        "slots": slots,
        "schedules": [slot],
    }

    await rig.action("enable_schedule", slot=7, enabled=False)
    await rig.action("set_schedule", **slot | {"slot": 1})
    schedules = (await rig.action("get_schedules"))["schedules"]
    assert schedules == [slot | {"slot": 1}, slot | {"enabled": False}]
    await rig.action("clear_schedule", slot=7)
    assert len((await rig.action("get_schedules"))["schedules"]) == 1


async def test_events_on_a_model_with_ten_slots_and_no_enable_command(rig):
    await rig.start("M551", explore=False)
    await rig.becomes("media_player", "on", within=5)
    await rig.action(
        "set_schedule", slot=10, off_time="22:00", date="2027-01-31", enabled=False
    )
    await rig.action("set_schedule", slot=1, on_time="07:00")
    await rig.action("enable_schedule", slot=10)
    response = await rig.action("get_schedules")
    daily, dated = response["schedules"]
    assert (response["slots"], len(daily["days"])) == (10, 7)
    assert (dated["date"], dated["repeat"], dated["enabled"]) == (
        "2027-01-31",
        "date",
        True,
    )
    with fails_with("refused"):
        await rig.action("set_schedule", slot=11, on_time="07:00")


@pytest.mark.parametrize(
    ("make", "mistakes"),
    [
        (
            oldest,
            [
                ("schedule_field", {"source": "HDMI"}),
                ("schedule_field", {"picture_mode": "cinema"}),
                ("schedule_field", {"date": "2027-01-01"}),
                ("out_of_range", {"slot": 8}),
                ("schedule_times", {"off_time": "08:00"}),
                ("schedule_times", {"on_time": None}),
                ("schedule_repeat", {"repeat": "weekly"}),
                ("schedule_repeat", {"repeat": "daily", "days": "mon"}),
                ("invalid_choice", {"source": "SCART"}),
            ],
        ),
        (lambda: "UN552S", [("schedule_one_event", {"off_time": "09:00"})]),
        (lambda: "M551", [("schedule_field", {"picture_mode": "retail"})]),
        (m751, [("schedule_field", {"repeat": "weekdays"})]),
    ],
)
async def test_mistakes_are_refused_before_anything_is_written(rig, make, mistakes):
    display = await rig.start(make())
    for key, change in mistakes:
        with fails_with(key):
            await rig.action("set_schedule", **{"slot": 1, "on_time": "08:00"} | change)
    assert display.memory.old_slots == display.memory.event_slots == {}


@pytest.mark.parametrize("with_status", [False, True])
async def test_weekend_and_holidays(rig, with_status):
    display = await rig.start("UN552S")
    display.quirks.calendar_status = with_status
    await rig.action("set_holiday", slot=50, month=5, week=5, weekday="mon")
    await rig.action("set_weekend", days=["fri", "sat"])
    await rig.action("set_holiday", slot=1, date="2027-05-01")
    await rig.action("set_holiday", slot=2, date="2027-12-24", end_date="2028-01-02")
    await rig.action("set_holiday", slot=1)
    with fails_with("holiday_fields"):
        await rig.action(
            "set_holiday", slot=3, date="2027-12-24", end_date="2027-01-02"
        )
    holiday = {
        "slot": 2,
        "year": 2027,
        "month": 12,
        "day": 24,
        "end_month": 1,
        "end_day": 2,
    }
    assert await rig.action("get_holidays") == {
        "weekend": ["fri", "sat"],
        "holidays": [
            holiday | {"week": None, "weekday": None},
            dict.fromkeys(holiday)
            | {"slot": 50, "month": 5, "week": 5, "weekday": "mon"},
        ],
    }


async def test_a_slot_that_the_display_did_not_keep_is_an_error(rig):
    display = await rig.start("UN552S")
    display.quirks.overrides = {"C23E": "C33E00", "CA1901": "CB190100"}
    display.memory.event_slots[0] = "010800000004" + "00" * 8
    with fails_with("not_kept"):
        await rig.action("set_schedule", slot=1, on_time="08:00", repeat="weekdays")
    with fails_with("not_kept"):
        await rig.action("set_holiday", slot=1, date="2027-05-01")


async def test_disabling_by_rewriting_changes_one_bit(rig):
    display = await rig.start("M551")
    display.memory.event_slots[0] = "0108001100" + "34" + "00640D2002000000"
    await rig.action("enable_schedule", slot=1, enabled=False)
    assert display.memory.event_slots[0] == "0108001100" + "30" + "00640D2002000000"


async def test_a_daily_slot_with_leftover_days_can_be_written_back(rig):
    display = await rig.start("X651UHD")
    display.memory.paired_slots[0] = "08001200111F0504" + "00" * 7
    [slot] = (await rig.action("get_schedules"))["schedules"]
    await rig.action("set_schedule", **slot)
    assert (slot["repeat"], slot["days"], slot["picture_mode"]) == (
        "daily",
        [],
        "standard",
    )
