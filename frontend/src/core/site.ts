/** What the integration tells of displays and walls beyond their states. */

import type { ReactiveController, ReactiveControllerHost } from "lit";

import { DOMAIN } from "./hass";
import type { Hass } from "./hass";
import type { Problem } from "./problems";
import { subscribe } from "./subscription";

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

interface Feed {
  site?: Site;
  followers: Set<(site: Site) => void>;
  stop: () => void;
}

/** By language. All cards of a page share one, as there may be a hundred. */
const feeds = new Map<string, Feed>();

/** Calls `follower` with the site, and with each change, until the result is called. */
function followSite(
  { connection, language }: Hass,
  follower: (site: Site) => void,
): () => void {
  const feed: Feed = feeds.get(language) ?? {
    followers: new Set(),
    stop: subscribe(
      connection,
      { command: "subscribe_site", language },
      (parts: Site) => {
        const site = (feed.site = { ...feed.site, ...parts });
        for (const each of feed.followers) each(site);
      },
    ),
  };
  feeds.set(language, feed);
  feed.followers.add(follower);
  if (feed.site) follower(feed.site);
  return () => {
    feed.followers.delete(follower);
    if (feed.followers.size) return;
    feed.stop();
    feeds.delete(language);
  };
}

/** Holds the site while its element is on the page. */
export class SiteFollower implements ReactiveController {
  value?: Site;
  private language?: string;
  private stop?: () => void;

  /** `shown` returns the part whose changes draw the element again. */
  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement & { hass?: Hass },
    private readonly shown?: (site: Site) => unknown,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const { host, shown } = this;
    if (!host.hass || !host.isConnected || host.hass.language === this.language) return;
    this.hostDisconnected();
    this.language = host.hass.language;
    this.stop = followSite(host.hass, (site) => {
      const isSame =
        shown &&
        this.value &&
        JSON.stringify(shown(this.value)) === JSON.stringify(shown(site));
      this.value = site;
      if (!isSame) host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    this.stop?.();
    this.stop = this.language = undefined;
  }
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
