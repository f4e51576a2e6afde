import asyncio

import pytest

from custom_components.nec_display.control.display.jobs import Job
from custom_components.nec_display.control.errors import JobCancelledError
from custom_components.nec_display.control.wire.work import Priority


def test_progress_counts_steps_and_never_goes_back():
    seen, clock = [], [0.0]
    job = Job(
        "restoring",
        Priority.JOB,
        lambda: clock[0],
        lambda: seen.append(job.percent_done),
    )
    assert (job.has_begun, job.seconds_left) == (False, None)
    job.expect(10)
    with job.expecting(10):
        clock[0] = 2
        job.advance(5)
        assert job.seconds_left == 6
    job.advance(5)
    job.expect(30)
    job.advance(10)
    assert seen == [24, 99, 99]


async def test_cancelling_fails_the_call_that_waits_and_every_later_one():
    job = Job("restoring", Priority.JOB, lambda: 0, lambda: None)
    job.waits_as(caller := asyncio.get_running_loop().create_future())
    job.cancel()
    with pytest.raises(JobCancelledError):
        await caller
    with pytest.raises(JobCancelledError):
        job.raise_if_cancelled()
