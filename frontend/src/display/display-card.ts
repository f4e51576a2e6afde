/** One display: what it shows, its controls, its remote and its settings. */

import {
  mdiArrowLeft,
  mdiCheckCircleOutline,
  mdiHistory,
  mdiInformationOutline,
  mdiMagnify,
  mdiTelevision,
  mdiThermometer,
  mdiTuneVariant,
  mdiVideoOutline,
} from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { DISPLAY_CARD } from "../core/config";
import {
  displayOf,
  isAvailable,
  isOn,
  kindOf,
  playersOf,
  statesOf,
  statusOf,
} from "../core/display";
import type { Display } from "../core/display";
import { DOMAIN, fire, perform } from "../core/hass";
import type { Hass, State } from "../core/hass";
import { hottestOf } from "../core/heat";
import { toneOf } from "../core/problems";
import type { Problem } from "../core/problems";
import { followSite } from "../core/site";
import "../history/history";
import { age } from "../parts/age";
import { Card } from "../parts/card";
import "../parts/controls";
import { PROBLEM_ICONS, icon, iconButton, notice, pill, spinner } from "../parts/icons";
import { styles } from "../parts/styles";
import "./remote";
import "./settings";

/** What the card can show in place of the controls. */
const VIEWS = { history: mdiHistory, settings: mdiTuneVariant };

@customElement(DISPLAY_CARD)
export class DisplayCard extends Card {
  /** Shows a display inside another card's dialog, in place of a configuration. */
  @property({ reflect: true }) embedded?: string;
  @state() private view?: keyof typeof VIEWS;
  private readonly site = followSite(this, (site) =>
    [site.displays, site.problems, site.jobs].map((each) => each[this.entity]),
  );

  static getStubConfig(hass: Hass): object {
    return { entity: playersOf(hass, "display")[0] };
  }

  private get entity(): string {
    return this.embedded ?? this.config.entity ?? "";
  }

  protected watched(): unknown[] {
    return statesOf(this.hass, this.entity);
  }

  protected override render(): TemplateResult {
    const { entity, hass } = this;
    const display = displayOf(hass, entity);
    if (!display || kindOf(hass, entity) !== "display") {
      const message = entity
        ? this.t("not_a_display", { entity })
        : this.t("choose_display");
      return this.renderEmpty(mdiTelevision, message);
    }
    return html`<ha-card
      >${this.renderHeader(display)}${keyed(entity, this.renderView(display))}</ha-card
    >`;
  }

  private renderView(display: Display): TemplateResult {
    const { hass, view } = this;
    const site = this.site.value;
    if (!view) return this.renderControls(display);
    return view === "settings"
      ? html`<nec-settings .hass=${hass} .display=${display}></nec-settings>`
      : html`<nec-history
          .hass=${hass}
          .display=${display}
          .hasLog=${Boolean(site?.displays[display.id]?.has_log) && isAvailable(display)}
          .jobs=${site?.jobs[display.id] ?? []}
        ></nec-history>`;
  }

  private renderHeader(display: Display): TemplateResult {
    const name = this.config.name ?? display.name;
    const about = [display.device?.model, display.area].filter(
      (each) => each && !name.includes(each),
    );
    return html`<header>
      <div class="grow">
        <h2 class="clip" ?hidden=${Boolean(this.embedded)}>${name}</h2>
        <div class="faint clip">${about.join(" · ")}</div>
      </div>
      ${
        this.embedded && this.isAdmin && display.device
          ? html`<a
              class="round"
              href="/config/devices/device/${display.device.id}"
              title=${this.t("device_page")}
              aria-label=${this.t("device_page")}
              >${icon(mdiInformationOutline)}</a
            >`
          : nothing
      }
      ${this.renderOpener("history")}
      ${this.config.show_settings === false && this.view !== "settings" ? nothing : this.renderOpener("settings")}
    </header>`;
  }

  /** One button leads there and back, so that it keeps the focus. */
  private renderOpener(view: keyof typeof VIEWS): TemplateResult {
    return this.view === view
      ? iconButton(mdiArrowLeft, this.t("back"), () => (this.view = undefined))
      : iconButton(VIEWS[view], this.t(view), () => (this.view = view));
  }

  private renderProblem({ kind, title, since, message }: Problem): TemplateResult {
    const unpin = (): unknown =>
      this.ask(kind, true, () =>
        perform(this.hass, `${DOMAIN}.unpin_backup`, { entity_id: this.entity }),
      );
    return notice(
      toneOf(kind),
      PROBLEM_ICONS[kind],
      html`<b>${title}</b> ${age(this.hass, since)}<br />${message}
        ${kind === "changed_settings" && this.isAdmin ? html`<div class="row end">${pill(this.t("unpin"), unpin, "quiet")}</div>` : nothing}`,
    );
  }

  private renderControls(display: Display): TemplateResult {
    const { hass } = this;
    const site = this.site.value;
    const isBeingExplored = site?.displays[display.id]?.is_being_explored;
    return html`
      ${site?.problems[display.id]?.map((each) => this.renderProblem(each))}
      ${this.renderError()}${this.renderScreen(display)}
      <nec-controls .hass=${hass} .display=${display}></nec-controls>
      ${
        display.remote && this.config.show_remote !== false
          ? html`<nec-remote .hass=${hass} .remote=${display.remote}></nec-remote>`
          : nothing
      }
      ${isBeingExplored ? notice("", mdiMagnify, this.t("exploring_hint")) : nothing}
    `;
  }

  private renderScreen(display: Display): TemplateResult {
    const { activity, source } = display.player.attributes;
    const status = isAvailable(display) ? statusOf(this.hass, display) : this.t("dead");
    const showsSource = isOn(display) && source;
    return html`<div class="screen ${display.player.state}">
      <div class="showing" role="status">
        <div class="big clip">${showsSource ? source : status}</div>
        <div class="row">
          ${activity ? spinner() : nothing}${showsSource ? status : nothing}
        </div>
      </div>
      <div class="row wrap">${this.renderReadings(display)}</div>
    </div>`;
  }

  private renderReadings(display: Display): TemplateResult[] {
    const { signal, problems } = display;
    const hottest = hottestOf(display)?.state;
    const chip = (
      state: State,
      path: string,
      text: string,
      name?: string,
    ): TemplateResult =>
      html`<button
        class="chip"
        title=${name ?? nothing}
        ?disabled=${Boolean(this.embedded)}
        @click=${() => fire(this, "hass-more-info", { entityId: state.entity_id })}
      >
        ${icon(path, name)}${text}
      </button>`;
    const chips = [
      signal?.state === "on" && chip(signal, mdiVideoOutline, this.t("signal")),
      signal?.state === "off" &&
        chip(signal, PROBLEM_ICONS.no_signal, this.t("no_signal")),
      hottest &&
        chip(
          hottest,
          mdiThermometer,
          this.hass.formatEntityState(hottest),
          this.t("temperature"),
        ),
      problems?.state === "0" &&
        isOn(display) &&
        chip(problems, mdiCheckCircleOutline, this.t("no_problem")),
    ];
    return chips.flatMap((each) => (each ? [each] : []));
  }

  static override styles = [
    styles,
    css`
      :host([embedded]) ha-card {
        padding: 0;
        border: 0;
        background: none;
        box-shadow: none;
      }
      header {
        gap: 0;
        min-height: 40px;
        margin: 0 -8px -4px 0;
      }
      .screen {
        display: flex;
        flex-direction: column;
        justify-content: space-between;
        gap: 12px;
        min-height: 128px;
        padding: 14px;
        border-radius: 12px;
        background: #2a2e35;
        color: #fff;
        transition: background-color 0.4s;
      }
      .screen.on {
        background:
          radial-gradient(120% 160% at 100% 0, #fff3, transparent 60%),
          linear-gradient(70deg, #0b1440aa, transparent),
          color-mix(in srgb, var(--accent) 70%, #001a4d);
      }
      .screen.unavailable {
        background: repeating-linear-gradient(45deg, #2a2e35 0 8px, #363b44 8px 16px);
      }
      .big {
        font-size: 26px;
        font-weight: 500;
        line-height: 34px;
      }
      .showing .row {
        min-height: 20px;
      }
      .wrap {
        gap: 6px;
      }
      .chip {
        --icon: 16px;
        display: flex;
        align-items: center;
        gap: 4px;
        min-height: 28px;
        padding: 0 10px 0 8px;
        border-radius: 14px;
        background: #0004;
        font-size: 13px;
        opacity: 1;
        outline-color: #fff;
      }
    `,
  ];
}
