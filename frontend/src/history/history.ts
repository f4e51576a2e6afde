/** One display's past: when it was on, had a picture and had a problem, and its heat. */

import { mdiDownloadOutline } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { PropertyValues, TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import type { Display } from "../core/display";
import { formatDuration, formatMoment, ownText } from "../core/formats";
import { areSame } from "../core/hass";
import { keyOf, toneOf } from "../core/problems";
import { cancelJob } from "../core/site";
import type { Job } from "../core/site";
import type { View } from "../parts/element";
import { icon, pill, spinner } from "../parts/icons";
import { segmentStyles } from "../parts/segments";
import { styles, tableStyles } from "../parts/styles";
import { jobRow } from "../site/progress";
import { axis, bar, chartStyles, temperatureLine } from "./chart";
import { PeriodView } from "./period";
import { downloadLog } from "./proof-of-play";
import { HOUR, fetchProblems, fetchTemperatures, fetchUses, hoursIn } from "./recorder";
import type { PastProblem, Point, Span, Use } from "./recorder";

const RENEW_MS = 60_000;
const MAX_LISTED = 20;

type Past = [uses: Use[], problems: PastProblem[], temperatures: Point[][]];

@customElement("nec-history")
export class History extends PeriodView<Past> {
  @property({ attribute: false }) display!: Display;
  @property({ attribute: false }) hasLog = false;
  @property({ attribute: false }) jobs: Job[] = [];
  private timer?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    this.timer = setInterval(() => this.load(), RENEW_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.timer);
  }

  protected override updated(changed: PropertyValues<this>): void {
    const shown = ({ player, signal, problems }: Display): unknown[] => [
      player.state,
      signal?.state,
      problems,
    ];
    const before = changed.get("display");
    if (before && !areSame(shown(before), shown(this.display))) this.load();
  }

  protected fetch(span: Span): Promise<Past> {
    const { hass, display } = this;
    return Promise.all([
      fetchUses(hass, [display], span),
      fetchProblems(hass, display, span),
      fetchTemperatures(hass, display, span),
    ]);
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      ${this.renderPeriod()}${this.renderLog()}${this.renderError()}
    </div>`;
  }

  private sum(spans: Span[]): string {
    return formatDuration(this.hass, hoursIn(spans) * HOUR);
  }

  protected renderPast(
    [uses, problems, temperatures]: Past,
    span: Span,
  ): TemplateResult {
    return html`${uses.map((each) => this.renderUse(each, span))}
    ${this.renderProblemBars(problems, span)}
    ${temperatureLine(this.hass, temperatures, span)}${axis(this.hass, span)}
    ${this.renderReach(uses, span)}${this.renderProblems(problems)}`;
  }

  private renderUse(
    { recorded, on, withPicture, withoutPicture }: Use,
    span: Span,
  ): unknown {
    return [
      bar(this.t("on"), this.sum(on), span, [
        ["recorded", recorded],
        ["", on],
      ]),
      this.display.signal
        ? bar(this.t("with_picture"), this.sum(withPicture), span, [
            ["good", withPicture],
            ["differs", withoutPicture],
          ])
        : nothing,
    ];
  }

  /** What was recorded is in the system's language, which need not be the user's. */
  private titleOf({ kind, title, fault, code = "" }: PastProblem): string {
    const words = ownText(
      this.hass,
      kind === "hardware_fault"
        ? `entity.binary_sensor.problem.state_attributes.faults.state.${fault ?? ""}`
        : `selector.problem_kind.options.${kind}`,
    );
    return words ? words + (kind === "hardware_fault" ? ` (${code})` : "") : title;
  }

  private renderProblemBars(problems: PastProblem[], span: Span): TemplateResult[] {
    const samples = new Map(problems.map((each) => [keyOf(each), each]));
    return [...samples].map(([key, sample]) => {
      const spans = problems
        .filter((each) => keyOf(each) === key)
        .map(({ since, until = span[1] }): Span => [
          Math.max(span[0], Date.parse(since)),
          until,
        ]);
      return bar(this.titleOf(sample), this.sum(spans), span, [
        [toneOf(sample.kind), spans],
      ]);
    });
  }

  private renderProblems(problems: PastProblem[]): View {
    if (!problems.length) return nothing;
    const { hass } = this;
    const more = problems.length - MAX_LISTED;
    return html`<ul>
      ${problems.slice(0, MAX_LISTED).map(
        ({ since, until, message }) =>
          html`<li>
            <p class="faint">
              ${formatMoment(hass, since)} –
              ${until ? formatMoment(hass, until) : this.t("still")}
            </p>
            <p>${message}</p>
          </li>`,
      )}
      ${more > 0 ? html`<li class="faint">${this.t("more_problems", { count: more })}</li>` : nothing}
    </ul>`;
  }

  private renderLog(): View {
    if (!this.hasLog) return nothing;
    const { hass, display } = this;
    const job = this.jobs.find(({ kind }) => kind === "read_log");
    if (!job) {
      const isBusy = this.isWaiting("log");
      return html`<button
        class="pill"
        @click=${() => isBusy || this.ask("log", true, () => downloadLog(hass, display))}
      >
        ${isBusy ? spinner() : icon(mdiDownloadOutline)}${this.t("download_log")}
      </button>`;
    }
    const cancel = (): unknown =>
      this.ask(job.id, true, () => cancelJob(hass, display.id, job));
    return jobRow(hass, job, pill(this.t("cancel"), cancel, "quiet"));
  }

  static override styles = [
    styles,
    tableStyles,
    segmentStyles,
    chartStyles,
    css`
      ul {
        display: grid;
        gap: 8px;
        margin: 0;
        padding: 0;
        list-style: none;
      }
    `,
  ];
}
