"""A wall is matched, dimmed, switched, mended, set and scheduled as one display."""

from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect
import pytest

from ..conftest import button, check, eventually
from .conftest import assert_accessible
from .walls import running_walls

BACKLIGHT, CONTRAST, PRESET, RED = "00-10", "00-12", "00-14", "00-16"
POSITION, MATRIX, LUMINANCE, PATTERN = "02-D2", "02-D3", "02-B3", "02-C8"
ON, OFF = 2, 1
GAINS = 11


@pytest.fixture(scope="module")
def walls(tmp_path_factory):
    with running_walls(tmp_path_factory.mktemp("walls")) as walls:
        yield walls


@pytest.fixture(params=["chain", "addresses"])
def wall(request, walls):
    return walls[request.param]


@pytest.fixture
def page(open_page, wall):
    """One wall is seen on a dark phone, and the other on a light desktop."""
    if wall.name == "Lobby":
        return open_page(390, 760, color_scheme="dark")
    return open_page(1000, 760)


def look(page, wall, name):
    assert_accessible(page)
    check(page, f"{wall.name.lower()}-{name}")


def first_and_rest(wall, first, rest):
    return [first] + [rest] * (len(wall.tiles) - 1)


def trim_of(card, name):
    return card.locator("nec-match-dialog").get_by_role("group", name=name, exact=True)


def test_a_match_survives_dimming(page, wall):
    def dim(level, first):
        slider.fill(str(level))
        eventually(lambda: wall.values(BACKLIGHT), first_and_rest(wall, first, level))

    wall.set(wall.player, backlight=70)
    card = wall.open(page)
    expect(card.locator("nec-tiles .name")).to_have_text(wall.names)
    button(card, "Match").click()
    tile = trim_of(card, wall.names[0])
    for _ in range(8):
        button(tile, "Decrease Backlight").click()
    expect(tile).to_contain_text("62%")
    expect(button(card, "White")).to_have_count(0)
    look(page, wall, "match")
    page.keyboard.press("Escape")
    slider = card.get_by_role("slider", name="Backlight")
    expect(slider).to_have_attribute("aria-valuetext", "62\N{EN DASH}70%")
    look(page, wall, "range")

    button(card, "Match").click()
    button(card, "Save match").click()
    expect(card).to_contain_text("A match is saved.")
    page.keyboard.press("Escape")
    dim(35, first=31)
    dim(70, first=62)
    button(card, "Match").click()
    button(card, "Clear match").click()
    expect(button(card, "Clear match")).to_have_count(0)
    page.keyboard.press("Escape")
    dim(50, first=50)


def test_layouts_are_switched_and_a_tile_is_put_back(page, wall):
    def expect_layout(name, matrix):
        expect(button(card, name)).to_have_attribute("aria-pressed", "true")
        eventually(lambda: set(wall.values(MATRIX)), {matrix})

    card = wall.open(page)
    expect_layout("One picture", ON)
    scene = {"entities": {f"select.{wall.name.lower()}_layout": "separate"}}
    wall.instance.api("services/scene/apply", scene)
    expect_layout("Separate", OFF)
    button(card, "One picture").click()
    expect_layout("One picture", ON)
    expect(card.locator(".spinner")).to_have_count(0)

    wall.set(wall.tiles[1], tile_position=1)
    expect(card).to_contain_text(f"Out of place {wall.names[1]}")
    expect(card.locator(".tile").nth(1)).to_have_attribute("data-problem", "differs")
    look(page, wall, "out-of-place")
    assert wall.values(POSITION)[:3] == [1, 1, 3]
    button(card, "Put back").click()
    expect(card).not_to_contain_text("Out of place")
    eventually(lambda: wall.values(POSITION)[:3], [1, 2, 3])


def test_settings_name_the_odd_tile_and_each_is_restored_to_its_own(page, wall):
    def run(job):
        button(card, job).click()
        if job == "Restore":
            dialog.get_by_role("combobox").select_option(label="Last backup")
        button(dialog, job).click()
        count = len(wall.names)
        expect(dialog).to_contain_text(f"{count} of {count} done", timeout=120_000)

    wall.set(wall.player, contrast=50, backlight=70)
    wall.set(wall.tiles[0], contrast=44)
    card = wall.open(page)
    dialog = card.locator("nec-backup-dialog")
    button(card, "Settings").click()
    contrast = card.get_by_role("spinbutton", name="Contrast", exact=True)
    expect(contrast).to_have_attribute("placeholder", "44\N{EN DASH}50")
    expect(card.locator(".odd")).to_have_text(f"{wall.names[0]}: 44 · the others: 50")
    look(page, wall, "settings")
    # The wall with a dead tile shows more, and has fewer to read.
    with_backups = wall.name == "Shop"
    if with_backups:
        run("Back up")
        expect(dialog.get_by_text("Saved as")).to_have_count(3)
        expect(dialog).to_contain_text("Not answering")
        page.keyboard.press("Escape")
    contrast.fill("60")
    contrast.press("Enter")
    eventually(lambda: set(wall.values(CONTRAST)), {60})
    expect(card.locator(".odd")).to_have_count(0)
    if with_backups:
        run("Compare")
        expect(dialog.get_by_role("rowheader", name="Contrast")).to_have_count(3)
        page.keyboard.press("Escape")
        run("Restore")
        expect(dialog).to_contain_text("This tile has no such backup.")
        look(page, wall, "restored")
        assert wall.values(CONTRAST) == [44, 50, 50]


def test_an_event_reaches_every_tile_and_one_that_differs_is_named(page, wall):
    eventually(lambda: wall.state("calendar", "schedule"), "off", seconds=120)
    day = (datetime.now(UTC) + timedelta(days=2)).date()
    event = {
        "entity_id": f"calendar.{wall.name.lower()}_schedule",
        "summary": f"{wall.name} opens",
        "start_date_time": f"{day} 08:00:00",
        "end_date_time": f"{day} 18:00:00",
    }
    wall.instance.api("services/calendar/create_event", event)
    held = [each["schedules"] for each in wall.ask("get_schedules")]
    assert {each[0]["on_time"] for each in held} == {"08:00"}
    page.goto(f"{wall.instance.url}/all-walls/schedules")
    expect(
        page.locator("ha-full-calendar").get_by_text(event["summary"])
    ).to_have_count(1)

    card = wall.open(page)
    expect(card.locator(".tile")).to_have_count(len(wall.names))
    # A dead tile may be listed too, if its schedules were read before it died.
    notice = card.locator(".notice", has_text="Other schedules")
    differing = notice.filter(has_text=wall.names[2])
    expect(differing).to_have_count(0)
    wall.call("clear_schedule", entity_id=wall.tiles[2], slot=held[2][0]["slot"])
    expect(differing).to_have_count(1)


def test_white_balance_and_a_flat_color_that_always_ends(page, wall):
    def show(color):
        button(card, color).click()
        eventually(lambda: set(patterns()), {True})

    def patterns():
        return [each == ON for each in wall.values(PATTERN)]

    wall.set(wall.player, color_preset="kelvin")
    card = wall.open(page)
    tile = trim_of(card, wall.names[0])
    button(card, "Match").click()
    button(card, "White balance").click()
    expect(button(tile, "Increase Color temperature")).to_be_enabled()
    expect(card.locator(".spinner")).to_have_count(0)
    look(page, wall, "kelvin")
    assert GAINS not in wall.values(PRESET)
    button(card, "Switch to RGB gains").click()
    eventually(lambda: set(wall.values(PRESET)), {GAINS})
    red = wall.values(RED)[0]
    button(tile, "Decrease Red gain").click()
    eventually(lambda: wall.values(RED), first_and_rest(wall, red - 1, red))
    look(page, wall, "gains")

    wall.set(wall.player, spectraview_engine=True)
    expect(button(tile, "Increase SpectraView white point x")).to_be_enabled()
    show("White")
    look(page, wall, "white-point")
    button(card.locator("nec-match-dialog"), "Backlight").click()
    luminance = wall.values(LUMINANCE)[0]
    button(tile, "Decrease SpectraView luminance").click()
    eventually(lambda: wall.values(LUMINANCE)[0], luminance - 1)
    page.keyboard.press("Escape")
    eventually(lambda: set(patterns()), {False}, seconds=10)

    button(card, "Match").click()
    show("Gray")
    page.goto("about:blank")
    eventually(lambda: set(patterns()), {False}, seconds=10)
    wall.set(wall.player, spectraview_engine=False)
