/** Builds a dashboard from the displays and walls that exist. */

import { DISPLAY_CARD, SITE_CARD, STRATEGY, WALL_CARD, WEEK_CARD } from "./core/config";
import { areaOf, displayOf, playersIn, playersOf } from "./core/display";
import type { Display } from "./core/display";
import type { Hass } from "./core/hass";
import { candidatesFor, fetchSite, membersOf } from "./core/site";
import type { Site } from "./core/site";
import { text } from "./texts";

/** A graph of more displays than this cannot be read. */
const MAX_GRAPHED = 12;

function section(cards: object | object[], span = 1): object {
  return {
    type: "grid",
    column_span: span,
    cards: [cards]
      .flat()
      .map((card) => ({ grid_options: { columns: "full" }, ...card })),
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

/** These grow as displays are explored, so they are built apart from the cards. */
const PARTS = {
  history(hass: Hass, displays: Display[]): object[] {
    const entities = displays.flatMap(({ name, temperatures: [first] }) =>
      first ? { entity: first.entity_id, name } : [],
    );
    const isUseful = entities.length > 0 && entities.length <= MAX_GRAPHED;
    if (!isUseful || !hass.config.components.includes("history")) return [];
    const title = text(hass.language, "first_sensors");
    return [{ type: "history-graph", title, hours_to_show: 3, entities }];
  },
  calendar(hass: Hass, displays: Display[]): object[] {
    const walls = inOrder(hass, playersOf(hass, "wall")).filter((w) => w.calendar);
    // A wall's event would else be listed once more for each tile.
    const alike = walls.flatMap(({ player, calendar }) =>
      (player.attributes.group_entities ?? []).filter(
        (id) => !calendar?.attributes.differing_tiles?.includes(id),
      ),
    );
    const calendars = [
      ...walls,
      ...displays.filter(({ id }) => !alike.includes(id)),
    ].flatMap(({ calendar, name }) =>
      calendar ? { entity: calendar.entity_id, name } : [],
    );
    if (!calendars.length)
      return [{ type: "markdown", content: text(hass.language, "no_schedules") }];
    // Home Assistant's card does not say whose an event is, but it has the editor.
    const editor = {
      type: "calendar",
      title: text(hass.language, "edit_schedules"),
      initial_view: "listWeek",
      show_add_event: true,
      entities: calendars.map((each) => each.entity),
      grid_options: { columns: "full", rows: 8 },
    };
    return [{ type: `custom:${WEEK_CARD}`, calendars }, editor];
  },
};

function part(name: keyof typeof PARTS): object {
  return { column_span: 4, strategy: { type: `custom:${STRATEGY}`, part: name } };
}

async function generate(_config: object, hass: Hass): Promise<object> {
  const site = await fetchSite(hass);
  const facts = Object.values(site.displays);
  const views = {
    displays: controls(hass, site),
    site: facts.length
      ? [section({ type: `custom:${SITE_CARD}` }, 4), part("history")]
      : [],
    schedules: facts.some((each) => each.has_backups) ? [part("calendar")] : [],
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

/** What decides which cards there are, and their order. */
function outline(hass: Hass): string {
  return JSON.stringify(
    playersIn(hass).flatMap((id) => {
      // A state goes before its registry entry, and one change must not count twice.
      const state = hass.states[id];
      if (!state) return [];
      const { friendly_name, group_entities = [] } = state.attributes;
      return [[id, friendly_name, areaOf(hass, id), [...group_entities].sort()]];
    }),
  );
}

customElements.define(
  `ll-strategy-dashboard-${STRATEGY}`,
  class extends HTMLElement {
    static noEditor = true;
    static generate = generate;

    /** By default any new entity would rebuild the cards, and close their dialogs. */
    static shouldRegenerate(_config: object, before: Hass, now: Hass): boolean {
      return outline(before) !== outline(now);
    }

    static getCreateSuggestions(hass: Hass): object {
      return { title: text(hass.language, "displays"), icon: "mdi:television" };
    }
  },
);

customElements.define(
  `ll-strategy-section-${STRATEGY}`,
  class extends HTMLElement {
    static generate({ part }: { part: keyof typeof PARTS }, hass: Hass): object {
      return section(PARTS[part](hass, inOrder(hass, playersOf(hass, "display"))), 4);
    }
  },
);
