/** Websocket subscriptions that outlast a restart of Home Assistant. */

import type { ReactiveController, ReactiveControllerHost } from "lit";

import { DOMAIN } from "./hass";
import type { Connection, Hass } from "./hass";

const RETRY_MS = 2000;

export interface Request {
  /** One of the integration's, or Home Assistant's own with its prefix. */
  command: string;
  [field: string]: unknown;
}

/**
 * Subscribes until the returned function is called. The connection would renew a
 * subscription by itself, but only once, and before the integration has loaded.
 */
export function subscribe(
  connection: Connection,
  { command, ...fields }: Request,
  receive: (message: never, isFirst: boolean) => void,
  refuse?: (error: unknown) => void,
): () => void {
  let attempt = 0;
  let end: (() => Promise<void>) | undefined;
  let timer: number | undefined;

  const start = (): void => {
    const mine = ++attempt;
    let count = 0;
    // After a reconnection, its ID would be another subscription's.
    end = undefined;
    clearTimeout(timer);
    connection
      .subscribeMessage(
        (message) => {
          if (mine === attempt) receive(message, !count++);
        },
        { type: command.includes("/") ? command : `${DOMAIN}/${command}`, ...fields },
        { resubscribe: false },
      )
      .then(async (unsubscribe) => {
        if (mine === attempt) end = unsubscribe;
        else await unsubscribe();
      })
      .catch((error: unknown) => {
        if (mine !== attempt) return;
        if ((error as { code?: string }).code === "unauthorized") refuse?.(error);
        else timer = setTimeout(start, RETRY_MS);
      });
  };

  connection.addEventListener("ready", start);
  start();
  return () => {
    attempt++;
    clearTimeout(timer);
    connection.removeEventListener("ready", start);
    end?.().catch(() => undefined);
  };
}

/** Holds the newest parts of a subscription while its element is on the page. */
export class Subscription<T extends object> implements ReactiveController {
  value?: T;
  isRefused = false;
  /** The value is still that of an earlier request. */
  isStale = true;
  private wanted?: string;
  private stop?: () => void;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement & { hass?: Hass },
    private readonly request: () => Request | undefined,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const { hass, isConnected } = this.host;
    const request = hass && isConnected ? this.request() : undefined;
    if (JSON.stringify(request) === this.wanted) return;
    this.renew();
    this.wanted = JSON.stringify(request);
    if (!hass || !request) return;
    this.stop = subscribe(
      hass.connection,
      request,
      (parts: T, isFirst) => {
        // The first message has everything, so a part that it lacks is gone.
        this.value = isFirst ? parts : { ...this.value, ...parts };
        this.isStale = false;
        this.host.requestUpdate();
      },
      () => {
        this.isRefused = true;
        this.host.requestUpdate();
      },
    );
  }

  hostDisconnected(): void {
    this.renew();
  }

  /** Ends it. The element's next update subscribes again. */
  renew(): void {
    this.stop?.();
    this.stop = this.wanted = undefined;
    this.isStale = true;
  }
}
