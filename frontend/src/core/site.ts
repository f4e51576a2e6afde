/** What the integration tells of displays and walls beyond their states. */

import { DOMAIN } from "./hass";
import type { Hass } from "./hass";
import type { Problem } from "./problems";
import { Subscription, subscribe } from "./subscription";
import type { Host } from "./subscription";

export interface DisplayFacts {
  address: string;
  monitor_id: number;
  has_backups: boolean;
  last_backup: string | null;
  can_be_tile: boolean;
  has_log: boolean;
  is_being_explored: boolean;
  /** In °C. */
  heat_limit: number;
  /** The hours that it had been on, while it does not tell them. */
  last_hours: number | null;
}

export interface Layout {
  /** Only a wall with an entry of its own has one; a chain's group does not. */
  name: string | null;
  columns: number;
  rows: number;
  compensation: boolean | null;
  tiles: (string | null)[];
  others: string[];
  is_matched: boolean;
  has_pattern: boolean;
}

export interface Job {
  id: string;
  kind: "back_up" | "compare" | "restore" | "read" | "change" | "read_log";
  /** None while it waits for another job. */
  percent: number | null;
  seconds_left: number | null;
  user_id: string | null;
}

/** Each part is by media player. */
export interface Site {
  displays: Record<string, DisplayFacts>;
  walls: Record<string, Layout>;
  /** The worst first. A wall has only its own here, and not its tiles'. */
  problems: Record<string, Problem[] | undefined>;
  jobs: Record<string, Job[] | undefined>;
}

export function membersOf(layout: Layout): string[] {
  return [...layout.tiles.flatMap((each) => each ?? []), ...layout.others];
}

/** Returns the displays that a wall may take: its own first, then long chains. */
export function candidatesFor(site: Site, wall?: Layout): string[] {
  const named = Object.values(site.walls).filter((w) => w !== wall && w.name !== null);
  const taken = new Set(named.flatMap(membersOf));
  const own = wall ? membersOf(wall) : [];
  const all = Object.entries(site.displays);
  const length = ({ address }: DisplayFacts): number =>
    all.filter(([, each]) => each.address === address).length;
  const byChain = [...all].sort(([, a], [, b]) => length(b) - length(a));
  const others = wall?.name === null ? [] : byChain.map(([id]) => id);
  return [...new Set([...own, ...others])].filter(
    (id) => site.displays[id]?.can_be_tile && !taken.has(id),
  );
}

export function hasWallNamed(site: Site, name: string): boolean {
  const names = Object.values(site.walls).map((each) => each.name?.toUpperCase());
  return names.includes(name.toUpperCase());
}

export function cancelJob(hass: Hass, id: string, job: Job): Promise<unknown> {
  return hass.callWS({ type: `${DOMAIN}/cancel_job`, entity_id: id, job: job.id });
}

/** Holds the site while an element is on the page. */
export function followSite(
  host: Host,
  shown?: (site: Site) => unknown,
): Subscription<Site> {
  return new Subscription(
    host,
    ({ language }) => ({ command: "subscribe_site", language }),
    { isShared: true, shown },
  );
}

/** It asks anew, since the cards' feed may lag behind the change that it is wanted for. */
export function fetchSite(hass: Hass): Promise<Site> {
  return new Promise((resolve) => {
    const stop = subscribe(
      hass.connection,
      { command: "subscribe_site" },
      (site: Site) => {
        stop();
        resolve(site);
      },
    );
  });
}
