/** The names and options that people's dashboards store. */

export const DISPLAY_CARD = "nec-display-card";
export const WALL_CARD = "nec-wall-card";
export const SITE_CARD = "nec-site-card";
export const WEEK_CARD = "nec-week-card";
export const EDITOR = "nec-card-editor";
export const STRATEGY = "nec-display";

export const COLUMNS = [
  "area",
  "model",
  "serial",
  "firmware",
  "address",
  "hours",
  "temperature",
  "health",
  "last_backup",
] as const;

export type Column = "name" | (typeof COLUMNS)[number];

export interface CardConfig {
  type: string;
  entity?: string;
  name?: string;
  show_remote?: boolean;
  show_settings?: boolean;
  show_controls?: boolean;
  columns?: Column[];
}
