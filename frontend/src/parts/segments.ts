/** A few choices side by side, of which one is pressed. */

import { css, html } from "lit";
import type { TemplateResult } from "lit";

export function segments<T extends string>(choice: {
  label: string;
  options: [value: T, content: unknown][];
  value?: string;
  disabled?: boolean;
  choose: (value: T) => unknown;
}): TemplateResult {
  return html`<div class="segments" role="group" aria-label=${choice.label}>
    ${choice.options.map(
      ([value, content]) =>
        html`<button
          class="pill"
          aria-pressed=${value === choice.value ? "true" : "false"}
          ?disabled=${choice.disabled}
          @click=${() => choice.choose(value)}
        >
          ${content}
        </button>`,
    )}
  </div>`;
}

export const segmentStyles = css`
  .segments {
    display: flex;
    flex: 1 1 auto;
    border-radius: 12px;
    background: var(--well);
  }
  .segments .pill {
    flex: 1 1 auto;
    padding: 0 9px;
    border: 1px solid transparent;
    border-radius: 12px;
  }
  .segments [aria-pressed="true"] {
    border-color: currentColor;
  }
  .segments [aria-pressed="false"] {
    background: none;
    color: inherit;
  }
`;
