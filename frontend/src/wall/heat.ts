/** The heat map's colours. All are dark enough for white text, on any theme. */

/** In °C: how far below the limit for heat the scale begins. */
export const RANGE = 30;
const STOPS = ["#17699e", "#4a4fb5", "#953a9c", "#cf2a2a"] as const;

export const SCALE = `linear-gradient(90deg in oklab,${STOPS.join()})`;

export function heatColour(celsius: number, limit: number): string {
  const share = Math.min(Math.max(1 + (celsius - limit) / RANGE, 0), 1);
  const at = share * (STOPS.length - 1);
  const [from = STOPS[0], to = from] = STOPS.slice(Math.floor(at));
  return `color-mix(in oklab,${from},${to} ${Math.round(100 * (at % 1))}%)`;
}
