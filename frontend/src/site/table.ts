/** The site's table. It sends `sort`, `tick` and `open-display`. */

import { mdiArrowUp, mdiCheckCircleOutline, mdiCircleSmall } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { PropertyValues, TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";

import type { Column } from "../core/config";
import { fire } from "../core/hass";
import type { Site } from "../core/site";
import { HassElement } from "../parts/element";
import { TROUBLE_ICONS, icon, spinner } from "../parts/icons";
import { styles, tableStyles } from "../parts/styles";
import type { Row } from "./columns";

export interface Order {
  by: Column;
  sign: number;
}

const HEALTH_ICONS = {
  ...TROUBLE_ICONS,
  good: mdiCheckCircleOutline,
  unknown: mdiCircleSmall,
};

@customElement("nec-site-table")
export class SiteTable extends HassElement {
  @property({ attribute: false }) rows: Row[] = [];
  /** Those after the name. */
  @property({ attribute: false }) columns: Column[] = [];
  @property({ attribute: false }) order!: Order;
  @property({ attribute: false }) ticked = new Set<string>();
  @property({ attribute: false }) progress: Site["progress"] = {};
  /** By display, its place after the last tap on a heading. */
  private sortedTo = new Map<string, number>();

  /** Sorting refills the rows, which is quick. Later changes move them, with their focus. */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("order"))
      this.sortedTo = new Map(this.rows.map(({ id }, index) => [id, index]));
  }

  private get tickable(): string[] {
    return this.rows.filter((row) => row.facts.has_backups).map((row) => row.id);
  }

  private toggle(id: string): void {
    const ticked = new Set(this.ticked);
    if (!ticked.delete(id)) ticked.add(id);
    fire(this, "tick", ticked);
  }

  protected override render(): TemplateResult {
    const { tickable, ticked, columns } = this;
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
                  this.progress[row.id],
                  hasTicks,
                  columns.join(),
                ],
                () => this.renderRow(row, hasTicks),
              ),
          )}
        </tbody>
      </table>
    </div>`;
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
    const percent = this.progress[row.id];
    const health = html`<span class=${row.health}
      >${icon(HEALTH_ICONS[row.health])}</span
    >`;
    const bar = html`<progress
      max="100"
      value=${percent ?? 0}
      aria-label=${name}
    ></progress>`;
    const cell = (column: Column): unknown => {
      const text = row.values[column]?.text ?? "—";
      if (column === "health") return html`${health} ${text}`;
      return column === "last_backup" && percent !== undefined ? bar : text;
    };
    return html`<tr>
      <th scope="row" class="name">
        <div class="row">
          ${
            hasTicks
              ? html`<input
                  type="checkbox"
                  aria-label=${this.t("tick", { name })}
                  .checked=${live(this.ticked.has(row.id))}
                  ?disabled=${!row.facts.has_backups}
                  @change=${() => this.toggle(row.id)}
                />`
              : nothing
          }
          <button class="clip" @click=${() => fire(this, "open-display", row.id)}>
            ${name}
          </button>
          ${percent === undefined ? nothing : spinner()}
          <span class="narrow"
            >${["good", "unknown"].includes(row.health) ? nothing : health}</span
          >
        </div>
      </th>
      ${this.columns.map((each) => html`<td class=${each}>${cell(each)}</td>`)}
    </tr>`;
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
        padding: 0 8px;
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
      th button {
        min-height: 32px;
        max-width: 40cqw;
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
      .health {
        padding-left: 20px;
      }
      .unknown {
        color: var(--faint);
      }
      @container (min-width: 900px) {
        .narrow {
          display: none;
        }
      }
    `,
  ];
}
