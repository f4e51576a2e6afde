/** Reads the past from Home Assistant's recorder. Times are in milliseconds. */

import type { Display } from "../core/display";
import type { Hass, State } from "../core/hass";
import { toCelsius } from "../core/heat";
import { keyOf } from "../core/problems";
import type { Problem } from "../core/problems";

export const HOUR = 3_600_000;
export const PERIODS = { day: 24 * HOUR, week: 7 * 24 * HOUR, month: 30 * 24 * HOUR };

export type Period = keyof typeof PERIODS;
export type Span = [start: number, end: number];
export type Point = [time: number, celsius: number];

/** When a display was on, and how much of that it had a picture. */
export interface Use {
  /** Whether it was on or off is known only for these. */
  recorded: Span[];
  on: Span[];
  withPicture: Span[];
  withoutPicture: Span[];
}

export interface PastProblem extends Problem {
  /** None while it lasts. */
  until?: number;
}

/** A state as the recorder sends it: its value, attributes and time in seconds. */
interface Recorded {
  s: string;
  a?: State["attributes"];
  lu: number;
}

type Records = Record<string, Recorded[] | undefined>;

export function hasRecorder(hass: Hass): boolean {
  return hass.config.components.includes("history");
}

export function spanOf(period: Period): Span {
  const now = Date.now();
  return [now - PERIODS[period], now];
}

export function hoursIn(spans: Span[]): number {
  return spans.reduce((sum, [start, end]) => sum + end - start, 0) / HOUR;
}

function isoOf(time: number): string {
  return new Date(time).toISOString();
}

async function fetchRecords(
  hass: Hass,
  states: (State | undefined)[],
  start: number,
  { withAttributes = false } = {},
): Promise<(state?: State) => Recorded[]> {
  const ids = states.flatMap((each) => each?.entity_id ?? []);
  const records = ids.length
    ? await hass.callWS<Records>({
        type: "history/history_during_period",
        entity_ids: ids,
        start_time: isoOf(start),
        significant_changes_only: !withAttributes,
        minimal_response: !withAttributes,
        no_attributes: !withAttributes,
      })
    : {};
  // The recorder lags by some seconds, and purges even a state that still holds.
  return (state) => {
    if (!state) return [];
    const past = records[state.entity_id] ?? [];
    const since = withAttributes ? state.last_updated : state.last_changed;
    const now = { s: state.state, a: state.attributes, lu: Date.parse(since) / 1000 };
    return now.lu > (past.at(-1)?.lu ?? 0) ? [...past, now] : past;
  };
}

function spansIn(records: Recorded[], [start, end]: Span, ...states: string[]): Span[] {
  const spans: Span[] = [];
  records.forEach(({ s, lu }, index) => {
    const from = Math.max(start, 1000 * lu);
    const until = Math.min(end, 1000 * (records[index + 1]?.lu ?? Infinity));
    if (!states.includes(s) || until <= from) return;
    const last = spans.at(-1);
    if (last?.[1] === from) last[1] = until;
    else spans.push([from, until]);
  });
  return spans;
}

/** Both lists are in order, and so is the result. */
function overlap(ours: Span[], theirs: Span[]): Span[] {
  const shared: Span[] = [];
  let [i, j] = [0, 0];
  for (let a = ours[0], b = theirs[0]; a && b; a = ours[i], b = theirs[j]) {
    const [start, end] = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
    if (start < end) shared.push([start, end]);
    if (a[1] < b[1]) i++;
    else j++;
  }
  return shared;
}

/** One request serves all displays. */
export async function fetchUses(
  hass: Hass,
  displays: Display[],
  span: Span,
): Promise<Use[]> {
  const states = displays.flatMap(({ player, signal }) => [player, signal]);
  const recordsOf = await fetchRecords(hass, states, span[0]);
  return displays.map(({ player, signal }) => {
    const [powers, signals] = [recordsOf(player), recordsOf(signal)];
    const on = spansIn(powers, span, "on");
    return {
      recorded: spansIn(powers, span, "on", "off"),
      on,
      withPicture: overlap(on, spansIn(signals, span, "on")),
      withoutPicture: overlap(on, spansIn(signals, span, "off")),
    };
  });
}

/** Returns the problems, the newest first. */
export async function fetchProblems(
  hass: Hass,
  { problems: sensor }: Display,
  [start]: Span,
): Promise<PastProblem[]> {
  const recordsOf = await fetchRecords(hass, [sensor], start, { withAttributes: true });
  const seen = new Map<string, PastProblem>();
  for (const { a, lu } of recordsOf(sensor)) {
    // While its entry is reloaded the sensor has no list, and nothing has ended.
    if (!a?.problems) continue;
    for (const each of seen.values()) each.until ??= 1000 * lu;
    for (const each of a.problems) {
      seen.set(keyOf(each) + each.since, { ...each });
    }
  }
  return [...seen.values()].sort((a, b) => Date.parse(b.since) - Date.parse(a.since));
}

type Statistics = Record<
  string,
  { start: number; end: number; max?: number }[] | undefined
>;

/** Hourly statistics outlast the states, and are far fewer. */
async function fetchHourly(
  hass: Hass,
  sensors: State[],
  start: number,
): Promise<Statistics> {
  return hass.callWS<Statistics>({
    type: "recorder/statistics_during_period",
    statistic_ids: sensors.map((each) => each.entity_id),
    start_time: isoOf(start),
    period: "hour",
    types: ["max"],
    units: { temperature: "°C" },
  });
}

/** Returns the hottest sensor's course, as one line for each time that it was told. */
export async function fetchTemperatures(
  hass: Hass,
  { temperatures: sensors }: Display,
  [start, end]: Span,
): Promise<Point[][]> {
  const recent = Math.max(start, end - PERIODS.day);
  const [recordsOf, hourly] = await Promise.all([
    // Their unit may have been changed, so it is taken from each.
    fetchRecords(hass, sensors, recent, { withAttributes: true }),
    sensors.length && recent > start ? fetchHourly(hass, sensors, start) : undefined,
  ]);
  const changes = sensors.flatMap((sensor, index) =>
    [
      ...(hourly?.[sensor.entity_id] ?? [])
        .filter((hour) => hour.start < recent)
        .flatMap((hour): Point[] => [
          [hour.start, hour.max ?? NaN],
          [Math.min(hour.end, recent), NaN],
        ]),
      ...recordsOf(sensor).map(({ s, a, lu }): Point => [
        Math.max(recent, 1000 * lu),
        toCelsius(Number.parseFloat(s), a?.unit_of_measurement),
      ]),
    ].map(([time, celsius]) => ({ time, celsius, index })),
  );
  changes.sort((a, b) => a.time - b.time);
  const [lines, now]: [Point[][], number[]] = [[], []];
  changes.forEach(({ time, celsius, index }, place) => {
    now[index] = celsius;
    const until = changes[place + 1]?.time ?? end;
    const known = now.filter(Number.isFinite);
    if (until <= time || !known.length) return;
    if (lines.at(-1)?.at(-1)?.[0] !== time) lines.push([]);
    lines.at(-1)?.push([time, Math.max(...known)], [until, Math.max(...known)]);
  });
  return lines;
}
