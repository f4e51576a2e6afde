/** Every setting of a display or wall, by topic or search. Those in view are read. */

import { mdiChevronDown, mdiHistory, mdiRefresh } from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { oddTiles } from "../core/differences";
import { isAvailable, isOn, statusOf } from "../core/display";
import type { Display } from "../core/display";
import { DOMAIN, perform } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import { matching, settingsIn } from "../core/settings";
import type { Feed, Setting, Topic, Value } from "../core/settings";
import { Subscription } from "../core/subscription";
import type { Names } from "../core/tile-names";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { PROBLEM_ICONS, icon, notice, pill, spinner } from "../parts/icons";
import { searchField } from "../parts/search";
import { styles } from "../parts/styles";
import { rowStyles, settingRow } from "./setting-row";

/** Each match is read from the display, so a search waits for a pause and has a limit. */
const SEARCH_DELAY_MS = 300;
const MAX_MATCHES = 30;

interface Change {
  setting: Setting;
  value: Value;
  isUndo?: boolean;
}

@customElement("nec-settings")
export class Settings extends HassElement {
  @property({ attribute: false }) display!: Display;
  /** Those of a wall's tiles. */
  @property({ attribute: false }) names: Names = {};
  @state() private topic?: Topic = "picture";
  @state() private query = "";
  @state() private search?: { keys: string[]; hasMore: boolean };
  @state() private unconfirmed?: Change;
  /** What takes the last change back. */
  @state() private undo?: Change;
  private searchTimer?: number;
  /** By topic, its place. The open one stays listed if it turns out to be empty. */
  private readonly topics = new Map<Topic, number>();
  /** By key: shown from the tap on a topic until the feed has answered. */
  private readonly lastValues = new Map<string, Value>();
  /** By key, its newest call. */
  private readonly calls = new Map<string, Promise<unknown>>();

  // A reload makes the display unavailable for a moment, which renews this.
  private readonly feed: Subscription<Feed> = new Subscription(this, () => {
    const inView = this.search ? { keys: this.search.keys } : { topic: this.topic };
    return isAvailable(this.display)
      ? { command: "subscribe_settings", entity_id: this.display.id, ...inView }
      : undefined;
  });

  private send({ setting, value, isUndo }: Change): Promise<void> {
    const { key, guarded: confirm } = setting;
    const data = { entity_id: this.display.id, settings: { [key]: value }, confirm };
    // Quick steps count as one change.
    const isFurther = this.isWaiting(key) && this.undo?.setting.key === key;
    const before = this.shown(key, setting.value);
    const earlier = this.undo;
    if (isUndo || before === null) this.undo = undefined;
    else if (!isFurther) this.undo = { setting, value: before, isUndo: true };
    const { undo } = this;
    this.unconfirmed = undefined;
    // Calls could overtake each other, so each waits, and only the newest is made.
    const call: Promise<unknown> = Promise.allSettled([this.calls.get(key)]).then(
      () =>
        this.calls.get(key) === call &&
        perform(this.hass, `${DOMAIN}.set_settings`, data),
    );
    this.calls.set(key, call);
    call.catch(() => {
      if (this.undo === undo && this.calls.get(key) === call) this.undo = earlier;
    });
    return this.ask(key, value, () => call);
  }

  private change(change: Change): void {
    if (change.setting.guarded) this.unconfirmed = change;
    else void this.send(change);
  }

  private readonly find = (query: string): void => {
    this.query = query;
    clearTimeout(this.searchTimer);
    if (!query.trim()) {
      this.search = undefined;
      return;
    }
    this.searchTimer = setTimeout(() => {
      const all = matching(this.hass, settingsIn(this.feed.value ?? {}), query);
      all.sort((a, b) => Number(b.found) - Number(a.found));
      const keys = all.slice(0, MAX_MATCHES).map((each) => each.key);
      this.search = { keys, hasMore: all.length > MAX_MATCHES };
    }, SEARCH_DELAY_MS);
  };

  private settingsNow(feed: Feed): Setting[] {
    const isAsking = this.feed.isStale && isOn(this.display);
    return settingsIn(feed).map((each) => {
      this.topics.set(each.topic, each.order);
      if (each.tiles) this.lastValues.delete(each.key);
      else if (each.value !== null) this.lastValues.set(each.key, each.value);
      const value = this.lastValues.get(each.key) ?? null;
      return isAsking ? { ...each, value, reading: true } : each;
    });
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
    const { search, topic: open } = this;
    const all = this.settingsNow(value);
    const inView = all.filter((each) =>
      search ? search.keys.includes(each.key) : each.topic === open,
    );
    const found = inView.filter((each) => each.found);
    const listed = search ? found : all;
    const topics = [...this.topics]
      .sort(([, a], [, b]) => a - b)
      .map(([topic]) => topic)
      .filter(
        (topic) =>
          (!search && topic === open) || listed.some((each) => each.topic === topic),
      );
    const isErrorAway = this.failed && !found.some((each) => each.key === this.failed);
    return html`
      ${this.renderHint(all.some((each) => each.found))}
      ${searchField(this.t("search"), this.query, this.find)}
      ${repeat(topics, String, (topic) =>
        search
          ? html`<h3 class="faint">${this.t(`topic_${topic}`)}</h3>
              ${this.renderRows(found.filter((each) => each.topic === topic))}`
          : this.renderTopic(topic, inView),
      )}
      ${search ? this.renderFoot(inView) : nothing}
      <div class="last" aria-live="polite">
        ${isErrorAway ? this.renderError(settingName(this.hass, this.failed ?? "")) : nothing}
        ${this.renderUndo()}
      </div>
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

  private renderTopic(topic: Topic, inView: Setting[]): TemplateResult {
    const isOpen = topic === this.topic;
    return html`<section>
      <button
        class="row topic"
        aria-expanded=${isOpen ? "true" : "false"}
        @click=${() => (this.topic = isOpen ? undefined : topic)}
      >
        <span class="grow">${this.t(`topic_${topic}`)}</span>${icon(mdiChevronDown)}
      </button>
      ${isOpen ? [this.renderRows(inView.filter((each) => each.found)), this.renderFoot(inView)] : nothing}
    </section>`;
  }

  private renderRows(settings: Setting[]): TemplateResult {
    const { unconfirmed } = this;
    return html`<div class="stack">
      ${repeat(
        settings,
        (each) => each.key,
        (each) => html`
          ${settingRow(this.hass, each, {
            value:
              unconfirmed?.setting.key === each.key
                ? unconfirmed.value
                : this.shown(each.key, each.value),
            isWaiting: this.isWaiting(each.key),
            change: (value) => this.change({ setting: each, value }),
          })}
          ${
            each.tiles && !this.isWaiting(each.key)
              ? html`<p class="row odd differs">
                  ${icon(PROBLEM_ICONS.other_input, this.t("mixed"))}${oddTiles(this.hass, each, this.names)}
                </p>`
              : nothing
          }
          ${each.key === this.failed ? this.renderError() : nothing}
        `,
      )}
    </div>`;
  }

  private renderFoot(inView: Setting[]): TemplateResult {
    const isLooking = inView.some((each) => !each.found && each.reading);
    let hint = "";
    if (isLooking) hint = this.t("looking");
    else if (inView.some((each) => !each.found) && !isOn(this.display))
      hint = this.t("unasked");
    else if (this.search?.hasMore) hint = this.t("more_matches");
    else if (!inView.some((each) => each.found))
      hint = this.t(this.search ? "no_matches" : "empty_topic");
    return html`<div class="row foot">
      ${isLooking ? spinner() : nothing}
      <span class="grow faint" role="status">${hint}</span>
      <button
        class="pill quiet"
        ?disabled=${!isOn(this.display)}
        @click=${this.readAgain}
      >
        ${icon(mdiRefresh)}${this.t("read_again")}
      </button>
    </div>`;
  }

  private wordsFor({ setting, value }: Change): Record<string, string> {
    return {
      setting: settingName(this.hass, setting.key),
      value: settingValue(this.hass, setting.key, value, setting),
    };
  }

  private renderUndo(): View {
    const { undo } = this;
    if (!undo) return nothing;
    const button = pill(this.t("undo"), () => this.change(undo), "quiet");
    return notice("", mdiHistory, this.t("was", this.wordsFor(undo)), button);
  }

  private renderConfirmation(): View {
    const change = this.unconfirmed;
    if (!change) return nothing;
    const cancel = (): void => (this.unconfirmed = undefined);
    const heading = this.t("confirm_setting", this.wordsFor(change));
    return html`<nec-dialog .heading=${heading} @dismiss=${cancel}>
      <p>${this.t("guarded_warning", { name: this.display.name })}</p>
      <div class="row end">
        ${pill(this.t("cancel"), cancel, "quiet")}
        ${pill(this.t("change"), () => this.send(change), "main")}
      </div>
    </nec-dialog>`;
  }

  static override styles = [
    styles,
    rowStyles,
    css`
      .search {
        margin-bottom: 4px;
      }
      h3 {
        margin: 12px 0 6px;
        font-weight: 500;
      }
      .odd {
        --icon: 16px;
        gap: 6px;
        padding-bottom: 4px;
        font-size: 13px;
      }
      .foot {
        padding: 6px 0;
      }
      /* In reach however long the list is, and without moving a row. */
      .last {
        position: sticky;
        bottom: 8px;
        display: grid;
        gap: 4px;
        border-radius: 12px;
        background: var(--paper);
      }
      p.faint {
        padding-bottom: 12px;
      }
      section + section {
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
      }
    `,
  ];
}
