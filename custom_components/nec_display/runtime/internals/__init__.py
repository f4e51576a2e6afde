"""The only place for names of Home Assistant that are no public interface.

Any release may move them. So there is one module for each extra that needs some, and
only that extra imports it. ruff refuses these names everywhere else.
"""
