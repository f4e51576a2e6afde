/** The browser's own list, which suits every keyboard, phone and screen reader. */

import { html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

export interface Choices {
  label: string;
  /** Each value, and its words. */
  options: [string, string][];
  value: string | undefined;
  /** Shown while the value is none of the options. */
  placeholder?: string;
  disabled?: boolean;
  choose: (value: string) => unknown;
}

export function select(choices: Choices): TemplateResult {
  const { label, options, value, placeholder = "—", disabled, choose } = choices;
  const isListed = options.some(([each]) => each === value);
  return html`<select
    aria-label=${label}
    ?disabled=${disabled}
    @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
  >
    ${
      isListed
        ? nothing
        : html`<option disabled hidden value="" .selected=${live(true)}>
            ${placeholder}
          </option>`
    }
    ${options.map(
      ([each, words]) =>
        html`<option value=${each} .selected=${live(each === value)}>${words}</option>`,
    )}
  </select>`;
}
