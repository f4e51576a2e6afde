/** The next seven days of each display's and wall's schedule, side by side. */

import { css, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { WEEK_CARD } from "../core/config";
import { formatTime, plainDay } from "../core/formats";
import { Subscription } from "../core/subscription";
import { HassElement } from "../parts/element";
import { styles } from "../parts/styles";

export interface Calendar {
  entity: string;
  name: string;
}

interface Event {
  start: string;
  end: string;
  summary: string;
}

const DAYS = 7;

/** Returns days as `2026-12-20`. */
function dayAfter(day: string, count: number): string {
  return new Date(Date.parse(day) + count * 86_400_000).toISOString().slice(0, 10);
}

@customElement("nec-week")
export class Week extends HassElement {
  @property({ attribute: false }) calendar!: Calendar;
  @property() today = "";
  private readonly feed = new Subscription<{ events: Event[] | null }>(this, () =>
    // A subscription ends unnoticed when its entity is reloaded.
    this.hass.states[this.calendar.entity]?.state === "unavailable"
      ? undefined
      : {
          command: "calendar/event/subscribe",
          entity_id: this.calendar.entity,
          start: `${dayAfter(this.today, -1)}T00:00:00`,
          end: `${dayAfter(this.today, DAYS + 1)}T00:00:00`,
        },
  );

  protected override render(): TemplateResult {
    const days = Array.from({ length: DAYS }, (_, count) =>
      dayAfter(this.today, count),
    );
    const known = this.feed.isStale ? undefined : this.feed.value?.events;
    const byDay = days.map(
      (day) =>
        known?.filter(({ start }) => plainDay(this.hass, new Date(start)) === day) ??
        [],
    );
    return html`<h2>${this.calendar.name}</h2>
      ${
        byDay.flat().length
          ? days.map((day, index) => this.renderDay(day, byDay[index]))
          : html`<span class="faint none"
              >${this.t(known ? "no_events" : "unknown")}</span
            >`
      }`;
  }

  private renderDay(day: string, events: Event[] = []): TemplateResult {
    const { hass } = this;
    const name = new Date(day).toLocaleDateString(hass.locale.language, {
      weekday: "short",
      day: "numeric",
      timeZone: "UTC",
    });
    return html`<div class="day">
      <span class="faint">${name}</span>
      ${events.map(
        ({ start, end, summary }) =>
          html`<p>
            <b>${summary}</b> <time>${formatTime(hass, start)} –</time>
            <time>${formatTime(hass, end)}</time>
          </p>`,
      )}
    </div>`;
  }

  static override styles = [
    styles,
    css`
      :host,
      .day {
        display: grid;
        align-content: start;
        gap: 4px;
      }
      .day {
        grid-template-columns: 64px 1fr;
      }
      p {
        grid-column: -2;
        padding: 2px 6px;
        border-radius: 6px;
        background: var(--tint);
        font-size: 13px;
      }
      time {
        white-space: nowrap;
      }
      @container (min-width: 700px) {
        :host {
          grid-template-columns: repeat(8, minmax(0, 1fr));
        }
        .none {
          grid-column: 2 / -1;
        }
        .day {
          grid-template-columns: 1fr;
        }
      }
    `,
  ];
}

/** Only the dashboard uses it, so it has no editor. */
@customElement(WEEK_CARD)
export class WeekCard extends HassElement {
  @state() private calendars: Calendar[] = [];

  setConfig({ calendars = [] }: { calendars?: Calendar[] }): void {
    this.calendars = calendars;
  }

  protected override render(): TemplateResult {
    const { hass } = this;
    const today = plainDay(hass);
    return html`<ha-card>
      ${this.calendars.map((each) => html`<nec-week .hass=${hass} .calendar=${each} .today=${today}></nec-week>`)}
    </ha-card>`;
  }

  static override styles = [
    styles,
    css`
      nec-week + nec-week {
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
    `,
  ];
}
