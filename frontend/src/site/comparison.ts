/** The differences of one display, which can be ticked for a restore. */

import { html } from "lit";
import { live } from "lit/directives/live.js";

import type { Hass } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import type { View } from "../parts/element";
import { text } from "../texts";
import { CATEGORIES } from "./backups";
import type { Comparison } from "./backups";
import { table, verdict } from "./outcomes";

const SCHEDULE = /^schedule_\d+$/;
/** For these, no value means an empty slot, which can be restored. */
const SLOT = /^(schedule|holiday)_\d+$/;

interface Ticks {
  ticked: string[];
  tick: (keys: string[]) => void;
}

/** Returns what a restore must be asked to include, to write these settings. */
export function ownersOf({ rows }: Comparison, keys: string[]): string[] {
  return CATEGORIES.filter((owner) => keys.some((key) => rows?.[key]?.owner === owner));
}

/** `other` names what the display was compared with. */
export function renderComparison(
  hass: Hass,
  { differences, rows }: Comparison,
  other: string,
  ticks?: Ticks,
): View {
  const t = text.bind(null, hass.language);
  const keys = Object.keys(differences);
  if (!keys.length) return verdict(true, t("no_differences"));
  const writable = keys.filter(
    (key) =>
      (differences[key]?.other !== null || SLOT.test(key)) &&
      rows?.[key]?.owner !== "display",
  );
  const heading = (words: string, group: string[], label = words): unknown => {
    if (!ticks) return words;
    const { ticked, tick } = ticks;
    const own = group.filter((key) => writable.includes(key));
    const rest = ticked.filter((key) => !own.includes(key));
    const count = ticked.length - rest.length;
    return html`<label class="row">
      <input
        type="checkbox"
        aria-label=${label}
        .checked=${live(count > 0 && count === own.length)}
        .indeterminate=${live(count > 0 && count < own.length)}
        ?disabled=${!own.length}
        @change=${() => tick(count ? rest : [...rest, ...own])}
      />${words}
    </label>`;
  };
  // The schedules are restored as one.
  const schedules = keys.filter((key) => SCHEDULE.test(key));
  return table(
    [heading(t("setting"), keys, t("tick_all")), t("now"), other],
    Object.entries(differences).map(([key, values]) => [
      heading(settingName(hass, key), SCHEDULE.test(key) ? schedules : [key]),
      settingValue(hass, key, values.display, rows?.[key]),
      settingValue(hass, key, values.other, rows?.[key]),
    ]),
  );
}
