/** Which display has been put in which place, while a wall is laid out. */

import type { Layout } from "../core/site";

export class Arrangement {
  private constructor(
    readonly columns: number,
    readonly rows: number,
    /** Row by row. */
    readonly places: (string | undefined)[],
    /** The displays without a place. The first is the one to be placed now. */
    readonly waiting: string[],
    /** The tiles of the wall that it started from. */
    private readonly own: Layout["tiles"] = [],
  ) {}

  static empty(columns: number, rows: number, displays: string[]): Arrangement {
    return new Arrangement(
      columns,
      rows,
      Array.from({ length: columns * rows }),
      displays,
    );
  }

  /** Starts from a wall as it is, if there are displays for its empty places. */
  static of(
    { columns, rows, tiles }: Layout,
    displays: string[],
  ): Arrangement | undefined {
    const places = tiles.map((each) => each ?? undefined);
    const waiting = displays.filter((each) => !tiles.includes(each));
    return columns && waiting.length >= places.filter((each) => !each).length
      ? new Arrangement(columns, rows, places, waiting, tiles)
      : undefined;
  }

  get isComplete(): boolean {
    return this.places.every(Boolean);
  }

  get current(): string | undefined {
    return this.isComplete ? undefined : this.waiting[0];
  }

  private with(places: (string | undefined)[], waiting: string[]): Arrangement {
    return new Arrangement(this.columns, this.rows, places, waiting, this.own);
  }

  /** Puts the current display in a free place, or takes a display out of its place. */
  tap(index: number): Arrangement {
    const [places, held] = [[...this.places], this.places[index]];
    places[index] = held ? undefined : this.current;
    if (held) return this.with(places, [held, ...this.waiting]);
    const next = this.with(places, this.waiting.slice(1));
    // The last display needs no asking, and nor does the second of a swap.
    const isSure = next.waiting.length === 1 || this.own.includes(next.current ?? "");
    return isSure ? next.filled(1) : next;
  }

  /** Leaves the current display for last. */
  skip(): Arrangement {
    return this.with(this.places, [
      ...this.waiting.slice(1),
      ...this.waiting.slice(0, 1),
    ]);
  }

  /** Fills the free places in order, unless there are more than `limit`. */
  filled(limit = Infinity): Arrangement {
    if (this.places.filter((each) => !each).length > limit) return this;
    const waiting = [...this.waiting];
    return this.with(
      this.places.map((each) => each ?? waiting.shift()),
      waiting,
    );
  }
}
