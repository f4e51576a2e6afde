/** Bars and a line over one period. Each says in words what it shows. */

import { css, html, nothing, svg } from "lit";
import type { TemplateResult } from "lit";

import { formatDegrees, formatTick } from "../core/formats";
import type { Hass } from "../core/hass";
import type { View } from "../parts/element";
import { text } from "../texts";
import { PERIODS } from "./recorder";
import type { Point, Span } from "./recorder";

const WIDTH = 1000;
/** So that a minute still shows in a month. */
const NARROWEST = 4;
const LEAST_DEGREES = 10;

function placeOf(time: number, [start, end]: Span): number {
  return (WIDTH * (Math.max(time, start) - start)) / (end - start);
}

function heading(name: string, sum: string): TemplateResult {
  return html`<div class="row"><span class="grow">${name}</span><b>${sum}</b></div>`;
}

export function bar(
  name: string,
  sum: string,
  span: Span,
  parts: [tone: string, spans: Span[]][],
): TemplateResult {
  const shapes = parts.map(([tone, spans]) => {
    const path = spans.map(([start, end]) => {
      const left = Math.min(placeOf(start, span), WIDTH - NARROWEST);
      return `M${left} 0h${Math.max(NARROWEST, placeOf(end, span) - left)}v1H${left}`;
    });
    return svg`<path class=${tone} d=${path.join("")}></path>`;
  });
  return html`<div class="track">
    ${heading(name, sum)}
    <svg viewBox="0 0 ${WIDTH} 1" preserveAspectRatio="none" aria-hidden="true">
      ${shapes}
    </svg>
  </div>`;
}

export function temperatureLine(hass: Hass, lines: Point[][], span: Span): View {
  const degrees = [...new Set(lines.flat().map(([, celsius]) => celsius))];
  if (!degrees.length) return nothing;
  const [lowest, highest] = [Math.min(...degrees), Math.max(...degrees)];
  const height = 1.2 * Math.max(LEAST_DEGREES, highest - lowest);
  const top = (lowest + highest + height) / 2;
  const path = lines.map(
    (line) =>
      `M${line.map(([time, celsius]) => `${placeOf(time, span)} ${top - celsius}`).join(" ")}`,
  );
  const range = [
    ...new Set([lowest, highest].map((each) => formatDegrees(hass, each))),
  ];
  return html`<div class="track">
    ${heading(text(hass.language, "temperature"), range.join(" – "))}
    <svg
      class="line"
      viewBox="0 0 ${WIDTH} ${height}"
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <path d=${path.join("")}></path>
    </svg>
  </div>`;
}

export function axis(hass: Hass, [start, end]: Span): TemplateResult {
  const ticks = [0, 1, 2, 3].map((each) => start + (each * (end - start)) / 3);
  return html`<div class="row axis faint" aria-hidden="true">
    ${ticks.map((each) => html`<span>${formatTick(hass, each, end - start > PERIODS.day)}</span>`)}
  </div>`;
}

export const chartStyles = css`
  .track svg {
    display: block;
    width: 100%;
    height: 14px;
    margin-top: 2px;
    border-radius: 4px;
    background: var(--well);
    color: var(--accent);
  }
  .track path {
    fill: currentColor;
  }
  .track .recorded {
    color: var(--line);
  }
  .track .line {
    height: 64px;
  }
  .track .line path {
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  .axis {
    justify-content: space-between;
    margin-top: -8px;
  }
`;
