import asyncio

from ..rig import fails_with


async def test_current_record_status_and_clearing(rig):
    await rig.start("UN552S")
    record = {
        "number": 3,
        "time": "2026-08-01T09:03:00",
        "event": "change",
        "source": "HDMI 1",
        "signal": "present",
        "width": 1920,
        "height": 1080,
        "audio_input": "hdmi_1",
        "audio_present": True,
        "picture_shown": True,
        "sound_playing": True,
    }
    assert await rig.action("get_proof_of_play") == {"records": [record]}
    assert (await rig.action("get_proof_of_play", first=2))["records"][1:] == [record]
    await rig.action("clear_proof_of_play", confirm=True)
    status = {"error": None, "used": 0, "size": 10000, "recording": False}
    assert await rig.action("get_proof_of_play", mode="status") == status


async def test_a_range_is_bounded(rig):
    await rig.start("UN552S")
    for key, data in (
        ("record_range", {"first": 1, "last": 101}),
        ("record_range", {"first": 5, "last": 4}),
        ("missing_field", {"mode": "range"}),
    ):
        with fails_with(key):
            await rig.action("get_proof_of_play", **data)


async def test_a_long_range_starves_neither_commands_nor_polls(rig):
    display = await rig.start("M551")
    display.memory.records = 500
    reading = asyncio.create_task(rig.action("get_proof_of_play", first=101))
    await asyncio.sleep(10)
    started = rig.now()
    await rig.set("backlight", 5)
    assert rig.now() - started < 1
    display.values[0x62] = 44
    await rig.until(lambda: rig.attribute("volume_level") == 0.44, within=30)
    assert not reading.done()
    assert [each["number"] for each in (await reading)["records"]] == list(
        range(101, 201)
    )


async def test_a_record_without_a_date_and_a_log_that_will_not_start(rig, all_entities):
    display = await rig.start("UN552S")
    display.quirks.overrides = {
        "CA1501": "CB150100000111078004380400000000000000000000000000",
        "CA1500": "CB150001",
    }
    [record] = (await rig.action("get_proof_of_play"))["records"]
    assert (record["time"], record["width"]) == (None, 1920)
    with fails_with("refused"):
        await rig.call("turn_on", "proof_of_play")


async def test_the_whole_log_is_one_job(rig):
    display = await rig.start("UN552S")
    display.memory.records = 250
    records = (await rig.action("get_proof_of_play", mode="all"))["records"]
    assert [each["number"] for each in records] == list(range(1, 251))
