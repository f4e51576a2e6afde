/** A wide slider with its name and value inside. It sends `slid` when let go. */

import { LitElement, css, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";

import { fire } from "../core/hass";
import { styles } from "./styles";

@customElement("nec-slider")
export class Slider extends LitElement {
  @property() label = "";
  @property({ attribute: false }) value?: number;
  @property({ attribute: false }) bounds: [number, number, number] = [0, 100, 1];
  @property({ attribute: false }) format: (value?: number) => string = String;
  @property({ type: Boolean }) disabled = false;
  @state() private dragged?: number;

  private readonly drag = (event: Event): void => {
    this.dragged = (event.target as HTMLInputElement).valueAsNumber;
  };

  private readonly drop = (event: Event): void => {
    fire(this, "slid", (event.target as HTMLInputElement).valueAsNumber);
    this.dragged = undefined;
  };

  // A drag that ends where it began has no change event.
  private readonly leave = (): void => {
    setTimeout(() => (this.dragged = undefined));
  };

  protected override render(): TemplateResult {
    const [min, max, step] = this.bounds;
    const value = this.dragged ?? this.value;
    const share = value === undefined ? 0 : (value - min) / (max - min || 1);
    return html`
      <div
        class="fill"
        style="width:${100 * share}%"
        ?hidden=${value === undefined}
      ></div>
      <input
        type="range"
        aria-label=${this.label}
        aria-valuetext=${this.format(value)}
        min=${min}
        max=${max}
        step=${step}
        .value=${live(String(value ?? min))}
        ?disabled=${this.disabled}
        @input=${this.drag}
        @change=${this.drop}
        @pointerup=${this.leave}
        @pointercancel=${this.leave}
      />
      <div class="row" aria-disabled=${this.disabled ? "true" : "false"}>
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
      input {
        width: 100%;
        height: 100%;
        margin: 0;
        border-radius: 12px;
        background: none;
        appearance: none;
        cursor: pointer;
        touch-action: pan-y;
      }
      input:focus-visible {
        outline-offset: -2px;
      }
      input::-webkit-slider-thumb {
        width: 8px;
        height: 40px;
        appearance: none;
        opacity: 0;
      }
      input::-moz-range-thumb {
        width: 8px;
        height: 40px;
        opacity: 0;
      }
      .row {
        padding: 0 12px;
        pointer-events: none;
      }
      b {
        font-weight: 500;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];
}
