/** Power, source, volume and backlight, for a display and for a wall. */

import {
  mdiBrightness6,
  mdiImport,
  mdiPower,
  mdiVolumeHigh,
  mdiVolumeOff,
} from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { isAvailable, isOn, numberIn } from "../core/display";
import type { Display } from "../core/display";
import { formatAmount, formatRange } from "../core/formats";
import { perform } from "../core/hass";
import type { State } from "../core/hass";
import { HassElement } from "./element";
import type { View } from "./element";
import { icon, keptMark, spinner } from "./icons";
import { select } from "./select";
import "./slider";
import { styles } from "./styles";

/** Home Assistant's `MediaPlayerEntityFeature`. */
const FEATURES = { volume: 4, mute: 8, source: 2048 };

@customElement("nec-controls")
export class Controls extends HassElement {
  @property({ attribute: false }) display!: Display;

  private has(feature: keyof typeof FEATURES): boolean {
    return Boolean(
      (this.display.player.attributes.supported_features ?? 0) & FEATURES[feature],
    );
  }

  private call(control: string, value: unknown, action: string, data = {}): void {
    const target = { entity_id: this.display.id };
    void this.ask(control, value, () =>
      perform(this.hass, action, { ...target, ...data }),
    );
  }

  /** Off, a player shows only the values that are kept for its next start. */
  private mark(control: string, value: unknown, isKept?: boolean): View {
    if (this.isWaiting(control)) return spinner(this.t("waiting"));
    isKept ??= !isOn(this.display) && value !== undefined;
    return isKept ? keptMark(this.t("kept")) : nothing;
  }

  private readonly percent = (value?: number): string =>
    value === undefined ? "—" : formatAmount(this.hass, value, "%");

  protected override render(): TemplateResult {
    const { player, backlight } = this.display;
    const isKept = player.attributes.pending ?? backlight?.attributes.pending;
    return html`<div class="stack">
      <div class="controls">
        <div class="row">${this.renderPower()}${this.renderSource()}</div>
        ${this.renderVolume()} ${backlight ? this.renderBacklight(backlight) : nothing}
      </div>
      ${
        isKept
          ? html`<div class="row faint" role="status">
              ${keptMark(this.t("kept"))}${this.t("kept_hint")}
            </div>`
          : nothing
      }
      ${this.renderError()}
    </div>`;
  }

  private renderPower(): TemplateResult {
    const wanted = this.shown("power", isOn(this.display));
    const action = wanted ? "turn_off" : "turn_on";
    return html`<button
      class="pill lead power ${wanted ? "main" : ""}"
      title=${this.t(action)}
      aria-label=${this.t(action)}
      ?disabled=${!isAvailable(this.display)}
      @click=${() => this.call("power", !wanted, `media_player.${action}`)}
    >
      ${this.isWaiting("power") ? spinner() : icon(mdiPower)}
      ${this.has("source") ? nothing : this.t(action)}
    </button>`;
  }

  private renderSource(): View {
    if (!this.has("source")) return nothing;
    const { source, source_list: listed = [] } = this.display.player.attributes;
    const names = new Set(source ? [...listed, source] : listed);
    return html`<div class="source grow">
      ${icon(mdiImport)}
      ${select({
        label: this.t("source"),
        options: [...names].map((name) => [name, name]),
        value: this.shown("source", source),
        placeholder: this.t("source"),
        disabled: !isAvailable(this.display),
        choose: (name) =>
          this.call("source", name, "media_player.select_source", { source: name }),
      })}
      <span class="mark">${this.mark("source", source)}</span>
    </div>`;
  }

  private renderVolume(): View {
    if (!this.has("volume")) return nothing;
    const level = this.display.player.attributes.volume_level;
    return html`<div class="row">
      ${this.has("mute") ? this.renderMute() : html`<span class="lead">${icon(mdiVolumeHigh)}</span>`}
      <nec-slider
        .label=${this.t("volume")}
        .value=${this.shown("volume", level == null ? undefined : Math.round(100 * level))}
        .format=${this.percent}
        ?disabled=${!isAvailable(this.display)}
        @slid=${({ detail }: CustomEvent<number>) =>
          this.call("volume", detail, "media_player.volume_set", {
            volume_level: detail / 100,
          })}
      >
        ${this.mark("volume", level)}
      </nec-slider>
    </div>`;
  }

  private renderMute(): TemplateResult {
    const isMuted = this.shown("mute", this.display.player.attributes.is_volume_muted);
    return html`<button
      class="round lead"
      title=${this.t("mute")}
      aria-label=${this.t("mute")}
      aria-pressed=${isMuted ? "true" : "false"}
      ?disabled=${!isAvailable(this.display)}
      @click=${() =>
        this.call("mute", !isMuted, "media_player.volume_mute", {
          is_volume_muted: !isMuted,
        })}
    >
      ${this.isWaiting("mute") ? spinner() : icon(isMuted ? mdiVolumeOff : mdiVolumeHigh)}
    </button>`;
  }

  private renderBacklight(backlight: State): TemplateResult {
    const { min = 0, max = 100, step = 1, pending = false } = backlight.attributes;
    const { lowest, highest } = backlight.attributes;
    const range: [number, number] | undefined =
      lowest === undefined || highest === undefined ? undefined : [lowest, highest];
    const format = (value?: number): string =>
      value === undefined && range
        ? formatRange(this.hass, ...range, "%")
        : this.percent(value);
    return html`<div class="row">
      <span class="lead">${icon(mdiBrightness6)}</span>
      <nec-slider
        class="backlight"
        .label=${this.t("backlight")}
        .value=${this.shown("backlight", numberIn(backlight))}
        .bounds=${[min, max, step]}
        .range=${range}
        .format=${format}
        ?disabled=${backlight.state === "unavailable"}
        @slid=${({ detail: value }: CustomEvent<number>) =>
          this.call("backlight", value, "number.set_value", {
            entity_id: backlight.entity_id,
            value,
          })}
      >
        ${this.mark("backlight", undefined, pending)}
      </nec-slider>
    </div>`;
  }

  static override styles = [
    styles,
    css`
      .stack {
        gap: 8px;
      }
      .controls {
        display: grid;
        gap: 8px;
      }
      @container (min-width: 680px) {
        .controls {
          grid-auto-columns: 1fr;
          grid-auto-flow: column;
          gap: 12px;
        }
      }
      .controls > * {
        min-width: 0;
      }
      .lead {
        min-width: 48px;
        border-radius: 12px;
        text-align: center;
      }
      .power:only-child {
        flex: 1;
      }
      .round {
        background: var(--well);
      }
      .source {
        position: relative;
      }
      .source select {
        width: 100%;
        padding-left: 36px;
      }
      .source > .icon,
      .mark {
        position: absolute;
        top: 10px;
        display: flex;
        align-items: center;
        height: 20px;
        pointer-events: none;
      }
      .source > .icon {
        left: 12px;
      }
      .mark {
        right: 32px;
      }
      .backlight {
        --fill: var(--amber-color, #ffc107);
      }
    `,
  ];
}
