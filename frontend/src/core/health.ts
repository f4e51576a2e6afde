/** What is wrong with a display, and how hot it is. */

import { text } from "../texts";
import { isAvailable, isOn, numberIn } from "./display";
import type { Display } from "./display";
import { DOMAIN } from "./hass";
import type { Hass, State } from "./hass";

/** As in the wall's problem sensor. */
export const TOO_HOT = 60;
const HEAT_FAULTS = [
  "overheated_dimmed",
  "overheated_shutdown",
  "temperature_threshold",
];

/** The worst comes first. */
export const TROUBLES = ["dead", "faulty", "hot", "no_signal", "differs"] as const;

export interface Trouble {
  kind: (typeof TROUBLES)[number];
  text: string;
}

export interface Temperature {
  state: State;
  /** In the unit that the user chose for the sensor. */
  value: number;
  celsius: number;
}

/** By unit: what freezing reads, and how many degrees make one of Celsius. */
const SCALES: Record<string, [number, number] | undefined> = {
  "°F": [32, 1.8],
  K: [273.15, 1],
};

export function fromCelsius(celsius: number, unit: string): number {
  const [freezing, size] = SCALES[unit] ?? [0, 1];
  return celsius * size + freezing;
}

export function hottestOf(display: Display): Temperature | undefined {
  const known = display.temperatures.flatMap((state) => {
    const value = numberIn(state);
    const [freezing, size] = SCALES[state.attributes.unit_of_measurement ?? ""] ?? [
      0, 1,
    ];
    return value === undefined
      ? []
      : { state, value, celsius: (value - freezing) / size };
  });
  return known.sort((a, b) => b.celsius - a.celsius)[0];
}

function faultsOf(hass: Hass, problem: State | undefined): Trouble[] {
  const { faults = [], codes = [] } = problem?.state === "on" ? problem.attributes : {};
  const path = `component.${DOMAIN}.entity.binary_sensor.problem.state_attributes.faults.state`;
  return faults.map((fault, index) => ({
    kind: HEAT_FAULTS.includes(fault) ? "hot" : "faulty",
    text:
      hass.localize(`${path}.${fault}`) ||
      text(hass.language, "fault_code", { code: codes[index] ?? "" }),
  }));
}

export function troublesOf(hass: Hass, display: Display): Trouble[] {
  const plain = (kind: "dead" | "hot" | "no_signal"): Trouble => ({
    kind,
    text: text(hass.language, kind),
  });
  if (!isAvailable(display)) return [plain("dead")];
  const found = faultsOf(hass, display.problem);
  // Rounded, since 140 °F is not quite 60 °C in floating point.
  const isHot = Math.round(10 * (hottestOf(display)?.celsius ?? 0)) >= 10 * TOO_HOT;
  if (isHot && !found.some((each) => each.kind === "hot")) found.push(plain("hot"));
  if (isOn(display) && display.signal?.state === "off") found.push(plain("no_signal"));
  return found.sort((a, b) => TROUBLES.indexOf(a.kind) - TROUBLES.indexOf(b.kind));
}

/** Returns "Starting…", "Switching…" or the player's state. */
export function statusOf(hass: Hass, { player }: Display): string {
  const { activity } = player.attributes;
  return activity ? text(hass.language, activity) : hass.formatEntityState(player);
}
