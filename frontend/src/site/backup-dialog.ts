/** Asks what to back up, compare or restore, and shows each display's progress. */

import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { displayOf } from "../core/display";
import { formatError, formatMoment, ownText, plainMoment } from "../core/formats";
import { DOMAIN, fire } from "../core/hass";
import type { Site } from "../core/site";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { spinner } from "../parts/icons";
import { styles, tableStyles } from "../parts/styles";
import { CATEGORIES, listBackups, run } from "./backups";
import type { Backup, Job, Outcome } from "./backups";
import { renderOutcome } from "./outcomes";

/** A backup's ID or another display's media player, and its words. */
type Source = [id: string, words: string];

@customElement("nec-backup-dialog")
export class BackupDialog extends HassElement {
  @property({ attribute: false }) site!: Site;
  @property() job!: Job;
  @property({ attribute: false }) ids: string[] = [];
  @state() private backups?: Backup[];
  /** Set once a comparison has led on to a restore. */
  @state() private nextJob?: Job;
  @state() private source?: string;
  /** By display, from the start of the job. */
  @state() private outcomes?: Map<string, Outcome | undefined>;
  private readonly openedAt = new Date();

  private get kind(): Job {
    return this.nextJob ?? this.job;
  }

  private nameOf(id: string): string {
    return displayOf(this.hass, id)?.name ?? id;
  }

  protected override firstUpdated(): void {
    void this.ask("list", true, async () => {
      await this.hass.loadBackendTranslation("services", DOMAIN);
      this.backups = await listBackups(this.hass);
    });
  }

  private start(event: Event): void {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const source = (this.source = form.get("source") as string);
    const data = {
      back_up: { name: form.get("name") },
      compare: source in this.site.displays ? { display: source } : { name: source },
      restore: { name: source, include: form.getAll("include"), confirm: true },
    }[this.kind];
    const ids = this.ids.filter((id) => id !== source);
    const outcomes = (this.outcomes = new Map<string, Outcome | undefined>());
    for (const id of ids) {
      outcomes.set(id, undefined);
      void run(this.hass, this.kind, id, data)
        .catch(async (error: unknown) => ({
          error: await formatError(this.hass, error),
        }))
        .then((outcome) => {
          outcomes.set(id, outcome ?? { error: this.t("dead") });
          this.requestUpdate();
        });
    }
  }

  protected override render(): TemplateResult {
    const [only] = this.ids.length === 1 ? this.ids : [];
    const who = only
      ? this.nameOf(only)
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
    const groups = Object.entries(this.sources(backups)).filter(
      ([, each]) => each.length,
    );
    if (kind !== "back_up" && !groups.length)
      return html`<p>${this.t("no_backups")}</p>`;
    return html`<form class="stack" @submit=${(event: Event) => this.start(event)}>
      <p>${this.t(`${kind}_hint`)}</p>
      <label class="field">
        <span class="faint">${this.t(`${kind}_field`)}</span>
        ${kind === "back_up" ? this.renderName() : this.renderSources(groups)}
      </label>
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

  /** By heading, the likeliest first. */
  private sources(backups: Backup[]): Record<string, Source[]> {
    const { hass, ids } = this;
    const words = ({ id, name, created, display, model, serial }: Backup): Source => {
      const owner = display ? this.nameOf(display) : `${model ?? ""} ${serial ?? ""}`;
      const isObvious = ids.length === 1 && display === ids[0];
      const hasDate = name.includes(plainMoment(hass, new Date(created)).slice(0, 10));
      const parts = [
        name,
        !hasDate && formatMoment(hass, created),
        !isObvious && owner,
      ];
      return [id, parts.filter(Boolean).join(" · ")];
    };
    const isOwn = ({ display }: Backup): boolean => ids.includes(display ?? "");
    const displays = Object.entries(this.kind === "compare" ? this.site.displays : {})
      .filter(([id, facts]) => facts.has_backups && (ids.length > 1 || id !== ids[0]))
      .map(([id]): Source => [id, this.nameOf(id)]);
    return {
      [this.t("own_backups")]: backups.filter(isOwn).map(words),
      [this.t("displays")]: displays,
      [this.t("other_backups")]: backups.filter((each) => !isOwn(each)).map(words),
    };
  }

  private renderSources(groups: [string, Source[]][]): TemplateResult {
    // Ticking several displays to compare most likely means with each other.
    const likeliest =
      this.kind === "compare" && this.ids.length > 1 ? this.ids[0] : undefined;
    const chosen = this.source ?? likeliest;
    // A restore overwrites, so its backup is never chosen for the user.
    const mustChoose = this.kind === "restore" && !chosen;
    return html`<select name="source" required>
      ${mustChoose ? html`<option value="" selected>—</option>` : nothing}
      ${groups.map(
        ([label, sources]) =>
          html`<optgroup label=${label}>
            ${sources.map(([id, words]) => html`<option value=${id} ?selected=${id === chosen}>${words}</option>`)}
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
    const { source = "" } = this;
    const backup = this.backups?.find((each) => each.id === source);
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
            ${this.ids.length > 1 ? html`<h3>${this.nameOf(id)}</h3>` : nothing}
            ${
              outcome
                ? renderOutcome(this.hass, outcome, backup?.name ?? this.nameOf(source))
                : this.renderProgress(id, source)
            }
          </section>`,
      )}
      ${isRunning && this.kind !== "compare" ? html`<p class="faint">${this.t("goes_on")}</p>` : nothing}
      <div class="row end">
        ${
          differs && backup && this.isAdmin && !isRunning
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
      aria-label=${this.nameOf(id)}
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
