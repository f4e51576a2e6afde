/** The parts of Home Assistant's frontend that the cards use. */

import type { Problem } from "./problems";

export const DOMAIN = "nec_display";

export interface Attributes {
  friendly_name?: string;
  unit_of_measurement?: string;
  supported_features?: number;
  source?: string;
  source_list?: string[];
  volume_level?: number;
  is_volume_muted?: boolean;
  activity?: "starting" | "switching";
  pending?: boolean;
  min?: number;
  max?: number;
  step?: number;
  problems?: Problem[];
  other_input?: string[];
  out_of_place?: string[];
  differing_tiles?: string[];
  lowest?: number;
  highest?: number;
  group_entities?: string[];
}

export interface State {
  entity_id: string;
  state: string;
  attributes: Attributes;
  last_changed: string;
  last_updated: string;
}

export interface Entity {
  entity_id: string;
  platform?: string;
  device_id?: string;
  area_id?: string;
  translation_key?: string;
}

export interface Device {
  id: string;
  name: string | null;
  name_by_user: string | null;
  area_id: string | null;
  model: string | null;
  serial_number?: string | null;
  sw_version: string | null;
}

export interface Locale {
  language: string;
  number_format: string;
  time_format: string;
  date_format: string;
  time_zone: string;
}

export type Localize = (key: string, values?: Record<string, unknown>) => string;

export interface Connection {
  subscribeMessage: (
    receive: (message: never) => void,
    request: object,
    options: { resubscribe: boolean },
  ) => Promise<() => Promise<void>>;
  addEventListener: (event: "ready", listener: () => void) => void;
  removeEventListener: (event: "ready", listener: () => void) => void;
}

export interface Hass {
  states: Record<string, State | undefined>;
  entities: Record<string, Entity>;
  devices: Record<string, Device | undefined>;
  areas: Record<string, { name: string } | undefined>;
  config: {
    components: string[];
    time_zone: string;
    unit_system: { temperature: string };
  };
  themes: { darkMode: boolean };
  user?: { id: string; is_admin: boolean };
  language: string;
  locale: Locale;
  connection: Connection;
  localize: Localize;
  formatEntityState: (state: State) => string;
  loadBackendTranslation: (category: string, domain: string) => Promise<Localize>;
  callWS: <T>(message: object) => Promise<T>;
}

/** Runs an action. Unlike `callService`, it leaves the error to the card. */
export async function perform<T>(
  hass: Hass,
  action: string,
  data: object,
  { responds = false } = {},
): Promise<T> {
  const [domain, service] = action.split(".");
  const result = await hass.callWS<{ response: T }>({
    type: "call_service",
    domain,
    service,
    service_data: data,
    return_response: responds,
  });
  return result.response;
}

export function fire(element: Element, type: string, detail: unknown = {}): void {
  element.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true }),
  );
}

/** Shows a message at the foot of the page, also when its card has gone. */
export function toast(message: string, { stays = false } = {}): void {
  const app = document.querySelector("home-assistant");
  const detail = { message, dismissable: true, duration: stays ? -1 : 6000 };
  if (app) fire(app, "hass-notification", detail);
}

export function areSame(ours: unknown[], theirs: unknown[]): boolean {
  return ours.length === theirs.length && ours.every((each, i) => each === theirs[i]);
}
