/** What the ticked displays can be compared with, or restored from. */

import { nameOf } from "../core/display";
import { formatMoment, plainMoment } from "../core/formats";
import type { Hass } from "../core/hass";
import type { Site } from "../core/site";
import { text } from "../texts";
import type { Key } from "../texts";
import type { Backup } from "./backups";

export interface Source {
  /** For another display, its media player. */
  id: string;
  words: string;
  /** Gives each ticked display's backup. Another display has none. */
  backupFor?: (display: string) => Backup | undefined;
}

export type Group = [heading: Key, sources: Source[]];

/** A backup outlives its display. */
export function ownerOf(hass: Hass, { display, model, serial }: Backup): string {
  return display ? nameOf(hass, display) : `${model ?? ""} ${serial ?? ""}`;
}

function oneBackup(hass: Hass, backup: Backup, isObvious: boolean): Source {
  const { id, name, created } = backup;
  const owner = ownerOf(hass, backup);
  const hasDate = name.includes(plainMoment(hass, new Date(created)).slice(0, 10));
  const parts = [name, !hasDate && formatMoment(hass, created), !isObvious && owner];
  return { id, words: parts.filter(Boolean).join(" · "), backupFor: () => backup };
}

/** The last backup of each, and each name that any has. */
export function eachItsOwn(
  hass: Hass,
  site: Site,
  ids: string[],
  all: Backup[],
): Source[] {
  const byDisplay = new Map(ids.map((id) => [id, all.filter((b) => b.display === id)]));
  const own = (id: string): Backup[] => byDisplay.get(id) ?? [];
  const last: Source = {
    id: "last",
    words: text(hass.language, "last_backup"),
    backupFor: (id) =>
      own(id).find(
        ({ kind, created }) =>
          ["manual", "automatic"].includes(kind) &&
          created === site.displays[id]?.last_backup,
      ),
  };
  const named = [...new Set(ids.flatMap(own).map((each) => each.name))].map(
    (name): Source => ({
      id: `name ${name}`,
      words: name,
      backupFor: (id) => own(id).find((each) => each.name === name),
    }),
  );
  return [last, ...named].filter((each) => ids.some((id) => each.backupFor?.(id)));
}

/** The likeliest come first. */
export function sourcesFor(
  hass: Hass,
  site: Site,
  ids: string[],
  backups: Backup[],
  withDisplays: boolean,
): Group[] {
  const [only] = ids.length === 1 ? ids : [];
  const displays = Object.entries(withDisplays ? site.displays : {})
    .filter(([id, facts]) => facts.has_backups && id !== only)
    .map(([id]): Source => ({ id, words: nameOf(hass, id) }));
  const single = (isOwn: boolean): Source[] =>
    backups
      .filter((each) => (each.display === only) === isOwn)
      .map((each) => oneBackup(hass, each, isOwn));
  const shared = eachItsOwn(hass, site, ids, backups).filter((each) =>
    ids.every((id) => each.backupFor?.(id)),
  );
  const groups: Group[] = [
    ["own_backups", only ? single(true) : shared],
    ["displays", displays],
    [only ? "other_backups" : "one_for_all", single(false)],
  ];
  return groups.filter(([, sources]) => sources.length);
}
