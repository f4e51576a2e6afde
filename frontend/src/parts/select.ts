/** The browser's own list, which suits every keyboard, phone and screen reader. */

import { html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

interface Choices {
  label: string;
  /** Each value, and its words. */
  options: [string, string][];
  value: string | undefined;
  /** Shown while the value is none of the options. */
  placeholder?: string;
  disabled?: boolean;
  choose: (value: string) => unknown;
}

/** On Windows and Linux, these keys would choose each option that they pass. */
function openFirst(event: KeyboardEvent): void {
  const list = event.target as HTMLSelectElement;
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  const moves = /^(Arrow.+|Page.+|Home|End|\S)$/.test(event.key);
  if (!moves || isShortcut || !("showPicker" in list)) return;
  event.preventDefault();
  list.showPicker();
}

export function select(choices: Choices): TemplateResult {
  const { label, options, value, placeholder = "—", disabled, choose } = choices;
  const isListed = options.some(([each]) => each === value);
  return html`<select
    aria-label=${label}
    ?disabled=${disabled}
    @keydown=${openFirst}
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
