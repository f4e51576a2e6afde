/** Every setting of a display, by topic. The open topic is read from the display. */

import { mdiChevronDown, mdiRefresh } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { isAvailable, isOn } from "../core/display";
import type { Display } from "../core/display";
import { DOMAIN } from "../core/hass";
import { statusOf } from "../core/health";
import { settingName, settingValue } from "../core/setting-names";
import { Subscription } from "../core/subscription";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { icon, spinner } from "../parts/icons";
import { styles } from "../parts/styles";
import { rowStyles, settingRow } from "./setting-row";
import type { Setting, Topic, Value } from "./setting-row";

@customElement("nec-settings")
export class Settings extends HassElement {
  @property({ attribute: false }) display!: Display;
  @state() private topic?: Topic = "picture";
  @state() private unconfirmed?: { key: string; value: Value };

  // A reload makes the display unavailable for a moment, which renews this.
  private readonly feed = new Subscription<{ settings: Setting[] }>(this, () =>
    isAvailable(this.display)
      ? { command: "subscribe_settings", entity_id: this.display.id, topic: this.topic }
      : undefined,
  );

  private send(key: string, value: Value, confirm: boolean): Promise<void> {
    const message = { entity_id: this.display.id, key, value, confirm };
    this.unconfirmed = undefined;
    return this.ask(key, value, () =>
      this.hass.callWS({ type: `${DOMAIN}/change_setting`, ...message }),
    );
  }

  private change({ key, guarded }: Setting, value: Value): void {
    if (guarded) this.unconfirmed = { key, value };
    else void this.send(key, value, false);
  }

  private readonly readAgain = (): void => {
    this.feed.renew();
    this.requestUpdate();
  };

  protected override render(): TemplateResult {
    const { value, isRefused } = this.feed;
    if (isRefused || !isAvailable(this.display)) {
      return html`<p class="empty">${this.t(isRefused ? "unauthorized" : "dead")}</p>`;
    }
    if (!value) return html`<p class="empty">${spinner(this.t("reading"))}</p>`;
    const topics = new Set(value.settings.map((each) => each.topic));
    const failed = value.settings.find((each) => each.key === this.failed);
    return html`
      ${this.renderHint(topics.size > 0)}
      ${failed && failed.topic !== this.topic ? this.renderError(settingName(this.hass, failed.key)) : nothing}
      ${repeat(topics, String, (topic) =>
        this.renderTopic(
          topic,
          value.settings.filter((each) => each.topic === topic),
        ),
      )}
      ${this.renderConfirmation()}
    `;
  }

  private renderHint(hasSettings: boolean): View {
    if (this.display.player.attributes.activity) {
      const status = statusOf(this.hass, this.display);
      return html`<p class="row faint" role="status">${spinner()}${status}</p>`;
    }
    if (hasSettings && isOn(this.display)) return nothing;
    const hint = this.t(hasSettings ? "settings_while_off" : "no_settings_yet");
    return html`<p class="faint" role="status">${hint}</p>`;
  }

  private renderTopic(topic: Topic, settings: Setting[]): TemplateResult {
    const isOpen = topic === this.topic;
    return html`<section>
      <button
        class="row topic"
        aria-expanded=${isOpen ? "true" : "false"}
        @click=${() => (this.topic = isOpen ? undefined : topic)}
      >
        <span class="grow">${this.t(`topic_${topic}`)}</span>${icon(mdiChevronDown)}
      </button>
      ${isOpen ? this.renderSettings(settings) : nothing}
    </section>`;
  }

  private renderSettings(settings: Setting[]): TemplateResult {
    return html`<div class="stack">
      ${repeat(
        settings,
        (each) => each.key,
        (each) => html`
          ${settingRow(this.hass, each, {
            value: this.shown(each.key, each.value),
            isWaiting: this.isWaiting(each.key),
            change: (value) => this.change(each, value),
          })}
          ${each.key === this.failed ? this.renderError() : nothing}
        `,
      )}
      <div class="row end">
        <button
          class="pill quiet"
          ?disabled=${!isOn(this.display)}
          @click=${this.readAgain}
        >
          ${icon(mdiRefresh)}${this.t("read_again")}
        </button>
      </div>
    </div>`;
  }

  private renderConfirmation(): View {
    if (!this.unconfirmed) return nothing;
    const { key, value } = this.unconfirmed;
    const cancel = (): void => (this.unconfirmed = undefined);
    const heading = this.t("confirm_setting", {
      setting: settingName(this.hass, key),
      value: settingValue(this.hass, key, value),
    });
    return html`<nec-dialog .heading=${heading} @dismiss=${cancel}>
      <p>${this.t("guarded_warning", { name: this.display.name })}</p>
      <div class="row end">
        <button class="pill quiet" @click=${cancel}>${this.t("cancel")}</button>
        <button class="pill main" @click=${() => this.send(key, value, true)}>
          ${this.t("change")}
        </button>
      </div>
    </nec-dialog>`;
  }

  static override styles = [
    styles,
    rowStyles,
    css`
      :host > .notice {
        margin-bottom: 12px;
      }
      p.faint {
        padding-bottom: 12px;
      }
      section {
        border-top: 1px solid var(--line);
      }
      .topic {
        width: 100%;
        min-height: 44px;
        font-weight: 500;
        text-align: start;
      }
      .topic[aria-expanded="true"] .icon {
        rotate: 180deg;
      }
      .stack {
        gap: 6px;
        padding-bottom: 6px;
      }
    `,
  ];
}
