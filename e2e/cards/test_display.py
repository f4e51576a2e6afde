"""The display card."""

import re

from playwright.sync_api import expect

from devtools.instance import simulator

from ..conftest import button, eventually
from ..demo import BACKLIGHT, TV
from .conftest import Wire, assert_accessible, display_card, open_card


def test_no_tap_looks_ignored(page, demo):
    page.goto(demo.dashboard)
    tv = display_card(page, "TV")
    tv.get_by_label("Source").select_option("HDMI 2")
    expect(tv).to_contain_text("Switching…")
    tv.get_by_label("Volume").fill("35")
    expect(tv.get_by_label("Waiting for the display")).to_be_visible()
    expect(tv).to_contain_text("35%")
    expect(tv.locator(".spinner")).to_have_count(0)
    assert [demo.parameter(TV, each) for each in ("00-60", "00-62")] == [18, 35]

    button(tv, "Turn off").click()
    expect(button(tv, "Menu")).to_be_disabled()
    tv.get_by_role("slider", name="Backlight").fill("40")
    expect(tv).to_contain_text("Your changes are kept for the next start.")
    assert_accessible(page)
    button(tv, "Turn on").click()
    expect(tv).to_contain_text("Starting…")
    expect(tv).not_to_contain_text("kept")
    eventually(lambda: demo.parameter(TV, "00-10"), 40)
    assert demo.states()[BACKLIGHT] == "40"


def test_the_remote_works_by_keyboard(page, demo):
    sent = []

    def note(frame):
        sent.extend(re.findall(r'"command":"(\w+)"', frame))

    page.on("websocket", lambda socket: socket.on("framesent", note))
    page.goto(demo.dashboard)
    tv = display_card(page, "TV")
    button(tv, "Menu").focus()
    for key in ("Enter", "Tab", "Tab", "Space"):
        page.keyboard.press(key)
    expect(tv.locator(".spinner")).to_have_count(0)
    expect(tv.get_by_role("alert")).to_have_count(0)
    assert sent == ["menu", "up"]


def test_the_error_of_a_key_goes_when_an_earlier_key_succeeds(page, demo):
    (wire := Wire(page)).answer("send_command")
    page.goto(demo.dashboard)
    tv = display_card(page, "TV")
    for key in ("Up", "Down"):
        button(tv, key).click()
    expect(tv.locator("nec-remote .spinner")).to_have_count(2)
    first, second = wire.calls("send_command")
    wire.reply(second, type="result", success=False, error={"message": "Busy"})
    expect(tv.get_by_role("alert")).to_have_text("Busy")
    wire.reply(first, type="result", success=True, result={})
    expect(tv.get_by_role("alert")).to_have_count(0)


def test_a_list_sends_only_the_choice_that_keys_end_on(page, demo):
    demo.api("services/media_player/select_source", entity_id=TV, source="HDMI 1")
    sent = []
    page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    page.goto(demo.dashboard)
    (tv := display_card(page, "TV")).get_by_label("Source").focus()
    for key in ("ArrowDown", "ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
        page.wait_for_timeout(300)
    expect(tv.locator(".big")).to_have_text("HDMI 3")
    assert re.findall(r'"source":"(.*?)"', "".join(sent)) == ["HDMI 3"]


def test_a_slider_takes_a_tap_a_drag_and_keys(open_page, demo):
    page = open_page(has_touch=True)
    page.goto(demo.dashboard)
    slider = display_card(page, "TV").locator("nec-slider.backlight")
    # A bare tap would hit Home Assistant's launch screen, which fades for 250 ms.
    slider.hover()
    box = slider.bounding_box()
    left, middle = box["x"], box["y"] + 20

    def becomes(value):
        eventually(lambda: demo.states()[BACKLIGHT], value)
        expect(slider.locator(".spinner")).to_have_count(0)

    page.touchscreen.tap(left + 5, middle)
    becomes("0")
    page.mouse.move(left + 30, middle)
    page.mouse.down()
    page.mouse.move(left + box["width"] + 50, middle + 80, steps=5)
    expect(slider).to_contain_text("100%")
    assert demo.states()[BACKLIGHT] == "0"
    page.mouse.up()
    becomes("100")
    page.keyboard.press("ArrowLeft")
    becomes("99")


def test_the_jvc_shows_only_what_it_has(page, demo):
    page.goto(demo.dashboard)
    jvc = display_card(page, "Monitor")
    expect(button(jvc, "Turn off")).to_be_visible()
    expect(jvc.locator("button, input, select")).to_have_count(4)
    button(jvc, "Settings").click()
    expect(jvc.locator(".topic")).to_have_text(["Picture", "Audio", "Menu"])


def test_the_download_of_a_long_log_shows_progress_and_is_cancelled(instance, page):
    downloads = []
    page.on("download", downloads.append)
    switches = ("--set=reply_time=0.02", "--set=full_log=on")
    with simulator("UN552S", *switches) as port, instance.running():
        instance.add_displays(port)
        card = open_card(page, instance, "display", entity="media_player.nec_un552s")
        button(card, "History").click()
        button(card, "Download the proof-of-play log").click()
        expect(card).to_contain_text(re.compile(r"Reading the log · \d+%"))
        assert_accessible(page)
        button(card, "Cancel").click()
        expect(button(card, "Download the proof-of-play log")).to_be_visible()
        expect(card.locator(".spinner")).to_have_count(0)
        assert (card.get_by_role("alert").count(), downloads) == (0, [])
        page.close()
