/** Finds the entities that belong to a display's or a wall's media player. */

import { DOMAIN } from "./hass";
import type { Device, Entity, Hass, State } from "./hass";

export interface Display {
  id: string;
  name: string;
  area?: string;
  device?: Device;
  player: State;
  backlight?: State;
  remote?: State;
  signal?: State;
  problem?: State;
  hours?: State;
  calendar?: State;
  temperatures: State[];
}

const indexes = new WeakMap<Hass["entities"], Map<string | undefined, Entity[]>>();

/** Indexed once for each registry, so that 100 displays cost one pass over it. */
function siblingsOf(hass: Hass, id: string): Entity[] {
  let index = indexes.get(hass.entities);
  if (!index) {
    indexes.set(hass.entities, (index = new Map<string | undefined, Entity[]>()));
    for (const each of Object.values(hass.entities)) {
      if (each.platform === DOMAIN) {
        index.set(each.device_id, [...(index.get(each.device_id) ?? []), each]);
      }
    }
  }
  return index.get(hass.entities[id]?.device_id) ?? [];
}

/** Returns every state of a player's device, to tell when to draw it again. */
export function statesOf(hass: Hass, id: string): (State | undefined)[] {
  return siblingsOf(hass, id).map((each) => hass.states[each.entity_id]);
}

export function kindOf(hass: Hass, id: string): "display" | "wall" | undefined {
  if (hass.entities[id]?.platform !== DOMAIN || !id.startsWith("media_player.")) {
    return undefined;
  }
  const isWall =
    hass.states[id]?.attributes.group_entities ??
    siblingsOf(hass, id).some((each) => each.translation_key === "wall_problem");
  return isWall ? "wall" : "display";
}

export function playersOf(hass: Hass, kind: "display" | "wall"): string[] {
  return Object.keys(hass.entities).filter((id) => kindOf(hass, id) === kind);
}

export function displayOf(hass: Hass, id: string): Display | undefined {
  const [player, entity] = [hass.states[id], hass.entities[id]];
  if (!player || entity?.platform !== DOMAIN) return undefined;
  const all = (domain: string, ...keys: string[]): State[] =>
    siblingsOf(hass, id)
      .filter((each) => keys.includes(each.translation_key ?? ""))
      .filter((each) => each.entity_id.startsWith(`${domain}.`))
      .flatMap((each) => hass.states[each.entity_id] ?? []);
  const device = hass.devices[entity.device_id ?? ""];
  return {
    id,
    name: player.attributes.friendly_name ?? id,
    area: hass.areas[entity.area_id ?? device?.area_id ?? ""]?.name,
    device,
    player,
    backlight: all("number", "backlight")[0],
    remote: all("remote", "remote")[0],
    signal: all("binary_sensor", "signal")[0],
    problem: all("binary_sensor", "problem", "wall_problem")[0],
    hours: all("sensor", "power_on_time")[0],
    calendar: all("calendar", "schedule")[0],
    temperatures: all("sensor", "temperature"),
  };
}

export function isOn(display: Display): boolean {
  return display.player.state === "on";
}

export function isAvailable(display: Display): boolean {
  return display.player.state !== "unavailable";
}

/** Returns a state's number, unless it is unknown or unavailable. */
export function numberIn(state: State | undefined): number | undefined {
  const value = Number.parseFloat(state?.state ?? "");
  return Number.isFinite(value) ? value : undefined;
}
