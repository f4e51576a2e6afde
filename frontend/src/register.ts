/** Offers the cards and the dashboard in Home Assistant's pickers. */

import "./display/display-card";
import "./editor";
import "./site/site-card";
import "./site/week-card";
import "./strategy";
import "./wall/wall-card";

import { DISPLAY_CARD, SITE_CARD, STRATEGY, WALL_CARD } from "./core/config";
import { kindOf } from "./core/display";
import type { Hass } from "./core/hass";
import { text } from "./texts";

declare global {
  interface Window {
    customCards?: object[];
    customStrategies?: object[];
  }
}

type Kind = "display" | "wall" | "site" | "dashboard";

/** The texts are getters, since the language can change while the page is open. */
function entry(kind: Kind, type: string, more: object): object {
  return {
    type,
    get name() {
      return text(document.documentElement.lang, `${kind}_card`);
    },
    get description() {
      return text(document.documentElement.lang, `${kind}_card_description`);
    },
    ...more,
  };
}

const CARDS = [
  ["display", DISPLAY_CARD],
  ["wall", WALL_CARD],
  ["site", SITE_CARD],
] as const;

(window.customCards ??= []).push(
  ...CARDS.map(([kind, type]) =>
    entry(kind, type, {
      preview: true,
      getEntitySuggestion: (hass: Hass, entity: string) =>
        kindOf(hass, entity) === kind
          ? { config: { type: `custom:${type}`, entity } }
          : null,
    }),
  ),
);
(window.customStrategies ??= []).push(
  entry("dashboard", STRATEGY, { strategyType: "dashboard" }),
);
