/** The base of the dialogs that start jobs, and show their progress and outcomes. */

import { mdiClose } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";

import { nameOf } from "../core/display";
import { formatError, reasonOf } from "../core/formats";
import { fire, toast } from "../core/hass";
import type { Site } from "../core/site";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { iconButton, pill } from "../parts/icons";
import { styles, tableStyles } from "../parts/styles";
import type { Outcome } from "./backups";
import { failureOf, isCancelled } from "./outcomes";
import { progressBar, progressWords } from "./progress";
import type { Progress } from "./progress";
import type { Run } from "./run";

const MAX_TOLD = 3;

export abstract class JobDialog extends HassElement {
  @property({ attribute: false }) site!: Site;
  @property({ attribute: false }) ids: string[] = [];
  /** The media player of the wall whose tiles they are. */
  @property() wall?: string;
  @state() protected run?: Run;

  protected abstract get heading(): string;
  protected abstract renderForm(): View;
  protected abstract renderOutcome(id: string, outcome: Outcome): View;
  /** Returns a button for what the outcomes may lead on to. */
  protected abstract renderNext(run: Run): View;

  protected readonly close = (): void => fire(this, "dismissed");

  protected follow(id: string, call: Promise<Outcome>): void {
    const { run, hass } = this;
    if (!run) return;
    run.begin(id, this.site);
    this.requestUpdate();
    void call
      .catch(async (error: unknown) => ({
        error: await formatError(hass, error),
        reason: reasonOf(error),
      }))
      .then((outcome) => {
        run.outcomes.set(id, outcome);
        this.requestUpdate();
        if (!this.isConnected && !run.isRunning && run.kind !== "compare")
          this.tellUnseen(run);
      });
  }

  /** A job goes on after its dialog is closed. */
  private tellUnseen({ outcomes }: Run): void {
    const failures = [...outcomes].flatMap(([id, outcome]) => {
      const words = outcome && failureOf(this.hass, id, outcome);
      const name = nameOf(this.hass, id);
      return words ? [words.includes(name) ? words : `${name}: ${words}`] : [];
    });
    const wanted = [...outcomes.values()].filter((each) => each && !isCancelled(each));
    const done = wanted.length
      ? this.t("done_count", {
          done: wanted.length - failures.length,
          count: outcomes.size,
        })
      : this.t("cancelled");
    const parts = [this.heading, done, ...new Set(failures.slice(0, MAX_TOLD))];
    toast(parts.join(" · "), { stays: failures.length > 0 });
  }

  private cancel(run: Run, ids: string[]): void {
    for (const id of ids) run.unwanted.add(id);
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    this.run?.update(this.hass, this.site);
  }

  protected override render(): TemplateResult {
    const [only = this.wall] = this.ids.length === 1 ? this.ids : [];
    const who = only
      ? nameOf(this.hass, only)
      : this.t("display_count", { count: this.ids.length });
    return html`<nec-dialog .heading="${this.heading} · ${who}" @dismiss=${this.close}>
      ${this.run ? this.renderRun(this.run) : this.renderForm()}${this.renderError()}
    </nec-dialog>`;
  }

  private renderRun(run: Run): TemplateResult {
    const { outcomes, running, isRunning } = run;
    const count = outcomes.size;
    const isOfMany = count > 1;
    const ended = [...outcomes.values()].filter((each) => each && !isCancelled(each));
    const done = this.t("done_count", { done: ended.length, count });
    return html`
      <div class=${isOfMany ? "overall" : "unseen"}>
        <p role="status">${done}</p>
        ${isOfMany && isRunning ? this.renderProgress(this.t("overall"), run.overall) : nothing}
      </div>
      ${[...outcomes].map(([id, outcome]) => {
        const name = nameOf(this.hass, id);
        const progress = run.progress.get(id) ?? { percent: null, seconds: null };
        const isUnwanted = run.unwanted.has(id);
        return html`<section class="stack">
          ${this.ids.length > 1 ? html`<h3>${name}</h3>` : nothing}
          ${
            outcome
              ? this.renderOutcome(id, outcome)
              : html`<div class="row">
                  ${this.renderProgress(name, progress, isUnwanted)}
                  ${
                    isOfMany
                      ? iconButton(mdiClose, this.t("cancel_for", { name }), () =>
                          this.cancel(run, [id]),
                        )
                      : nothing
                  }
                </div>`
          }
        </section>`;
      })}
      ${isRunning && run.kind !== "compare" ? html`<p class="faint">${this.t("goes_on")}</p>` : nothing}
      <div class="row wrap end">
        ${
          isRunning
            ? pill(
                this.t(isOfMany ? "cancel_all" : "cancel"),
                () => this.cancel(run, running),
                "quiet",
              )
            : nothing
        }
        ${this.renderNext(run)} ${pill(this.t("close"), this.close, "main")}
      </div>
    `;
  }

  private renderProgress(name: string, progress: Progress, isUnwanted = false): View {
    return html`<div class="grow faint">
      ${progressBar(name, progress)}
      ${isUnwanted ? this.t("cancelling") : progressWords(this.hass, progress)}
    </div>`;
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
      th:first-child {
        width: 40%;
      }
      td {
        min-width: 64px;
      }
      progress {
        display: block;
        margin: 4px 0;
      }
      .overall {
        padding-bottom: 12px;
        border-bottom: 1px solid var(--line);
      }
    `,
  ];
}
