/** The keys that work a display's menu. */

import {
  mdiArrowULeftTop,
  mdiChevronDown,
  mdiChevronLeft,
  mdiChevronRight,
  mdiChevronUp,
  mdiImport,
  mdiInformationVariant,
  mdiMenu,
} from "@mdi/js";
import { css, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { perform } from "../core/hass";
import type { State } from "../core/hass";
import { HassElement } from "../parts/element";
import { icon, spinner } from "../parts/icons";
import { styles } from "../parts/styles";

const ICONS = {
  menu: mdiMenu,
  exit: mdiArrowULeftTop,
  up: mdiChevronUp,
  left: mdiChevronLeft,
  ok: "",
  right: mdiChevronRight,
  down: mdiChevronDown,
  input: mdiImport,
  info: mdiInformationVariant,
};

type RemoteKey = keyof typeof ICONS;

@customElement("nec-remote")
export class Remote extends HassElement {
  @property({ attribute: false }) remote!: State;

  private press(command: RemoteKey): Promise<void> {
    const data = { entity_id: this.remote.entity_id, command };
    return this.ask(command, true, async () => {
      await perform(this.hass, "remote.send_command", data);
      // To their user the keys are one control, which now works again.
      this.error = undefined;
    });
  }

  private renderKeys(...keys: RemoteKey[]): TemplateResult[] {
    return keys.map((key) => {
      const label = this.t(`key_${key}`);
      const face = ICONS[key] ? icon(ICONS[key]) : label;
      return html`<button
        class="round ${key}"
        title=${label}
        aria-label=${label}
        ?disabled=${this.remote.state !== "on"}
        @click=${() => this.press(key)}
      >
        ${this.isWaiting(key) ? spinner() : face}
      </button>`;
    });
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      <div class="keys" role="group" aria-label=${this.t("remote")}>
        <div class="side">${this.renderKeys("menu", "exit")}</div>
        <div class="pad">${this.renderKeys("up", "left", "ok", "right", "down")}</div>
        <div class="side">${this.renderKeys("input", "info")}</div>
      </div>
      ${this.renderError()}
    </div>`;
  }

  static override styles = [
    styles,
    css`
      .keys {
        --icon: 24px;
        display: flex;
        justify-content: space-evenly;
        padding-top: 4px;
      }
      .round {
        width: 48px;
        height: 48px;
        border-radius: 50%;
      }
      .side {
        display: grid;
        align-content: space-around;
      }
      .side .round {
        background: var(--well);
      }
      .pad {
        display: grid;
        grid-template-areas: ". up ." "left ok right" ". down .";
        border-radius: 50%;
        background: var(--well);
      }
      .up {
        grid-area: up;
      }
      .left {
        grid-area: left;
      }
      .right {
        grid-area: right;
      }
      .down {
        grid-area: down;
      }
      .ok {
        grid-area: ok;
        background: var(--paper);
        box-shadow: 0 1px 4px #0003;
        font-weight: 500;
      }
    `,
  ];
}
