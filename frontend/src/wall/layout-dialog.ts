/** Lays a wall out: choose the size, then tap the place of each display's sign. */

import { mdiCrosshairsGps } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { nameOf } from "../core/display";
import { DOMAIN, fire, perform, toast } from "../core/hass";
import { candidatesFor, hasWallNamed } from "../core/site";
import type { Layout, Site } from "../core/site";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { icon, spinner } from "../parts/icons";
import { styles } from "../parts/styles";
import { Arrangement } from "./arrangement";
import "./size-picker";
import type { Size } from "./size-picker";
import { tileStyles } from "./tile-styles";

@customElement("nec-layout-dialog")
export class LayoutDialog extends HassElement {
  @property({ attribute: false }) site!: Site;
  /** The wall's media player, unless it is new. */
  @property() wall?: string;
  @state() private arrangement?: Arrangement;
  @state() private isTakingApart = false;
  /** The wall as it was when the dialog opened. */
  private present?: Arrangement;
  private signShower?: string;

  private get layout(): Layout | undefined {
    return this.site.walls[this.wall ?? ""];
  }

  private stateOf(id: string): string {
    return this.hass.states[id]?.state ?? "unavailable";
  }

  private get candidates(): string[] {
    const all = candidatesFor(this.site, this.layout);
    return all.filter((id) => this.stateOf(id) !== "unavailable");
  }

  /** A group may also have members that are another wall's tiles. */
  private get ownTiles(): string[] {
    return this.candidates.filter((id) => this.layout?.tiles.includes(id));
  }

  private leftOutOf(places: Arrangement["places"]): string[] {
    return this.ownTiles.filter(
      (id) => !places.includes(id) && this.stateOf(id) === "on",
    );
  }

  protected override willUpdate(): void {
    const { layout } = this;
    if (this.hasUpdated || !layout) return;
    const free = candidatesFor(this.site, layout);
    // A group may show a picture that is a named wall's.
    if (layout.tiles.every((id) => !id || free.includes(id))) {
      this.arrangement = this.present = Arrangement.of(layout, this.candidates);
    }
  }

  protected override updated(): void {
    const current = this.arrangement?.current;
    const isOn = current && this.isConnected && this.stateOf(current) === "on";
    this.moveSign(isOn ? current : undefined);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.moveSign(undefined);
  }

  /** Only one display may show its sign: at their own addresses, all are ID 1. */
  private moveSign(id: string | undefined): void {
    const before = this.signShower;
    if (id === before) return;
    this.signShower = id;
    // A sign that cannot be ended now ends by itself.
    if (before) this.identify(before, false).catch(() => undefined);
    if (id) this.showSign(id);
  }

  private showSign(id: string): void {
    void this.ask("sign", id, () => this.identify(id, true));
  }

  private identify(id: string, show: boolean): Promise<unknown> {
    return this.hass.callWS({ type: `${DOMAIN}/identify`, entity_id: id, show });
  }

  private takeApart(ids: string[]): Promise<unknown> {
    return perform(this.hass, `${DOMAIN}.take_apart_video_wall`, { entity_id: ids });
  }

  private apply(event: Event, { columns, rows, places }: Arrangement): void {
    event.preventDefault();
    const [form, { layout }] = [new FormData(event.target as HTMLFormElement), this];
    const name =
      (layout ? layout.name : (form.get("name") as string).trim()) ?? undefined;
    const compensation = form.has("compensation");
    const dropped = this.leftOutOf(places);
    // The action would move the wall of that name here.
    if (!layout && name && hasWallNamed(this.site, name)) {
      this.fail("apply", this.t("name_taken", { name }));
      return;
    }
    void this.ask("apply", true, async () => {
      await perform(this.hass, `${DOMAIN}.configure_video_wall`, {
        columns,
        rows,
        displays: places,
        name,
        // Left alone unless it is, or was, wanted.
        compensation: compensation || layout?.compensation ? compensation : undefined,
      });
      if (dropped.length) await this.takeApart(dropped);
      if (name && !layout) toast(this.t("wall_created", { name }));
      fire(this, "dismissed");
    });
  }

  protected override render(): TemplateResult {
    const { arrangement, wall } = this;
    let body = arrangement ? this.renderPlaces(arrangement) : this.renderSizes();
    if (this.isTakingApart && wall) body = this.renderTakingApart(wall);
    return html`<nec-dialog
      .heading=${wall ? nameOf(this.hass, wall) : this.t("new_wall")}
      @dismiss=${() => fire(this, "dismissed")}
    >
      ${body}${this.renderError()}
    </nec-dialog>`;
  }

  private renderSizes(): TemplateResult {
    return html`
      <p>${this.t("choose_size")}</p>
      <nec-size-picker
        .hass=${this.hass}
        .displays=${this.candidates.length}
        .present=${[this.layout?.columns ?? 0, this.layout?.rows ?? 0]}
        @sized=${({ detail }: CustomEvent<Size>) => {
          this.arrangement = Arrangement.empty(...detail, this.candidates);
          void this.updateComplete.then(() =>
            this.renderRoot.querySelector<HTMLElement>(".tile")?.focus(),
          );
        }}
      ></nec-size-picker>
      ${this.renderRemoval()}
    `;
  }

  private renderRemoval(): View {
    const { layout, wall = "" } = this;
    // Home Assistant passes over an unavailable wall, and calls that a success.
    if (layout?.name && this.stateOf(wall) === "unavailable")
      return html`<p class="faint">${this.t("delete_dead_wall")}</p>`;
    if (!layout?.name && !this.ownTiles.length) return nothing;
    return html`<div class="row">
      <button class="pill quiet bad" @click=${() => (this.isTakingApart = true)}>
        ${this.t("take_apart")}
      </button>
    </div>`;
  }

  private renderTakingApart(wall: string): TemplateResult {
    const confirm = (): Promise<void> =>
      this.ask("apply", true, async () => {
        await this.takeApart(this.layout?.name ? [wall] : this.ownTiles);
        fire(this, "dismissed");
      });
    return html`
      <p>${this.t("take_apart_warning")}</p>
      ${this.renderButtons("take_apart", () => (this.isTakingApart = false), confirm)}
    `;
  }

  private renderPlaces(arrangement: Arrangement): TemplateResult {
    const { columns, rows, places, current } = arrangement;
    return html`
      <div class="notice" role="status">
        ${current && this.isWaiting("sign") ? html`<i>${spinner()}</i>` : icon(mdiCrosshairsGps)}
        <span>${current ? this.prompt(current) : this.t("all_placed")}</span>
      </div>
      <div class="wall" style=${styleMap({ "--columns": columns, "--rows": rows })}>
        ${places.map((id, index) => this.renderPlace(arrangement, index, id))}
      </div>
      ${this.renderPowerOn(current ? [current] : places.flatMap((id) => id ?? []))}
      ${current ? this.renderSteps(arrangement, current) : this.renderForm(arrangement)}
      ${arrangement === this.present ? this.renderRemoval() : nothing}
    `;
  }

  private prompt(id: string): string {
    const values = {
      name: nameOf(this.hass, id),
      id: this.site.displays[id]?.monitor_id ?? "",
    };
    return this.t(
      this.stateOf(id) === "on" ? "tap_place" : "no_sign_while_off",
      values,
    );
  }

  private renderPlace(
    arrangement: Arrangement,
    index: number,
    id?: string,
  ): TemplateResult {
    const { columns } = arrangement;
    const place = this.t("place", {
      row: Math.floor(index / columns) + 1,
      column: (index % columns) + 1,
    });
    const monitorId = id && this.site.displays[id]?.monitor_id;
    return html`<button
      class="tile ${id ? "taken" : ""}"
      aria-label=${id ? `ID ${monitorId ?? ""}, ${nameOf(this.hass, id)}, ${place}` : place}
      ?disabled=${this.isWaiting("apply")}
      @click=${() => (this.arrangement = this.arrangement?.tap(index))}
    >
      <span class="face">
        <span class="reading">${monitorId ? `ID ${monitorId}` : "+"}</span>
        <span class="showing clip">${id && nameOf(this.hass, id)}</span>
      </span>
    </button>`;
  }

  private renderPowerOn(ids: string[]): View {
    const off = ids.filter((id) => this.stateOf(id) === "off");
    if (!off.length) return nothing;
    const turnOn = (): Promise<void> =>
      this.ask("power", true, () =>
        perform(this.hass, "media_player.turn_on", { entity_id: off }),
      );
    return html`<button class="pill" @click=${turnOn}>
      ${this.isWaiting("power") ? spinner() : nothing}
      <span class="clip"
        >${this.t("turn_on")}:
        ${off.map((id) => nameOf(this.hass, id)).join(", ")}</span
      >
    </button>`;
  }

  private renderSteps(arrangement: Arrangement, current: string): TemplateResult {
    const steps = {
      start_over: () => (this.arrangement = undefined),
      show_again: () => this.showSign(current),
      skip: () => (this.arrangement = arrangement.skip()),
      fill: () => (this.arrangement = arrangement.filled()),
    };
    return html`<div class="row wrap end steps">
      ${Object.entries(steps).map(
        ([name, press]) =>
          html`<button class="pill quiet" @click=${press}>
            ${this.t(name as keyof typeof steps)}
          </button>`,
      )}
    </div>`;
  }

  private freeName(): string {
    const devices = Object.values(this.hass.devices);
    const names = devices.flatMap((each) => [each?.name, each?.name_by_user]);
    const taken = new Set(names.map((each) => each?.toLowerCase()));
    let name = this.t("wall");
    for (let number = 2; taken.has(name.toLowerCase()); number++) {
      name = `${this.t("wall")} ${number}`;
    }
    return name;
  }

  private renderForm(arrangement: Arrangement): TemplateResult {
    const { layout } = this;
    const names = this.leftOutOf(arrangement.places)
      .map((id) => nameOf(this.hass, id))
      .join(", ");
    return html`<form
      class="stack"
      @submit=${(event: Event) => this.apply(event, arrangement)}
    >
      ${
        this.wall
          ? nothing
          : html`<label class="field">
              <span class="faint">${this.t("name")}</span>
              <input
                type="text"
                name="name"
                required
                pattern=".*\\S.*"
                maxlength="100"
                .defaultValue=${this.freeName()}
              />
            </label>`
      }
      ${names ? html`<p class="faint">${this.t("left_out", { names })}</p>` : nothing}
      <label class="row">
        <input
          type="checkbox"
          name="compensation"
          ?checked=${layout?.compensation ?? false}
        />
        ${this.t("compensation")}
      </label>
      ${this.renderButtons("apply", () => (this.arrangement = undefined))}
    </form>`;
  }

  private renderButtons(
    label: "apply" | "take_apart",
    back: () => unknown,
    press?: () => unknown,
  ): TemplateResult {
    const isBusy = this.isWaiting("apply");
    return html`<div class="row end">
      <button type="button" class="pill quiet" ?disabled=${isBusy} @click=${back}>
        ${this.t(label === "apply" ? "start_over" : "back")}
      </button>
      <button class="pill main" ?disabled=${isBusy} @click=${press}>
        ${isBusy ? spinner() : nothing}${this.t(label)}
      </button>
    </div>`;
  }

  static override styles = [
    styles,
    tileStyles,
    css`
      :host {
        --width: 560px;
        display: contents;
      }
      /* Of one height whatever it says, so that the places stay under the finger. */
      .notice[role="status"] {
        min-height: 60px;
      }
      i {
        display: flex;
        padding: 2px;
      }
      .taken {
        background: #17699e;
      }
      .steps {
        gap: 0;
        margin: 0 -8px;
      }
      .steps .pill {
        padding: 0 8px;
      }
      .pill.bad {
        color: var(--bad);
      }
    `,
  ];
}
