/** The field in which settings are searched. */

import { mdiMagnify } from "@mdi/js";
import { html } from "lit";
import type { TemplateResult } from "lit";

import { icon } from "./icons";

export function searchField(
  label: string,
  query: string,
  search: (query: string) => unknown,
): TemplateResult {
  return html`<div class="search">
    ${icon(mdiMagnify)}
    <input
      type="search"
      aria-label=${label}
      placeholder=${label}
      .value=${query}
      @input=${(event: Event) => search((event.target as HTMLInputElement).value)}
    />
  </div>`;
}
