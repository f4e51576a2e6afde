/** Words for settings and their values, from the entities' translations. */

import { text } from "../texts";
import { formatNumber, ownText } from "./formats";
import type { Hass } from "./hass";

const PLATFORMS = ["number", "select", "switch", "text"];
const ABBREVIATIONS = /\b(hdmi|dvi|vga|usb|lan|hdr|hdcp|edid|cec|nfc|dp|pc|id|h|v)\b/g;

/** Settings without an entity have only their English name in the backup's format. */
function spelledOut(key: string): string {
  const words = key.replaceAll("_", " ").replace(ABBREVIATIONS, (a) => a.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function inputName(hass: Hass, key: string): string {
  return ownText(hass, `entity.select.pip_input.state.${key}`) || spelledOut(key);
}

export function settingName(hass: Hass, key: string): string {
  const [, series, number = ""] = /^(schedule|holiday)_(\d+)$/.exec(key) ?? [];
  if (series === "schedule" || series === "holiday") {
    return text(hass.language, series, { number });
  }
  if (key.startsWith("name_of_")) {
    return text(hass.language, "input_name", { input: inputName(hass, key.slice(8)) });
  }
  if (key === "volume") return text(hass.language, key);
  const names = PLATFORMS.map((each) => ownText(hass, `entity.${each}.${key}.name`));
  return names.find(Boolean) ?? spelledOut(key);
}

export function settingValue(hass: Hass, key: string, value: unknown): string {
  if (typeof value === "boolean") return text(hass.language, value ? "on" : "off");
  if (typeof value === "number") return formatNumber(hass, value);
  if (typeof value === "string") {
    if (key === "input") return inputName(hass, value);
    const kind = key === "weekend" || key === "days" ? "weekday" : key;
    return (
      ownText(hass, `entity.select.${key}.state.${value}`) ||
      ownText(hass, `selector.${kind}.options.${value}`) ||
      value
    );
  }
  if (Array.isArray(value)) {
    return value.map((each) => settingValue(hass, key, each)).join(", ");
  }
  if (!value) return "—";
  return Object.entries(value)
    .filter(([field]) => field !== "slot")
    .map(([field, part]) => {
      const name = ownText(hass, `services.set_schedule.fields.${field}.name`);
      return `${name || spelledOut(field)}: ${settingValue(hass, field, part)}`;
    })
    .join(" · ");
}
