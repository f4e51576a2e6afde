/** A display's whole proof-of-play log as a CSV file. */

import type { Display } from "../core/display";
import { plainDay } from "../core/formats";
import type { Hass } from "../core/hass";
import { respond } from "../site/backups";
import { download } from "../site/csv";
import type { Cell } from "../site/csv";

/** The headings are the action's own fields, so that a script can read either. */
const FIELDS = [
  "number",
  "time",
  "event",
  "source",
  "signal",
  "width",
  "height",
  "picture_shown",
  "audio_input",
  "audio_present",
  "sound_playing",
];

type LogRecord = Record<string, string | number | boolean | null>;

function cellOf(record: LogRecord, field: string): Cell {
  const value = record[field] ?? undefined;
  if (typeof value === "boolean") return Number(value);
  return field === "time" && value
    ? { verbatim: String(value).replace("T", " ") }
    : value;
}

export async function downloadLog(hass: Hass, { id, name }: Display): Promise<void> {
  const answer = await respond<Record<string, { records: LogRecord[] } | undefined>>(
    hass,
    "get_proof_of_play",
    { entity_id: id, mode: "all" },
  );
  const rows = (answer[id]?.records ?? []).map((each) =>
    FIELDS.map((field) => cellOf(each, field)),
  );
  download(`${name} proof-of-play ${plainDay(hass)}.csv`, [FIELDS, ...rows]);
}
