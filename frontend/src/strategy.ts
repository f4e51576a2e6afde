/** Builds a dashboard from the displays and walls that exist. */

import { DISPLAY_CARD, SITE_CARD, STRATEGY, WALL_CARD } from "./core/config";
import { displayOf } from "./core/display";
import type { Display } from "./core/display";
import type { Hass } from "./core/hass";
import { candidatesFor, fetchSite, membersOf } from "./core/site";
import type { Site } from "./core/site";
import { text } from "./texts";

/** A graph of more displays than this cannot be read. */
const MAX_GRAPHED = 12;

function section(card: object, span = 1): object {
  return {
    type: "grid",
    column_span: span,
    cards: [{ grid_options: { columns: "full" }, ...card }],
  };
}

function inOrder(hass: Hass, ids: string[]): Display[] {
  const collator = new Intl.Collator(hass.language, { numeric: true });
  const order = (each: Display): string => `${each.area ?? ""} ${each.name}`;
  return ids
    .flatMap((id) => displayOf(hass, id) ?? [])
    .sort((a, b) => collator.compare(order(a), order(b)));
}

/** A wall's tiles have no cards of their own: each opens from the wall's. */
function controls(hass: Hass, site: Site): object[] {
  const tiles = new Set(Object.values(site.walls).flatMap(membersOf));
  const walls = Object.entries(site.walls).map(([entity, { columns }]) =>
    section({ type: `custom:${WALL_CARD}`, entity }, columns > 2 ? 2 : 1),
  );
  const lone = Object.keys(site.displays).filter((id) => !tiles.has(id));
  const displays = inOrder(hass, lone).map(({ id }) =>
    section({ type: `custom:${DISPLAY_CARD}`, entity: id }),
  );
  const offersWall =
    !walls.length && hass.user?.is_admin && candidatesFor(site).length > 1;
  const all = [
    ...walls,
    ...displays,
    ...(offersWall ? [section({ type: `custom:${WALL_CARD}` })] : []),
  ];
  return all.length ? all : [section({ type: `custom:${SITE_CARD}` })];
}

function history(hass: Hass, displays: Display[]): object[] {
  const entities = displays.flatMap(({ name, temperatures: [first] }) =>
    first ? { entity: first.entity_id, name } : [],
  );
  const isUseful = entities.length > 0 && entities.length <= MAX_GRAPHED;
  if (!isUseful || !hass.config.components.includes("history")) return [];
  const title = text(hass.language, "first_sensors");
  return [section({ type: "history-graph", title, hours_to_show: 3, entities }, 4)];
}

async function generate(_config: object, hass: Hass): Promise<object> {
  const site = await fetchSite(hass);
  const displays = inOrder(hass, Object.keys(site.displays));
  const calendars = displays.flatMap((each) => each.calendar?.entity_id ?? []);
  const views = {
    displays: controls(hass, site),
    site: displays.length
      ? [section({ type: `custom:${SITE_CARD}` }, 4), ...history(hass, displays)]
      : [],
    schedules: calendars.length
      ? [
          section(
            { type: "calendar", initial_view: "listWeek", entities: calendars },
            4,
          ),
        ]
      : [],
  };
  return {
    views: Object.entries(views)
      .filter(([, sections]) => sections.length)
      .map(([path, sections]) => ({
        path,
        title: text(hass.language, path as keyof typeof views),
        type: "sections",
        max_columns: 4,
        sections,
      })),
  };
}

customElements.define(
  `ll-strategy-dashboard-${STRATEGY}`,
  class extends HTMLElement {
    static noEditor = true;
    static generate = generate;

    static getCreateSuggestions(hass: Hass): object {
      return { title: text(hass.language, "displays"), icon: "mdi:television" };
    }
  },
);
