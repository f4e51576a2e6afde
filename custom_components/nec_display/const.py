"""Names that are stored in config entries or shared between modules."""

import logging
from typing import Final

from .control import Rate

DOMAIN: Final = "nec_display"
LOGGER = logging.getLogger(__package__)

CONF_BAUDRATE: Final = "baudrate"
CONF_DISPLAYS: Final = "displays"
CONF_DEVICE_NUMBER: Final = "slot"
CONF_FORMER_ENTRY: Final = "former_entry_id"
CONF_SHARED_IDS: Final = "shared_ids"
CONF_CONFIRM: Final = "confirm"

CONF_PACE: Final = "pace"
CONF_WAITING: Final = "waiting"
CONF_SHARE_CONNECTION: Final = "share_connection"
CONF_WAKE_ACTION: Final = "wake_action"
CONF_WALLS: Final = "walls"
CONF_SOURCES: Final = "sources"
CONF_ALL_ENTITIES: Final = "all_entities"
CONF_JVC_VOLUME: Final = "jvc_volume"
CONF_INTERVALS: Final = {rate: f"{rate}_interval" for rate in Rate}
CONF_LAYOUT: Final = "layout"
CONF_AUTOMATIC_BACKUPS: Final = "automatic_backups"
CONF_HEAT_LIMIT: Final = "heat_limit"
CONF_SIGNAL_DELAY: Final = "signal_delay"
CONF_POWER_SAVE_IS_PROBLEM: Final = "power_save_is_problem"

#: In °C: the limit, and how far a display must cool below it for the problem to end.
DEFAULT_HEAT_LIMIT: Final = 60
HEAT_MARGIN: Final = 3
#: The share of a proof-of-play log from which it counts as filling up.
LOG_FILLING_FROM: Final = 0.9

CLOCK: Final = "clock"
PROOF_OF_PLAY: Final = "proof_of_play"
#: Listeners hear of these as of a feature: a display's list of problems has changed,
#: and it may now differ less, or more, from its pinned backup.
PROBLEMS: Final = "problems"
REFERENCE: Final = "reference"

TILE_MATRIX: Final = "tile_matrix"
TILE_COMPENSATION: Final = "tile_compensation"
TILE_MEMORY: Final = "video_wall_settings_memory"
#: Columns, rows and position: the part of a picture that a tile shows.
TILE_PLACE: Final = ("tile_columns", "tile_rows", "tile_position")

#: Sent when an entry's displays have started or stopped running.
SIGNAL_DISPLAYS_CHANGED: Final = f"{DOMAIN}_displays_changed"
#: Sent when something has changed that the cards show and no entity has.
SIGNAL_SITE_CHANGED: Final = f"{DOMAIN}_site_changed"
#: Sent when a backup has become, or ceased to be, a display's reference.
SIGNAL_PINS_CHANGED: Final = f"{DOMAIN}_pins_changed"
#: Fired for each display whose problem is told to have started or ended.
EVENT_PROBLEM: Final = f"{DOMAIN}_problem"

# Times in seconds, all of our choice. The library's are in control/tuning.py.

#: Between a change and its being stored, so that many are stored at once.
SAVE_DELAY: Final = 10
#: A page fetches a registry only once its changes have paused for half a second.
REGISTRY_PAUSE: Final = 1.25
#: Before a chore runs again: after it has failed, and after it has worked.
CHORE_RETRY_AFTER: Final = 600
CHORE_REST: Final = 1
#: For input names and the like, and for features that a display did not have.
FACTS_INTERVAL: Final = 1800
FEATURES_INTERVAL: Final = 86_400
SCHEDULES_INTERVAL: Final = 86_400
#: A look at a calendar or a wall has it read again, if it was not within this time.
FRESH_FOR: Final = 300
#: An event that is missing may come back, as when a replacement is given a backup.
KEEP_EVENT_TEXTS_FOR: Final = 30 * 86_400
CLOCK_INTERVAL: Final = 3600
#: A clock that is wrong may be set by hand at any time.
WRONG_CLOCK_INTERVAL: Final = 600
CLOCK_TOLERANCE: Final = 300
BACKUP_INTERVAL: Final = 7 * 86_400
COMPARE_INTERVAL: Final = 86_400
LOG_INTERVAL: Final = 3600
#: How long a display must lack a signal, or keep silent, to have a problem.
DEFAULT_SIGNAL_DELAY: Final = 60
SILENCE_IS_OUTAGE_AFTER: Final = 35
#: A missing signal is read once more this long before it would become a problem.
LAST_LOOK: Final = 3
#: How long a problem lasts before it is told: most kinds, those that a wall's tiles
#: get one after another, and an outage. Then how long it must be over.
ALERT_DELAY: Final = 5
ALERT_WALL_DELAY: Final = 30
ALERT_OUTAGE_DELAY: Final = 45
ALERT_END_DELAY: Final = 30
#: How much longer the alert of a start, and of an end, may wait for other displays.
ALERT_PATIENCE: Final = 30
ALERT_END_PATIENCE: Final = 120
#: How long an alert waits for automations to finish with the one before.
ALERT_TURN: Final = 10
#: Before looking for a display: after another has answered in its place, and after it
#: has become unavailable by silence. The wait then doubles, up to the longest.
SEARCH_AFTER_MIX_UP: Final = 1
SEARCH_AFTER_SILENCE: Final = 15
LONGEST_SEARCH_INTERVAL: Final = 6 * 3600
#: Reads of all settings that are asked for within this time are one.
SAME_READ_WITHIN: Final = 0.25
#: The tiles of a wall all ask for the wake action, and an infrared code may toggle.
WAKE_ONCE_WITHIN: Final = 20.0
#: For ending Identify's sign: the first and the longest wait between tries, and how
#: long an entry that is unloading still tries.
SIGN_FIRST_RETRY: Final = 0.25
SIGN_LONGEST_RETRY: Final = 30
SIGN_LAST_CHANCE: Final = 3
#: A flat colour to match tiles by ends by itself after this.
PATTERN_LASTS: Final = 600
#: Between the checks of a wall's places. On a long or slow chain it stretches, so that
#: they take no more than this share of the wire.
PLACE_CHECK_INTERVAL: Final = 40
PLACE_CHECK_SHARE: Final = 0.125
#: Changes within this time go to the cards as one message.
SITE_FEED_DELAY: Final = 0.25
SETTINGS_FEED_DELAY: Final = 0.5
#: Entities come and go in bursts, and sentences are made anew after each.
SENTENCES_DELAY: Final = 1.0
#: Nobody stands in front of a speaker for the length of a display's start.
ANSWER_WITHIN: Final = 4.0
