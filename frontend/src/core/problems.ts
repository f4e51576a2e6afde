/** A problem, as the integration lists it. The cards work out none themselves. */

/** The worst comes first. */
export const PROBLEM_KINDS = [
  "not_answering",
  "missing_tile",
  "hardware_fault",
  "too_hot",
  "no_signal",
  "out_of_place",
  "other_input",
  "changed_settings",
  "wrong_clock",
  "log_filling",
] as const;

export type ProblemKind = (typeof PROBLEM_KINDS)[number];

export interface Problem {
  kind: ProblemKind;
  since: string;
  title: string;
  message: string;
  /** These tell hardware faults apart. */
  fault?: string;
  code?: string;
}

/** Returns the class that colours a kind. */
export function toneOf(kind: ProblemKind): string {
  return PROBLEM_KINDS.indexOf(kind) <= PROBLEM_KINDS.indexOf("too_hot")
    ? "bad"
    : "differs";
}

/** Returns what makes it the same problem, as its cause may change. */
export function keyOf({ kind, code = "" }: Problem): string {
  return kind === "hardware_fault" ? kind + code : kind;
}
