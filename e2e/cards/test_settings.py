"""The Settings view of the display card."""

import re

from playwright.sync_api import expect
import pytest

from ..conftest import button, check, eventually
from ..demo import TV
from .conftest import Wire, assert_accessible, display_card

GAMMA, LAN_POWER, RED_GAIN, MENU_TIMEOUT = "02-68", "10-D3", "00-16", "00-FC"
#: From outside the page, a busy machine may pause between two keys.
TYPE_AT_ONCE = """async (field, text) => {
  for (const letter of text) {
    field.value += letter;
    field.dispatchEvent(new Event("input"));
    await field.getRootNode().host.updateComplete;
  }
}"""


def open_settings(page, demo, name="Settings"):
    page.goto(demo.dashboard)
    button(tv := display_card(page, "TV"), name).click()
    return tv


def number(within, name):
    return within.get_by_role("spinbutton", name=name, exact=True)


def test_gamma_needs_no_entity(page, demo):
    tv = open_settings(page, demo)
    expect(gamma := tv.get_by_label("Gamma", exact=True)).to_have_value("gamma_2_2")
    assert_accessible(page)
    check(page)
    gamma.select_option(label="Native")
    eventually(lambda: demo.parameter(TV, GAMMA), 1)
    assert not any("gamma" in each for each in demo.states())


def test_a_guarded_setting_asks_first(page, demo):
    button(tv := open_settings(page, demo), "Power").click()
    switch = tv.get_by_role("switch", name="LAN power")
    switch.click()
    expect(tv.get_by_role("dialog")).to_contain_text("Change LAN power to Off?")
    assert_accessible(page)
    page.keyboard.press("Escape")
    expect(switch).to_be_checked()
    expect(switch).to_be_focused()
    assert demo.parameter(TV, LAN_POWER) == 2
    for control, value in ((switch, 1), (button(tv, "Undo"), 2)):
        control.click()
        button(tv, "Change").click()
        eventually(lambda: demo.parameter(TV, LAN_POWER), value)


def test_a_number_is_typed_stepped_and_undone_on_a_phone(open_page, demo):
    def becomes(value):
        expect(red).to_have_value(str(value))
        expect(tv.get_by_label("Waiting for the display")).to_have_count(0)
        assert demo.parameter(TV, RED_GAIN) == value

    page = open_page(360, 780, has_touch=True)
    wire = Wire(page)
    tv = open_settings(page, demo)
    expect(red := number(tv, "Red gain")).to_have_value("255")
    tv.get_by_text("Red gain", exact=True).tap()
    tv.locator(".setting:has([role=switch]:enabled) > .grow").first.tap()
    for bad in ("256", "", "1.5"):
        red.fill(bad)
        red.press("Enter")
        red.blur()
        expect(red).to_have_value("255")
    red.fill("200")
    red.press("Enter")
    becomes(200)
    assert wire.settings_sent() == [{"red_gain": 200}]
    expect(tv).to_contain_text("Red gain was 255.")

    button(tv, "Decrease Red gain").evaluate(
        "async (key) => { for (const _ of [1, 2, 3]) await key.click(); }"
    )
    expect(red).to_have_value("197")
    becomes(197)
    assert_accessible(page)
    check(page, "phone-undo")
    button(tv, "Undo").tap()
    becomes(200)
    expect(button(tv, "Undo")).to_have_count(0)
    button(tv, "Increase Red gain").tap()
    becomes(201)


def test_a_topic_that_was_open_shows_its_values_at_once(page, demo):
    wire = Wire(page)
    tv = open_settings(page, demo)
    expect(sharpness := number(tv, "Sharpness")).to_be_enabled()
    before = sharpness.input_value()
    button(tv, "Audio").click()
    expect(number(tv, "Bass")).to_be_enabled()
    wire.answer("subscribe_settings")
    button(tv, "Picture").click()
    expect(sharpness).to_have_value(before)
    expect(sharpness).to_be_enabled()
    row = tv.locator(".setting", has_text="Sharpness")
    expect(row.get_by_label("Reading")).to_be_visible()


@pytest.mark.parametrize(
    ("locale", "settings", "query", "name"),
    [
        ("en", "Settings", "MODE picture", "Picture mode"),
        ("de", "Einstellungen", "lautstarke", "Lautstärke"),
        ("ja", "設定", "ぴくちゃーもーど", "ピクチャーモード"),
    ],
)
def test_the_search(open_page, demo, locale, settings, query, name):
    page = open_page(360, 780, locale)
    tv = open_settings(page, demo, settings)
    tv.get_by_role("searchbox").fill(query)
    expect(tv.locator(".topic")).to_have_count(0)
    expect(tv.get_by_label(name, exact=True)).to_be_enabled()
    # A key finds its setting in any language. This one has no entity.
    tv.get_by_role("searchbox").fill("menu_timeout")
    expect(tv.locator(".setting")).to_have_text([re.compile(r"× 5 s")])
    expect(tv.get_by_role("spinbutton")).to_have_value(
        str(demo.parameter(TV, MENU_TIMEOUT))
    )
    assert_accessible(page)
    check(page, f"search-{locale}")


def test_a_search_asks_once_and_for_few(page, demo):
    wire = Wire(page)
    search = (tv := open_settings(page, demo)).get_by_role("searchbox")
    search.evaluate(TYPE_AT_ONCE, "input")
    expect(tv).to_contain_text("Narrow the search.")
    assert [len(each["keys"]) for each in wire.sent if "keys" in each] == [30]
    search.fill("<b>nothing")
    expect(tv).to_contain_text("No setting matches.")
    search.fill("")
    expect(button(tv, "Picture")).to_have_attribute("aria-expanded", "true")


def test_codes_further_words_and_settings_yet_to_be_asked_for(page, demo):
    def row(control, value, **more):
        flags = dict.fromkeys(("guarded", "reading", "pending"), False)
        usual = {"order": 0, "topic": "picture", "unit": None, "owner": "content"}
        known = {"found": True, "available": True, "control": control, "value": value}
        return flags | usual | known | more

    wire = Wire(page)
    feed = {
        "gamma": row("choice", 9, options=["native"]),
        "surround": row("switch", "custom"),
        "cec": row("switch", "code 7"),
        "tint": row("number", "code 300", bounds=[0, 100, 1]),
        "name_of_vga": row("text", "custom"),
        "bowling_mode": row("choice", 2, owner="display", available=False),
        "usb_power": row("switch", None, topic="usb", found=False, reading=True),
    }
    send = wire.answer("subscribe_settings", feed)
    tv = open_settings(page, demo)
    expect(tv.locator("option:checked")).to_have_text(["Code 9", "Custom", "Code 7"])
    expect(number(tv, "Tint")).to_have_attribute("placeholder", "Code 300")
    expect(tv.get_by_role("textbox")).to_have_value("custom")
    expect(tv.locator(".fixed")).to_have_text("Code 2")
    button(tv, "USB and touch").click()
    expect(tv).to_contain_text("Looking for more settings…")
    expect(tv.locator(".setting")).to_have_count(0)
    send({"usb_power": None})
    expect(tv).to_contain_text("The display has none of these settings now.")
