/** Words for settings and their values, from the integration's translations. */

import { text } from "../texts";
import { formatAmount, ownText } from "./formats";
import type { Hass } from "./hass";
import type { Feed } from "./settings";

const PLATFORMS = ["number", "select", "switch", "text"];
const TEXTS = /^(name_of_.+|asset_data_\d|time_server_name)$/;

/** For the moment before the translations have loaded. */
function spelledOut(key: string): string {
  const words = key.replaceAll("_", " ");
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
  const name =
    PLATFORMS.map((each) => ownText(hass, `entity.${each}.${key}.name`)).find(
      Boolean,
    ) ?? ownText(hass, `selector.setting.options.${key}`);
  if (name) return name;
  if (key.startsWith("name_of_")) {
    return text(hass.language, "input_name", { input: inputName(hass, key.slice(8)) });
  }
  return key === "volume" ? text(hass.language, key) : spelledOut(key);
}

/** Its row tells a choice's code from a number, and gives the unit. */
export function settingValue(
  hass: Hass,
  key: string,
  value: unknown,
  row?: Feed[string],
): string {
  const code = (number: number | string): string =>
    text(hass.language, "code", { number });
  if (typeof value === "boolean") return text(hass.language, value ? "on" : "off");
  if (typeof value === "number") {
    return row?.control === "choice"
      ? code(value)
      : formatAmount(hass, value, row?.unit);
  }
  if (typeof value === "string" && value) {
    if (row ? row.control === "text" : TEXTS.test(key)) return value;
    if (/^code \d+$/.test(value)) return code(value.slice(5));
    if (key === "input") return inputName(hass, value);
    const kind = key === "weekend" || key === "days" ? "weekday" : key;
    const paths = [
      `entity.select.${key}.state`,
      `selector.${kind}.options`,
      "selector.choice.options",
      "entity.select.pip_input.state",
    ];
    return (
      paths.map((path) => ownText(hass, `${path}.${value}`)).find(Boolean) ?? value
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
