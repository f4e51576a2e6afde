"""A weekly event, in the editor of Home Assistant's own calendar."""

from datetime import UTC, datetime
import re

from playwright.sync_api import expect

from devtools import DOMAIN
from devtools.instance import simulator

from .conftest import check, complaints, eventually

PLAYER, CALENDAR = "media_player.nec_un552s", "calendar.nec_un552s_schedule"
WHOLE_SERIES = "This and all future events"
EVENT = ".ha-fc-event"


def button(within, name):
    """The page is in British English for its 24 hours, and that has more capitals."""
    return within.get_by_role(
        "button", name=re.compile(f"^{name}$", re.IGNORECASE)
    ).last


def slots(instance):
    """Ask the display itself."""
    path = f"services/{DOMAIN}/get_schedules?return_response"
    answer = instance.api(path, {"entity_id": PLAYER})["service_response"][PLAYER]
    return [
        (each.get("on_time"), each.get("off_time"), each["repeat"], len(each["days"]))
        for each in answer["schedules"]
    ]


def has_calendar(instance):
    states = {each["entity_id"]: each["state"] for each in instance.api("states")}
    return states.get(CALENDAR) == "off"


def weekly(on, off):
    return [(on, None, "weekly", 1), (None, off, "weekly", 1)]


def set_hours(editor, start, end):
    """The end follows the start, so it comes second."""
    for index, hour in enumerate((start, end)):
        field = editor.locator("ha-time-input").nth(index).locator("input").first
        field.fill(str(hour))
        field.blur()


def open_day(page, title, index):
    page.locator(EVENT).filter(has_text=title).nth(index).click()
    return page.locator("dialog-calendar-event-detail")


def confirm(page, verb, scope):
    page.get_by_role("radio", name=scope).click()
    button(page, verb).click()


def test_a_weekly_event(instance, open_page):
    with simulator("UN552S", "--set=reply_time=0.01") as port, instance.running():
        instance.add_displays(port)
        eventually(lambda: has_calendar(instance), True, seconds=120)
        page = open_page(locale="en-GB")
        # After 23:00, the editor would propose an event that ends on the next day.
        page.clock.set_system_time(datetime.now(UTC).replace(hour=12))
        page.goto(f"{instance.url}/calendar")
        editor = page.locator("dialog-calendar-event-editor")

        page.get_by_role("button", name="Add event").click()
        editor.get_by_role("textbox", name="Summary").fill("Open")
        set_hours(editor, 8, 18)
        editor.locator("#freq").click()
        editor.get_by_text("Weekly", exact=True).click()
        button(editor, "Add event").click()
        eventually(lambda: slots(instance), weekly("08:00", "18:00"))

        button(page, "Next").click()
        button(open_day(page, "Open", 1), "Edit event").click()
        editor.get_by_role("textbox", name="Summary").fill("Shop")
        button(editor, "Save event").click()
        confirm(page, "Update", WHOLE_SERIES)
        expect(page.locator(EVENT).first).to_contain_text("Shop")
        assert page.locator(EVENT).count() >= 4
        assert slots(instance) == weekly("08:00", "18:00")

        button(open_day(page, "Shop", 3), "Edit event").click()
        set_hours(editor, 9, 17)
        button(editor, "Save event").click()
        confirm(page, "Update", WHOLE_SERIES)
        eventually(lambda: slots(instance), weekly("09:00", "17:00"))
        expect(page.locator(EVENT).first).to_contain_text("09:00")

        detail = open_day(page, "Shop", 2)
        button(detail, "Delete event").click()
        confirm(page, "Delete", "Only this event")
        expect(detail).to_contain_text("one day of a series")
        check(page)
        assert slots(instance) == weekly("09:00", "17:00")

        button(detail, "Delete event").click()
        confirm(page, "Delete", WHOLE_SERIES)
        expect(page.locator(EVENT)).to_have_count(0)
        assert slots(instance) == []
        page.close()
    # Home Assistant logs each refusal.
    [refusal] = complaints(instance.log.read_text())
    assert "one day of a series" in refusal
