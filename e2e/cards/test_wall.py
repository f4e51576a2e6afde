"""The wall card."""

from playwright.sync_api import expect

from devtools import DOMAIN
from devtools.instance import simulator

from ..conftest import button, check, eventually
from ..demo import TILES
from .conftest import CHAIN, PLAYERS, Wire, add_chain, assert_accessible, open_card

POSITION, MATRIX = "02-D2", "02-D3"
ON, OFF = 2, 1


def names_in(wall):
    return wall.locator("nec-tiles .name")


def test_a_wall_of_nine_is_laid_out_anew_and_two_tiles_are_swapped(page, demo):
    page.goto(demo.dashboard)
    wall, dialog = page.locator("nec-wall-card"), page.locator("nec-layout-dialog")
    button(wall, "Change the layout").click()
    button(dialog, "Start over").click()
    expect(dialog.locator(".marked")).to_have_count(9)
    assert_accessible(page)
    button(dialog, "3×3: 3 wide, 3 high").click()
    # The chain is cabled back and forth.
    positions = (1, 2, 3, 6, 5, 4, 7, 8, 9)
    for number, position in enumerate(positions, 1):
        expect(dialog).to_contain_text(f"shows ID {number} or blinks: Tile {number}.")
        expect(dialog.locator(".spinner")).to_have_count(0)
        row, column = divmod(position - 1, 3)
        button(dialog, f"Row {row + 1}, column {column + 1}").click()
    assert_accessible(page)
    button(dialog, "Apply").click()
    expect(names_in(wall)).to_have_text([f"Tile {each}" for each in positions])
    assert tuple(demo.parameter(each, POSITION) for each in TILES) == positions

    button(wall, "Change the layout").click()
    expect(dialog.locator(".reading")).to_have_text([f"ID {n}" for n in positions])
    assert_accessible(page)
    for column in (1, 3, 1):
        dialog.get_by_role("button", name=f"Row 2, column {column}").click()
    button(dialog, "Apply").click()
    expect(names_in(wall)).to_have_text([f"Tile {each}" for each in range(1, 10)])


def test_a_wall_is_taken_apart_and_made_anew_by_keyboard(page, demo):
    page.goto(demo.dashboard)
    button(page, "Change the layout").click()
    for _ in range(2):
        button(page.locator("nec-layout-dialog"), "Take apart").click()
    expect(page.locator("nec-display-card")).to_have_count(12)
    assert demo.parameter(TILES[0], MATRIX) == OFF

    # The dashboard may be built once more, which would close a dialog.
    page.reload()
    button(page, "Lay out a new wall").press("Enter")
    button(page, "1×1: 1 wide, 1 high").focus()
    for key in ("ArrowRight", "ArrowRight", "ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(button(page, "Row 1, column 1")).to_be_focused()
    button(page, "Fill in order").press("Enter")
    name = page.locator("nec-layout-dialog").get_by_label("Name")
    name.fill("Lobby wall")
    name.press("Enter")
    expect(page.get_by_text("“Lobby wall” is laid out.").first).to_be_visible()
    expect(names_in(page)).to_have_text([f"Tile {each}" for each in range(1, 10)])
    expect(page.locator("nec-display-card")).to_have_count(3)


def test_the_controls_reach_every_tile_and_one_that_differs_says_so(page, demo):
    page.goto(demo.dashboard)
    wall = page.locator("nec-wall-card")
    wall.get_by_role("button", name="Tile 3,").click()
    wall.locator("nec-display-card").get_by_label("Source").select_option("HDMI 2")
    page.keyboard.press("Escape")
    expect(wall.locator("nec-dialog")).to_have_count(0)
    expect(wall).to_contain_text("On another input Tile 3")
    expect(wall.get_by_role("button", name="Tile 3,").locator("svg")).to_have_count(1)
    wall.get_by_label("Source").select_option("HDMI 1")
    expect(wall).not_to_contain_text("On another input")
    wall.get_by_label("Volume").fill("25")
    expect(wall.locator(".spinner")).to_have_count(0)
    # A wall's call does not wait long for its last tiles.
    eventually(lambda: {demo.parameter(each, "00-62") for each in TILES}, {25})


def test_a_new_wall_leaves_another_alone(instance, page):
    def is_tile():
        path = "services/nec_display/get_parameter?return_response"
        found = instance.api(path, {"entity_id": PLAYERS, "opcode": MATRIX})
        return [found["service_response"][each]["value"] == ON for each in PLAYERS]

    def press(*names):
        for name in names:
            button(wall, name).click()

    with simulator(*CHAIN) as port, instance.running():
        add_chain(instance, port)
        lobby = {"name": "Lobby", "columns": 2, "rows": 1, "displays": PLAYERS[:2]}
        instance.api("services/nec_display/configure_video_wall", lobby)
        (wire := Wire(page)).answer("identify")
        wall = open_card(page, instance, "wall")
        expect(wall).to_contain_text("Not part of the picture")
        press("Lay out a new wall", "1×2: 1 wide, 2 high", "Fill in order")
        wall.get_by_label("Name").fill("LOBBY")
        press("Apply")
        expect(wall.get_by_role("alert")).to_contain_text("already a wall called")
        # A sign that comes up late must not take the error away.
        [sign] = (each for each in wire.sent if each.get("show"))
        wire.reply(sign, type="result", success=True)
        page.wait_for_timeout(500)
        expect(wall.get_by_role("alert")).to_contain_text("already a wall called")
        page.keyboard.press("Escape")
        assert is_tile() == [True, True, False, False]

        press("Change the layout", "2×1: 2 wide, 1 high", "Fill in order", "Apply")
        expect(wall.locator("nec-layout-dialog")).to_have_count(0)
        assert is_tile() == [True] * 4
        page.close()


def test_dead_and_faulty_tiles_show_across_a_restart(instance, page, console):
    with simulator(*CHAIN) as port, instance.running():
        add_chain(instance, port)
        wall = open_card(page, instance, "wall")
        expect(wall).to_contain_text("In order of monitor ID")
        button(wall, "Change the layout").click()
        for name in ("2×2: 2 wide, 2 high", "Fill in order", "Apply"):
            button(wall, name).click()
        expect(wall.locator("nec-layout-dialog")).to_have_count(0)
        expect(wall).to_contain_text("2 × 2")
        assert console == []
    troubles = ("--set=2:dead=on", "--set=3:overrides=B1:A180")
    with simulator(*CHAIN, "--port", str(port), *troubles), instance.running():
        expect(wall.locator(".tile.unavailable")).to_have_count(1)
        expect(wall.locator(".tile.unavailable")).to_have_accessible_name(
            "ID 2, Not answering, Row 1, column 2, NEC UN552S ID 2"
        )
        expect(wall.locator(".tile.on[data-problem=bad] svg").first).to_be_visible()
        expect(wall.locator(".notice", has_text="Fan 1")).to_contain_text("ID 3")
        assert_accessible(page)
        check(page)
        button(wall, "Match").click()
        button(wall, "Save match").click()
        # Only a new feed can tell this.
        expect(wall).to_contain_text("A match is saved.")
        page.close()
    # Home Assistant's own page complains of the outage.
    console[:] = [each for each in console if DOMAIN in each]
