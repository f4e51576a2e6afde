/** How far a job is, as a bar and in words. */

import { html, nothing } from "lit";
import type { TemplateResult } from "lit";

import { formatAmount } from "../core/formats";
import type { Hass } from "../core/hass";
import type { Job } from "../core/site";
import { text } from "../texts";

export interface Progress {
  /** None while it waits. */
  percent: number | null;
  seconds: number | null;
}

export function progressBar(label: string, { percent }: Progress): TemplateResult {
  return html`<progress
    max="100"
    value=${percent ?? 0}
    aria-label=${label}
  ></progress>`;
}

/** The estimate is rounded up coarsely, so that it does not flicker. */
export function progressWords(hass: Hass, { percent, seconds }: Progress): string {
  const t = text.bind(null, hass.language);
  if (percent === null) return t("queued");
  const done = formatAmount(hass, Math.floor(percent), "%");
  if (seconds === null) return done;
  const left =
    seconds > 90
      ? t("minutes_left", { count: Math.ceil(seconds / 60) })
      : t("seconds_left", { count: 5 * Math.max(1, Math.ceil(seconds / 5)) });
  return `${done} · ${left}`;
}

/** Draws a job. `cancel` is offered to administrators and to whoever started it. */
export function jobRow(
  hass: Hass,
  job: Job,
  cancel: TemplateResult,
  displayName?: string,
): TemplateResult {
  const kind = text(hass.language, job.kind);
  const progress = { percent: job.percent, seconds: job.seconds_left };
  const mayCancel = hass.user?.is_admin === true || job.user_id === hass.user?.id;
  return html`<div class="row job">
    <div class="grow faint">
      ${kind} · ${progressWords(hass, progress)}
      ${progressBar(displayName ? `${kind} · ${displayName}` : kind, progress)}
    </div>
    ${mayCancel ? cancel : nothing}
  </div>`;
}
