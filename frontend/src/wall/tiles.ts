/** A wall's tiles as a heat map, and a list of what is wrong with them. */

import { mdiCalendarAlert, mdiPuzzleRemoveOutline } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { displayOf, isAvailable, isOn } from "../core/display";
import type { Display } from "../core/display";
import { formatAmount, formatNumber } from "../core/formats";
import { DOMAIN, fire, perform } from "../core/hass";
import { TOO_HOT, fromCelsius, hottestOf, statusOf, troublesOf } from "../core/health";
import type { Trouble } from "../core/health";
import { membersOf } from "../core/site";
import type { Layout } from "../core/site";
import { listOf } from "../core/tile-names";
import type { Names } from "../core/tile-names";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { TROUBLE_ICONS, icon, spinner } from "../parts/icons";
import { styles } from "../parts/styles";
import { COOL, SCALE, heatColour } from "./heat";
import { tileStyles } from "./tile-styles";

interface Mark extends Trouble {
  /** In place of the icon of its kind. */
  path?: string;
  mend?: View;
}

interface Tile {
  display?: Display;
  /** Its row and column, where the wall has a layout. */
  place?: string;
  troubles: Mark[];
}

@customElement("nec-tiles")
export class Tiles extends HassElement {
  @property({ attribute: false }) wall!: Display;
  @property({ attribute: false }) layout!: Layout;
  @property({ attribute: false }) names: Names = {};

  private tileOf(id: string | null, areMostOn: boolean, index?: number): Tile {
    const { columns } = this.layout;
    const place =
      index === undefined
        ? undefined
        : this.t("place", {
            row: Math.floor(index / columns) + 1,
            column: (index % columns) + 1,
          });
    const display = id ? displayOf(this.hass, id) : undefined;
    if (!display)
      return { place, troubles: [{ kind: "dead", text: this.t("missing") }] };
    const troubles: Mark[] = troublesOf(this.hass, display);
    if (this.wall.problem?.attributes.out_of_place?.includes(display.id)) {
      troubles.push({
        kind: "differs",
        text: this.t("out_of_place"),
        path: mdiPuzzleRemoveOutline,
        mend: this.renderPutBack(),
      });
    }
    if (this.wall.problem?.attributes.other_input?.includes(display.id)) {
      troubles.push({ kind: "differs", text: this.t("other_input") });
    } else if (isAvailable(display) && isOn(display) !== areMostOn) {
      troubles.push({
        kind: "differs",
        text: this.t(areMostOn ? "off_alone" : "on_alone"),
      });
    }
    return { display, place, troubles };
  }

  protected override render(): TemplateResult {
    const { columns, tiles, others } = this.layout;
    const states = membersOf(this.layout).map((id) => this.hass.states[id]?.state);
    const count = (state: string): number =>
      states.filter((each) => each === state).length;
    const areMostOn = count("on") >= count("off");
    const placed = tiles.map((id, index) => this.tileOf(id, areMostOn, index));
    const loose = others.map((id) => this.tileOf(id, areMostOn));
    const all = [...placed, ...loose];
    return html`<div class="stack">
      ${this.renderGrid(placed, columns)}
      ${placed.length && loose.length ? html`<p class="faint">${this.t("not_placed")}</p>` : nothing}
      ${this.renderGrid(loose, Math.max(columns, Math.ceil(Math.sqrt(loose.length))))}
      ${all.some(({ display }) => display && hottestOf(display)) ? this.renderScale() : nothing}
      ${this.renderTroubles(all)}${this.renderSchedules()}${this.renderError()}
    </div>`;
  }

  private renderGrid(tiles: Tile[], columns: number): View {
    if (!tiles.length) return nothing;
    const rows = Math.ceil(tiles.length / columns);
    return html`<div
      class="wall"
      style=${styleMap({ "--columns": columns, "--rows": rows })}
    >
      ${tiles.map((each) => this.renderTile(each))}
    </div>`;
  }

  private renderTile({ display, place, troubles }: Tile): TemplateResult {
    const hottest = display && hottestOf(display);
    const { activity, source } = display?.player.attributes ?? {};
    const [worst] = troubles;
    let showing = worst?.text;
    if (display && isAvailable(display)) {
      showing =
        isOn(display) && source && !activity ? source : statusOf(this.hass, display);
    }
    showing = troubles.find((each) => each.mend)?.text ?? showing;
    const name = this.names[display?.id ?? ""] ?? "";
    const degrees = hottest && `${formatNumber(this.hass, Math.round(hottest.value))}°`;
    // What is written on it comes first, for those who speak a control's name.
    const facts = [
      name,
      degrees,
      showing,
      ...troubles.map((each) => each.text),
      place,
      display?.name,
    ];
    const label = [...new Set(facts)].filter(Boolean).join(", ");
    return html`<button
      class="tile ${display?.player.state ?? ""}"
      data-trouble=${worst?.kind ?? nothing}
      style=${styleMap({ "--heat": hottest && heatColour(hottest.celsius) })}
      title=${label}
      aria-label=${label}
      ?disabled=${!display}
      @click=${() => fire(this, "open-tile", display?.id)}
    >
      <span class="face">
        <span class="name clip">${name}</span>
        <span class="reading">
          ${activity ? spinner() : nothing}
          ${troubles.slice(0, 2).map(({ kind, path }) => icon(path ?? TROUBLE_ICONS[kind]))}
          <span>${degrees}</span>
        </span>
        <span class="showing clip">${showing}</span>
      </span>
    </button>`;
  }

  private renderScale(): TemplateResult {
    const unit = this.hass.config.unit_system.temperature;
    const end = (celsius: number): string =>
      formatAmount(this.hass, Math.round(fromCelsius(celsius, unit)), unit);
    return html`<div class="row end faint scale" aria-hidden="true">
      ${end(COOL)}<span style=${styleMap({ background: SCALE })}></span>${end(TOO_HOT)}
    </div>`;
  }

  /** One line for each kind of trouble, so that a dead chain does not take 25. */
  private renderTroubles(tiles: Tile[]): TemplateResult[] {
    const lines = new Map<string, [Mark, string[]]>();
    for (const { display, place, troubles } of tiles) {
      const name = this.names[display?.id ?? ""] ?? place ?? "";
      for (const each of troubles) {
        lines.set(each.text, [each, [...(lines.get(each.text)?.[1] ?? []), name]]);
      }
    }
    return [...lines.values()].map((line) => this.renderLine(...line));
  }

  private renderLine(
    { kind, text, path, mend }: Mark,
    names: string[],
  ): TemplateResult {
    return html`<div class="notice ${kind}">
      ${icon(path ?? TROUBLE_ICONS[kind])}<span
        ><b>${text}</b> ${listOf(this.hass, names)}</span
      >${mend}
    </div>`;
  }

  private renderPutBack(): TemplateResult {
    const isBusy = this.isWaiting("place");
    const call = (): Promise<unknown> =>
      perform(this.hass, `${DOMAIN}.put_tiles_in_place`, { entity_id: this.wall.id });
    return html`<button
      class="pill main"
      @click=${() => isBusy || this.ask("place", true, call)}
    >
      ${isBusy ? spinner() : nothing}${this.t("put_back")}
    </button>`;
  }

  /** The picture is none the worse for it, so the tiles get no mark. */
  private renderSchedules(): View {
    const ids = this.wall.calendar?.attributes.differing_tiles ?? [];
    if (!ids.length) return nothing;
    return this.renderLine(
      { kind: "differs", text: this.t("other_schedules"), path: mdiCalendarAlert },
      ids.map((id) => this.names[id] ?? id),
    );
  }

  static override styles = [
    styles,
    tileStyles,
    css`
      .stack {
        gap: 8px;
      }
      .tile.on {
        background:
          radial-gradient(120% 160% at 100% 0, #fff2, transparent 60%),
          var(--heat, #4b5563);
      }
      .tile[data-trouble]::after {
        position: absolute;
        inset: 2px;
        border: 2px solid #fff;
        border-radius: 3px;
        content: "";
      }
      .tile[data-trouble="differs"]::after,
      .tile[data-trouble="no_signal"]::after {
        border-style: dashed;
      }
      .tile[data-trouble="dead"] {
        background: repeating-linear-gradient(45deg, #2a2e35 0 6px, #464c57 6px 12px);
        opacity: 1;
      }
      .scale {
        font-size: 12px;
      }
      .scale span {
        width: 96px;
        height: 6px;
        border-radius: 3px;
      }
      .notice .pill {
        border-radius: 12px;
      }
      b {
        margin-inline-end: 4px;
        font-weight: 500;
      }
    `,
  ];
}
