/** The visual editor of all three cards. */

import { html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";

import { COLUMNS, DISPLAY_CARD, EDITOR, SITE_CARD, WALL_CARD } from "./core/config";
import type { CardConfig } from "./core/config";
import { playersOf } from "./core/display";
import { fire } from "./core/hass";
import { HassElement } from "./parts/element";
import type { Key } from "./texts";

interface Field {
  name: keyof CardConfig;
  label: Key;
  selector: object;
  required?: boolean;
  /** What the card does without the option. It is not stored. */
  fallback?: unknown;
}

const NAME: Field = { name: "name", label: "name", selector: { text: {} } };

function toggle(name: "show_remote" | "show_settings" | "show_controls"): Field {
  return { name, label: name, selector: { boolean: {} }, fallback: true };
}

@customElement(EDITOR)
export class CardEditor extends HassElement {
  @state() private config: CardConfig = { type: "" };

  setConfig(config: CardConfig): void {
    this.config = config;
  }

  private get fields(): Field[] {
    const player = (kind: "display" | "wall"): Field => ({
      name: "entity",
      label: kind,
      required: kind === "display",
      selector: { entity: { include_entities: playersOf(this.hass, kind) } },
    });
    const options = COLUMNS.map((value) => ({ value, label: this.t(value) }));
    const columns: Field = {
      name: "columns",
      label: "columns",
      selector: { select: { multiple: true, mode: "list", options } },
      fallback: COLUMNS,
    };
    const byCard: Record<string, Field[] | undefined> = {
      [DISPLAY_CARD]: [
        player("display"),
        NAME,
        toggle("show_remote"),
        toggle("show_settings"),
      ],
      [WALL_CARD]: [
        player("wall"),
        NAME,
        toggle("show_controls"),
        toggle("show_settings"),
      ],
      [SITE_CARD]: [NAME, columns],
    };
    return byCard[this.config.type.replace("custom:", "")] ?? [];
  }

  private readonly changed = (event: CustomEvent<{ value: CardConfig }>): void => {
    event.stopPropagation();
    const { fields } = this;
    const stored = Object.entries(event.detail.value).filter(([name, value]) => {
      const fallback = fields.find((each) => each.name === name)?.fallback;
      return value !== "" && JSON.stringify(value) !== JSON.stringify(fallback);
    });
    fire(this, "config-changed", { config: Object.fromEntries(stored) });
  };

  protected override render(): TemplateResult {
    const { fields } = this;
    const fallbacks = Object.fromEntries(
      fields.map((each) => [each.name, each.fallback]),
    );
    return html`<ha-form
      .hass=${this.hass}
      .data=${{ type: "", ...fallbacks, ...(this.config as object) }}
      .schema=${fields}
      .computeLabel=${({ label }: Field) => this.t(label)}
      @value-changed=${this.changed}
    ></ha-form>`;
  }
}
