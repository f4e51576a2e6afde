/** Shows what became of a backup, a restore or a change. */

import {
  mdiAlert,
  mdiAlertCircleOutline,
  mdiCancel,
  mdiCheckCircleOutline,
  mdiClockOutline,
} from "@mdi/js";
import { html, nothing } from "lit";
import type { TemplateResult } from "lit";

import { nameOf } from "../core/display";
import { ownText } from "../core/formats";
import type { Hass } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import type { View } from "../parts/element";
import { notice } from "../parts/icons";
import { isKey, text } from "../texts";
import { CATEGORIES } from "./backups";
import type { Comparison, Outcome, Report } from "./backups";

const BAD_VALUES = ["wrong_choice", "setting_out_of_range", "invalid_setting"];

export function verdict(isGood: boolean, words: string): TemplateResult {
  return isGood
    ? notice("good", mdiCheckCircleOutline, words)
    : notice("bad", mdiAlertCircleOutline, words);
}

/** The first cell of each row heads it. */
export function table(headings: unknown[], rows: unknown[][]): View {
  if (!rows.length) return nothing;
  return html`<table>
    <thead>
      <tr>
        ${headings.map((each) => html`<th scope="col">${each}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([head, ...cells]) =>
          html`<tr>
            <th scope="row">${head}</th>
            ${cells.map((each) => html`<td>${each}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** Says why a display's setting was not written. */
function refusal(hass: Hass, id: string, key: string, reason: string): string {
  const t = text.bind(null, hass.language);
  const own = `why_${BAD_VALUES.includes(reason) ? "bad_value" : reason}`;
  const alone = (why: string): string => t("left_alone", { why });
  if (isKey(own)) return alone(t(own));
  if (CATEGORIES.includes(reason))
    return alone(ownText(hass, `selector.include.options.${reason}`));
  if (reason.startsWith("needs_")) {
    return alone(t("needs", { setting: settingName(hass, reason.slice(6)) }));
  }
  const values = { name: nameOf(hass, id), field: settingName(hass, key) };
  return ownText(hass, `exceptions.${reason}.message`, values) || alone(reason);
}

function report(hass: Hass, id: string, { changed, failed, skipped }: Report): View {
  const t = text.bind(null, hass.language);
  const failures = Object.entries(failed).map(([key, values]) => [
    settingName(hass, key),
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
      [t("setting"), t("result")],
      [
        ...failures,
        ...changed.map((key) => [settingName(hass, key), t("restored")]),
        ...Object.entries(skipped).map(([key, reason]) => [
          settingName(hass, key),
          refusal(hass, id, key, reason),
        ]),
      ],
    )}
  `;
}

export function isCancelled(outcome: Outcome): boolean {
  if ("refused" in outcome) return Object.values(outcome.refused).includes("cancelled");
  return "error" in outcome && outcome.reason === "cancelled";
}

export function failureOf(
  hass: Hass,
  id: string,
  outcome: Outcome,
): string | undefined {
  if (isCancelled(outcome)) return undefined;
  if ("error" in outcome) return outcome.error;
  const [refused] = "refused" in outcome ? Object.entries(outcome.refused) : [];
  if (refused) return refusal(hass, id, ...refused);
  const count = "failed" in outcome ? Object.keys(outcome.failed).length : 0;
  return count ? text(hass.language, "failed_count", { count }) : undefined;
}

export function renderOutcome(
  hass: Hass,
  id: string,
  outcome: Exclude<Outcome, Comparison>,
): View {
  const t = text.bind(null, hass.language);
  if (isCancelled(outcome)) return notice("", mdiCancel, t("cancelled"));
  if ("error" in outcome) {
    return outcome.reason === "backup_exists"
      ? notice("differs", mdiAlert, t("exists"))
      : verdict(false, outcome.error);
  }
  if ("saved_as" in outcome) return report(hass, id, outcome);
  if ("name" in outcome) return verdict(true, t("saved", { name: outcome.name }));
  const failure = failureOf(hass, id, outcome);
  if (failure) return verdict(false, failure);
  if (outcome.kept.length) return notice("kept", mdiClockOutline, t("kept"));
  return verdict(true, t(outcome.changed.length ? "changed" : "unchanged"));
}
