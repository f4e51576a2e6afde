"""Every time and limit of the library, under its source. Times are in seconds."""

# ---- Set by the manuals

#: "More than 600 ms" between packets, on the models that ask for a gap.
GAP = 0.62
#: Nothing may be sent for this long after the reply to power, or to a change of input.
POWER_PAUSE = 15.0
INPUT_PAUSE = 10.0
#: The highest value of the setting Power-on delay.
LONGEST_POWER_ON_DELAY = 50

# ---- Taken from NEC's SDK

#: It waits this long for a reply, so no display is given more.
LONGEST_REPLY_TIME = 7.0
#: Twice what it allows for Auto ID. Without a word, a search shows what happened.
AUTO_ID_TIMEOUT = 60.0

# ---- Chosen to cover what owners have reported

#: A display takes its next client about a second after the last one has left.
TCP_REOPEN_DELAY = 1.1
#: So a refused connection is tried again after each of these.
REFUSED_CONNECTION_DELAYS = (0.4, 0.8, 1.2)
#: Starts take up to 90 s. A caller waits this long for a display to be ready.
READY_TIMEOUT = 120
#: Then the display is unavailable. Its callers have had their own error by then.
BUSY_TIMEOUT = READY_TIMEOUT + 10
#: A display that was off may be silent for this long because it is starting.
SILENCE_WHILE_OFF = 95.0
#: For this long after a start, a display may lose a change or drop out again.
WARM_UP = 45.0
#: For this long after a change of input, a refusal says nothing of what it supports.
INPUT_SETTLES = 20.0
#: For this long after going off, a display may leave the link or not start again.
WIND_DOWN = 60.0

# ---- Our choice: sharing the wire

#: Routine polls leave over half of the wire's time free.
POLL_SHARE = 0.48
#: They leave more while a backup or other one-off work waits.
POLL_SHARE_BESIDE_JOBS = 0.4
#: While displays catch up or are explored, polls take only what it needs to ask each
#: for its power within so many exchanges, and never less than the lowest share. On a
#: longer chain than this they take the lowest, since finishing sooner helps more.
POLL_ROUND_WHILE_READING = 32
LOWEST_POLL_SHARE = 0.06
LONGEST_CHAIN_FOR_POLL_ROUND = 10
#: After this many turns in a row, a priority leaves one to those below it.
TURNS_IN_A_ROW = 24
#: Fewer for questions, since a flood of them must not hide that a display went off.
QUESTION_TURNS_IN_A_ROW = 6
#: Callers that may wait at one priority. One action on a full chain makes 100.
MAX_CALLS_PER_DISPLAY = 100
MAX_CALLS_PER_WIRE = 500
#: More would go on arriving after the button was let go.
MAX_WAITING_KEYS = 5
MAX_ADJUSTMENT_WHILE_BUSY = 5
#: On a long chain, or a new display, the interval of power stretches up to this many
#: times less than the others.
POWER_POLL_WEIGHT = 12
#: The same for faults and the signal. More would hold up the power polls of a wall.
ALARM_POLL_WEIGHT = 8
#: Polls wake on these ticks of a second, so that many wires share a wake-up.
POLL_TICKS = 10
#: Work that failed through a bug is not begun again at once.
REST_AFTER_BUG = 5.0

# ---- Our choice: sharing the connection with other controllers

LONGEST_BURST = 6.0
#: The connection is left free for this many times as long as it was held.
REST_FACTOR = 5.0
#: The rest after a bridge has dropped us for another client, and the longest of any.
LONGEST_REST = 120.0
#: How long an unused connection stays open, if it is not needed for polls.
LINGER = 1.0
#: Another controller may hold the connection for this long without being an outage.
SILENCE_WHILE_SHARED = 300.0

#: After this many connections in a row have been taken from us, we back off. The rest
#: doubles each time. It is over once a connection has lasted so long.
LOSSES_BEFORE_BACKING_OFF = 5
FIRST_BACK_OFF = 15.0
UNCONTESTED_AFTER = 90.0

# ---- Our choice: replies. A real M551 answers in 135 to 150 ms

REPLY_TIMEOUT = 2.0
#: For commands that make the display write to its memory.
SLOW_REPLY_TIMEOUT = 5.0
#: For asking a busy display again and again whether it is ready.
QUICK_REPLY_TIMEOUT = 0.8
#: How long a frame that may draw no reply has the wire to itself: until replies have
#: been timed, and at the least.
FIRST_REPLY_WAIT = 0.8
SHORTEST_REPLY_WAIT = 0.25
#: The longest that replies to one group frame are collected.
LONGEST_GROUP_EXCHANGE = 20.0
#: How often one command is sent, counting repeats for replies that were in doubt.
MAX_SENDS = 8
#: A reply that comes later than this can pass for another's.
LATE_REPLY_WINDOW = 30.0
#: However many replies may be late, three equal ones are believed.
MAX_LATE_REPLIES = 2
#: How long, and how many, believed replies stay comparable with the next.
RECENT_REPLY_TIME = 10.0
MAX_RECENT_REPLIES = 16
#: This many frames lost within the window bring the gap back for a while, which
#: doubles each time.
LOSS_COUNT = 3
LOSS_WINDOW = 120.0
FIRST_SLOWDOWN = 600.0
LONGEST_SLOWDOWN = 86_400.0

# ---- Our choice: connections

CONNECT_TIMEOUT = 4.0
#: A name's next address is tried beside one that has not answered by then. Not sooner,
#: since both may be one display's, which takes one client.
NEXT_ADDRESS_AFTER = 0.75
RESOLVE_TIMEOUT = 2.0
SERIAL_REOPEN_DELAY = 0.1
RECONNECT_INTERVAL = 4.0
#: Silence that changes no state, as when a network stalls. A connection on which
#: nothing is answered for longer may be half-open, and is given up.
SILENCE = 20.0
#: After this long without traffic, one timeout is enough to suspect that.
IDLE_AFTER = 5.0
#: Connections in a row that the peer may close unanswered before that is a refusal.
MAX_UNANSWERED_CONNECTIONS = 3
#: A connection that the peer ends this soon is reopened only after the delay.
BRIEF_CONNECTION = 2.0
BRIEF_CONNECTION_DELAY = 0.7
#: Bytes without a frame: enough to doubt the peer if they follow so many of our frames
#: in a row, and enough to hang up.
SUSPECT_NOISE = 4
SUSPECT_ANSWERS = 2
MAX_NOISE = 16_384
#: Bytes of a bridge's greeting.
MAX_GREETING = 1024
#: Frames that diagnostics keep.
TRACED_FRAMES = 100

# ---- Our choice: requests

#: Keeps a slider to a few writes even where replies are instant.
WRITE_SPACING = 0.125
#: Before a write is read back. Long enough for a slider's next value to come first.
CHECK_DELAY = 0.3
CHECK_INTERVAL = 1.0
#: How long a change may take to show, beyond its pause, before each repeat.
REPEAT_DELAYS = (2.0,)
WARM_UP_REPEAT_DELAYS = (2.0, 4.0, 8.0)
#: Before a write that was not acknowledged is sent again.
RETRY_DELAY = 0.5
WIND_DOWN_RETRY_DELAY = 2.0
#: How often a display that is otherwise well may fail a write in each way.
MAX_NULL_REPLIES = 2
MAX_SILENCES = 3
#: How often a key or action is tried while its display comes and goes.
MAX_CALL_TRIES = 8
#: Weighty writes that follow each other this closely share one check of the serial.
SERIAL_FRESH_FOR = 2.0
#: How often a display that is on and well may withhold its serial before a write fails.
MAX_SERIAL_FAILURES = 3
#: Between comparisons of the serial of a display that is off, and tells it then.
SERIAL_INTERVAL_IN_STANDBY = 60.0
#: Calls with one origin that follow each other this closely are one scene.
SCENE_GAP = 2.0
#: An adjustment that has waited this long counts as made on a busy display.
ADJUSTMENT_LATE_AFTER = 1.0
#: Before reading what a key has changed.
KEY_EFFECT_DELAY = 0.5
#: The JVC's manual gives no pause after power. Readiness is checked after this one.
JVC_POWER_PAUSE = 5.0

# ---- Our choice: reads

#: How often a busy display is asked: by itself, and after a pause was not enough.
ASK_INTERVAL = 0.9
ASK_INTERVAL_AFTER_PAUSE = 2.0
#: How often a display is polled that is gone, or has a value kept for its start.
WAITING_POLL_INTERVAL = 5.0
#: A feature is absent after its second refusal. The wait outlasts a busy spell.
PROBE_AGAIN_AFTER = 15.0
#: The same for a feature that the display is known to have.
READ_AGAIN_AFTER = 3.0
#: Absent features are looked for no more often than this, whoever asks.
LOOK_FOR_ABSENT_EVERY = 300.0
#: Second refusals that one proof of a display's being well may follow.
PROBES_PER_PROOF = 8
#: Two displays switched by hand within this time suggest that all were.
SWITCHED_TOGETHER = 10.0

# ---- Our choice: walls

#: When no further tile has become ready for this long, the rest are not waited for.
WALL_LAG_LIMIT = 20.0
#: The longest wait for the wires of a wall to be free together: an exchange and a gap.
WALL_LINE_UP_LIMIT = 1.5
#: A write to a wall across chains ends this long after its first tile is done.
WALL_WAIT_LIMIT = 3.0

# ---- Our choice: finding displays

#: Silent IDs in a row that end a search. Fewer do when displays answer ALL themselves.
SILENT_RUN = 3
SILENT_RUN_AFTER_ALL = 2
#: No question of a search waits longer, whatever the peer does.
SEARCH_TIMEOUT = 300.0
MAX_SEARCH_RECONNECTS = 5
#: Monitor IDs that the roll call listens for at once.
ROLL_CALL_OVERLAP = 8
MAX_SCAN_ADDRESSES = 1024
SCAN_CONCURRENCY = 64
SCAN_CONNECT_TIMEOUT = 1.5
AUTO_ID_PROGRESS_INTERVAL = 1.0
