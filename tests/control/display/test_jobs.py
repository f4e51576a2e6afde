import asyncio

import pytest

from custom_components.nec_display.control.display.jobs import Job
from custom_components.nec_display.control.errors import JobCancelledError
from custom_components.nec_display.control.wire.work import Priority


def test_progress_adds_up_over_parts_and_never_goes_back():
    seen = []
    job = Job("restoring", Priority.JOB, lambda: seen.append(job.percent_done))
    with job.part(0, 0.5):
        job.report(0.5)
        job.report(0.2)
    with job.part(0.5, 1), job.part(0.5, 1):
        job.report(0)
        job.report(1)
    assert seen == [25, 75, 100]


async def test_cancelling_fails_the_call_that_waits_and_every_later_one():
    job = Job("restoring", Priority.JOB, lambda: None)
    job.waits_as(caller := asyncio.get_running_loop().create_future())
    job.cancel()
    with pytest.raises(JobCancelledError):
        await caller
    with pytest.raises(JobCancelledError):
        job.raise_if_cancelled()
