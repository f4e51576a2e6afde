"""Asyncio control of NEC and JVC displays. Imports nothing of Home Assistant.

These names and those of `nec` are public; all else may change.
"""

from .chain.chain import Chain as Chain
from .chain.cross_chain_wall import CrossChainWall as CrossChainWall
from .chain.scan import scan as scan
from .chain.search import Found as Found, SearchResult as SearchResult, search as search
from .chain.wall import Wall as Wall
from .display.display import Display as Display
from .display.jobs import Job as Job
from .display.learning import LATE_FACTS as LATE_FACTS, Peers as Peers
from .display.notices import Notice as Notice, tell as tell
from .display.polls import DEFAULT_INTERVALS as DEFAULT_INTERVALS
from .display.request import Outcome as Outcome
from .display.requests import Ended as Ended
from .display.serial_check import (
    is_believable as is_believable,
    serials_differ as serials_differ,
)
from .display.state import State as State
from .errors import (
    ClosedError as ClosedError,
    ControlError as ControlError,
    DidNotTakeError as DidNotTakeError,
    InvalidValueError as InvalidValueError,
    JobCancelledError as JobCancelledError,
    LinkError as LinkError,
    NoReplyError as NoReplyError,
    NullReplyError as NullReplyError,
    PortError as PortError,
    RefusedError as RefusedError,
    StandbyError as StandbyError,
    WakeError as WakeError,
    WrongPinError as WrongPinError,
)
from .features import typed as typed
from .features.capabilities import Capabilities as Capabilities
from .features.facts import (
    BACKLIGHT as BACKLIGHT,
    DIAGNOSIS as DIAGNOSIS,
    FIRMWARE as FIRMWARE,
    GROUPS as GROUPS,
    IDENTITY as IDENTITY,
    INPUT as INPUT,
    INPUT_NAMES as INPUT_NAMES,
    MAC as MAC,
    MODEL as MODEL,
    MUTE as MUTE,
    POWER as POWER,
    SCREEN_MUTE as SCREEN_MUTE,
    SERIAL as SERIAL,
    TERMINALS as TERMINALS,
    VOLUME as VOLUME,
    Power as Power,
)
from .features.feature import (
    Control as Control,
    Driver as Driver,
    Feature as Feature,
    Input as Input,
    Owner as Owner,
    Rate as Rate,
    Topic as Topic,
)
from .jvc.driver import JVC as JVC
from .nec.driver import NEC as NEC
from .settings import words as words
from .settings.change import OVERRULED as OVERRULED, Change as Change, Report as Report
from .settings.reading import read_some as read_some, require_on as require_on
from .tuning import MAX_SCAN_ADDRESSES as MAX_SCAN_ADDRESSES
from .wire.command import (
    MONITOR_IDS as MONITOR_IDS,
    Command as Command,
    Group as Group,
    checked_monitor_id as checked_monitor_id,
)
from .wire.link import Link as Link
from .wire.pace import PaceMode as PaceMode, WaitMode as WaitMode
from .wire.pool import LinkPool as LinkPool
from .wire.transport import (
    DEFAULT_BAUD_RATE as DEFAULT_BAUD_RATE,
    DEFAULT_PORT as DEFAULT_PORT,
    Endpoint as Endpoint,
    SerialEndpoint as SerialEndpoint,
    TcpEndpoint as TcpEndpoint,
)
from .wire.work import NEVER as NEVER, Priority as Priority

#: In the order in which a search tries them.
DRIVERS = {driver.name: driver for driver in (NEC, JVC)}
