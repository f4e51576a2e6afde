/** Each display's hours on, and hours without a picture. */

import { mdiDownloadOutline } from "@mdi/js";
import { css, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { displayOf } from "../core/display";
import type { Display } from "../core/display";
import { formatNumber, plainDay, plainMoment } from "../core/formats";
import { fire } from "../core/hass";
import "../parts/dialog";
import { icon } from "../parts/icons";
import { segmentStyles } from "../parts/segments";
import { styles, tableStyles } from "../parts/styles";
import { download } from "../site/csv";
import { PeriodView } from "./period";
import { fetchUses, hoursIn } from "./recorder";
import type { Span, Use } from "./recorder";

const SUMS = ["hours_on", "hours_without_picture", "hours_recorded"] as const;

interface Line {
  display: Display;
  use: Use;
}

/** What the recorder does not have is left empty, since zero would be a claim. */
function sumsOf({ display, use }: Line): (number | undefined)[] {
  return [use.on, display.signal && use.withoutPicture, use.recorded].map((spans) =>
    spans && use.recorded.length ? Number(hoursIn(spans).toFixed(1)) : undefined,
  );
}

@customElement("nec-hours-report")
export class HoursReport extends PeriodView<Line[]> {
  @property({ attribute: false }) ids: string[] = [];

  protected async fetch(span: Span): Promise<Line[]> {
    const displays = this.ids.flatMap((id) => displayOf(this.hass, id) ?? []);
    const uses = await fetchUses(this.hass, displays, span);
    return displays.flatMap((display, index) =>
      uses[index] ? { display, use: uses[index] } : [],
    );
  }

  private export(lines: Line[], span: Span): void {
    const { hass } = this;
    const times = span.map((each) => ({ verbatim: plainMoment(hass, new Date(each)) }));
    download(`hours-${this.period}-${plainDay(hass)}.csv`, [
      (["name", "area", "from", "until", ...SUMS] as const).map((each) => this.t(each)),
      ...lines.map((each) => [
        each.display.name,
        each.display.area,
        ...times,
        ...sumsOf(each),
      ]),
    ]);
  }

  protected override render(): TemplateResult {
    return html`<nec-dialog
      .heading=${this.t("report")}
      @dismiss=${() => fire(this, "dismissed")}
    >
      ${this.renderPeriod()}${this.renderError()}
    </nec-dialog>`;
  }

  protected renderPast(lines: Line[], span: Span): TemplateResult {
    const { hass } = this;
    return html`${this.renderReach(
        lines.map((each) => each.use),
        span,
      )}
      <div class="scroll" tabindex="0">
        <table>
          <thead>
            <tr>
              ${(["name", ...SUMS] as const).map((each) => html`<th scope="col">${this.t(each)}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${lines.map(
              (line) =>
                html`<tr>
                  <th scope="row">${line.display.name}</th>
                  ${sumsOf(line).map((each) => html`<td>${each === undefined ? "—" : formatNumber(hass, each)}</td>`)}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      <div class="row end">
        <button class="pill" @click=${() => this.export(lines, span)}>
          ${icon(mdiDownloadOutline)}${this.t("export")}
        </button>
      </div>`;
  }

  static override styles = [
    styles,
    tableStyles,
    segmentStyles,
    css`
      :host {
        --width: 560px;
        display: contents;
      }
      .scroll {
        max-height: 55vh;
        overflow: auto;
      }
      tr > :not(:first-child) {
        font-variant-numeric: tabular-nums;
        text-align: end;
      }
    `,
  ];
}
