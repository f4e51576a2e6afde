/** Finds the entities that belong to a display's or a wall's media player. */

import { text } from "../texts";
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
  problems?: State;
  /** A wall's sensor that lists its tiles by their problems. */
  tileProblem?: State;
  hours?: State;
  calendar?: State;
  /** A wall's select for one picture or separate ones. */
  layout?: State;
  temperatures: State[];
}

interface Index {
  byDevice: Map<string | undefined, Entity[]>;
  players: string[];
}

const indexes = new WeakMap<Hass["entities"], Index>();

/** Made once for each registry, so that 100 displays cost one pass over it. */
function indexOf({ entities }: Hass): Index {
  let index = indexes.get(entities);
  if (!index) {
    indexes.set(entities, (index = { byDevice: new Map(), players: [] }));
    const { byDevice, players } = index;
    for (const each of Object.values(entities)) {
      if (each.platform !== DOMAIN) continue;
      byDevice.set(each.device_id, [...(byDevice.get(each.device_id) ?? []), each]);
      if (each.entity_id.startsWith("media_player.")) players.push(each.entity_id);
    }
  }
  return index;
}

function siblingsOf(hass: Hass, id: string): Entity[] {
  return indexOf(hass).byDevice.get(hass.entities[id]?.device_id) ?? [];
}

export function playersIn(hass: Hass): string[] {
  return indexOf(hass).players;
}

export function areaOf(
  { entities, devices, areas }: Hass,
  id: string,
): string | undefined {
  const { area_id, device_id = "" } = entities[id] ?? {};
  return areas[area_id ?? devices[device_id]?.area_id ?? ""]?.name;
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
  return playersIn(hass).filter((id) => kindOf(hass, id) === kind);
}

export function displayOf(hass: Hass, id: string): Display | undefined {
  const [player, entity] = [hass.states[id], hass.entities[id]];
  if (!player || entity?.platform !== DOMAIN) return undefined;
  const all = (domain: string, key: string): State[] =>
    siblingsOf(hass, id)
      .filter((each) => each.translation_key === key)
      .filter((each) => each.entity_id.startsWith(`${domain}.`))
      .flatMap((each) => hass.states[each.entity_id] ?? []);
  return {
    id,
    name: player.attributes.friendly_name ?? id,
    area: areaOf(hass, id),
    device: hass.devices[entity.device_id ?? ""],
    player,
    backlight: all("number", "backlight")[0],
    remote: all("remote", "remote")[0],
    signal: all("binary_sensor", "signal")[0],
    problems: all("sensor", "problems")[0],
    tileProblem: all("binary_sensor", "wall_problem")[0],
    hours: all("sensor", "power_on_time")[0],
    calendar: all("calendar", "schedule")[0],
    layout: all("select", "layout")[0],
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

export function nameOf(hass: Hass, id: string): string {
  return displayOf(hass, id)?.name ?? id;
}

/** Returns "Starting…", "Switching…" or the player's state. */
export function statusOf(hass: Hass, { player }: Display): string {
  const { activity } = player.attributes;
  return activity ? text(hass.language, activity) : hass.formatEntityState(player);
}
