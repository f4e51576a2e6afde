"""The display's own schedule_slots, weekend and holidays."""

from datetime import date, time
from typing import Any

import voluptuous as vol

from homeassistant.core import SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..control import InvalidValueError
from ..control.nec import (
    PICTURE_MODES,
    WEEKDAYS,
    Holiday,
    Repeat,
    Schedule,
    read_weekend,
    schedule_slots,
    set_weekend as set_weekend_days,
    within,
)
from ..entity import (
    DisplayEntity,
)
from .base import Action, Data, Response, minute_of_day, require, whole_number

_MODE_CODES = {name: code for code, name in PICTURE_MODES.items()}
_SLOT = vol.Required("slot")


def _days(value: Any) -> tuple[str, ...]:
    chosen = vol.Schema([vol.In(WEEKDAYS)])(cv.ensure_list(value))
    return tuple(day for day in WEEKDAYS if day in chosen)


def _clock_time(value: time | None) -> str | None:
    return None if value is None else value.isoformat("minutes")


async def get_schedules(player: DisplayEntity, _: Data) -> Response:
    """Read the slots that are in use."""
    form = await schedule_slots.form_of(player.display)
    slots = await schedule_slots.read_all(player.display, form)
    return {
        "form": form.name,
        "slots": len(slots),
        "schedules": [
            {
                "slot": each.slot,
                "enabled": each.enabled,
                "on_time": _clock_time(each.on_time),
                "off_time": _clock_time(each.off_time),
                "repeat": each.repeat.value,
                "days": list(each.days),
                "date": each.on_date and each.on_date.isoformat(),
                "source": each.input and player.device.sources.name_of(each.input),
                "picture_mode": PICTURE_MODES.get(each.picture_mode or 0),
            }
            | (
                {"reboot_time": _clock_time(each.reboot_time)}
                if each.reboot_time
                else {}
            )
            for each in slots
            if each.times
        ],
    }


async def set_schedule(player: DisplayEntity, data: Data) -> None:
    """Write a slot."""
    days, on_date = data.get("days", ()), data.get("date")
    implied = Repeat.DATE if on_date else Repeat.WEEKLY if days else Repeat.DAILY
    schedule = Schedule(
        data["slot"],
        enabled=data["enabled"],
        on_time=data.get("on_time"),
        off_time=data.get("off_time"),
        reboot_time=data.get("reboot_time"),
        repeat=Repeat(data.get("repeat", implied)),
        days=days,
        on_date=on_date,
        input=player.device.sources.code_for(data["source"])
        if data.get("source")
        else None,
        picture_mode=_MODE_CODES.get(data.get("picture_mode", "")),
    )
    schedule_slots.check(schedule)
    player.schedules.async_note([await schedule_slots.write(player.display, schedule)])
    if schedule.repeat in {Repeat.WEEKDAYS, Repeat.WEEKENDS, Repeat.HOLIDAYS}:
        player.schedules.async_note()


async def enable_schedule(player: DisplayEntity, data: Data) -> None:
    """Enable or disable a slot."""
    await schedule_slots.enable(player.display, data["slot"], enabled=data["enabled"])
    player.schedules.async_note()


async def clear_schedule(player: DisplayEntity, data: Data) -> None:
    """Empty a slot."""
    await schedule_slots.write(player.display, Schedule(data["slot"]))
    player.schedules.async_note([Schedule(data["slot"])])


async def get_holidays(player: DisplayEntity, _: Data) -> Response:
    """Read the weekend and the holidays."""
    weekend = await player.display.run(read_weekend())
    holidays = await schedule_slots.read_holidays(player.display)
    return {
        "weekend": list(weekend),
        "holidays": [
            {name: getattr(each, name) or None for name in Holiday.__dataclass_fields__}
            | {"weekday": dict(enumerate(WEEKDAYS, 1)).get(each.weekday)}
            for each in holidays
        ],
    }


def _holiday(data: Data) -> Holiday:
    start: date | None = data.get("date")
    end: date | None = data.get("end_date")
    by_weekday = data.keys() & {"month", "week", "weekday"}
    if (by_weekday and start) or (end and not (start and 0 < (end - start).days < 365)):
        raise InvalidValueError("holiday_fields")
    if by_weekday:
        require(data, "month", "week", "weekday")
        month, week = within(data["month"], 1, 12), within(data["week"], 1, 5)
        weekday = WEEKDAYS.index(data["weekday"]) + 1
        return Holiday(data["slot"], month=month, week=week, weekday=weekday)
    first = (start.year, start.month, start.day) if start else ()
    return Holiday(data["slot"], *first, *((end.month, end.day) if end else ()))


async def set_holiday(player: DisplayEntity, data: Data) -> None:
    """Write a holiday. With nothing but its slot, empty it."""
    await schedule_slots.write_holiday(player.display, _holiday(data))
    player.schedules.async_note()


async def set_weekend(player: DisplayEntity, data: Data) -> None:
    """Set which days count as the weekend."""
    await player.display.run(set_weekend_days(data["days"]))
    player.schedules.async_note()


ACTIONS = (
    Action(get_schedules, response=SupportsResponse.ONLY),
    Action(
        set_schedule,
        {
            _SLOT: whole_number,
            vol.Optional("enabled", default=True): cv.boolean,
            # Null is accepted, so that a slot that was read can be written back.
            vol.Optional("on_time"): vol.Any(None, minute_of_day),
            vol.Optional("off_time"): vol.Any(None, minute_of_day),
            vol.Optional("reboot_time"): vol.Any(None, minute_of_day),
            vol.Optional("repeat"): vol.In([each.value for each in Repeat]),
            vol.Optional("days"): _days,
            vol.Optional("date"): vol.Any(None, cv.date),
            vol.Optional("source"): vol.Any(None, cv.string),
            vol.Optional("picture_mode"): vol.Any(None, vol.In(list(_MODE_CODES))),
        },
    ),
    Action(
        enable_schedule,
        {_SLOT: whole_number, vol.Optional("enabled", default=True): cv.boolean},
    ),
    Action(clear_schedule, {_SLOT: whole_number}),
    Action(get_holidays, response=SupportsResponse.ONLY),
    Action(
        set_holiday,
        {
            _SLOT: whole_number,
            vol.Optional("date"): cv.date,
            vol.Optional("end_date"): cv.date,
            vol.Optional("month"): whole_number,
            vol.Optional("week"): whole_number,
            vol.Optional("weekday"): vol.In(WEEKDAYS),
        },
    ),
    Action(set_weekend, {vol.Required("days"): _days}),
)
