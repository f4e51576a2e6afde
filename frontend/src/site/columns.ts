/** The site table's cells: what each shows, sorts by and exports. */

import type { Column } from "../core/config";
import { numberIn } from "../core/display";
import type { Display } from "../core/display";
import { formatMoment, formatNumber, plainMoment } from "../core/formats";
import type { Hass } from "../core/hass";
import { TROUBLES, fromCelsius, hottestOf, statusOf, troublesOf } from "../core/health";
import type { Trouble } from "../core/health";
import type { DisplayFacts } from "../core/site";
import { text } from "../texts";
import type { Cell } from "./csv";

export interface Value {
  text: string;
  order: string | number;
  exported: Cell;
}

export interface Row {
  id: string;
  facts: DisplayFacts;
  health: Trouble["kind"] | "good" | "unknown";
  values: Record<Column, Value | undefined>;
}

/** Home Assistant lets people choose the sensor's unit. */
const HOURS_IN: Record<string, number | undefined> = {
  w: 168,
  d: 24,
  h: 1,
  min: 1 / 60,
  s: 1 / 3600,
  ms: 1 / 3_600_000,
  μs: 1 / 3_600_000_000,
};

function words(value: string | null | undefined): Value | undefined {
  return value ? { text: value, order: value, exported: value } : undefined;
}

function hours(hass: Hass, { hours: sensor }: Display): Value | undefined {
  const amount = numberIn(sensor);
  const size = HOURS_IN[sensor?.attributes.unit_of_measurement ?? ""];
  if (amount === undefined || !size) return undefined;
  const whole = Math.round(amount * size);
  return { text: formatNumber(hass, whole), order: whole, exported: whole };
}

/** Sensors may differ in their units, so the export uses the system's for all. */
function temperature(hass: Hass, display: Display): Value | undefined {
  const hottest = hottestOf(display);
  if (!hottest) return undefined;
  const { state, celsius } = hottest;
  const inUnit = fromCelsius(celsius, hass.config.unit_system.temperature);
  return {
    text: hass.formatEntityState(state),
    order: celsius,
    exported: Number(inUnit.toFixed(1)),
  };
}

function lastBackup(hass: Hass, iso: string | null): Value | undefined {
  if (!iso) return undefined;
  const exported = { verbatim: plainMoment(hass, new Date(iso)) };
  return { text: formatMoment(hass, iso), order: Date.parse(iso), exported };
}

export function rowOf(hass: Hass, display: Display, facts: DisplayFacts): Row {
  const troubles = troublesOf(hass, display);
  const isFine = display.problem?.state === "off";
  const health = troubles[0]?.kind ?? (isFine ? "good" : "unknown");
  const verdict =
    troubles.map((each) => each.text).join(", ") ||
    (isFine ? text(hass.language, "no_fault") : statusOf(hass, display));
  return {
    id: display.id,
    facts,
    health,
    values: {
      name: words(display.name),
      area: words(display.area),
      model: words(display.device?.model),
      serial: words(display.device?.serial_number),
      firmware: words(display.device?.sw_version),
      address: words(`${facts.address} ID ${facts.monitor_id}`),
      hours: hours(hass, display),
      temperature: temperature(hass, display),
      health: {
        text: verdict,
        order: [...TROUBLES, "unknown", "good"].indexOf(health),
        exported: verdict,
      },
      last_backup: lastBackup(hass, facts.last_backup),
    },
  };
}

/** Sorts by a column and then by name. Empty cells come last either way. */
export function sorted(rows: Row[], by: Column, sign: number, language: string): Row[] {
  const collator = new Intl.Collator(language, { numeric: true });
  const compare = (
    ours: Row,
    theirs: Row,
    column: Column,
    direction: number,
  ): number => {
    const [a, b] = [ours.values[column]?.order, theirs.values[column]?.order];
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    return (
      direction *
      (typeof a === "number" ? a - Number(b) : collator.compare(a, String(b)))
    );
  };
  return [...rows].sort((a, b) => compare(a, b, by, sign) || compare(a, b, "name", 1));
}
