/** The site table's cells: what each shows, sorts by and exports. */

import type { Column } from "../core/config";
import { isOn, numberIn, statusOf } from "../core/display";
import type { Display } from "../core/display";
import { formatMoment, formatNumber, plainMoment } from "../core/formats";
import type { Hass } from "../core/hass";
import { fromCelsius, hottestOf } from "../core/heat";
import { PROBLEM_KINDS } from "../core/problems";
import type { Problem } from "../core/problems";
import type { DisplayFacts } from "../core/site";
import { text } from "../texts";
import type { Cell } from "./csv";

export interface Value {
  text: string;
  order: string | number;
  exported: Cell;
  remark?: string;
}

export interface Row {
  id: string;
  facts: DisplayFacts;
  problems: Problem[];
  /** Whether it is on, explored and without a problem. */
  isFine: boolean;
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

function hours(
  hass: Hass,
  { hours: sensor }: Display,
  last: number | null,
): Value | undefined {
  const amount = numberIn(sensor);
  const size = HOURS_IN[sensor?.attributes.unit_of_measurement ?? ""];
  const told = amount === undefined || !size ? undefined : amount * size;
  const whole = Math.round(told ?? last ?? NaN);
  if (Number.isNaN(whole)) return undefined;
  const remark = told === undefined ? text(hass.language, "last_known") : undefined;
  return { text: formatNumber(hass, whole), order: whole, exported: whole, remark };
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

function health(
  hass: Hass,
  display: Display,
  facts: DisplayFacts,
  problems: Problem[],
): Value {
  const [worst] = problems;
  const calm = facts.is_being_explored ? "exploring" : "no_problem";
  const verdict =
    problems.map((each) => each.title).join(", ") ||
    (isOn(display) ? text(hass.language, calm) : statusOf(hass, display));
  const order = worst ? PROBLEM_KINDS.indexOf(worst.kind) : PROBLEM_KINDS.length;
  return { text: verdict, order, exported: verdict };
}

export function rowOf(
  hass: Hass,
  display: Display,
  facts: DisplayFacts,
  problems: Problem[],
): Row {
  return {
    id: display.id,
    facts,
    problems,
    isFine: isOn(display) && !problems.length && !facts.is_being_explored,
    values: {
      name: words(display.name),
      area: words(display.area),
      model: words(display.device?.model),
      serial: words(display.device?.serial_number),
      firmware: words(display.device?.sw_version),
      address: words(`${facts.address} ID ${facts.monitor_id}`),
      hours: hours(hass, display, facts.last_hours),
      temperature: temperature(hass, display),
      health: health(hass, display, facts, problems),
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
