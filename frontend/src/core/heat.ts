/** How hot a display is. */

import { numberIn } from "./display";
import type { Display } from "./display";
import type { State } from "./hass";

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

export function toCelsius(value: number, unit = ""): number {
  const [freezing, size] = SCALES[unit] ?? [0, 1];
  return (value - freezing) / size;
}

export function hottestOf(display: Display): Temperature | undefined {
  const known = display.temperatures.flatMap((state) => {
    const [value, unit] = [numberIn(state), state.attributes.unit_of_measurement];
    return value === undefined ? [] : { state, value, celsius: toCelsius(value, unit) };
  });
  return known.sort((a, b) => b.celsius - a.celsius)[0];
}
