"""Every error that the library raises."""

from typing import ClassVar


class ControlError(Exception):
    """Base class. `reason` is a stable code and `details` fills in its message."""

    reason: str = "failed"
    summary: ClassVar[str] = "the command failed"

    def __init__(self, **details: object) -> None:
        self.details = {name: str(value) for name, value in details.items()}
        super().__init__(self.summary.format_map(self.details))


class LinkError(ControlError):
    """The wire cannot be used, whichever display is asked."""


class UnreachableError(LinkError):
    """The host does not answer, or the serial port does not open."""

    reason = "cannot_connect"
    summary = "cannot connect ({cause})"


class PortError(UnreachableError):
    """The serial port does not open. `problem` is a stable code for why."""

    def __init__(self, problem: str, cause: str) -> None:
        super().__init__(cause=cause)
        self.problem = problem


class ConnectionDeniedError(LinkError):
    """The host is there, but refuses the connection or closes it at once."""

    reason = "connection_refused"
    summary = "the connection was refused; another controller may be connected"


class BridgeTakenError(ConnectionDeniedError):
    """The peer wrote a line of text and hung up, as a serial bridge in use does."""

    reason = "bridge_taken"
    summary = "the serial bridge is taken; another controller may be connected"


class NotADisplayError(LinkError):
    """Bytes arrive, but none of them form a frame."""

    reason = "not_a_display"
    summary = "the peer sends data that is not a display's"


class DisconnectedError(ControlError):
    """The connection ended while an exchange waited or was under way."""

    reason = "disconnected"
    summary = "the connection was closed"

    def __init__(self, *, sent: bool) -> None:
        super().__init__()
        self.sent = sent


class ClosedError(ControlError):
    """The link or display was shut down on our side."""

    reason = "closed"
    summary = "the link was shut down"


class OverloadedError(ControlError):
    """Too many callers are waiting."""

    reason = "overloaded"
    summary = "too many commands are waiting"


class BusyError(ControlError):
    """A key is not queued behind another that is already waiting."""

    reason = "busy"
    summary = "the display is busy"


class OutdatedError(ControlError):
    """By the time that an exchange had its turn, it was no longer wanted."""


class JobCancelledError(ControlError):
    """Long work was told to stop."""

    reason = "cancelled"
    summary = "the job was cancelled"


class NoReplyError(ControlError):
    """The display stayed silent."""

    reason = "no_reply"
    summary = "no reply; the display may be unplugged or serving another controller"


class RefusedError(ControlError):
    """The display lacks the command, or cannot do it in its present state."""

    reason = "refused"
    summary = "the display refused the command"


class NullReplyError(RefusedError):
    """The display is busy or lacks the command; its reply does not say which."""


class BadReplyError(RefusedError):
    """A reply does not have the layout of its command."""

    reason = "bad_reply"
    summary = "the reply cannot be understood"


class DidNotTakeError(RefusedError):
    """A write was acknowledged, but something else reads back."""

    reason = "not_kept"
    summary = "the display did not keep what was written"


class WrongPinError(RefusedError):
    """A command with a PIN was refused."""

    reason = "wrong_pin"
    summary = "the PIN or the mode was refused"


class NotReadyError(ControlError):
    """The display did not become ready in time."""

    reason = "not_ready"
    summary = "not ready after {seconds} s"


class StandbyError(ControlError):
    """The command needs the display to be on."""

    reason = "standby"
    summary = "the display is off"


class AsleepError(ControlError):
    """The display left the link when it was switched off."""

    reason = "asleep"
    summary = "the display cannot be reached in standby"


class ChainAsleepError(AsleepError):
    """The display is silent in standby, and another on its chain is off too."""

    reason = "asleep_in_chain"
    summary = "the display does not answer; one before it in the chain may be off"


class WakeError(ControlError):
    """The action that should bring the display onto the link failed."""

    reason = "wake_failed"
    summary = "the wake action failed ({cause})"


class StrangerError(ControlError):
    """Another display than the known one answers."""

    reason = "stranger"
    summary = "another display answers at this address"


class SerialUntoldError(ControlError):
    """A display that is on does not tell the serial number that it is known by."""

    reason = "serial_untold"
    summary = "the display does not tell its serial number"


class InvalidValueError(ControlError, ValueError):
    """The caller asked for something that cannot be sent."""

    summary = "invalid value"

    def __init__(self, reason: str, /, **details: object) -> None:
        super().__init__(**details)
        self.reason = reason
