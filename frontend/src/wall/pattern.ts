/** The flat colour on a wall. It ends when its element, or the page, goes. */

import type { ReactiveController, ReactiveControllerHost } from "lit";

import { DOMAIN, perform } from "../core/hass";
import type { Hass } from "../core/hass";

export type Colour = "off" | "white" | "grey";

/** The integration ends it after this long. */
const LASTS_MS = 600_000;

export class Pattern implements ReactiveController {
  colour: Colour = "off";
  /** A call that failed may still have reached some tiles. */
  private mayShow = false;
  private last: Promise<unknown> = Promise.resolve();
  private timer?: number;

  constructor(
    private readonly host: ReactiveControllerHost & { hass: Hass; wall: string },
  ) {
    host.addController(this);
  }

  /** Each call waits for the last, so that no colour can overtake its end. */
  show(colour: Colour): Promise<unknown> {
    this.mayShow = true;
    const call: Promise<unknown> = Promise.allSettled([this.last]).then(async () => {
      if (this.last !== call) return;
      await this.send(colour);
      this.note(colour);
      if (this.last === call) this.mayShow = colour !== "off";
    });
    return (this.last = call);
  }

  private send(color: Colour): Promise<unknown> {
    const { hass, wall: entity_id } = this.host;
    return perform(hass, `${DOMAIN}.show_wall_pattern`, { entity_id, color });
  }

  private note(colour: Colour): void {
    this.colour = colour;
    clearTimeout(this.timer);
    if (colour !== "off") this.timer = setTimeout(() => this.note("off"), LASTS_MS);
    this.host.requestUpdate();
  }

  /** A page that goes has no time to wait for an earlier call. */
  private readonly leave = (): void => {
    if (!this.mayShow) return;
    this.send("off").catch(() => undefined);
    this.note("off");
  };

  hostConnected(): void {
    addEventListener("beforeunload", this.leave);
    addEventListener("pagehide", this.leave);
  }

  hostDisconnected(): void {
    removeEventListener("beforeunload", this.leave);
    removeEventListener("pagehide", this.leave);
    if (this.mayShow) this.show("off").catch(() => undefined);
  }
}
