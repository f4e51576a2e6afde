/** One kind of job on some displays, followed through the site's feed. */

import type { Hass } from "../core/hass";
import { cancelJob } from "../core/site";
import type { Job, Site } from "../core/site";
import type { Outcome } from "./backups";
import type { Progress } from "./progress";

/** Before this many percent, the pace so far says too little. */
const ENOUGH_TO_ESTIMATE = 5;

export class Run {
  /** By display. There is none while it runs. */
  readonly outcomes = new Map<string, Outcome | undefined>();
  readonly progress = new Map<string, Progress>();
  /** The displays whose jobs are cancelled as soon as the feed names them. */
  readonly unwanted = new Set<string>();
  /** The jobs that were there before, or have been cancelled. */
  private readonly ignored = new Set<string>();
  private startedAt = 0;

  /** `other` is the display that they are compared with, which is read first. */
  constructor(
    readonly kind: Job["kind"],
    private readonly other = "",
  ) {}

  get running(): string[] {
    return [...this.outcomes].filter(([, each]) => !each).map(([id]) => id);
  }

  get isRunning(): boolean {
    return this.running.length > 0;
  }

  begin(id: string, { jobs }: Site): void {
    if (!this.isRunning) this.startedAt = Date.now();
    for (const job of [id, this.other].flatMap((each) => jobs[each] ?? [])) {
      this.ignored.add(job.id);
    }
    this.outcomes.set(id, undefined);
    this.progress.delete(id);
    this.unwanted.delete(id);
  }

  update(hass: Hass, { jobs }: Site): void {
    const { running, other } = this;
    const jobsOn = (id: string): Job[] =>
      (jobs[id] ?? []).filter(
        (job) =>
          job.kind === this.kind &&
          job.user_id === hass.user?.id &&
          !this.ignored.has(job.id),
      );
    for (const id of running) this.note(id, jobsOn(id)[0], jobsOn(other)[0]);
    // The other display's reading serves all of them.
    const unwanted = running.filter((id) => this.unwanted.has(id));
    if (unwanted.length && unwanted.length === running.length) unwanted.push(other);
    for (const id of unwanted) {
      for (const job of jobsOn(id)) {
        this.ignored.add(job.id);
        cancelJob(hass, id, job).catch(() => this.ignored.delete(job.id));
      }
    }
  }

  /** A job leaves the feed before its outcome comes, so its last progress stays. */
  private note(id: string, own?: Job, others?: Job): void {
    const job = own ?? others;
    if (job?.percent == null) return;
    const share = this.other ? (own ? 50 : 0) + job.percent / 2 : job.percent;
    const percent = Math.max(share, this.progress.get(id)?.percent ?? 0);
    this.progress.set(id, {
      percent,
      seconds: own ? own.seconds_left : this.estimate(percent),
    });
  }

  private estimate(percent: number): number | null {
    if (percent < ENOUGH_TO_ESTIMATE) return null;
    return (((Date.now() - this.startedAt) / 1000) * (100 - percent)) / percent;
  }

  get overall(): Progress {
    const running = this.running.map((id) => this.progress.get(id));
    const left = running.reduce((sum, each) => sum + 100 - (each?.percent ?? 0), 0);
    // One that failed or was cancelled has done no share of the work.
    const shares = [...this.outcomes.values()].filter(
      (each) => !(each && "error" in each),
    );
    const percent = 100 - left / shares.length;
    const longest = Math.max(...running.map((each) => each?.seconds ?? Infinity));
    return {
      percent,
      seconds: Number.isFinite(longest) ? longest : this.estimate(percent),
    };
  }
}
