/** A wall: its tiles in their places, and controls for all of them. */

import {
  mdiArrowLeft,
  mdiBackupRestore,
  mdiCompareHorizontal,
  mdiContentSaveOutline,
  mdiCropLandscape,
  mdiPencilOutline,
  mdiPlus,
  mdiScaleBalance,
  mdiTuneVariant,
  mdiViewGridOutline,
} from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { WALL_CARD } from "../core/config";
import {
  displayOf,
  isOn,
  nameOf,
  playersOf,
  statesOf,
  statusOf,
} from "../core/display";
import type { Display } from "../core/display";
import { ownText } from "../core/formats";
import { perform } from "../core/hass";
import type { Hass } from "../core/hass";
import { candidatesFor, followSite, membersOf } from "../core/site";
import type { Layout, Site } from "../core/site";
import { tileNames } from "../core/tile-names";
import type { Names } from "../core/tile-names";
import { displayDialog } from "../display/display-dialog";
import "../display/settings";
import { Card } from "../parts/card";
import "../parts/controls";
import type { View } from "../parts/element";
import { icon, iconButton, spinner } from "../parts/icons";
import { segmentStyles, segments } from "../parts/segments";
import { select } from "../parts/select";
import { styles } from "../parts/styles";
import "../site/backup-dialog";
import type { BackupJob } from "../site/backups";
import "./layout-dialog";
import "./match-dialog";
import "./tiles";

const MODES = { one_picture: mdiCropLandscape, separate: mdiViewGridOutline };
const JOBS: [BackupJob, string][] = [
  ["back_up", mdiContentSaveOutline],
  ["compare", mdiCompareHorizontal],
  ["restore", mdiBackupRestore],
];

@customElement(WALL_CARD)
export class WallCard extends Card {
  /** Without a configured wall, the card offers all. */
  @state() private chosen?: string;
  @state() private openTile?: string;
  /** The wall that is being laid out. A new one has no ID. */
  @state() private editing?: { id?: string };
  @state() private isInSettings = false;
  /** An open dialog stays with its wall, whichever the card then shows. */
  @state() private task?: { kind: BackupJob | "match"; wall: string };
  private readonly site = followSite(this);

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
      ${this.renderTask(site)}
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
    const names = tileNames(hass, site, layout);
    const body = this.isInSettings
      ? this.renderSettings(site, wall, names)
      : this.renderTiles(site, wall, layout, names);
    return html`<ha-card>
      <header>
        <div class="grow">
          <h2 class="clip">${this.config.name ?? wall.name}</h2>
          <div class="row faint" role="status">
            ${size} ·
            ${statusOf(hass, wall)}${wall.player.attributes.activity ? spinner() : nothing}
          </div>
        </div>
        ${this.renderButtons(site, wall, layout)}
      </header>
      ${this.renderChoice(site)}${keyed(wall.id, body)}
    </ha-card>`;
  }

  private renderButtons(site: Site, { id }: Display, layout: Layout): unknown {
    const toggle = (): boolean => (this.isInSettings = !this.isInSettings);
    const { isInSettings } = this;
    // One button leads there and back, so that it keeps the focus.
    const [path, label] = isInSettings
      ? [mdiArrowLeft, this.t("back")]
      : [mdiTuneVariant, this.t("settings")];
    return [
      !isInSettings && this.mayLayOut(site)
        ? iconButton(mdiPlus, this.t("new_wall"), () => (this.editing = {}))
        : nothing,
      !isInSettings && this.mayLayOut(site, layout)
        ? iconButton(mdiPencilOutline, this.t("lay_out"), () => (this.editing = { id }))
        : nothing,
      isInSettings || this.config.show_settings !== false
        ? iconButton(path, label, toggle)
        : nothing,
    ];
  }

  private renderTiles(
    site: Site,
    wall: Display,
    layout: Layout,
    names: Names,
  ): TemplateResult {
    const { hass } = this;
    const mayMatch = wall.backlight && this.config.show_settings !== false;
    const controls = html`<nec-controls .hass=${hass} .display=${wall}></nec-controls>
      <div class="row wrap tools" ?hidden=${!wall.layout && !mayMatch}>
        ${this.renderModes(wall)}
        ${mayMatch ? this.renderOpener(wall, "match", mdiScaleBalance, !isOn(wall)) : nothing}
      </div>
      ${this.renderError()}`;
    return html`<nec-tiles
        .hass=${hass}
        .site=${site}
        .wall=${wall}
        .layout=${layout}
        .names=${names}
        @open-tile=${({ detail }: CustomEvent<string>) => (this.openTile = detail)}
      ></nec-tiles>
      ${this.config.show_controls === false ? nothing : controls}`;
  }

  private renderModes({ layout }: Display): View {
    if (!layout) return nothing;
    const { entity_id, state } = layout;
    const word = (path: string): string =>
      ownText(this.hass, `entity.select.layout.${path}`);
    const value = this.shown(entity_id, state);
    return segments({
      label: word("name"),
      options: Object.entries(MODES).map(([mode, path]) => [
        mode,
        [
          mode === value && this.isWaiting(entity_id)
            ? html`<i>${spinner()}</i>`
            : icon(path),
          word(`state.${mode}`),
        ],
      ]),
      value,
      disabled: state === "unavailable",
      choose: (option) =>
        this.ask(entity_id, option, () =>
          perform(this.hass, "select.select_option", { entity_id, option }),
        ),
    });
  }

  private renderSettings(site: Site, wall: Display, names: Names): TemplateResult {
    const hasBackups = Object.keys(names).some((id) => site.displays[id]?.has_backups);
    const jobs = JOBS.filter(([kind]) => kind !== "restore" || this.isAdmin);
    return html`<div class="row wrap jobs" ?hidden=${!hasBackups}>
        ${jobs.map(([kind, path]) => this.renderOpener(wall, kind, path))}
      </div>
      <nec-settings
        .hass=${this.hass}
        .display=${wall}
        .names=${names}
      ></nec-settings>`;
  }

  private renderOpener(
    { id }: Display,
    kind: BackupJob | "match",
    path: string,
    disabled = false,
  ): TemplateResult {
    return html`<button
      class="pill"
      ?disabled=${disabled}
      @click=${() => (this.task = { kind, wall: id })}
    >
      ${icon(path)}${this.t(kind)}
    </button>`;
  }

  private renderTask(site: Site): View {
    const { hass, task } = this;
    const layout = task && site.walls[task.wall];
    if (!layout) return nothing;
    const close = (): void => (this.task = undefined);
    return task.kind === "match"
      ? html`<nec-match-dialog
          .hass=${hass}
          .wall=${task.wall}
          .layout=${layout}
          .names=${tileNames(hass, site, layout)}
          @dismissed=${close}
        ></nec-match-dialog>`
      : html`<nec-backup-dialog
          .hass=${hass}
          .site=${site}
          .job=${task.kind}
          .wall=${task.wall}
          .ids=${membersOf(layout)}
          @dismissed=${close}
        ></nec-backup-dialog>`;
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
    segmentStyles,
    css`
      header {
        gap: 0;
        margin: 0 -8px -4px 0;
      }
      i {
        display: flex;
        padding: 2px;
      }
      .tools {
        margin-top: -4px;
      }
      .tools > .pill,
      .jobs > .pill {
        border-radius: 12px;
      }
      .jobs > .pill,
      .tools > .pill:only-child {
        flex: 1 1 auto;
      }
    `,
  ];
}
