/** A wide slider with its name and value inside. It sends `slid` when let go. */

import { LitElement, css, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";

import { fire } from "../core/hass";
import { styles } from "./styles";

/** This many pixels at each end give the end's value. */
const END = 6;

@customElement("nec-slider")
export class Slider extends LitElement {
  @property() label = "";
  @property({ attribute: false }) value?: number;
  /** Shown while there is no one value. */
  @property({ attribute: false }) range?: [number, number];
  @property({ attribute: false }) bounds: [number, number, number] = [0, 100, 1];
  @property({ attribute: false }) format: (value?: number) => string = String;
  @property({ type: Boolean }) disabled = false;
  @state() private dragged?: number;

  private valueAt({ clientX }: PointerEvent): number {
    const [min, max, step] = this.bounds;
    const { left, right, width } = this.getBoundingClientRect();
    const isMirrored = getComputedStyle(this).direction === "rtl";
    const along = (isMirrored ? right - clientX : clientX - left) - END;
    const share = Math.max(0, Math.min(1, along / (width - 2 * END)));
    return min + step * Math.round(share * Math.floor((max - min) / step));
  }

  // The input serves keys and screen readers. On an iPhone only its thumb takes a touch.
  private readonly grab = (event: PointerEvent): void => {
    if (this.disabled || event.button) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.dragged = this.valueAt(event);
  };

  private readonly drag = (event: PointerEvent): void => {
    if (this.dragged !== undefined) this.dragged = this.valueAt(event);
  };

  private readonly drop = (): void => {
    if (this.dragged === undefined) return;
    if (this.dragged !== this.value) fire(this, "slid", this.dragged);
    this.dragged = undefined;
    this.renderRoot.querySelector("input")?.focus({ preventScroll: true });
  };

  protected override render(): TemplateResult {
    const [min, max, step] = this.bounds;
    const value = this.dragged ?? this.value;
    const ends = value === undefined ? (this.range ?? []) : [value];
    return html`
      ${ends.map((end) => html`<div class="fill" style="width:${(100 * (end - min)) / (max - min || 1)}%"></div>`)}
      <input
        type="range"
        aria-label=${this.label}
        aria-valuetext=${this.format(value)}
        min=${min}
        max=${max}
        step=${step}
        .value=${live(String(value ?? ends[1] ?? min))}
        ?disabled=${this.disabled}
        @change=${(event: Event) =>
          fire(this, "slid", (event.target as HTMLInputElement).valueAsNumber)}
      />
      <div
        class="row"
        aria-disabled=${this.disabled ? "true" : "false"}
        @pointerdown=${this.grab}
        @pointermove=${this.drag}
        @pointerup=${this.drop}
        @pointercancel=${() => (this.dragged = undefined)}
      >
        <span class="grow clip" aria-hidden="true">${this.label}</span>
        <slot></slot>
        <b aria-hidden="true">${this.format(value)}</b>
      </div>
    `;
  }

  static override styles = [
    styles,
    css`
      :host {
        position: relative;
        flex: 1;
        min-width: 0;
        height: 40px;
        overflow: hidden;
        border-radius: 12px;
        background: var(--well);
      }
      :host([disabled]) {
        opacity: 0.45;
      }
      .fill,
      input,
      .row {
        position: absolute;
        inset: 0;
      }
      .fill {
        min-width: 6px;
        background: color-mix(in srgb, var(--fill, var(--accent)) 30%, transparent);
      }
      .fill:has(+ .fill),
      .fill + .fill {
        opacity: 0.55;
      }
      input {
        width: 100%;
        height: 100%;
        margin: 0;
        border-radius: 12px;
        background: none;
        appearance: none;
      }
      input:focus-visible {
        outline-offset: -2px;
      }
      input::-webkit-slider-thumb {
        opacity: 0;
      }
      input::-moz-range-thumb {
        opacity: 0;
      }
      .row {
        padding: 0 12px;
        cursor: pointer;
        touch-action: pan-y;
        -webkit-user-select: none;
        user-select: none;
      }
      :host([disabled]) .row {
        cursor: default;
      }
      b {
        font-variant-numeric: tabular-nums;
      }
    `,
  ];
}
