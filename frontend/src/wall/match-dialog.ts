/** Trims a wall's tiles until they look alike, and saves that as its match. */

import { mdiCheckCircleOutline, mdiMinus, mdiPalette, mdiPlus } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { nameOf } from "../core/display";
import { formatAmount } from "../core/formats";
import { DOMAIN, fire, perform } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import type { Setting } from "../core/settings";
import { membersOf } from "../core/site";
import type { Layout } from "../core/site";
import { listOf } from "../core/tile-names";
import type { Names } from "../core/tile-names";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { icon, notice, spinner } from "../parts/icons";
import { segmentStyles, segments } from "../parts/segments";
import { styles } from "../parts/styles";
import type { Key } from "../texts";
import { Pattern } from "./pattern";
import type { Colour } from "./pattern";
import { Trims } from "./trims";
import type { Aspect } from "./trims";

const ASPECTS: Aspect[] = ["backlight", "white_balance"];
const COLOURS: Colour[] = ["off", "white", "grey"];
/** Finds the letter that tells a tile's rows apart: R, G and B, or x and y. */
const LETTER = /^(.).+_gain$|_cie_(.)$/;

@customElement("nec-match-dialog")
export class MatchDialog extends HassElement {
  /** The wall's media player. */
  @property() wall = "";
  @property({ attribute: false }) layout!: Layout;
  @property({ attribute: false }) names: Names = {};
  @state() private aspect: Aspect = "backlight";
  /** The last trim of a backlight, if it came after the last save began. */
  @state() private unsaved?: Promise<unknown>;
  private readonly pattern = new Pattern(this);
  private readonly trims = new Map<string, Trims>();
  /** By tile and setting, its newest call. */
  private readonly calls = new Map<string, Promise<unknown>>();

  private stateOf(id: string | null): string | undefined {
    return this.hass.states[id ?? ""]?.state;
  }

  private get lit(): string[] {
    return membersOf(this.layout).filter((id) => this.stateOf(id) === "on");
  }

  protected override willUpdate(): void {
    for (const id of this.lit.filter((each) => !this.trims.has(each))) {
      const aspect = (): Aspect | undefined =>
        this.stateOf(id) === "on" ? this.aspect : undefined;
      this.trims.set(id, new Trims(this, id, aspect));
    }
  }

  private set(entity_id: string | string[], settings: object): Promise<unknown> {
    return perform(this.hass, `${DOMAIN}.set_settings`, { entity_id, settings });
  }

  private trim(id: string, key: string, value: number): void {
    const control = `${id} ${key}`;
    // Calls could overtake each other, so each waits, and only the newest is made.
    const call: Promise<unknown> = Promise.allSettled([this.calls.get(control)]).then(
      () => this.calls.get(control) === call && this.set(id, { [key]: value }),
    );
    this.calls.set(control, call);
    if (this.aspect === "backlight") this.unsaved = call;
    void this.ask(control, value, () => call);
  }

  private async keep(action: "save" | "clear"): Promise<void> {
    const { unsaved } = this;
    await Promise.allSettled(this.calls.values());
    const target = { entity_id: this.wall };
    await perform(this.hass, `${DOMAIN}.${action}_wall_match`, target);
    if (this.unsaved === unsaved) this.unsaved = undefined;
  }

  protected override render(): TemplateResult {
    const { columns, tiles, others } = this.layout;
    return html`<nec-dialog
      style=${styleMap({ "--width": `${Math.max(560, 150 * columns)}px` })}
      .heading="${this.t("match")} · ${nameOf(this.hass, this.wall)}"
      @dismiss=${() => fire(this, "dismissed")}
    >
      <div class="row wrap">
        ${segments({
          label: this.t("setting"),
          options: ASPECTS.map((each) => [each, this.t(each)]),
          value: this.aspect,
          choose: (each) => (this.aspect = each),
        })}
        ${this.layout.has_pattern || this.pattern.colour !== "off" ? this.renderColours() : nothing}
      </div>
      ${this.renderGrid(tiles, columns)}
      ${this.renderGrid(others, Math.max(columns, Math.ceil(Math.sqrt(others.length))))}
      ${this.aspect === "backlight" ? this.renderSaving() : this.renderPresets()}
      ${this.renderError()}
    </nec-dialog>`;
  }

  private renderColours(): TemplateResult {
    return segments({
      label: this.t("pattern"),
      options: COLOURS.map((each) => [each, this.t(`pattern_${each}`)]),
      value: this.shown("pattern", this.pattern.colour),
      choose: (each) => this.ask("pattern", each, () => this.pattern.show(each)),
    });
  }

  private renderGrid(ids: (string | null)[], columns: number): View {
    if (!ids.length) return nothing;
    return html`<div class="wall" style=${styleMap({ "--columns": columns })}>
      ${ids.map((id) => this.renderTile(id))}
    </div>`;
  }

  private renderTile(id: string | null): TemplateResult {
    const state = this.stateOf(id);
    const trims = state === "on" ? this.trims.get(id ?? "") : undefined;
    const name = this.names[id ?? ""] ?? "";
    const { rows = [], preset, isReading } = trims ?? {};
    let instead: Key = state ? "dead" : "missing";
    if (state === "off") instead = "off";
    const words = trims
      ? settingValue(this.hass, "color_preset", preset?.value, preset)
      : this.t(instead);
    const isBusy = rows.some(({ key }) => this.isWaiting(`${id ?? ""} ${key}`));
    return html`<div
      class="tile ${state ?? "unavailable"}"
      role="group"
      aria-label=${name || words}
    >
      <div class="name clip" title=${id ? nameOf(this.hass, id) : nothing}>${name}</div>
      ${isReading || isBusy ? spinner() : nothing}
      ${id && rows.length ? rows.map((row) => this.renderTrim(id, row)) : html`<p>${words}</p>`}
    </div>`;
  }

  private renderTrim(id: string, row: Setting): TemplateResult {
    const { key, unit, bounds: [min, max, step] = [0, 100, 1] } = row;
    const shown = this.shown(`${id} ${key}`, row.value);
    const value = typeof shown === "number" ? shown : undefined;
    const setting = settingName(this.hass, key);
    const [, colour, axis] = LETTER.exec(key) ?? [];
    const button = (path: string, verb: Key, by: number): TemplateResult => {
      const next = Math.max(min, Math.min(max, (value ?? min) + by));
      // At an end it only looks disabled, or it would lose the focus.
      return html`<button
        aria-label=${this.t(verb, { setting })}
        aria-disabled=${next === value ? "true" : "false"}
        ?disabled=${value === undefined || !row.available}
        @click=${() => next !== value && this.trim(id, key, next)}
      >
        ${icon(path)}
      </button>`;
    };
    return html`<div class="trim ${colour ?? ""}" title=${setting}>
      ${button(mdiMinus, "decrease", -step)}
      <span>
        <small>${colour?.toUpperCase() ?? axis}</small>
        <b
          >${value === undefined ? "—" : formatAmount(this.hass, value, unit === "%" ? unit : null)}</b
        >
        <small>${unit === "K" ? unit : nothing}</small>
      </span>
      ${button(mdiPlus, "increase", step)}
    </div>`;
  }

  /** Another preset changes the picture at once, so it is only offered. */
  private renderPresets(): TemplateResult {
    const ids = this.lit.filter((id) => {
      const { value = null, options } = this.trims.get(id)?.preset ?? {};
      return value !== null && value !== "user" && options?.includes("user");
    });
    const names = listOf(
      this.hass,
      ids.map((id) => this.names[id] ?? id),
    );
    const offer = html`${notice("", mdiPalette, this.t("gains_hint", { names }))}
      <div class="row end">
        ${this.renderButton("use_gains", "", () => this.set(ids, { color_preset: "user" }))}
      </div>`;
    return html`<p class="faint">${this.t("white_balance_hint")}</p>
      ${ids.length ? offer : nothing}`;
  }

  private renderSaving(): TemplateResult {
    const { is_matched: isMatched } = this.layout;
    const hint = this.t(isMatched ? "match_unsaved" : "match_hint");
    return html`<div role="status">
        ${
          isMatched && !this.unsaved
            ? notice("good", mdiCheckCircleOutline, this.t("match_saved"))
            : html`<p class="faint">${hint}</p>`
        }
      </div>
      <div class="row wrap end">
        ${isMatched ? this.renderButton("clear_match", "quiet", () => this.keep("clear")) : nothing}
        ${this.renderButton("save_match", "main", () => this.keep("save"))}
      </div>`;
  }

  private renderButton(key: Key, look: string, call: () => Promise<unknown>): View {
    const isBusy = this.isWaiting(key);
    // Home Assistant passes over an unavailable wall, and calls that a success.
    return html`<button
      class="pill ${look}"
      ?disabled=${this.stateOf(this.wall) === "unavailable"}
      @click=${() => isBusy || this.ask(key, true, call)}
    >
      ${isBusy ? spinner() : nothing}${this.t(key)}
    </button>`;
  }

  static override styles = [
    styles,
    segmentStyles,
    css`
      :host {
        display: contents;
      }
      /* A wide wall scrolls, so that its buttons stay large enough for a finger. */
      .wall {
        display: grid;
        grid-template-columns: repeat(var(--columns), minmax(100px, 1fr));
        gap: 3px;
        padding: 4px;
        overflow-x: auto;
        border-radius: 10px;
        background: #0e1013;
        color: #fff;
      }
      .tile {
        position: relative;
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: center;
        gap: 3px;
        min-height: 84px;
        padding: 4px 3px;
        border-radius: 5px;
        background: #2a2e35;
        font-size: 13px;
        text-align: center;
      }
      .tile.on {
        background:
          radial-gradient(120% 160% at 100% 0, #fff2, transparent 60%), #3d4553;
      }
      .tile.unavailable {
        background: repeating-linear-gradient(45deg, #2a2e35 0 6px, #464c57 6px 12px);
      }
      .tile .spinner {
        position: absolute;
        top: 3px;
        right: 3px;
        width: 10px;
        height: 10px;
      }
      .trim {
        display: flex;
        align-items: center;
        border-radius: 8px;
        background: #0005;
      }
      .trim span {
        flex: 1;
        line-height: 1.1;
      }
      .trim button {
        flex: none;
        width: 29%;
        height: 40px;
        border-radius: 8px;
        outline-color: #ffd54f;
        outline-offset: -2px;
      }
      .trim [aria-disabled="true"] {
        opacity: 0.45;
      }
      /* Of one height whatever it says, so that the buttons stay under the finger. */
      [role="status"] {
        display: grid;
        align-items: center;
        min-height: 64px;
      }
      b {
        font-size: 14px;
        font-weight: 500;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      .r {
        background: #7d2a2e;
      }
      .g {
        background: #235c36;
      }
      .b {
        background: #24498a;
      }
    `,
  ];
}
