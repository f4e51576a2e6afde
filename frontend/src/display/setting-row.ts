/** One setting, with the control that suits it. */

import { mdiLockOutline } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";

import { formatAmount } from "../core/formats";
import type { Hass } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import { icon, keptMark, spinner } from "../parts/icons";
import { select } from "../parts/select";
import "../parts/slider";
import { text } from "../texts";
import type { Key } from "../texts";

type TopicOf<K> = K extends `topic_${infer Name}` ? Name : never;
export type Topic = TopicOf<Key>;
export type Value = boolean | number | string;

export interface Setting {
  key: string;
  topic: Topic;
  control: "number" | "choice" | "switch" | "text";
  unit: string | null;
  guarded: boolean;
  available: boolean;
  reading: boolean;
  pending: boolean;
  value: Value | null;
  options?: string[];
  bounds?: [number, number, number];
}

interface Editing {
  value: Value | null;
  isWaiting: boolean;
  change: (value: Value) => void;
}

interface Row extends Setting, Editing {
  hass: Hass;
  label: string;
  disabled: boolean;
  marks: TemplateResult;
}

function labelled(row: Row, control: unknown): TemplateResult {
  return html`<label class="row setting">
    <span class="grow">${row.label}</span>${row.marks}${control}
  </label>`;
}

function choice(row: Row, options: Value[]): TemplateResult {
  return labelled(
    row,
    select({
      label: row.label,
      options: options.map((each) => [
        String(each),
        settingValue(row.hass, row.key, each),
      ]),
      value: row.value?.toString(),
      disabled: row.disabled,
      choose: (chosen) =>
        row.change(options.find((o) => String(o) === chosen) ?? chosen),
    }),
  );
}

const CONTROLS: Record<Setting["control"], (row: Row) => TemplateResult> = {
  number: (row) =>
    html`<div class="row">
      <nec-slider
        .label=${row.label}
        .value=${row.value ?? undefined}
        .bounds=${row.bounds}
        .format=${(value?: number) =>
          value === undefined ? "—" : formatAmount(row.hass, value, row.unit)}
        ?disabled=${row.disabled}
        @slid=${({ detail }: CustomEvent<number>) => row.change(detail)}
        >${row.marks}</nec-slider
      >
    </div>`,
  choice: (row) => choice(row, row.options ?? []),
  // A switch would show an unknown value as off.
  switch: (row) =>
    row.value === null
      ? choice(row, [true, false])
      : labelled(
          row,
          html`<input
            type="checkbox"
            role="switch"
            aria-label=${row.label}
            .checked=${live(row.value)}
            ?disabled=${row.disabled}
            @change=${() => row.change(!row.value)}
          />`,
        ),
  // Drawn anew only around a call, so that other updates leave typing alone.
  text: (row) =>
    labelled(
      row,
      keyed(
        row.isWaiting,
        html`<input
          type="text"
          aria-label=${row.label}
          .value=${String(row.value ?? "")}
          ?disabled=${row.disabled}
          @change=${(event: Event) => row.change((event.target as HTMLInputElement).value)}
        />`,
      ),
    ),
};

export function settingRow(
  hass: Hass,
  setting: Setting,
  editing: Editing,
): TemplateResult {
  const t = (key: Key): string => text(hass.language, key);
  const isBusy = editing.isWaiting || setting.reading;
  const isUnread = setting.reading && editing.value === null;
  const isLocked = setting.guarded && !hass.user?.is_admin;
  return CONTROLS[setting.control]({
    ...setting,
    ...editing,
    hass,
    label: settingName(hass, setting.key),
    disabled: !setting.available || isLocked || isUnread,
    marks: html`${isBusy ? spinner(t(editing.isWaiting ? "waiting" : "reading")) : nothing}
    ${setting.pending ? keptMark(t("kept")) : nothing}
    ${
      setting.guarded
        ? html`<span class="faint" title=${t("guarded")}
            >${icon(mdiLockOutline, t("guarded"))}</span
          >`
        : nothing
    }`,
  });
}

export const rowStyles = css`
  .setting {
    min-height: 40px;
    padding-left: 12px;
  }
  .setting :is(select, [type="text"]) {
    width: 48%;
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
