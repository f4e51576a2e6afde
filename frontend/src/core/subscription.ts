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

/** The first message has everything, and each later one the parts that changed. */
type Receiver = (parts: never, isFirst: boolean) => void;

/**
 * Subscribes until the returned function is called. The connection would renew a
 * subscription by itself, but only once, and before the integration has loaded.
 */
export function subscribe(
  connection: Connection,
  { command, ...fields }: Request,
  receive: Receiver,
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

interface SharedFeed {
  whole?: object;
  receivers: Set<Receiver>;
  stop: () => void;
}

const sharedFeeds = new Map<string, SharedFeed>();

/** Subscribes once for all who make the same request. A latecomer gets all so far. */
function subscribeShared(
  connection: Connection,
  request: Request,
  receive: Receiver,
): () => void {
  const key = JSON.stringify(request);
  const feed: SharedFeed = sharedFeeds.get(key) ?? {
    receivers: new Set(),
    stop: subscribe(connection, request, (parts: object, isFirst) => {
      feed.whole = isFirst ? parts : { ...feed.whole, ...parts };
      for (const each of feed.receivers) each(feed.whole as never, true);
    }),
  };
  sharedFeeds.set(key, feed);
  feed.receivers.add(receive);
  if (feed.whole) receive(feed.whole as never, true);
  return () => {
    feed.receivers.delete(receive);
    if (feed.receivers.size) return;
    feed.stop();
    sharedFeeds.delete(key);
  };
}

export type Host = ReactiveControllerHost & HTMLElement & { hass?: Hass };

interface Options<T> {
  /** For a feed that every card wants and any user may have: a page may hold 100. */
  isShared?: boolean;
  /** Returns the part whose changes draw the element again. By default, all do. */
  shown?: (value: T) => unknown;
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
    private readonly host: Host,
    private readonly request: (hass: Hass) => Request | undefined,
    private readonly options: Options<T> = {},
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const { hass, isConnected } = this.host;
    const request = hass && isConnected ? this.request(hass) : undefined;
    if (JSON.stringify(request) === this.wanted) return;
    this.renew();
    this.wanted = JSON.stringify(request);
    if (!hass || !request) return;
    this.stop = (this.options.isShared ? subscribeShared : subscribe)(
      hass.connection,
      request,
      (parts: T, isFirst) => this.take(isFirst ? parts : { ...this.value, ...parts }),
      () => {
        this.isRefused = true;
        this.host.requestUpdate();
      },
    );
  }

  private take(value: T): void {
    const { shown } = this.options;
    const isSame =
      shown &&
      this.value &&
      JSON.stringify(shown(this.value)) === JSON.stringify(shown(value));
    this.value = value;
    this.isStale = false;
    if (!isSame) this.host.requestUpdate();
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
