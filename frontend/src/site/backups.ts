/** The backup actions, and what they answer. */

import { DOMAIN, perform } from "../core/hass";
import type { Hass } from "../core/hass";
import type { Feed } from "../core/settings";

export type BackupJob = "back_up" | "compare" | "restore";

/** The kinds of settings that a restore writes only when asked to. */
export const CATEGORIES = ["place", "panel", "locks", "link", "address", "slot_power"];

export interface Backup {
  id: string;
  name: string;
  kind: "manual" | "automatic" | "before_restore" | "imported";
  created: string;
  model: string | null;
  serial: string | null;
  /** Its display's media player, while that is set up. */
  display: string | null;
  /** The media players of the displays whose reference it is. */
  pinned_for: string[];
}

export interface Comparison {
  differences: Record<string, { display: unknown; other: unknown }>;
  /** The display's rows, for their units and owners. The card adds them. */
  rows?: Feed;
}

export interface Report {
  changed: string[];
  failed: Record<string, { wanted: unknown; found: unknown }>;
  skipped: Record<string, string>;
  saved_as: string[];
}

/** What `set_settings` answers for one display. */
export interface Changes {
  changed: string[];
  unchanged: string[];
  kept: string[];
  refused: Record<string, string>;
}

export interface Failure {
  error: string;
  reason?: string;
}

export type Outcome = Comparison | Report | Changes | { name: string } | Failure;

export function respond<T>(hass: Hass, action: string, data: object = {}): Promise<T> {
  return perform<T>(hass, `${DOMAIN}.${action}`, data, { responds: true });
}

/** Newest first. */
export async function listBackups(hass: Hass): Promise<Backup[]> {
  return (await respond<{ backups: Backup[] }>(hass, "list_backups")).backups;
}
