/** Shows what became of a backup, a comparison or a restore. */

import { mdiAlertCircleOutline, mdiCheckCircleOutline } from "@mdi/js";
import { html, nothing } from "lit";
import type { TemplateResult } from "lit";

import { ownText } from "../core/formats";
import type { Hass } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import type { View } from "../parts/element";
import { icon } from "../parts/icons";
import { isKey, text } from "../texts";
import type { Comparison, Outcome, Report } from "./backups";

function verdict(isGood: boolean, words: string): TemplateResult {
  return html`<div class="notice ${isGood ? "good" : "bad"}">
    ${icon(isGood ? mdiCheckCircleOutline : mdiAlertCircleOutline)}<span>${words}</span>
  </div>`;
}

/** Each row starts with a setting's key. */
function table(hass: Hass, headings: string[], rows: [string, ...string[]][]): View {
  if (!rows.length) return nothing;
  const all = [text(hass.language, "setting"), ...headings];
  return html`<table>
    <thead>
      <tr>
        ${all.map((each) => html`<th scope="col">${each}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([key, ...cells]) =>
          html`<tr>
            <th scope="row">${settingName(hass, key)}</th>
            ${cells.map((each) => html`<td>${each}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

function comparison(hass: Hass, { differences }: Comparison, other: string): View {
  const found = Object.entries(differences);
  if (!found.length) return verdict(true, text(hass.language, "no_differences"));
  return table(
    hass,
    [text(hass.language, "now"), other],
    found.map(([key, values]) => [
      key,
      settingValue(hass, key, values.display),
      settingValue(hass, key, values.other),
    ]),
  );
}

function undo(hass: Hass, copies: string[]): View {
  if (!copies.length) return nothing;
  return html`<div class="faint">
    ${text(hass.language, "undo", { count: copies.length })}
    ${[...copies].reverse().map((name) => html`<div><b>${name}</b></div>`)}
  </div>`;
}

function report(hass: Hass, { changed, failed, skipped, saved_as }: Report): View {
  const t = text.bind(null, hass.language);
  const why = (reason: string): string => {
    const key = `skipped_${reason}`;
    const kind = ownText(hass, `selector.include.options.${reason}`);
    return isKey(key) ? t(key) : t("not_included", { kind });
  };
  const failures = Object.entries(failed).map(([key, values]): [string, string] => [
    key,
    t("not_taken", {
      wanted: settingValue(hass, key, values.wanted),
      found: settingValue(hass, key, values.found),
    }),
  ]);
  const summary = [
    t("restored_count", { count: changed.length }),
    failures.length ? t("failed_count", { count: failures.length }) : "",
  ];
  return html`
    ${verdict(!failures.length, summary.join(" "))}
    ${table(
      hass,
      [t("result")],
      [
        ...failures,
        ...changed.map((key): [string, string] => [key, t("restored")]),
        ...Object.entries(skipped).map(([key, reason]): [string, string] => [
          key,
          why(reason),
        ]),
      ],
    )}
    ${undo(hass, saved_as)}
  `;
}

export function failureOf(hass: Hass, outcome: Outcome): string | undefined {
  if ("error" in outcome) return outcome.error;
  const count = "failed" in outcome ? Object.keys(outcome.failed).length : 0;
  return count ? text(hass.language, "failed_count", { count }) : undefined;
}

/** `other` names what a display was compared with. */
export function renderOutcome(hass: Hass, outcome: Outcome, other: string): View {
  if ("error" in outcome) return verdict(false, outcome.error);
  if ("differences" in outcome) return comparison(hass, outcome, other);
  if ("changed" in outcome) return report(hass, outcome);
  return verdict(true, text(hass.language, "saved", { name: outcome.name }));
}
