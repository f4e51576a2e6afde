"""The calendar, and repairs that lead on, in a browser."""

from playwright.sync_api import expect

from devtools import DOMAIN
from devtools.instance import simulator

from .conftest import check, complaints, eventually

PLAYER, CALENDAR = "media_player.nec_un552s", "calendar.nec_un552s_schedule"
BACKLIGHT = "number.nec_un552s_backlight"
QUICK = ("--set", "reply_time=0.03")
OTHER_SERIAL = f"--set=overrides=C216:C316{b'OTHER123'.hex().upper()}"


def add_an_event(page, instance):
    def shown():
        states = {each["entity_id"]: each for each in instance.api("states")}
        state = states.get(CALENDAR, {})
        return state.get("state"), state.get("attributes", {}).get("message")

    eventually(shown, ("off", None), seconds=120)
    page.goto(f"{instance.url}/calendar")
    page.get_by_role("button", name="Add event").click()
    dialog = page.locator("dialog-calendar-event-editor")
    dialog.get_by_role("textbox").first.fill("Opening hours")
    dialog.locator("ha-recurrence-rule-editor ha-select").first.click()
    page.get_by_text("Daily", exact=True).last.click()
    dialog.get_by_role("button", name="Add event").click()
    eventually(lambda: shown()[1], "Opening hours", seconds=30)
    expect(page.locator("ha-full-calendar")).to_contain_text("Opening hours")
    check(page)


def open_repair(page, instance, title):
    page.goto(f"{instance.url}/config/repairs")
    page.get_by_role("listitem").filter(has_text=title).click()


def test_calendar_and_repairs(instance, page):
    with instance.running():
        with simulator("UN552S", *QUICK) as port:
            instance.add_displays(port)
            add_an_event(page, instance)
            instance.api(
                "services/number/set_value", {"entity_id": BACKLIGHT, "value": 33}
            )
            instance.api(
                f"services/{DOMAIN}/back_up_settings",
                {"entity_id": PLAYER, "name": "Good"},
            )
        with simulator("UN552S", "--port", str(port), OTHER_SERIAL, *QUICK):
            open_repair(page, instance, "NEC UN552S: another display answers")
            page.get_by_text("My display is now connected elsewhere").click()
            expect(page.get_by_text("Scan the network")).to_be_visible()
            check(page)

            open_repair(page, instance, "NEC UN552S: another display answers")
            page.get_by_text("I replaced the display").click()
            page.get_by_role("button", name="Submit").click()
            expect(page.get_by_text("The issue is repaired")).to_be_visible()

            open_repair(page, instance, "has been replaced")
            page.get_by_role("button", name="Submit").click()
            expect(page.get_by_text("Restoring the settings")).to_be_visible()
            check(page)
            expect(page.get_by_text("has taken over from the old")).to_be_visible(
                timeout=90_000
            )
            assert instance.api(f"states/{BACKLIGHT}")["state"] == "33"
        page.close()
    assert complaints(instance.log.read_text()) == []
