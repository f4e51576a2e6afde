/** One setting, with the control that suits it. */

import { mdiLockOutline, mdiMinus, mdiPlus } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { rangeOf } from "../core/differences";
import type { Hass } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import { isForAdmins } from "../core/settings";
import type { Setting, Value } from "../core/settings";
import { icon, keptMark, spinner } from "../parts/icons";
import { select } from "../parts/select";
import { text } from "../texts";
import type { Key } from "../texts";

interface Editing {
  value: Value | null;
  isWaiting: boolean;
  /** In a form, a number that does not fit stays, and stops the form. */
  isInForm?: boolean;
  change: (value: Value) => void;
}

interface Row extends Setting, Editing {
  hass: Hass;
  label: string;
  disabled: boolean;
}

function inWords(row: Row, value: Value | null): string {
  return settingValue(row.hass, row.key, value, row);
}

/** A value that is none of the options, such as a code, is listed after them. */
function choice(row: Row, options: Value[]): TemplateResult {
  const all = [...new Set(row.value === null ? options : [...options, row.value])];
  const idOf = (each: Value): string =>
    typeof each === "number" ? `code ${each}` : String(each);
  return select({
    label: row.label,
    options: all.map((each) => [idOf(each), inWords(row, each)]),
    value: row.value === null ? undefined : idOf(row.value),
    placeholder: row.tiles && text(row.hass.language, "mixed"),
    disabled: row.disabled,
    choose: (chosen) => row.change(all.find((each) => idOf(each) === chosen) ?? chosen),
  });
}

/** The field is not bound live, so that other updates leave typing alone. */
function stepper(row: Row): TemplateResult {
  const [min, max, step] = row.bounds ?? [0, 100, 1];
  const value = typeof row.value === "number" ? row.value : undefined;
  const share = ((value ?? min) - min) / (max - min || 1);
  const button = (path: string, key: Key, by: number): TemplateResult => {
    const next = Math.max(min, Math.min(max, (value ?? min) + by));
    // At an end it only looks disabled, or it would lose the focus.
    return html`<button
      type="button"
      class="round"
      aria-label=${text(row.hass.language, key, { setting: row.label })}
      aria-disabled=${next === value ? "true" : "false"}
      ?disabled=${row.disabled || value === undefined}
      @click=${() => next !== value && row.change(next)}
    >
      ${icon(path)}
    </button>`;
  };
  const take = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    if (field.reportValidity()) row.change(field.valueAsNumber);
  };
  const reset = (event: Event): void => {
    if (!row.isInForm) (event.target as HTMLInputElement).value = String(value ?? "");
  };
  return html`<div class="stepper" style="--share:${100 * share}%">
    ${button(mdiMinus, "decrease", -step)}
    <input
      type="number"
      required
      aria-label=${row.label}
      min=${min}
      max=${max}
      step=${step}
      placeholder=${value === undefined ? (rangeOf(row.hass, row) ?? inWords(row, row.value)) : ""}
      .value=${String(value ?? "")}
      ?disabled=${row.disabled}
      @change=${take}
      @blur=${reset}
    />
    ${row.unit && typeof row.value !== "string" ? html`<span class="unit">${row.unit}</span>` : nothing}
    ${button(mdiPlus, "increase", step)}
  </div>`;
}

const CONTROLS: Record<Setting["control"], (row: Row) => TemplateResult> = {
  number: stepper,
  choice: (row) => choice(row, row.options ?? []),
  // A switch would show an unknown value, a code or a further word as on or off.
  switch: (row) =>
    typeof row.value === "boolean"
      ? html`<input
          type="checkbox"
          role="switch"
          aria-label=${row.label}
          .checked=${live(row.value)}
          ?disabled=${row.disabled}
          @change=${() => row.change(!row.value)}
        />`
      : choice(row, [true, false]),
  text: (row) =>
    html`<input
      type="text"
      aria-label=${row.label}
      .value=${String(row.value ?? "")}
      ?disabled=${row.disabled}
      @change=${(event: Event) => row.change((event.target as HTMLInputElement).value)}
    />`,
};

/** The name is no `label`, since a tap on one would work its control. */
export function settingRow(
  hass: Hass,
  setting: Setting,
  editing: Editing,
): TemplateResult {
  const t = (key: Key): string => text(hass.language, key);
  const isUnread = setting.reading && editing.value === null && !setting.tiles;
  const isLocked = isForAdmins(setting) && !hass.user?.is_admin;
  const row = {
    ...setting,
    ...editing,
    hass,
    label: settingName(hass, setting.key),
    disabled: !setting.available || isLocked || isUnread,
  };
  return html`<div class="row setting">
    <span class="grow">${row.label}</span>
    ${
      row.guarded || isLocked
        ? html`<span class="faint" title=${t("guarded")}
            >${icon(mdiLockOutline, t("guarded"))}</span
          >`
        : nothing
    }
    <span class="state">
      ${
        row.isWaiting || row.reading
          ? spinner(t(row.isWaiting ? "waiting" : "reading"))
          : row.pending
            ? keptMark(t("kept"))
            : nothing
      }
    </span>
    ${
      row.owner === "display"
        ? html`<span class="fixed" title=${t("why_read_only")}
            >${inWords(row, row.value)}</span
          >`
        : CONTROLS[row.control](row)
    }
  </div>`;
}

export const rowStyles = css`
  .setting {
    gap: 4px;
    min-height: 40px;
  }
  .setting > .grow {
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  /* It keeps its room, so that no row moves under a finger when a mark comes. */
  .state {
    --icon: 18px;
    display: flex;
    flex: none;
    width: 20px;
    color: var(--faint);
  }
  .setting > :is(select, [type="text"]) {
    width: 50%;
  }
  .fixed {
    padding: 0 10px;
  }
  .stepper {
    display: flex;
    flex: none;
    align-items: center;
    min-width: 50%;
    border-radius: 12px;
    background:
      linear-gradient(90deg, var(--tint) var(--share), transparent 0), var(--well);
  }
  .stepper .round {
    border-radius: 12px;
  }
  .stepper [aria-disabled="true"] {
    opacity: 0.45;
  }
  .stepper input {
    flex: 1;
    width: 48px;
    height: 40px;
    padding: 0;
    border: 0;
    border-radius: 8px;
    background: none;
    font-weight: 500;
    text-align: center;
    outline-offset: -2px;
    appearance: textfield;
  }
  .stepper input:has(+ .unit) {
    padding-inline-end: 4px;
    text-align: end;
  }
  ::-webkit-inner-spin-button {
    display: none;
  }
  .unit {
    flex: 1 0 auto;
    min-width: 28px;
    font-size: 13px;
    white-space: nowrap;
  }
  .setting [role="switch"] {
    width: 40px;
    height: 24px;
    padding: 3px;
    border-radius: 12px;
    background: var(--faint);
    appearance: none;
    cursor: pointer;
  }
  .setting [role="switch"]::before {
    display: block;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: var(--paper);
    content: "";
    transition: translate 0.15s;
  }
  .setting [role="switch"]:checked {
    background: var(--accent);
  }
  .setting [role="switch"]:checked::before {
    translate: 16px;
  }
`;
