/** Changes one setting on all ticked displays. */

import { mdiAlert } from "@mdi/js";
import { html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";

import { displayOf, isAvailable, isOn, nameOf } from "../core/display";
import { DOMAIN } from "../core/hass";
import { settingName, settingValue } from "../core/setting-names";
import { fetchSettings, isForAdmins, matching, settingsIn } from "../core/settings";
import type { Feed, Setting, Value } from "../core/settings";
import { Subscription } from "../core/subscription";
import { rowStyles, settingRow } from "../display/setting-row";
import type { View } from "../parts/element";
import { notice, pill, spinner } from "../parts/icons";
import { searchField } from "../parts/search";
import { respond } from "./backups";
import type { Changes, Comparison, Outcome } from "./backups";
import { JobDialog } from "./job-dialog";
import { renderOutcome } from "./outcomes";
import { Run } from "./run";

@customElement("nec-change-dialog")
export class ChangeDialog extends JobDialog {
  /** By one display of each model, the settings that it may have. */
  @state() private samples?: Map<string, Feed>;
  @state() private query = "";
  @state() private key = "";
  @state() private value: Value | null = null;
  /** The setting and its value in words, once they have been sent. */
  private inWords = "";

  // Only a display can tell the choices and the range of a setting.
  private readonly feed: Subscription<Feed> = new Subscription(this, () => {
    const { sample, key } = this;
    return sample && !this.run
      ? { command: "subscribe_settings", entity_id: sample, keys: [key] }
      : undefined;
  });

  protected get heading(): string {
    return this.run ? this.inWords : this.t("change_setting");
  }

  /** The display that is likeliest to have the chosen setting. */
  private get sample(): string | undefined {
    const able = [...(this.samples ?? [])].filter(([, feed]) => feed[this.key]);
    return (able.find(([, feed]) => feed[this.key]?.found) ?? able[0])?.[0];
  }

  protected override firstUpdated(): void {
    const { hass } = this;
    const displays = this.ids
      .flatMap((id) => displayOf(hass, id) ?? [])
      .filter(isAvailable);
    // The last of a model counts, and one that is on can be asked.
    displays.sort((a, b) => Number(isOn(a)) - Number(isOn(b)));
    const byModel = new Map(displays.map(({ device, id }) => [device?.model, id]));
    void this.ask("list", true, async () => {
      await hass.loadBackendTranslation("exceptions", DOMAIN);
      const feeds = [...byModel.values()].map(
        async (id) => [id, await fetchSettings(hass, id)] as const,
      );
      this.samples = new Map(await Promise.all(feeds));
    });
  }

  protected override updated(): void {
    const { sample, key, feed } = this;
    const known = this.samples?.get(sample ?? "");
    if (!known || feed.isStale || feed.value?.[key]) return;
    // This model lacks it, but the next may have it.
    known[key] = null;
    this.requestUpdate();
  }

  private get offered(): Setting[] {
    const all = [...(this.samples?.values() ?? [])].flatMap(settingsIn);
    return [...new Map(all.map((each) => [each.key, each])).values()].filter(
      (each) => each.owner !== "display" && (this.isAdmin || !isForAdmins(each)),
    );
  }

  private choose(key: string): void {
    if (key !== this.key) [this.key, this.value] = [key, null];
  }

  private readonly find = (query: string): void => {
    this.query = query;
    const found = matching(this.hass, this.offered, query).map((each) => each.key);
    if (!found.includes(this.key)) this.choose(found.length === 1 ? found.join() : "");
  };

  private start(event: Event, setting?: Setting): void {
    event.preventDefault();
    const { hass, ids, key } = this;
    const value = this.value ?? setting?.value ?? null;
    if (!setting || value === null) return;
    this.inWords = `${settingName(hass, key)}: ${settingValue(hass, key, value, setting)}`;
    this.run = new Run("change");
    const call = respond<Record<string, Changes>>(hass, "set_settings", {
      entity_id: ids,
      settings: { [key]: value },
      confirm: setting.guarded,
    });
    for (const id of ids) {
      this.follow(
        id,
        call.then((all) => all[id] ?? { error: this.t("dead") }),
      );
    }
  }

  protected renderForm(): View {
    if (!this.samples) {
      return this.error
        ? nothing
        : html`<p class="empty">${spinner(this.t("reading"))}</p>`;
    }
    if (!this.samples.size) return html`<p>${this.t("dead")}</p>`;
    const { key, feed } = this;
    const row = this.sample && !feed.isStale ? feed.value?.[key] : undefined;
    const setting = row ? { ...row, key } : undefined;
    return html`
      ${searchField(this.t("search"), this.query, this.find)} ${this.renderList()}
      <form class="stack" @submit=${(event: Event) => this.start(event, setting)}>
        ${key ? keyed(key, this.renderValue(setting)) : nothing}
        <div class="row end">
          ${pill(this.t("cancel"), this.close, "quiet")}
          <button class="pill main" ?disabled=${!setting?.found}>
            ${this.t("change")}
          </button>
        </div>
      </form>
    `;
  }

  private renderList(): TemplateResult {
    const { hass } = this;
    const found = matching(hass, this.offered, this.query);
    const isListed = found.some(({ key }) => key === this.key);
    const option = ({ key }: Setting): TemplateResult =>
      html`<option value=${key} .selected=${live(key === this.key)}>
        ${settingName(hass, key)}
      </option>`;
    return html`<select
      aria-label=${this.t("setting")}
      @change=${(event: Event) => this.choose((event.target as HTMLSelectElement).value)}
    >
      <option value="" hidden .selected=${live(!isListed)}>
        ${found.length ? this.t("choose_setting", { count: found.length }) : this.t("no_matches")}
      </option>
      ${[...new Set(found.map((each) => each.topic))].map(
        (topic) =>
          html`<optgroup label=${this.t(`topic_${topic}`)}>
            ${found.filter((each) => each.topic === topic).map(option)}
          </optgroup>`,
      )}
    </select>`;
  }

  private renderValue(setting?: Setting): TemplateResult {
    const { hass, sample } = this;
    if (!sample) return html`<p role="status">${this.t("none_has_it")}</p>`;
    if (!setting?.found) {
      return !setting || setting.reading
        ? html`<p class="empty">${spinner(this.t("reading"))}</p>`
        : html`<p role="status">${this.t("unasked")}</p>`;
    }
    const name =
      this.ids.length > 1
        ? this.t("display_count", { count: this.ids.length })
        : nameOf(hass, sample);
    const now = {
      name: nameOf(hass, sample),
      value: settingValue(hass, setting.key, setting.value, setting),
    };
    return html`
      ${settingRow(
        hass,
        // What holds for one display need not hold for the rest.
        { ...setting, available: true, reading: false, pending: false },
        {
          value: this.value ?? setting.value,
          isWaiting: false,
          isInForm: true,
          change: (chosen) => (this.value = chosen),
        },
      )}
      ${setting.value === null ? nothing : html`<p class="faint">${this.t("now_on", now)}</p>`}
      ${setting.guarded ? notice("differs", mdiAlert, this.t("guarded_warning", { name })) : nothing}
    `;
  }

  protected renderOutcome(id: string, outcome: Exclude<Outcome, Comparison>): View {
    return renderOutcome(this.hass, id, outcome);
  }

  protected renderNext({ isRunning }: Run): View {
    return isRunning ? nothing : pill(this.t("back"), () => (this.run = undefined));
  }

  static override styles = [...JobDialog.styles, rowStyles];
}
