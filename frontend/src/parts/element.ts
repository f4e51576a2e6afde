/** The base of every element that shows something of Home Assistant. */

import { mdiAlertCircleOutline, mdiClose } from "@mdi/js";
import { LitElement, html, nothing } from "lit";
import type { PropertyValues, TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";

import { formatError, reasonOf } from "../core/formats";
import type { Hass } from "../core/hass";
import { text } from "../texts";
import type { Key, Values } from "../texts";
import { icon, iconButton } from "./icons";

export type View = TemplateResult | typeof nothing;

export abstract class HassElement extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @state() protected error?: string;
  /** The control whose call the error is from. */
  protected failed?: string;
  /** By control: the value that was asked for, while its call is under way. */
  private readonly asked = new Map<string, { value: unknown }>();

  protected override shouldUpdate(changed: PropertyValues): boolean {
    return changed.has("hass") || this.hasUpdated;
  }

  protected t(key: Key, values?: Values): string {
    return text(this.hass.language, key, values);
  }

  protected get isAdmin(): boolean {
    return this.hass.user?.is_admin ?? false;
  }

  protected isWaiting(control: string): boolean {
    return this.asked.has(control);
  }

  /** Returns what a control was asked to be, or else its true value. */
  protected shown<T>(control: string, actual: T): T {
    return this.isWaiting(control) ? (this.asked.get(control)?.value as T) : actual;
  }

  protected fail(control: string, error: string): void {
    [this.error, this.failed] = [error, control];
  }

  /**
   * Shows a value as awaited until its call ends. An error stays until the next
   * request, or until its own control succeeds: calls overlap, and end in any order.
   */
  protected async ask(
    control: string,
    value: unknown,
    call: () => Promise<unknown>,
  ): Promise<void> {
    const request = { value };
    this.asked.set(control, request);
    this.error = undefined;
    this.requestUpdate();
    try {
      await call();
      if (this.failed === control) this.error = undefined;
    } catch (error) {
      if (reasonOf(error) === "cancelled") return;
      this.fail(control, await formatError(this.hass, error));
    } finally {
      if (this.asked.get(control) === request) this.asked.delete(control);
      this.requestUpdate();
    }
  }

  protected renderError(subject?: string): View {
    if (!this.error) return nothing;
    return html`<div class="notice bad" role="alert">
      ${icon(mdiAlertCircleOutline)}<span
        >${subject ? `${subject}: ` : ""}${this.error}</span
      >
      ${iconButton(mdiClose, this.t("close"), () => (this.error = undefined))}
    </div>`;
  }
}
