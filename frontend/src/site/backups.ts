/** The backup actions, and what they answer. */

import { DOMAIN, perform } from "../core/hass";
import type { Hass } from "../core/hass";

export type Job = "back_up" | "compare" | "restore";

/** The kinds of settings that a restore writes only when asked to. */
export const CATEGORIES = ["place", "panel", "locks", "link", "address", "slot_power"];

export interface Backup {
  id: string;
  name: string;
  kind: string;
  created: string;
  model: string | null;
  serial: string | null;
  /** Its display's media player, while that is set up. */
  display: string | null;
}

export interface Comparison {
  differences: Record<string, { display: unknown; other: unknown }>;
}

export interface Report {
  changed: string[];
  failed: Record<string, { wanted: unknown; found: unknown }>;
  skipped: Record<string, string>;
  saved_as: string[];
}

export type Outcome = Comparison | Report | { name: string } | { error: string };

/** Newest first. */
export async function listBackups(hass: Hass): Promise<Backup[]> {
  const action = `${DOMAIN}.list_backups`;
  return (await perform<{ backups: Backup[] }>(hass, action, {}, { responds: true }))
    .backups;
}

export async function run(
  hass: Hass,
  job: Job,
  id: string,
  data: object,
): Promise<Outcome | undefined> {
  const responses = await perform<Record<string, Outcome>>(
    hass,
    `${DOMAIN}.${job}_settings`,
    { entity_id: id, ...data },
    { responds: true },
  );
  return responses[id];
}
