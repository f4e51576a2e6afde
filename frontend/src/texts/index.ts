/** The cards' own words. Those of entities and errors come from the integration. */

import { de } from "./de";
import { en } from "./en";
import { ja } from "./ja";

export type Key = keyof typeof en;
export type Values = Record<string, string | number>;

const LANGUAGES: Record<string, Record<Key, string> | undefined> = { en, de, ja };

export function isKey(key: string): key is Key {
  return key in en;
}

/** A text with a bar has one form for a `count` of one, and one for all others. */
export function text(language: string, key: Key, values: Values = {}): string {
  const [one = "", other = one] = (LANGUAGES[language.slice(0, 2)] ?? en)[key].split(
    "|",
  );
  const form = values.count === 1 ? one : other;
  return form.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ""));
}
