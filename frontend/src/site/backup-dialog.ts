/** Asks what to back up, compare or restore, and shows each display's progress. */

import { mdiAlert } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { displayOf } from "../core/display";
import { ownText, plainMoment } from "../core/formats";
import { DOMAIN } from "../core/hass";
import { fetchSettings } from "../core/settings";
import type { View } from "../parts/element";
import { notice, pill, spinner } from "../parts/icons";
import { CATEGORIES, listBackups, respond } from "./backups";
import type { Backup, BackupJob, Comparison, Outcome } from "./backups";
import { ownersOf, renderComparison } from "./comparison";
import { JobDialog } from "./job-dialog";
import { renderOutcome } from "./outcomes";
import { Run } from "./run";
import { eachItsOwn, sourcesFor } from "./sources";
import type { Group, Source } from "./sources";

/** These return to the display that they came from without being asked for. */
const OWN = ["place", "panel"];

type Data = Record<string, unknown>;

@customElement("nec-backup-dialog")
export class BackupDialog extends JobDialog {
  @property() job!: BackupJob;
  @state() private backups?: Backup[];
  /** Set once a comparison has led on to a restore. */
  @state() private nextJob?: BackupJob;
  @state() private source?: Source;
  /** By display, what its action was last called with. */
  private readonly sent = new Map<string, Data>();
  /** By display, the differences that are ticked. */
  private readonly ticked = new Map<string, string[]>();
  private readonly openedAt = new Date();

  protected get heading(): string {
    return this.t(this.kind);
  }

  private get kind(): BackupJob {
    return this.nextJob ?? this.job;
  }

  protected override firstUpdated(): void {
    void this.ask("list", true, async () => {
      for (const category of ["services", "exceptions"]) {
        await this.hass.loadBackendTranslation(category, DOMAIN);
      }
      this.backups = await listBackups(this.hass);
    });
  }

  private get groups(): Group[] {
    const { hass, site, ids, backups = [] } = this;
    if (!this.wall)
      return sourcesFor(hass, site, ids, backups, this.kind === "compare");
    // A tile that was dead at the time must not keep the others from their backups.
    const own = eachItsOwn(hass, site, ids, backups);
    return own.length ? [["own_backups", own]] : [];
  }

  private choose(event: Event): void {
    const { value } = event.target as HTMLSelectElement;
    this.source = this.groups.flatMap(([, all]) => all).find(({ id }) => id === value);
  }

  private async outcomeOf(id: string, data: Data): Promise<Outcome> {
    const { hass, kind } = this;
    const dead = { error: this.t("dead") };
    // Home Assistant's own error for this is English, and about its insides.
    if (hass.states[id]?.state === "unavailable") return dead;
    const { [id]: outcome = dead } = await respond<Record<string, Outcome>>(
      hass,
      `${kind}_settings`,
      { entity_id: id, ...data },
    );
    if ("differences" in outcome && Object.keys(outcome.differences).length) {
      outcome.rows = await fetchSettings(hass, id).catch(() => undefined);
    }
    return outcome;
  }

  private send(id: string, data: Data): void {
    this.sent.set(id, data);
    this.follow(id, this.outcomeOf(id, data));
  }

  /** Calls a display's action once more, with some of its data changed. */
  private sendAgain(id: string, data: Data): void {
    this.send(id, { ...this.sent.get(id), ...data });
  }

  private start(event: Event, source?: Source): void {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    this.source = source;
    this.run = new Run(this.kind, source?.backupFor ? undefined : source?.id);
    for (const id of this.ids.filter((each) => each !== source?.id)) {
      const name = source?.backupFor?.(id)?.id;
      const data = {
        back_up: { name: form.get("name"), replace: false },
        compare: name ? { name } : { display: source?.id },
        restore: { name, include: form.getAll("include"), confirm: true },
      }[this.kind];
      if (name || !source?.backupFor) this.send(id, data);
      else this.follow(id, Promise.resolve({ error: this.t("no_such_backup") }));
    }
  }

  private restoreTicked(): void {
    const compared = this.run?.outcomes;
    [this.nextJob, this.run] = ["restore", new Run("restore")];
    for (const [id, only] of this.ticked) {
      if (!only.length) continue;
      const include = ownersOf(compared?.get(id) as Comparison, only);
      this.sendAgain(id, { only, include, confirm: true });
    }
  }

  protected renderForm(): View {
    const { kind, backups } = this;
    if (!backups)
      return this.error
        ? nothing
        : html`<p class="empty">${spinner(this.t("reading"))}</p>`;
    const groups = kind === "back_up" ? [] : this.groups;
    if (kind !== "back_up" && !groups.length)
      return html`<p>${this.t("no_backups")}</p>`;
    const source = this.source ?? this.likeliest(groups);
    const isCopy = groups.some(
      ([heading, all]) =>
        kind === "restore" &&
        heading === "one_for_all" &&
        all.some(({ id }) => id === source?.id),
    );
    return html`<form
      class="stack"
      @submit=${(event: Event) => this.start(event, source)}
    >
      <p>${this.t(`${kind}_hint`)}</p>
      <label class="field">
        <span class="faint">${this.t(`${kind}_field`)}</span>
        ${kind === "back_up" ? this.renderName() : this.renderSources(groups, source)}
      </label>
      ${isCopy ? html`<p class="differs" role="status">${this.t("copy_warning")}</p>` : nothing}
      ${kind === "restore" ? this.renderCategories() : nothing}
      <div class="row end">
        ${pill(this.t("cancel"), this.close, "quiet")}
        <button class="pill main">${this.t(kind)}</button>
      </div>
    </form>`;
  }

  private renderName(): TemplateResult {
    const name = plainMoment(this.hass, this.openedAt);
    return html`<input
      type="text"
      name="name"
      required
      pattern=".*\\S.*"
      maxlength="100"
      .defaultValue=${name}
    />`;
  }

  /** A restore overwrites, so its backup is never chosen for the user. */
  private likeliest(groups: Group[]): Source | undefined {
    const all = this.kind === "compare" ? groups.flatMap(([, each]) => each) : [];
    // Ticking several displays to compare most likely means with each other.
    return all.find(({ id }) => id === this.ids[0]) ?? all[0];
  }

  private renderSources(groups: Group[], chosen?: Source): TemplateResult {
    return html`<select required @change=${(event: Event) => this.choose(event)}>
      <option value="" hidden ?selected=${!chosen}>—</option>
      ${groups.map(
        ([heading, sources]) =>
          html`<optgroup label=${this.t(heading)}>
            ${sources.map(({ id, words }) => html`<option value=${id} ?selected=${id === chosen?.id}>${words}</option>`)}
          </optgroup>`,
      )}
    </select>`;
  }

  private renderCategories(): TemplateResult {
    return html`<details>
      <summary>${this.t("also_restore")}</summary>
      <p class="faint">${this.t("also_restore_hint")}</p>
      ${CATEGORIES.map(
        (each) =>
          html`<label class="row">
            <input type="checkbox" name="include" value=${each} />
            ${ownText(this.hass, `selector.include.options.${each}`)}
          </label>`,
      )}
    </details>`;
  }

  protected renderOutcome(id: string, outcome: Outcome): View {
    if ("differences" in outcome) return this.renderComparison(id, outcome);
    const [name] = "saved_as" in outcome ? outcome.saved_as : [];
    const undo = (): void => this.sendAgain(id, { name, only: undefined });
    const isCutShort =
      this.kind === "restore" && "error" in outcome && outcome.reason === "cancelled";
    return html`${renderOutcome(this.hass, id, outcome)}
    ${isCutShort ? html`<p class="faint">${this.t("cut_short")}</p>` : nothing}
    ${
      name
        ? html`<div class="row">
            <span class="grow faint">${this.t("undo_copy", { name })}</span>
            ${pill(this.t("undo"), undo)}
          </div>`
        : nothing
    }`;
  }

  private renderComparison(id: string, comparison: Comparison): View {
    const { hass, source } = this;
    const backup = source?.backupFor?.(id);
    const ticked = this.ticked.get(id) ?? [];
    const tick = (keys: string[]): void => {
      this.ticked.set(id, keys);
      this.requestUpdate();
    };
    const isOwn = backup?.serial === displayOf(hass, id)?.device?.serial_number;
    const kinds = ownersOf(comparison, ticked)
      .filter((each) => !(isOwn && OWN.includes(each)))
      .map((each) => ownText(hass, `selector.include.options.${each}`))
      .join(", ");
    // Without the owners, a ticked difference could be left alone after all.
    const ticks =
      backup && comparison.rows && this.isAdmin ? { ticked, tick } : undefined;
    return html`${renderComparison(hass, comparison, backup?.name ?? source?.words ?? "", ticks)}
      <div role="status">
        ${kinds ? notice("differs", mdiAlert, this.t("include_warning", { kinds })) : nothing}
      </div>`;
  }

  protected override renderNext({ outcomes, isRunning }: Run): View {
    const all = [...outcomes];
    const taken = all.filter(
      ([, each]) => each && "error" in each && each.reason === "backup_exists",
    );
    if (taken.length) {
      return pill(this.t("replace"), () => {
        for (const [id] of taken) this.sendAgain(id, { replace: true });
      });
    }
    const differs = all.some(
      ([, each]) =>
        each && "differences" in each && Object.keys(each.differences).length,
    );
    if (!differs || !this.source?.backupFor || !this.isAdmin || isRunning)
      return nothing;
    const count = [...this.ticked.values()].flat().length;
    return count
      ? pill(this.t("restore_ticked", { count }), () => this.restoreTicked())
      : pill(
          `${this.t("restore")}…`,
          () => ([this.nextJob, this.run] = ["restore", undefined]),
        );
  }

  static override styles = [
    ...JobDialog.styles,
    css`
      summary,
      details label {
        padding: 6px 0;
        cursor: pointer;
      }
      th label {
        cursor: pointer;
      }
      th:has(input) {
        padding-inline-start: 0;
      }
    `,
  ];
}
