/** A wall: its tiles in their places, and controls for all of them. */

import { mdiPencilOutline, mdiPlus, mdiViewGridOutline } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { WALL_CARD } from "../core/config";
import { displayOf, nameOf, playersOf, statesOf } from "../core/display";
import type { Display } from "../core/display";
import type { Hass } from "../core/hass";
import { statusOf } from "../core/health";
import { SITE, candidatesFor, membersOf } from "../core/site";
import type { Layout, Site } from "../core/site";
import { Subscription } from "../core/subscription";
import { displayDialog } from "../display/display-dialog";
import { Card } from "../parts/card";
import "../parts/controls";
import type { View } from "../parts/element";
import { iconButton, spinner } from "../parts/icons";
import { select } from "../parts/select";
import { styles } from "../parts/styles";
import "./layout-dialog";
import "./tiles";

@customElement(WALL_CARD)
export class WallCard extends Card {
  /** Without a configured wall, the card offers all. */
  @state() private chosen?: string;
  @state() private openTile?: string;
  /** The wall that is being laid out. A new one has no ID. */
  @state() private editing?: { id?: string };
  private readonly site = new Subscription<Site>(this, () => SITE);

  static getStubConfig(hass: Hass): object {
    return { entity: playersOf(hass, "wall")[0] };
  }

  private get entity(): string {
    const walls = Object.entries(this.site.value?.walls ?? {});
    const [chosen] = walls.find(([id]) => id === this.chosen) ?? walls[0] ?? [""];
    // An editor that is cleared leaves an empty text.
    return [this.config.entity, chosen].find(Boolean) ?? "";
  }

  protected watched(): unknown[] {
    const site = this.site.value;
    const layout = site?.walls[this.entity];
    const tiles = this.editing
      ? Object.keys(site?.displays ?? {})
      : layout
        ? membersOf(layout)
        : [];
    return [this.entity, ...tiles].flatMap((id) => statesOf(this.hass, id));
  }

  protected override render(): TemplateResult {
    const { hass, entity, editing } = this;
    const site = this.site.value;
    if (!site)
      return html`<ha-card
        ><div class="empty">${spinner(this.t("reading"))}</div></ha-card
      >`;
    const [wall, layout] = [displayOf(hass, entity), site.walls[entity]];
    return html`
      ${wall && layout ? this.renderWall(site, wall, layout) : this.renderNoWall(site)}
      ${displayDialog(hass, this.openTile, () => (this.openTile = undefined))}
      ${
        editing
          ? html`<nec-layout-dialog
              .hass=${hass}
              .site=${site}
              .wall=${editing.id}
              @dismissed=${() => (this.editing = undefined)}
            ></nec-layout-dialog>`
          : nothing
      }
    `;
  }

  private mayLayOut(site: Site, layout?: Layout): boolean {
    return (
      this.isAdmin && (Boolean(layout?.name) || candidatesFor(site, layout).length > 1)
    );
  }

  private renderNoWall(site: Site): TemplateResult {
    const { entity } = this;
    const start = html`<button class="pill main" @click=${() => (this.editing = {})}>
      ${this.t("new_wall")}
    </button>`;
    return entity
      ? this.renderEmpty(mdiViewGridOutline, this.t("not_a_wall", { entity }))
      : this.renderEmpty(
          mdiViewGridOutline,
          this.t("no_wall"),
          this.mayLayOut(site) ? start : nothing,
        );
  }

  private renderWall(site: Site, wall: Display, layout: Layout): TemplateResult {
    const { hass } = this;
    const size = layout.columns
      ? `${layout.columns} × ${layout.rows}`
      : this.t("not_laid_out");
    return html`<ha-card>
      <header>
        <div class="grow">
          <h2 class="clip">${this.config.name ?? wall.name}</h2>
          <div class="row faint" role="status">
            ${size} ·
            ${statusOf(hass, wall)}${wall.player.attributes.activity ? spinner() : nothing}
          </div>
        </div>
        ${
          this.mayLayOut(site)
            ? iconButton(mdiPlus, this.t("new_wall"), () => (this.editing = {}))
            : nothing
        }
        ${
          this.mayLayOut(site, layout)
            ? iconButton(
                mdiPencilOutline,
                this.t("lay_out"),
                () => (this.editing = { id: wall.id }),
              )
            : nothing
        }
      </header>
      ${this.renderChoice(site)}
      <nec-tiles
        .hass=${hass}
        .wall=${wall}
        .layout=${layout}
        @open-tile=${({ detail }: CustomEvent<string>) => (this.openTile = detail)}
      ></nec-tiles>
      ${
        this.config.show_controls === false
          ? nothing
          : keyed(
              wall.id,
              html`<nec-controls .hass=${hass} .display=${wall}></nec-controls>`,
            )
      }
    </ha-card>`;
  }

  private renderChoice(site: Site): View {
    const walls = Object.keys(site.walls);
    if (this.config.entity || walls.length < 2) return nothing;
    return select({
      label: this.t("wall"),
      options: walls.map((id) => [id, nameOf(this.hass, id)]),
      value: this.entity,
      choose: (id) => (this.chosen = id),
    });
  }

  static override styles = [
    styles,
    css`
      header {
        gap: 0;
        margin: 0 -8px -4px 0;
      }
    `,
  ];
}
