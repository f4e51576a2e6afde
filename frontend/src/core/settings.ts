/** The settings feed, and the search in it. */

import { text } from "../texts";
import type { Key } from "../texts";
import { DOMAIN } from "./hass";
import type { Hass } from "./hass";
import { settingName } from "./setting-names";

type TopicOf<K> = K extends `topic_${infer Name}` ? Name : never;
export type Topic = TopicOf<Key>;
export type Value = boolean | number | string;

export interface Setting {
  key: string;
  order: number;
  topic: Topic;
  control: "number" | "choice" | "switch" | "text";
  unit: string | null;
  owner: string;
  guarded: boolean;
  /** Whether the display is known to have it. If not, it has yet to be asked. */
  found: boolean;
  available: boolean;
  reading: boolean;
  pending: boolean;
  value: Value | null;
  options?: string[];
  bounds?: [number, number, number];
  /** Of a wall whose tiles differ: each one's value, by media player. */
  tiles?: Record<string, Value>;
}

/** By key. One that the display has turned out not to have is null. */
export type Feed = Record<string, Omit<Setting, "key"> | null | undefined>;

export function settingsIn(feed: Feed): Setting[] {
  return Object.entries(feed)
    .flatMap(([key, each]) => (each ? { ...each, key } : []))
    .sort((a, b) => a.order - b.order);
}

/** Lists a display's settings, without asking the display anything. */
export function fetchSettings({ connection }: Hass, id: string): Promise<Feed> {
  return new Promise((resolve, reject) => {
    const request = { type: `${DOMAIN}/subscribe_settings`, entity_id: id };
    const subscribed = connection.subscribeMessage(resolve, request, {
      resubscribe: false,
    });
    // The first message is sent along with the result.
    subscribed.then(
      (unsubscribe) => setTimeout(() => void unsubscribe().catch(reject)),
      reject,
    );
  });
}

/** One tile's place can spoil a wall, whose layout only administrators may change. */
export function isForAdmins({ guarded, owner, topic }: Setting): boolean {
  return guarded || (owner === "place" && topic === "tile_matrix");
}

/** Case, accents, hyphens, character widths and the kind of kana make no difference. */
function loosely(words: string): string {
  return words
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f-]/g, "")
    .replaceAll("ß", "ss")
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));
}

/** Each word must be in a setting's name, its key or its topic. */
export function matching(hass: Hass, settings: Setting[], query: string): Setting[] {
  const words = loosely(query).split(/\s+/);
  return settings.filter(({ key, topic }) => {
    const about = loosely(
      `${settingName(hass, key)} ${key} ${text(hass.language, `topic_${topic}`)}`,
    );
    return words.every((word) => about.includes(word));
  });
}
