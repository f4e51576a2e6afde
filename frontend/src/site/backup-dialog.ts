/** Asks what to back up, compare or restore, and shows each display's progress. */

import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { nameOf } from "../core/display";
import { formatError, ownText, plainMoment } from "../core/formats";
import { DOMAIN, fire, toast } from "../core/hass";
import type { Site } from "../core/site";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { spinner } from "../parts/icons";
import { styles, tableStyles } from "../parts/styles";
import { CATEGORIES, listBackups, run } from "./backups";
import type { Backup, Job, Outcome } from "./backups";
import { failureOf, renderOutcome } from "./outcomes";
import { sourcesFor } from "./sources";
import type { Group, Source } from "./sources";

const MAX_TOLD = 3;

@customElement("nec-backup-dialog")
export class BackupDialog extends HassElement {
  @property({ attribute: false }) site!: Site;
  @property() job!: Job;
  @property({ attribute: false }) ids: string[] = [];
  @state() private backups?: Backup[];
  /** Set once a comparison has led on to a restore. */
  @state() private nextJob?: Job;
  @state() private source?: Source;
  /** By display, from the start of the job. */
  @state() private outcomes?: Map<string, Outcome | undefined>;
  private readonly openedAt = new Date();

  private get kind(): Job {
    return this.nextJob ?? this.job;
  }

  protected override firstUpdated(): void {
    void this.ask("list", true, async () => {
      await this.hass.loadBackendTranslation("services", DOMAIN);
      this.backups = await listBackups(this.hass);
    });
  }

  private get groups(): Group[] {
    const { hass, site, ids, backups = [] } = this;
    return sourcesFor(hass, site, ids, backups, this.kind === "compare");
  }

  private choose(event: Event): void {
    const { value } = event.target as HTMLSelectElement;
    this.source = this.groups.flatMap(([, all]) => all).find(({ id }) => id === value);
  }

  private async outcomeOf(id: string, data: object): Promise<Outcome> {
    // Home Assistant's own error for this is English, and about its insides.
    if (this.hass.states[id]?.state === "unavailable") return { error: this.t("dead") };
    try {
      return (await run(this.hass, this.kind, id, data)) ?? { error: this.t("dead") };
    } catch (error) {
      return { error: await formatError(this.hass, error) };
    }
  }

  private start(event: Event, source?: Source): void {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const outcomes = new Map<string, Outcome | undefined>();
    [this.source, this.outcomes] = [source, outcomes];
    for (const id of this.ids.filter((each) => each !== source?.id)) {
      const name = source?.backupFor?.(id)?.id;
      const data = {
        back_up: { name: form.get("name") },
        compare: name ? { name } : { display: source?.id },
        restore: { name, include: form.getAll("include"), confirm: true },
      }[this.kind];
      outcomes.set(id, undefined);
      void this.outcomeOf(id, data).then((outcome) => {
        outcomes.set(id, outcome);
        this.requestUpdate();
        if (!this.isConnected && this.kind !== "compare") this.tellUnseen(outcomes);
      });
    }
  }

  /** A backup or restore goes on after its dialog is closed. */
  private tellUnseen(outcomes: Map<string, Outcome | undefined>): void {
    if ([...outcomes.values()].includes(undefined)) return;
    const failures = [...outcomes].flatMap(([id, outcome]) => {
      const words = outcome && failureOf(this.hass, outcome);
      const name = nameOf(this.hass, id);
      return words ? [words.includes(name) ? words : `${name}: ${words}`] : [];
    });
    const count = outcomes.size;
    const done = this.t("done_count", { done: count - failures.length, count });
    const parts = [this.t(this.kind), done, ...failures.slice(0, MAX_TOLD)];
    toast(parts.join(" · "), { stays: failures.length > 0 });
  }

  protected override render(): TemplateResult {
    const [only] = this.ids.length === 1 ? this.ids : [];
    const who = only
      ? nameOf(this.hass, only)
      : this.t("display_count", { count: this.ids.length });
    return html`<nec-dialog
      .heading="${this.t(this.kind)} · ${who}"
      @dismiss=${() => fire(this, "dismissed")}
    >
      ${this.outcomes ? this.renderOutcomes(this.outcomes) : this.renderForm()}${this.renderError()}
    </nec-dialog>`;
  }

  private renderForm(): View {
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
        <button
          type="button"
          class="pill quiet"
          @click=${() => fire(this, "dismissed")}
        >
          ${this.t("cancel")}
        </button>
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

  private renderOutcomes(outcomes: Map<string, Outcome | undefined>): TemplateResult {
    const { source } = this;
    const all = [...outcomes.values()];
    const isRunning = all.includes(undefined);
    const differs = all.some(
      (each) => each && "differences" in each && Object.keys(each.differences).length,
    );
    const done = this.t("done_count", {
      done: all.filter(Boolean).length,
      count: all.length,
    });
    return html`
      <p class=${all.length > 1 ? "faint" : "unseen"} role="status">${done}</p>
      ${[...outcomes].map(
        ([id, outcome]) =>
          html`<section class="stack">
            ${this.ids.length > 1 ? html`<h3>${nameOf(this.hass, id)}</h3>` : nothing}
            ${
              outcome
                ? renderOutcome(
                    this.hass,
                    outcome,
                    source?.backupFor?.(id)?.name ?? source?.words ?? "",
                  )
                : this.renderProgress(id, source?.id ?? "")
            }
          </section>`,
      )}
      ${isRunning && this.kind !== "compare" ? html`<p class="faint">${this.t("goes_on")}</p>` : nothing}
      <div class="row end">
        ${
          differs && source?.backupFor && this.isAdmin && !isRunning
            ? html`<button
                class="pill"
                @click=${() => ([this.nextJob, this.outcomes] = ["restore", undefined])}
              >
                ${this.t("restore")}…
              </button>`
            : nothing
        }
        <button class="pill main" @click=${() => fire(this, "dismissed")}>
          ${this.t("close")}
        </button>
      </div>
    `;
  }

  /** The other display of a comparison is read first, which is half of the work. */
  private renderProgress(id: string, source: string): TemplateResult {
    const { [id]: own, [source]: other } = this.site.progress;
    let percent = own;
    if (source in this.site.displays)
      percent = own === undefined ? other && other / 2 : 50 + own / 2;
    return html`<progress
      max="100"
      value=${percent ?? nothing}
      aria-label=${nameOf(this.hass, id)}
    ></progress>`;
  }

  static override styles = [
    styles,
    tableStyles,
    css`
      :host {
        --width: 560px;
        display: contents;
      }
      h3 {
        margin: 0;
        font-size: 14px;
        font-weight: 500;
      }
      section.stack {
        gap: 4px;
      }
      table {
        overflow-wrap: anywhere;
      }
      section progress {
        width: 100%;
      }
      summary,
      details label {
        padding: 6px 0;
        cursor: pointer;
      }
    `,
  ];
}
