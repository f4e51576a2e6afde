/** Numbers, dates and errors as the user's profile wants them. */

import { text } from "../texts";
import type { Values } from "../texts";
import { DOMAIN } from "./hass";
import type { Hass } from "./hass";
import { fromCelsius } from "./heat";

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
/** Each with its minutes. */
const AGE_UNITS = [
  [1440, "day"],
  [60, "hour"],
] as const;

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

export function formatTime(hass: Hass, moment: string | number): string {
  const format = hass.locale.time_format;
  return new Date(moment).toLocaleTimeString(localeFor(hass, format), {
    timeZone: timeZoneOf(hass),
    timeStyle: "short",
    hourCycle: HOUR_CYCLES[format],
  });
}

function formatDay(hass: Hass, moment: string | number, parts = {}): string {
  const locale = localeFor(hass, hass.locale.date_format);
  return new Date(moment).toLocaleDateString(locale, {
    timeZone: timeZoneOf(hass),
    ...parts,
  });
}

export function formatMoment(hass: Hass, moment: string | number): string {
  return `${formatDay(hass, moment)} ${formatTime(hass, moment)}`;
}

/** Returns the label of a point on an axis of time. */
export function formatTick(hass: Hass, moment: number, isDay: boolean): string {
  return isDay
    ? formatDay(hass, moment, { day: "numeric", month: "numeric" })
    : formatTime(hass, moment);
}

/** Returns minutes up to an hour and a half, and then hours. */
export function formatDuration(hass: Hass, milliseconds: number): string {
  const minutes = milliseconds / 60_000;
  const [count, unit] =
    minutes < 90 ? [Math.ceil(minutes), "minute"] : [minutes / 60, "hour"];
  return count.toLocaleString(hass.locale.language, {
    style: "unit",
    unit,
    maximumFractionDigits: 1,
  });
}

export function formatAge(hass: Hass, iso: string): string {
  const minutes = (Date.now() - Date.parse(iso)) / 60_000;
  if (minutes < 1) return text(hass.language, "just_now");
  const [size, unit] = AGE_UNITS.find(([each]) => minutes >= 2 * each) ?? [1, "minute"];
  const words = new Intl.RelativeTimeFormat(hass.locale.language, { style: "short" });
  return words.format(-Math.floor(minutes / size), unit);
}

/** Returns whole degrees in the system's unit. */
export function formatDegrees(hass: Hass, celsius: number): string {
  const unit = hass.config.unit_system.temperature;
  return formatAmount(hass, Math.round(fromCelsius(celsius, unit)), unit);
}

/** Returns a moment as `2026-12-20 14:05`, which sorts, and which spreadsheets read. */
export function plainMoment(hass: Hass, moment: Date): string {
  return moment.toLocaleString("sv", { timeZone: timeZoneOf(hass) }).slice(0, 16);
}

export function plainDay(hass: Hass, moment = new Date()): string {
  return plainMoment(hass, moment).slice(0, 10);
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
