/** The site's table. It sends `sort`, `tick` and `open-display`. */

import { mdiArrowUp, mdiCheckCircleOutline, mdiCircleSmall, mdiClose } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { PropertyValues, TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";

import type { Column } from "../core/config";
import { fire } from "../core/hass";
import { toneOf } from "../core/problems";
import { cancelJob } from "../core/site";
import type { Job, Site } from "../core/site";
import { age } from "../parts/age";
import { HassElement } from "../parts/element";
import { PROBLEM_ICONS, icon, iconButton } from "../parts/icons";
import { styles, tableStyles } from "../parts/styles";
import type { Row } from "./columns";
import { jobRow } from "./progress";

export interface Order {
  by: Column;
  sign: number;
}

function healthIcon({ problems: [worst], isFine }: Row): TemplateResult {
  const calm = isFine ? ["good", mdiCheckCircleOutline] : ["faint", mdiCircleSmall];
  const [tone, path = ""] = worst
    ? [toneOf(worst.kind), PROBLEM_ICONS[worst.kind]]
    : calm;
  return html`<span class=${tone ?? ""}>${icon(path)}</span>`;
}

@customElement("nec-site-table")
export class SiteTable extends HassElement {
  @property({ attribute: false }) rows: Row[] = [];
  /** Those after the name. */
  @property({ attribute: false }) columns: Column[] = [];
  @property({ attribute: false }) order!: Order;
  @property({ attribute: false }) ticked = new Set<string>();
  @property({ attribute: false }) jobs: Site["jobs"] = {};
  /** By display, its place after the last tap on a heading. */
  private sortedTo = new Map<string, number>();

  /** Sorting refills the rows, which is quick. Later changes move them, with their focus. */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("order"))
      this.sortedTo = new Map(this.rows.map(({ id }, index) => [id, index]));
  }

  private toggle(id: string): void {
    const ticked = new Set(this.ticked);
    if (!ticked.delete(id)) ticked.add(id);
    fire(this, "tick", ticked);
  }

  protected override render(): TemplateResult {
    const { ticked, columns } = this;
    const tickable = this.rows.map((row) => row.id);
    const hasTicks = tickable.length > 1;
    const count = tickable.filter((id) => ticked.has(id)).length;
    const tickAll = html`<input
      type="checkbox"
      aria-label=${this.t("tick_all")}
      .checked=${live(count === tickable.length)}
      .indeterminate=${live(count > 0 && count < tickable.length)}
      @change=${() => fire(this, "tick", new Set(count ? [] : tickable))}
    />`;
    return html`<div class="scroll">
        <table aria-label=${this.t("displays")}>
          <thead>
            <tr>
              ${this.renderHeading("name", hasTicks ? tickAll : nothing)}
              ${columns.map((each) => this.renderHeading(each))}
            </tr>
          </thead>
          <tbody>
            ${repeat(
              this.rows,
              (row) => this.sortedTo.get(row.id) ?? row.id,
              (row) =>
                guard(
                  [
                    row,
                    ticked.has(row.id),
                    JSON.stringify(this.jobs[row.id]),
                    hasTicks,
                    columns.join(),
                  ],
                  () => this.renderRow(row, hasTicks),
                ),
            )}
          </tbody>
        </table>
      </div>
      ${this.renderError()}`;
  }

  private renderHeading(column: Column, before?: unknown): TemplateResult {
    const sign = this.order.by === column ? this.order.sign : 0;
    return html`<th
      scope="col"
      class=${column}
      aria-sort=${["descending", "none", "ascending"][sign + 1]}
    >
      <div class="row">
        ${before}
        <button
          @click=${() => fire(this, "sort", { by: column, sign: sign > 0 ? -1 : 1 })}
        >
          ${this.t(column)}${icon(mdiArrowUp)}
        </button>
      </div>
    </th>`;
  }

  private renderRow(row: Row, hasTicks: boolean): TemplateResult {
    const name = row.values.name?.text ?? row.id;
    const [worst] = row.problems;
    const cell = (column: Column): unknown => {
      const { text = "—", remark } = row.values[column] ?? {};
      if (column !== "health")
        return remark
          ? html`${text}
              <div class="faint">${remark}</div>`
          : text;
      return html`<div
        class="row"
        title=${row.problems.map((each) => each.message).join("\n")}
      >
        ${healthIcon(row)}<span
          >${text} ${worst ? age(this.hass, worst.since) : nothing}</span
        >
      </div>`;
    };
    return html`<tr>
      <th scope="row" class="name">
        <div class="cell">
          <div class="row">
            ${
              hasTicks
                ? html`<input
                    type="checkbox"
                    aria-label=${this.t("tick", { name })}
                    .checked=${live(this.ticked.has(row.id))}
                    @change=${() => this.toggle(row.id)}
                  />`
                : nothing
            }
            <button @click=${() => fire(this, "open-display", row.id)}>${name}</button>
            ${worst && !this.columns.includes("health") ? healthIcon(row) : nothing}
          </div>
          ${this.jobs[row.id]?.map((job) => this.renderJob(row.id, name, job))}
        </div>
      </th>
      ${this.columns.map((each) => html`<td class=${each}>${cell(each)}</td>`)}
    </tr>`;
  }

  private renderJob(id: string, name: string, job: Job): TemplateResult {
    const { hass } = this;
    const cancel = (): unknown =>
      this.ask(job.id, true, () => cancelJob(hass, id, job));
    const label = this.t("cancel_for", { name });
    return jobRow(hass, job, iconButton(mdiClose, label, cancel), name);
  }

  static override styles = [
    styles,
    tableStyles,
    css`
      .scroll {
        max-height: calc(100vh - 170px);
        min-height: 80px;
        margin: 0 -16px;
        overflow: auto;
      }
      table {
        --icon: 18px;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      :is(th, td) {
        height: 42px;
        padding: 2px 6px;
        line-height: 18px;
      }
      tr > :last-child {
        padding-right: 16px;
      }
      thead,
      th.name {
        position: sticky;
        background: var(--ha-card-background, var(--paper));
      }
      thead {
        top: 0;
        z-index: 1;
      }
      th.name {
        left: 0;
        padding-left: 13px;
        font-weight: 500;
      }
      tbody th button {
        min-width: min(40cqw, 64px);
        overflow-wrap: anywhere;
      }
      th button {
        min-height: 32px;
        max-width: 40cqw;
        text-align: inherit;
      }
      thead .icon {
        --icon: 14px;
        margin: 0 -12px 0 2px;
        visibility: hidden;
      }
      [aria-sort$="ending"] .icon {
        visibility: visible;
      }
      [aria-sort="descending"] .icon {
        rotate: 180deg;
      }
      :is(.hours, .temperature),
      :is(.hours, .temperature) .row {
        justify-content: flex-end;
        text-align: end;
      }
      :is(.name, .health, .area, .address, .last_backup, .temperature) {
        white-space: normal;
      }
      td.health {
        min-width: 128px;
      }
      .job {
        gap: 0;
        min-width: 220px;
        font-weight: 400;
      }
      .job progress {
        display: block;
        height: 4px;
      }
      @container (min-width: 900px) {
        .cell {
          display: flex;
          justify-content: space-between;
          gap: 16px;
        }
      }
    `,
  ];
}
