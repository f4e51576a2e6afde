/** The base of the three cards. */

import { html } from "lit";
import type { PropertyValues, TemplateResult } from "lit";
import { state } from "lit/decorators.js";

import { EDITOR } from "../core/config";
import type { CardConfig } from "../core/config";
import { DOMAIN, areSame } from "../core/hass";
import { text } from "../texts";
import { HassElement } from "./element";
import { icon } from "./icons";

const TRANSLATIONS = ["entity", "selector"];

export abstract class Card extends HassElement {
  @state() protected config: CardConfig = { type: "" };
  private drawn: unknown[] = [];
  private language?: string;
  private isDirty = true;

  static getConfigElement(): HTMLElement {
    return document.createElement(EDITOR);
  }

  setConfig(config: CardConfig): void {
    const { entity, name, columns } = config as Record<keyof CardConfig, unknown>;
    const valid = {
      entity:
        !entity || (typeof entity === "string" && entity.startsWith("media_player.")),
      name: typeof name !== "object" || name === null,
      columns: !columns || Array.isArray(columns),
    };
    const [option] = Object.entries(valid).find(([, isValid]) => !isValid) ?? [];
    if (option) {
      throw new Error(text(document.documentElement.lang, "bad_option", { option }));
    }
    // YAML makes a number of a room's name.
    this.config = { ...config, name: config.name?.toString() };
  }

  getCardSize(): number {
    return 7;
  }

  getGridOptions(): object {
    return { columns: 12, min_columns: 9 };
  }

  /** Returns the states that the card shows. No other change draws it again. */
  protected abstract watched(): unknown[];

  override requestUpdate(...change: Parameters<HassElement["requestUpdate"]>): void {
    this.isDirty ||= change[0] !== "hass";
    super.requestUpdate(...change);
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (!super.shouldUpdate(changed)) return false;
    const { entities, devices, areas, locale, localize, themes, config } = this.hass;
    const formats = [locale, localize, themes, config, this.hass.formatEntityState];
    const now = [entities, devices, areas, ...formats, ...this.watched()];
    const isNew = this.isDirty || !areSame(now, this.drawn);
    [this.drawn, this.isDirty] = [now, false];
    return isNew;
  }

  protected override willUpdate(): void {
    // The browser's own lists and scroll bars follow this, not the theme's colours.
    this.style.colorScheme = this.hass.themes.darkMode ? "dark" : "light";
    if (this.language === this.hass.language) return;
    this.language = this.hass.language;
    for (const category of TRANSLATIONS) {
      this.hass.loadBackendTranslation(category, DOMAIN).catch(() => undefined);
    }
  }

  protected renderEmpty(path: string, message: string, more?: unknown): TemplateResult {
    return html`<ha-card>
      <div class="empty">${icon(path)}<span>${message}</span>${more}</div>
    </ha-card>`;
  }
}
