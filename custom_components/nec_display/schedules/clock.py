"""Sets a display's clock to Home Assistant's time."""

from datetime import timedelta

from homeassistant.util import dt as dt_util

from ..const import CLOCK
from ..control import Display
from ..control.nec import clock

#: The clock has no seconds, so the time is rounded to the nearest minute.
HALF_A_MINUTE = timedelta(seconds=30)


async def async_set_clock(display: Display) -> None:
    """Set the time, and leave daylight saving as it is."""
    flag = (await display.run(clock.read_clock())).daylight_saving
    await display.run(
        lambda: clock.set_clock(dt_util.now() + HALF_A_MINUTE, daylight_saving=flag)
    )
    display.announce(CLOCK)
