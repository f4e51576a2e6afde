/** A grid in which one tap chooses columns and rows. It sends `sized`. */

import { css, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { fire } from "../core/hass";
import { HassElement } from "../parts/element";
import { styles } from "../parts/styles";

/** As in the action. */
const MAX_SIDE = 10;
const MOVES: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export type Size = [columns: number, rows: number];

@customElement("nec-size-picker")
export class SizePicker extends HassElement {
  /** How many displays there are to choose from. */
  @property({ type: Number }) displays = 0;
  /** The size that the wall has now. */
  @property({ attribute: false }) present: Size = [0, 0];
  @state() private pointedAt?: Size;

  private get marked(): Size {
    const count = this.present[0] * this.present[1];
    return this.pointedAt ?? (count && count <= this.displays ? this.present : [1, 1]);
  }

  private readonly move = (event: KeyboardEvent): void => {
    const [right, down] = MOVES[event.key] ?? [];
    if (right === undefined || down === undefined) return;
    event.preventDefault();
    const size = `${this.marked[0] + right}x${this.marked[1] + down}`;
    this.renderRoot.querySelector<HTMLElement>(`[data-size="${size}"]`)?.focus();
  };

  protected override render(): TemplateResult {
    const side = Math.min(this.displays, MAX_SIDE);
    const sizes = Array.from({ length: side * side }, (_, index): Size => [
      (index % side) + 1,
      Math.floor(index / side) + 1,
    ]);
    return html`<div
      class="sizes"
      role="group"
      aria-label=${this.t("size")}
      style=${styleMap({ "--side": side })}
      @keydown=${this.move}
    >
      ${sizes.map((size) => this.renderSize(size))}
    </div>`;
  }

  private renderSize([columns, rows]: Size): TemplateResult {
    if (columns * rows > this.displays) return html`<span></span>`;
    const [lastColumn, lastRow] = this.marked;
    const mark = (): Size => (this.pointedAt = [columns, rows]);
    return html`<button
      class=${columns <= lastColumn && rows <= lastRow ? "marked" : ""}
      data-size="${columns}x${rows}"
      tabindex=${columns === lastColumn && rows === lastRow ? 0 : -1}
      aria-label="${columns}×${rows}: ${this.t("size_of", { columns, rows })}"
      @focus=${mark}
      @pointerenter=${mark}
      @click=${() => fire(this, "sized", [columns, rows])}
    >
      ${columns}×${rows}
    </button>`;
  }

  static override styles = [
    styles,
    css`
      .sizes {
        display: grid;
        grid-template-columns: repeat(var(--side), minmax(0, 72px));
        grid-auto-rows: 34px;
        justify-content: center;
        gap: 3px;
        container-type: inline-size;
      }
      .sizes > * {
        border-radius: 5px;
        background: var(--well);
        font-size: clamp(10px, 2.6cqw, 13px);
      }
      .sizes > button {
        background: var(--tint);
      }
      .sizes > .marked {
        background: var(--link);
        color: var(--paper);
      }
    `,
  ];
}
