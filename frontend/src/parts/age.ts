/** How long ago something began. It keeps itself up to date. */

import { LitElement, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { formatAge, formatMoment } from "../core/formats";
import type { Hass } from "../core/hass";

const TICK_MS = 20_000;

@customElement("nec-age")
export class Age extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property() since = "";
  private timer?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    this.timer = setInterval(() => this.requestUpdate(), TICK_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.timer);
  }

  protected override render(): TemplateResult {
    const { hass, since } = this;
    return html`<time datetime=${since} title=${formatMoment(hass, since)}
      >${formatAge(hass, since)}</time
    >`;
  }
}

export function age(hass: Hass, since: string): TemplateResult {
  return html`<nec-age class="faint" .hass=${hass} .since=${since}></nec-age>`;
}
