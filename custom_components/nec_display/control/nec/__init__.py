"""NEC's External Control protocol. These names are public."""

from .accesses import FAN_STATES as FAN_STATES
from .backup.document import Backup as Backup
from .backup.lists import (
    LISTS as LISTS,
    as_asked as as_asked,
    as_lists as as_lists,
    parse_list as parse_list,
)
from .backup.reading import (
    changed_settings as changed_settings,
    differences as differences,
    missing_parameters as missing_parameters,
    read_all as read_all,
    read_part as read_part,
)
from .backup.restoring import OPTIONAL as OPTIONAL, restore as restore
from .backup.schedule_change import ChangeWithSchedules as ChangeWithSchedules
from .choices import AUDIO_INPUTS as AUDIO_INPUTS, PICTURE_MODES as PICTURE_MODES
from .commands import (
    clock as clock,
    inputs as inputs,
    multi_display as multi_display,
    parameters as parameters,
    power as power,
    proof_of_play as proof_of_play,
    security as security,
)
from .commands.base import within as within
from .commands.health import Fault as Fault
from .commands.schedules import (
    WEEKDAYS as WEEKDAYS,
    Holiday as Holiday,
    Repeat as Repeat,
    Schedule as Schedule,
    read_weekend as read_weekend,
    set_weekend as set_weekend,
)
from .driver import FANS as FANS, TEMPERATURE_SENSORS as TEMPERATURE_SENSORS
from .engine import ENGINE as ENGINE
from .families import family_of as family_of
from .input_accesses import NamedInput as NamedInput
from .input_codes import DISPLAYPORTS as DISPLAYPORTS
from .opcodes import (
    AUTO_SETUP as AUTO_SETUP,
    MONITOR_ID as MONITOR_ID,
    SLOT_BUTTONS as SLOT_BUTTONS,
    format_opcode as format_opcode,
    parse_opcode as parse_opcode,
)
from .procedures import (
    daylight_saving as daylight_saving,
    renumbering as renumbering,
    schedule_slots as schedule_slots,
    setting_copy as setting_copy,
    texts as texts,
    timetable_changes as timetable_changes,
)
from .schedule_forms import SCHEDULE_FORM as SCHEDULE_FORM
from .settings import is_guarded as is_guarded
from .settings.color import PATTERN as PATTERN, PATTERN_LEVELS as PATTERN_LEVELS
from .settings.power import POWER_LED as POWER_LED, SHOW_ID as SHOW_ID
from .timetable import OnTime as OnTime, Timetable as Timetable, Wish as Wish
