"""The schedules that displays hold, and the clock that these go by."""
