/** Numbers, dates and errors as the user's profile wants them. */

import { text } from "../texts";
import type { Values } from "../texts";
import { DOMAIN } from "./hass";
import type { Hass } from "./hass";

/** The profile's formats, each by a locale that writes so. */
const LOCALES: Record<string, string | undefined> = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
  DMY: "en-GB",
  MDY: "en-US",
  YMD: "sv",
};
const HOUR_CYCLES: Record<string, "h12" | "h23" | undefined> = { 12: "h12", 24: "h23" };

function localeFor(hass: Hass, format: string): string | undefined {
  return format === "system" ? undefined : (LOCALES[format] ?? hass.locale.language);
}

export function formatNumber(hass: Hass, value: number): string {
  const format = hass.locale.number_format;
  return value.toLocaleString(localeFor(hass, format), {
    useGrouping: format !== "none",
  });
}

export function formatAmount(hass: Hass, value: number, unit?: string | null): string {
  const isTight = !unit || (unit === "%" && hass.language !== "de");
  return `${formatNumber(hass, value)}${isTight ? "" : "\u00a0"}${unit ?? ""}`;
}

export function formatRange(
  hass: Hass,
  lowest: number,
  highest: number,
  unit?: string,
): string {
  const dash = lowest < 0 ? " … " : "–";
  return formatNumber(hass, lowest) + dash + formatAmount(hass, highest, unit);
}

function timeZoneOf(hass: Hass): string | undefined {
  return hass.locale.time_zone === "server" ? hass.config.time_zone : undefined;
}

export function formatMoment(hass: Hass, iso: string): string {
  const { date_format, time_format } = hass.locale;
  const [moment, timeZone] = [new Date(iso), timeZoneOf(hass)];
  const day = moment.toLocaleDateString(localeFor(hass, date_format), { timeZone });
  const time = moment.toLocaleTimeString(localeFor(hass, time_format), {
    timeZone,
    timeStyle: "short",
    hourCycle: HOUR_CYCLES[time_format],
  });
  return `${day} ${time}`;
}

/** Returns a moment as `2026-12-20 14:05`, which sorts, and which spreadsheets read. */
export function plainMoment(hass: Hass, moment: Date): string {
  return moment.toLocaleString("sv", { timeZone: timeZoneOf(hass) }).slice(0, 16);
}

interface Failure {
  code?: string | number;
  message?: string;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, unknown>;
}

/** Returns the key of an error of the integration. */
export function reasonOf(error: unknown): string | undefined {
  return (error as Failure | undefined)?.translation_key;
}

export async function formatError(hass: Hass, error: unknown): Promise<string> {
  const failure = (error ?? {}) as Failure;
  const { code, message, translation_domain: domain, translation_key: key } = failure;
  if (code === "unauthorized" || message === "Unauthorized") {
    return text(hass.language, "unauthorized");
  }
  // The websocket's own failures are numbers, or hold one.
  if (!message) return text(hass.language, "disconnected");
  if (!domain || !key) return message;
  const localize = await hass.loadBackendTranslation("exceptions", domain);
  const path = `component.${domain}.exceptions.${key}.message`;
  return localize(path, failure.translation_placeholders) || message;
}

/** Returns one of the integration's own translations, or nothing. */
export function ownText(hass: Hass, path: string, values?: Values): string {
  return hass.localize(`component.${DOMAIN}.${path}`, values);
}
