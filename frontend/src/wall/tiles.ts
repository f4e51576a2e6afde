/** A wall's tiles as a heat map, and a list of what is wrong with them. */

import { mdiCalendarAlert, mdiMagnify, mdiPower } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { displayOf, isAvailable, isOn, statusOf } from "../core/display";
import type { Display } from "../core/display";
import { formatDegrees, formatNumber } from "../core/formats";
import { DOMAIN, fire, perform } from "../core/hass";
import { hottestOf } from "../core/heat";
import { PROBLEM_KINDS, toneOf } from "../core/problems";
import type { Problem, ProblemKind } from "../core/problems";
import { membersOf } from "../core/site";
import type { Layout, Site } from "../core/site";
import { listOf } from "../core/tile-names";
import type { Names } from "../core/tile-names";
import { age } from "../parts/age";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { PROBLEM_ICONS, icon, notice, spinner } from "../parts/icons";
import { styles } from "../parts/styles";
import { RANGE, SCALE, heatColour } from "./heat";
import { tileStyles } from "./tile-styles";

interface Tile {
  display?: Display;
  /** Its row and column, where the wall has a layout. */
  place?: string;
  problems: Problem[];
}

@customElement("nec-tiles")
export class Tiles extends HassElement {
  @property({ attribute: false }) site!: Site;
  @property({ attribute: false }) wall!: Display;
  @property({ attribute: false }) layout!: Layout;
  @property({ attribute: false }) names: Names = {};

  /** The lowest limit for heat among the tiles, which the scale ends at. */
  private get limit(): number {
    return Math.min(
      ...membersOf(this.layout).map(
        (id) => this.site.displays[id]?.heat_limit ?? Infinity,
      ),
    );
  }

  /** A tile of two walls may be out of place in the other alone. */
  private concernsWall(id: string, kind: ProblemKind): boolean {
    const lists = this.wall.tileProblem?.attributes;
    return (
      (kind !== "out_of_place" && kind !== "other_input") ||
      (lists?.[kind]?.includes(id) ?? true)
    );
  }

  private tileOf(id: string | null, index?: number): Tile {
    const { columns } = this.layout;
    const place =
      index === undefined
        ? undefined
        : this.t("place", {
            row: Math.floor(index / columns) + 1,
            column: (index % columns) + 1,
          });
    const display = id ? displayOf(this.hass, id) : undefined;
    const listed = this.site.problems[display?.id ?? this.wall.id] ?? [];
    return {
      display,
      place,
      problems: listed.filter(({ kind }) => this.concernsWall(id ?? "", kind)),
    };
  }

  protected override render(): TemplateResult {
    const { columns, tiles, others } = this.layout;
    const placed = tiles.map((id, index) => this.tileOf(id, index));
    const loose = others.map((id) => this.tileOf(id));
    const all = [...placed, ...loose];
    return html`<div class="stack">
      ${this.renderProblems(all)}${this.renderGrid(placed, columns)}
      ${placed.length && loose.length ? html`<p class="faint">${this.t("not_placed")}</p>` : nothing}
      ${this.renderGrid(loose, Math.max(columns, Math.ceil(Math.sqrt(loose.length))))}
      ${all.some(({ display }) => display && hottestOf(display)) ? this.renderScale() : nothing}
      ${this.renderRemarks(all)}${this.renderError()}
    </div>`;
  }

  private renderGrid(tiles: Tile[], columns: number): View {
    if (!tiles.length) return nothing;
    const [rows, { limit }] = [Math.ceil(tiles.length / columns), this];
    return html`<div
      class="wall"
      style=${styleMap({ "--columns": columns, "--rows": rows })}
    >
      ${tiles.map((each) => this.renderTile(each, limit))}
    </div>`;
  }

  private renderTile(
    { display, place, problems }: Tile,
    limit: number,
  ): TemplateResult {
    const hottest = display && hottestOf(display);
    const { activity, source } = display?.player.attributes ?? {};
    const [worst] = problems;
    let showing = this.t(display ? "dead" : "missing");
    if (display && isAvailable(display)) {
      showing =
        isOn(display) && source && !activity ? source : statusOf(this.hass, display);
    }
    showing = problems.find(({ kind }) => kind === "out_of_place")?.title ?? showing;
    const name = this.names[display?.id ?? ""] ?? "";
    const degrees = hottest && `${formatNumber(this.hass, Math.round(hottest.value))}°`;
    // What is written on it comes first, for those who speak a control's name.
    const facts = [
      name,
      degrees,
      showing,
      ...problems.map((each) => each.title),
      place,
      display?.name,
    ];
    const label = [...new Set(facts)].filter(Boolean).join(", ");
    return html`<button
      class="tile ${display?.player.state ?? "unavailable"}"
      data-problem=${worst ? toneOf(worst.kind) : nothing}
      style=${styleMap({ "--heat": hottest && heatColour(hottest.celsius, limit) })}
      title=${label}
      aria-label=${label}
      ?disabled=${!display}
      @click=${() => fire(this, "open-tile", display?.id)}
    >
      <span class="face">
        <span class="name clip">${name}</span>
        <span class="reading">
          ${activity ? spinner() : nothing}
          ${problems.slice(0, 2).map(({ kind }) => icon(PROBLEM_ICONS[kind]))}
          <span>${degrees}</span>
        </span>
        <span class="showing clip">${showing}</span>
      </span>
    </button>`;
  }

  private renderScale(): TemplateResult {
    const { hass, limit } = this;
    return html`<div class="row end faint scale" aria-hidden="true">
      ${formatDegrees(hass, limit - RANGE)}<span
        style=${styleMap({ background: SCALE })}
      ></span
      >${formatDegrees(hass, limit)}
    </div>`;
  }

  private namesOf(tiles: Tile[]): string {
    const names = tiles.map(
      ({ display, place }) => this.names[display?.id ?? ""] ?? place ?? "",
    );
    return listOf(this.hass, names);
  }

  /** One line for each problem, so that a dead chain does not take 25. */
  private renderProblems(tiles: Tile[]): TemplateResult[] {
    // The oldest of each comes last, and so stands for the others.
    const all = tiles
      .flatMap((each) => each.problems)
      .sort((a, b) => b.since.localeCompare(a.since));
    return [...new Map(all.map((each) => [each.title, each])).values()]
      .sort((a, b) => PROBLEM_KINDS.indexOf(a.kind) - PROBLEM_KINDS.indexOf(b.kind))
      .map(({ kind, title, since }) => {
        const names = this.namesOf(
          tiles.filter(({ problems }) => problems.some((each) => each.title === title)),
        );
        return notice(
          toneOf(kind),
          PROBLEM_ICONS[kind],
          html`<b>${title}</b> ${names} · ${age(this.hass, since)}`,
          kind === "out_of_place" ? this.renderPutBack() : nothing,
        );
      });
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

  /** What is worth knowing, but no problem. The tiles get no mark for it. */
  private renderRemarks(tiles: Tile[]): View[] {
    const where = (holds: (display: Display) => unknown): Tile[] =>
      tiles.filter(({ display }) => display && holds(display));
    const [on, off] = [where(isOn), where(({ player }) => player.state === "off")];
    const areMostOn = on.length >= off.length;
    const otherSchedules = this.wall.calendar?.attributes.differing_tiles;
    const remarks = [
      [areMostOn ? "off_alone" : "on_alone", mdiPower, areMostOn ? off : on],
      [
        "other_schedules",
        mdiCalendarAlert,
        where(({ id }) => otherSchedules?.includes(id)),
      ],
      [
        "exploring",
        mdiMagnify,
        where(({ id }) => this.site.displays[id]?.is_being_explored),
      ],
    ] as const;
    return remarks.map(([words, path, some]) =>
      some.length
        ? notice("", path, html`<b>${this.t(words)}</b> ${this.namesOf(some)}`)
        : nothing,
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
      .tile[data-problem]::after {
        position: absolute;
        inset: 2px;
        border: 2px solid #fff;
        border-radius: 3px;
        content: "";
      }
      .tile[data-problem="differs"]::after {
        border-style: dashed;
      }
      .tile.unavailable {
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
      }
    `,
  ];
}
