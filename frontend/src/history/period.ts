/** The base of the views of the past: a period to choose, and what was read for it. */

import { mdiDatabaseOffOutline } from "@mdi/js";
import { html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { state } from "lit/decorators.js";

import { formatMoment } from "../core/formats";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { notice, spinner } from "../parts/icons";
import { segments } from "../parts/segments";
import { HOUR, PERIODS, hasRecorder, spanOf } from "./recorder";
import type { Period, Span, Use } from "./recorder";

export abstract class PeriodView<T> extends HassElement {
  @state() protected period: Period = "day";
  @state() protected past?: { span: Span; found: T };
  private requests = 0;

  protected abstract fetch(span: Span): Promise<T>;
  protected abstract renderPast(found: T, span: Span): unknown;

  protected override firstUpdated(): void {
    this.load();
  }

  protected load(period = this.period): void {
    if (!hasRecorder(this.hass)) return;
    const [span, request] = [spanOf(period), ++this.requests];
    if (period !== this.period) [this.period, this.past] = [period, undefined];
    void this.ask("past", true, async () => {
      const found = await this.fetch(span);
      if (request === this.requests) this.past = { span, found };
    });
  }

  /** Says so if the period reaches back further than the recorder. */
  protected renderReach(uses: Use[], [start]: Span): View {
    const first = Math.min(...uses.map(({ recorded }) => recorded[0]?.[0] ?? Infinity));
    if (first < start + HOUR) return nothing;
    const words = Number.isFinite(first)
      ? this.t("recorded_since", { time: formatMoment(this.hass, first) })
      : this.t("nothing_recorded");
    return html`<p class="faint">${words}</p>`;
  }

  protected renderPeriod(): TemplateResult {
    const { past } = this;
    if (!hasRecorder(this.hass))
      return notice("", mdiDatabaseOffOutline, this.t("no_recorder"));
    const waiting = this.error
      ? nothing
      : html`<p class="empty">${spinner(this.t("reading"))}</p>`;
    return html`${segments({
      label: this.t("period"),
      options: (Object.keys(PERIODS) as Period[]).map((each) => [each, this.t(each)]),
      value: this.period,
      choose: (each) => this.load(each),
    })}
    ${past ? this.renderPast(past.found, past.span) : waiting}`;
  }
}
