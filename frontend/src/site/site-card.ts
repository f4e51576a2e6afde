/** A table of all displays, from which they are changed, backed up and restored. */

import {
  mdiBackupRestore,
  mdiCompareHorizontal,
  mdiContentSaveOutline,
  mdiDownloadOutline,
  mdiFolderOutline,
  mdiHistory,
  mdiTelevision,
  mdiTuneVariant,
} from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";

import { COLUMNS, SITE_CARD } from "../core/config";
import type { Column } from "../core/config";
import { displayOf, statesOf } from "../core/display";
import { plainDay } from "../core/formats";
import { areSame } from "../core/hass";
import { followSite } from "../core/site";
import type { Site } from "../core/site";
import { displayDialog } from "../display/display-dialog";
import "../history/report";
import { Card } from "../parts/card";
import type { View } from "../parts/element";
import { icon, spinner } from "../parts/icons";
import { styles } from "../parts/styles";
import "./backup-dialog";
import "./backup-list";
import type { BackupJob } from "./backups";
import "./change-dialog";
import { rowOf, sorted } from "./columns";
import type { Row } from "./columns";
import { download } from "./csv";
import "./table";
import type { Order } from "./table";

const PREVIEW_ROWS = 4;
type Task = BackupJob | "change_setting" | "backups" | "report";

const TASK_ICONS: Record<Task, string> = {
  change_setting: mdiTuneVariant,
  backups: mdiFolderOutline,
  report: mdiHistory,
  back_up: mdiContentSaveOutline,
  compare: mdiCompareHorizontal,
  restore: mdiBackupRestore,
};

@customElement(SITE_CARD)
export class SiteCard extends Card {
  @state() private order: Order = { by: "health", sign: 1 };
  @state() private ticked = new Set<string>();
  @state() private openDisplay?: string;
  @state() private task?: { kind: Task; ids: string[] };
  private readonly site = followSite(this);
  /** A row is made again, and drawn again, only when what it came from changes. */
  private made = new Map<string, { from: unknown[]; row: Row }>();

  static getStubConfig(): object {
    return {};
  }

  override getGridOptions(): object {
    return { columns: "full", min_columns: 12 };
  }

  protected watched(): unknown[] {
    const ids = Object.keys(this.site.value?.displays ?? {});
    return ids.flatMap((id) => statesOf(this.hass, id));
  }

  private rowsOf(site: Site): Row[] {
    const { hass, made: before } = this;
    const { entities, devices, areas, locale, localize, config, formatEntityState } =
      hass;
    const common = [
      entities,
      devices,
      areas,
      locale,
      localize,
      config,
      formatEntityState,
    ];
    this.made = new Map();
    for (const [id, facts] of Object.entries(site.displays)) {
      const problems = site.problems[id] ?? [];
      const from = [
        ...common,
        JSON.stringify([facts, problems]),
        ...statesOf(hass, id),
      ];
      const known = before.get(id);
      const display =
        known && areSame(known.from, from) ? undefined : displayOf(hass, id);
      const made = display
        ? { from, row: rowOf(hass, display, facts, problems) }
        : known;
      if (made) this.made.set(id, made);
    }
    const rows = [...this.made.values()].map((each) => each.row);
    return sorted(rows, this.order.by, this.order.sign, hass.language);
  }

  private export(rows: Row[]): void {
    const columns: Column[] = ["name", ...COLUMNS];
    const unit = this.hass.config.unit_system.temperature;
    const heading = (each: Column): string =>
      this.t(each) + (each === "temperature" ? ` (${unit})` : "");
    download(`displays-${plainDay(this.hass)}.csv`, [
      [...columns.map(heading), this.t("hours_remark")],
      ...rows.map(({ values }) => [
        ...columns.map((each) => values[each]?.exported),
        values.hours?.remark,
      ]),
    ]);
  }

  protected override render(): TemplateResult {
    const { hass } = this;
    const site = this.site.value;
    if (!site)
      return html`<ha-card
        ><div class="empty">${spinner(this.t("reading"))}</div></ha-card
      >`;
    const rows = this.rowsOf(site);
    if (!rows.length) return this.renderEmpty(mdiTelevision, this.t("no_displays"));
    const columns = [...new Set(["health" as const, ...COLUMNS])].filter(
      (each) => this.config.columns?.includes(each) ?? true,
    );
    return html`
      <ha-card>
        ${this.renderHeader(rows)}
        <nec-site-table
          .hass=${hass}
          .rows=${this.isSample ? rows.slice(0, PREVIEW_ROWS) : rows}
          .columns=${columns}
          .order=${this.order}
          .ticked=${this.ticked}
          .jobs=${site.jobs}
          @sort=${({ detail }: CustomEvent<Order>) => (this.order = detail)}
          @tick=${({ detail }: CustomEvent<Set<string>>) => (this.ticked = detail)}
          @open-display=${({ detail }: CustomEvent<string>) => (this.openDisplay = detail)}
        ></nec-site-table>
      </ha-card>
      ${displayDialog(hass, this.openDisplay, () => (this.openDisplay = undefined))}
      ${this.renderTask(site)}
    `;
  }

  private renderTask(site: Site): View {
    if (!this.task) return nothing;
    const {
      hass,
      task: { kind, ids },
    } = this;
    const close = (): void => (this.task = undefined);
    if (kind === "report") {
      return html`<nec-hours-report
        .hass=${hass}
        .ids=${ids}
        @dismissed=${close}
      ></nec-hours-report>`;
    }
    if (kind === "backups") {
      return html`<nec-backup-list
        .hass=${hass}
        .site=${site}
        .ids=${ids}
        @dismissed=${close}
      ></nec-backup-list>`;
    }
    return kind === "change_setting"
      ? html`<nec-change-dialog
          .hass=${hass}
          .site=${site}
          .ids=${ids}
          @dismissed=${close}
        ></nec-change-dialog>`
      : html`<nec-backup-dialog
          .hass=${hass}
          .site=${site}
          .job=${kind}
          .ids=${ids}
          @dismissed=${close}
        ></nec-backup-dialog>`;
  }

  /** The picker draws a card without telling it that it is a preview. */
  private get isSample(): boolean {
    return this.parentElement?.classList.contains("preview") ?? false;
  }

  private renderHeader(rows: Row[]): TemplateResult {
    const chosen = (among: Row[]): string[] =>
      among
        .map((row) => row.id)
        .filter((id) => this.ticked.has(id) || among.length === 1);
    const able = rows.filter((row) => row.facts.has_backups);
    const ids = chosen(rows);
    const troubled = rows.filter(({ problems }) => problems.length);
    const summary = [
      this.t("display_count", { count: rows.length }),
      troubled.length && this.t("trouble_count", { count: troubled.length }),
    ];
    const ticks = ids.length
      ? this.t("ticked_count", { count: ids.length })
      : this.t("tick_hint");
    const jobs: Task[] = this.isAdmin
      ? ["back_up", "compare", "restore"]
      : ["back_up", "compare"];
    const button = (kind: Task, targets: string[]): TemplateResult =>
      html`<button
        class="pill ${kind === "backups" || kind === "report" ? "quiet" : ""}"
        ?disabled=${!targets.length && kind !== "backups"}
        @click=${() => (this.task = { kind, ids: targets })}
      >
        ${icon(TASK_ICONS[kind])}${this.t(kind)}
      </button>`;
    return html`<header class="wrap">
      <div class="grow">
        <h2 class="clip">${this.config.name ?? this.t("displays")}</h2>
        <div class="faint">${summary.filter(Boolean).join(" · ")}</div>
      </div>
      <div class="row wrap jobs">
        ${rows.length > 1 ? html`<span class="faint">${ticks}</span>` : nothing}
        ${button("change_setting", ids)}
        ${able.length ? jobs.map((kind) => button(kind, chosen(able))) : nothing}
      </div>
      <div class="row wrap files">
        ${button(
          "report",
          sorted(rows, "name", 1, this.hass.language).map((row) => row.id),
        )}
        ${able.length ? button("backups", chosen(able)) : nothing}
        <button class="pill quiet" @click=${() => this.export(rows)}>
          ${icon(mdiDownloadOutline)}${this.t("export")}
        </button>
      </div>
    </header>`;
  }

  static override styles = [
    styles,
    css`
      ha-card {
        padding-bottom: 4px;
      }
      header > .grow {
        min-width: 140px;
      }
      .files {
        gap: 0;
        margin-inline: -8px;
      }
      .quiet {
        padding: 0 8px;
      }
      .jobs {
        gap: 6px;
      }
      .jobs .faint {
        margin-inline-end: 6px;
      }
      /* The hint gets a line of its own, so that a tick does not move the table. */
      @container (max-width: 1150px) {
        .jobs {
          order: 1;
        }
        .jobs,
        .jobs .faint {
          width: 100%;
        }
      }
    `,
  ];
}
