/** The stored backups, to pin, download, upload and delete. */

import {
  mdiAlert,
  mdiDeleteOutline,
  mdiDownloadOutline,
  mdiPin,
  mdiPinOutline,
  mdiUploadOutline,
} from "@mdi/js";
import { css, html, nothing } from "lit";
import type { TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { nameOf } from "../core/display";
import { saveFile } from "../core/files";
import { formatMoment, reasonOf } from "../core/formats";
import { DOMAIN, fire, perform } from "../core/hass";
import type { Site } from "../core/site";
import "../parts/dialog";
import { HassElement } from "../parts/element";
import type { View } from "../parts/element";
import { icon, iconButton, notice, pill, spinner } from "../parts/icons";
import { select } from "../parts/select";
import { styles } from "../parts/styles";
import { listBackups, respond } from "./backups";
import type { Backup } from "./backups";
import { verdict } from "./outcomes";
import { ownerOf } from "./sources";

/** Far more than any backup. A much larger message would cut the websocket. */
const MAX_BYTES = 1_000_000;
const MAX_NAME = 100;

interface Upload {
  display: string;
  name: string;
  settings: string;
}

/** A downloaded backup gets its name back. Any other is named after its file. */
function nameIn(content: string, file: File): string {
  let name: unknown;
  try {
    name = (JSON.parse(content) as { name?: unknown }).name;
  } catch {
    // The integration also reads YAML, and says what is wrong with a file.
  }
  const words =
    typeof name === "string" && name.trim()
      ? name
      : file.name.replace(/(.)\.\w+$/, "$1");
  return words.trim().slice(0, MAX_NAME);
}

@customElement("nec-backup-list")
export class BackupList extends HassElement {
  @property({ attribute: false }) site!: Site;
  /** The ticked displays. */
  @property({ attribute: false }) ids: string[] = [];
  @state() private backups?: Backup[];
  /** The display whose backups are shown, if not all are. */
  @state() private display = "";
  @state() private toDelete?: Backup;
  @state() private toReplace?: Upload;
  @state() private uploaded?: string;

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    if (this.ids.length === 1) this.display = this.ids.join();
    void this.act();
  }

  /** Does something to the backups, and lists them again, also if that fails. */
  private act(call?: () => Promise<unknown>): Promise<void> {
    this.toDelete = this.toReplace = this.uploaded = undefined;
    return this.ask("list", true, async () => {
      try {
        await call?.();
      } finally {
        this.backups = await listBackups(this.hass);
      }
    });
  }

  private async download(backup: Backup): Promise<void> {
    const content = await respond(this.hass, "get_backup", { name: backup.id });
    const name = `${ownerOf(this.hass, backup)} ${backup.name}`;
    saveFile(`${name}.json`, "application/json", [JSON.stringify(content, null, 2)]);
  }

  private async upload(upload: Upload, replace: boolean): Promise<void> {
    try {
      await respond(this.hass, "import_backup", { ...upload, replace });
      this.uploaded = upload.name;
    } catch (error) {
      if (reasonOf(error) !== "backup_exists") throw error;
      this.toReplace = upload;
    }
  }

  private readonly takeFile = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    const file = field.files?.[0];
    if (!file) return;
    void this.act(async () => {
      if (file.size > MAX_BYTES) throw new Error(this.t("too_large"));
      const settings = await file.text();
      await this.upload(
        { display: this.display, name: nameIn(settings, file), settings },
        false,
      );
      // Emptied afterwards, so that the same file can be chosen again.
    }).then(() => (field.value = ""));
  };

  protected override render(): TemplateResult {
    const { hass, display, toReplace, uploaded } = this;
    const close = (): void => fire(this, "dismissed");
    const displays = Object.entries(this.site.displays)
      .filter(([, facts]) => facts.has_backups)
      .map(([id]): [string, string] => [id, nameOf(hass, id)])
      .sort(([, a], [, b]) => a.localeCompare(b, hass.language, { numeric: true }));
    return html`<nec-dialog .heading=${this.t("backups")} @dismiss=${close}>
      <div class="row">
        ${select({
          label: this.t("display"),
          options: [["", this.t("overall")], ...displays],
          value: display,
          choose: (id) => (this.display = id),
        })}
        ${this.isAdmin ? this.renderUpload() : nothing}
      </div>
      ${this.isAdmin && !display ? html`<p class="faint">${this.t("upload_hint")}</p>` : nothing}
      ${this.renderError()}
      ${uploaded ? html`<div role="status">${verdict(true, this.t("saved", { name: uploaded }))}</div>` : nothing}
      ${
        toReplace
          ? this.renderQuestion(
              `${toReplace.name}: ${this.t("exists")}`,
              "replace",
              () => this.upload(toReplace, true),
            )
          : nothing
      }
      ${this.renderList()}
    </nec-dialog>`;
  }

  private renderUpload(): TemplateResult {
    return html`<button
        class="pill"
        ?disabled=${!this.display}
        @click=${() => this.renderRoot.querySelector("input")?.click()}
      >
        ${icon(mdiUploadOutline)}${this.t("upload")}
      </button>
      <input
        type="file"
        hidden
        accept=".json,.yaml,.yml,.txt"
        @change=${this.takeFile}
      />`;
  }

  private renderQuestion(
    words: string,
    answer: "delete" | "replace",
    call: () => Promise<unknown>,
  ): TemplateResult {
    return html`<div class="stack question" role="alert">
      ${notice("differs", mdiAlert, words)}
      <div class="row end">
        ${pill(this.t("cancel"), () => (this.toDelete = this.toReplace = undefined), "quiet")}
        ${pill(this.t(answer), () => this.act(call), "main")}
      </div>
    </div>`;
  }

  private renderList(): View {
    const shown = this.backups?.filter(
      (each) =>
        !this.display || [each.display, ...each.pinned_for].includes(this.display),
    );
    if (!shown) {
      return this.error
        ? nothing
        : html`<p class="empty">${spinner(this.t("reading"))}</p>`;
    }
    if (!shown.length) return html`<p class="empty">${this.t("no_backups")}</p>`;
    return html`<ul>
      ${repeat(
        shown,
        (each) => each.id,
        (each) => this.renderBackup(each),
      )}
    </ul>`;
  }

  /** With one display chosen, the pin is that display's alone. */
  private renderPin({ id, name, display, pinned_for }: Backup): View {
    const pinned = pinned_for.filter((each) => !this.display || each === this.display);
    if (!pinned.length && !display) return nothing;
    const [path, action, data] = pinned.length
      ? ([mdiPin, "unpin", { entity_id: pinned }] as const)
      : ([mdiPinOutline, "pin", { entity_id: display, name: id }] as const);
    return iconButton(path, this.t(`${action}_named`, { name }), () =>
      this.act(() => perform(this.hass, `${DOMAIN}.${action}_backup`, data)),
    );
  }

  private renderBackup(backup: Backup): TemplateResult {
    const { hass } = this;
    const { id, name, kind, created } = backup;
    const pinned = backup.pinned_for.map((each) => nameOf(hass, each));
    const about = [
      !this.display && ownerOf(hass, backup),
      formatMoment(hass, created),
      kind !== "manual" && this.t(`kind_${kind}`),
      pinned.length &&
        this.t("pinned_for", {
          names:
            pinned.length > 2
              ? this.t("display_count", { count: pinned.length })
              : pinned.join(", "),
        }),
    ];
    const remove = (): Promise<unknown> =>
      perform(hass, `${DOMAIN}.delete_backup`, { name: id });
    return html`<li>
      <div class="row">
        <div class="grow">
          <p>${name}</p>
          <p class="faint">${about.filter(Boolean).join(" · ")}</p>
        </div>
        ${this.isAdmin ? this.renderPin(backup) : nothing}
        ${iconButton(mdiDownloadOutline, this.t("download", { name }), () => this.act(() => this.download(backup)))}
        ${
          this.isAdmin
            ? iconButton(
                mdiDeleteOutline,
                this.t("delete_named", { name }),
                () => (this.toDelete = backup),
              )
            : nothing
        }
      </div>
      ${this.toDelete?.id === id ? this.renderQuestion(this.t("delete_warning"), "delete", remove) : nothing}
    </li>`;
  }

  static override styles = [
    styles,
    css`
      :host {
        --width: 560px;
        display: contents;
      }
      select {
        flex: 1;
        width: 0;
      }
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        padding: 8px 0;
      }
      li + li {
        border-top: 1px solid var(--line);
      }
      li .row {
        gap: 2px;
      }
      .question {
        gap: 6px;
        padding-top: 6px;
      }
    `,
  ];
}
