/** A modal dialog that is open while it is on the page. It asks to go by `dismiss`. */

import { mdiClose } from "@mdi/js";
import { LitElement, css, html } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { text } from "../texts";
import { iconButton } from "./icons";
import { styles } from "./styles";

function focused(root: DocumentOrShadowRoot = document): Element | null {
  const inner = root.activeElement?.shadowRoot;
  return (inner && focused(inner)) ?? root.activeElement;
}

@customElement("nec-dialog")
export class Dialog extends LitElement {
  @property() heading = "";
  private opener: Element | null = null;

  override connectedCallback(): void {
    super.connectedCallback();
    this.opener = focused();
    void this.updateComplete.then(() => {
      const dialog = this.renderRoot.querySelector("dialog");
      if (this.isConnected && !dialog?.open) dialog?.showModal();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const dialog = this.renderRoot.querySelector("dialog");
    // After Escape the browser has returned the focus, and it may have moved on since.
    if (!dialog?.open) return;
    // One that left with its view would come back open, but no longer modal.
    dialog.close();
    if (this.opener instanceof HTMLElement) this.opener.focus();
  }

  private readonly dismiss = (): void => {
    this.dispatchEvent(new Event("dismiss"));
  };

  protected override render(): TemplateResult {
    return html`<dialog aria-label=${this.heading} @close=${this.dismiss}>
      <header>
        <h2 class="grow">${this.heading}</h2>
        ${iconButton(mdiClose, text(document.documentElement.lang, "close"), this.dismiss)}
      </header>
      <div class="stack"><slot></slot></div>
    </dialog>`;
  }

  static override styles = [
    styles,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: var(--width, 440px);
        max-width: calc(100vw - 16px);
        padding: 12px 20px 20px;
        border: 0;
        border-radius: 24px;
        background: var(--paper);
        color: var(--text);
        box-shadow: 0 8px 40px #0006;
      }
      dialog::backdrop {
        background: #0008;
      }
      header {
        margin: 0 -8px 8px 0;
      }
      h2 {
        font-size: 18px;
      }
    `,
  ];
}
