/** Names for tiles. Default names differ only at their ends, which a tile cuts off. */

import { text } from "../texts";
import { displayOf, nameOf } from "./display";
import type { Hass } from "./hass";
import { membersOf } from "./site";
import type { Layout, Site } from "./site";

/** By media player. */
export type Names = Record<string, string | undefined>;

/** A list of more names than this is not read. */
const MAX_NAMED = 3;

function withoutPort(address: string): string {
  return address.replace(/:\d+$/, "");
}

/** Leaves out the first parts of an address, as far as all have them. */
function endOf(address: string, all: string[]): string {
  const starts = [...address.matchAll(/[.:/]/g)].map(({ index }) =>
    address.slice(0, index + 1),
  );
  const shared = starts.filter((start) => all.every((each) => each.startsWith(start)));
  const { length } = shared.pop() ?? "";
  return length ? `…${address.slice(length - 1)}` : address;
}

/** A name that the user gave stays. Any other is the monitor ID, the address or both. */
export function tileNames(hass: Hass, site: Site, layout: Layout): Names {
  const ids = membersOf(layout);
  const facts = ids.flatMap((id) => site.displays[id] ?? []);
  const count = (values: unknown[]): number => new Set(values).size;
  const addresses = facts.map((each) => each.address);
  const needsPort = count(addresses.map(withoutPort)) < count(addresses);
  const host = (address: string): string =>
    needsPort ? address : withoutPort(address);

  const short = (id: string): string => {
    const [name, own] = [nameOf(hass, id), site.displays[id]];
    const device = displayOf(hass, id)?.device;
    if (!own || device?.name_by_user || name !== device?.name) return name;
    const number = `ID ${own.monitor_id}`;
    if (count(facts.map((each) => each.monitor_id)) === facts.length) return number;
    if (count(addresses) === facts.length) return host(own.address);
    return `${number} ${endOf(host(own.address), addresses.map(host))}`;
  };
  return Object.fromEntries(ids.map((id) => [id, short(id)]));
}

export function listOf(hass: Hass, names: string[]): string {
  return names.length > MAX_NAMED
    ? text(hass.language, "tile_count", { count: names.length })
    : names.join(" · ");
}
