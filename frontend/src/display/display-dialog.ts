/** A display's card, opened from a wall's tile or a row of the site. */

import { html, nothing } from "lit";

import { nameOf } from "../core/display";
import type { Hass } from "../core/hass";
import "../parts/dialog";
import type { View } from "../parts/element";
import "./display-card";

export function displayDialog(
  hass: Hass,
  id: string | undefined,
  dismiss: () => void,
): View {
  if (!id) return nothing;
  return html`<nec-dialog .heading=${nameOf(hass, id)} @dismiss=${dismiss}>
    <nec-display-card .hass=${hass} .embedded=${id}></nec-display-card>
  </nec-dialog>`;
}
