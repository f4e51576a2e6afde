/** Icons, and the small parts that are little more than one. */

import {
  mdiAlert,
  mdiClockAlertOutline,
  mdiClockOutline,
  mdiFileAlertOutline,
  mdiFire,
  mdiLanDisconnect,
  mdiNotEqualVariant,
  mdiPuzzleRemoveOutline,
  mdiTuneVariant,
  mdiVideoOffOutline,
} from "@mdi/js";
import { html, nothing } from "lit";
import type { TemplateResult } from "lit";

import type { ProblemKind } from "../core/problems";

export const PROBLEM_ICONS: Record<ProblemKind, string> = {
  not_answering: mdiLanDisconnect,
  missing_tile: mdiLanDisconnect,
  hardware_fault: mdiAlert,
  too_hot: mdiFire,
  no_signal: mdiVideoOffOutline,
  out_of_place: mdiPuzzleRemoveOutline,
  other_input: mdiNotEqualVariant,
  changed_settings: mdiTuneVariant,
  wrong_clock: mdiClockAlertOutline,
  log_filling: mdiFileAlertOutline,
};

/** With a label, a screen reader names it; without, it is decoration. */
export function icon(path: string, label?: string): TemplateResult {
  return html`<svg
    class="icon"
    viewBox="0 0 24 24"
    role=${label ? "img" : "presentation"}
    aria-label=${label ?? nothing}
  >
    <path d=${path}></path>
  </svg>`;
}

export function iconButton(
  path: string,
  label: string,
  press: () => unknown,
): TemplateResult {
  return html`<button class="round" title=${label} aria-label=${label} @click=${press}>
    ${icon(path)}
  </button>`;
}

/** A message in a box, whose tone is a class such as `good`, `bad` or `differs`. */
export function notice(
  tone: string,
  path: string,
  words: unknown,
  buttons?: unknown,
): TemplateResult {
  return html`<div class="notice ${tone}">
    ${icon(path)}<span>${words}</span>${buttons}
  </div>`;
}

export function pill(label: string, press: () => unknown, look = ""): TemplateResult {
  return html`<button type="button" class="pill ${look}" @click=${press}>
    ${label}
  </button>`;
}

export function spinner(label?: string): TemplateResult {
  return html`<span
    class="spinner"
    role=${label ? "img" : "presentation"}
    aria-label=${label ?? nothing}
  ></span>`;
}

export function keptMark(label: string): TemplateResult {
  return html`<span class="kept" title=${label}>${icon(mdiClockOutline, label)}</span>`;
}
