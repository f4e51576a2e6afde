/** Words for a setting in which a wall's tiles differ. */

import { text } from "../texts";
import { formatRange } from "./formats";
import type { Hass } from "./hass";
import { settingValue } from "./setting-names";
import type { Setting, Value } from "./settings";
import type { Names } from "./tile-names";

/** Returns the range without its unit, if the values are amounts. */
export function rangeOf(hass: Hass, { control, tiles }: Setting): string | undefined {
  const values = Object.values(tiles ?? {}).filter((each) => typeof each === "number");
  return control === "number" && values.length > 1
    ? formatRange(hass, Math.min(...values), Math.max(...values))
    : undefined;
}

/** Names the tiles by their values, the rarest first. The majority needs no names. */
export function oddTiles(hass: Hass, setting: Setting, names: Names): string {
  const byValue = new Map<Value, string[]>();
  for (const [id, value] of Object.entries(setting.tiles ?? {})) {
    byValue.set(value, [...(byValue.get(value) ?? []), names[id] ?? id]);
  }
  const groups = [...byValue].sort(([, a], [, b]) => a.length - b.length);
  const [next = 0, most = 0] = groups.slice(-2).map(([, tiles]) => tiles.length);
  return groups
    .map(([value, tiles]) => {
      const isUsual = tiles.length === most && most > next;
      const who = isUsual ? text(hass.language, "other_tiles") : tiles.join(", ");
      return `${who}: ${settingValue(hass, setting.key, value, setting)}`;
    })
    .join(" · ");
}
