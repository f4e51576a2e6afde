"""The calendar, as its page uses it."""

from datetime import datetime, timedelta

from homeassistant.util import dt as dt_util

DAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")


def at(days, hour):
    """Return an hour of a day from today."""
    today = dt_util.now().date()
    return datetime.combine(
        today + timedelta(days=days), datetime.min.time()
    ) + timedelta(hours=hour)


def chosen(day, scope="THISANDFUTURE"):
    """Name a day and those after it or, with no scope, that day alone."""
    if not day.recurrence_id:
        return {"uid": day.uid}
    return {
        "uid": day.uid,
        "recurrence_id": day.recurrence_id,
        "recurrence_range": scope,
    }


class Calendar:
    """Uses the calendar as its page does."""

    def __init__(self, rig, connect):
        self.rig, self.connect = rig, connect

    async def send(self, what, **data):
        """Return the error, if any."""
        # The virtual clock would make a connection that is kept miss its heartbeat.
        client = await self.connect()
        await client.send_json_auto_id(
            {
                "type": f"calendar/event/{what}",
                "entity_id": self.rig.entity_id("calendar"),
            }
            | data
        )
        return (await client.receive_json()).get("error", {}).get("message")

    async def put(self, start, end, rrule=None, uid=None, summary="Open"):
        event = {
            "summary": summary,
            "dtstart": start.isoformat(),
            "dtend": end.isoformat(),
        }
        event |= {"rrule": rrule} if rrule else {}
        return await self.send(
            "update" if uid else "create", event=event, **({"uid": uid} if uid else {})
        )

    async def days(self, first=1, last=22):
        """Return the events as the page gets them, with what its editor hands back."""
        entity = self.rig.hass.data["calendar"].get_entity(
            self.rig.entity_id("calendar")
        )
        zone = dt_util.get_default_time_zone()
        span = (at(each, 0).replace(tzinfo=zone) for each in (first, last))
        return await entity.async_get_events(self.rig.hass, *span)

    async def edit(self, day, scope="THISANDFUTURE", **changes):
        event = {
            "summary": day.summary,
            "dtstart": day.start.isoformat(),
            "dtend": day.end.isoformat(),
        } | ({"rrule": day.rrule} if day.rrule else {})
        return await self.send("update", event=event | changes, **chosen(day, scope))

    async def events(self, first=1, last=8):
        entity_id = self.rig.entity_id("calendar")
        span = {"start_date_time": at(first, 0), "end_date_time": at(last, 0)}
        response = await self.rig.hass.services.async_call(
            "calendar",
            "get_events",
            span | {"entity_id": entity_id},
            True,
            return_response=True,
        )
        return [
            (
                *(
                    datetime.fromisoformat(e[k]).replace(tzinfo=None)
                    for k in ("start", "end")
                ),
                e["summary"],
            )
            for e in response[entity_id]["events"]
        ]


async def used_slots(rig):
    return (await rig.action("get_schedules"))["schedules"]
