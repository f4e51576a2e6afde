/** The settings by which one tile is matched to the others. */

import type { Feed, Setting, Value } from "../core/settings";
import { Subscription } from "../core/subscription";
import type { HassElement } from "../parts/element";

export type Aspect = "backlight" | "white_balance";

const [ENGINE, PRESET] = ["spectraview_engine", "color_preset"];
const WHITE_POINT = "calibration_target_white_point_cie_";
const BY_PRESET: Record<string, string[] | undefined> = {
  user: ["red_gain", "green_gain", "blue_gain"],
  kelvin: ["color_temperature"],
};

export class Trims {
  private readonly feed: Subscription<Feed>;
  /** By key. A value is gone while it is read again, which must not move the buttons. */
  private readonly known = new Map<string, Value>();

  /** `aspect` gives nothing while the tile cannot be read. */
  constructor(
    host: HassElement,
    id: string,
    private readonly aspect: () => Aspect | undefined,
  ) {
    this.feed = new Subscription(host, () => {
      const deciding = aspect() === "backlight" ? [ENGINE] : [ENGINE, PRESET];
      const keys = [...deciding, ...this.keys];
      return aspect() && { command: "subscribe_settings", entity_id: id, keys };
    });
  }

  private lastValue(key: string): Value | null {
    const value = this.feed.value?.[key]?.value ?? this.known.get(key) ?? null;
    if (value !== null) this.known.set(key, value);
    return value;
  }

  private get hasEngine(): boolean {
    return this.lastValue(ENGINE) === true;
  }

  /** The colour preset, unless SpectraView has taken its place. */
  get preset(): Setting | undefined {
    return this.hasEngine ? undefined : this.rowOf(PRESET);
  }

  private get keys(): string[] {
    if (this.aspect() === "backlight")
      return [this.hasEngine ? "luminance" : "backlight"];
    if (this.hasEngine) return [`${WHITE_POINT}x`, `${WHITE_POINT}y`];
    return BY_PRESET[String(this.lastValue(PRESET))] ?? [];
  }

  private rowOf(key: string): Setting | undefined {
    const row = this.feed.value?.[key];
    return row?.found ? { ...row, key, value: this.lastValue(key) } : undefined;
  }

  get rows(): Setting[] {
    return this.keys.flatMap((key) => this.rowOf(key) ?? []);
  }

  get isReading(): boolean {
    const { isStale, isRefused, value = {} } = this.feed;
    return !isRefused && (isStale || Object.values(value).some((row) => row?.reading));
  }
}
