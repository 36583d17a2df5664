import { environmentVariable } from "./permissions.ts";
import { note, printable, showStatus } from "./terminal.ts";

/** Work that ends sooner than this shows no bar. */
const BAR_AFTER_MS = 400;
const ESTIMATE_AFTER_MS = 2000;
const REDRAW_MS = 100;
const PLAIN_LINE_MS = 10_000;
const BAR_WIDTH = 20;

export function elapsedText(ms: number): string {
  const seconds = Math.max(1, Math.round(ms / 1000));
  if (seconds < 90) return `${seconds} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Counts work, in the milliseconds that its tasks expect to take, over parts whose tasks appear as they go. */
export class WorkCounter {
  private parts = 0;
  private begun = 0;
  private ended = 0;
  private endedCost = 0;
  private known = 0;
  private reserved = 0;
  private done = 0;

  /** A negative count withdraws parts that need no work after all. */
  expect(parts: number): void {
    this.parts += parts;
  }

  /** Counts work that is no part's, and returns what to call when it is done. */
  reserve(cost: number): () => void {
    this.reserved += cost;
    return () => void (this.done += cost);
  }

  begin(): { add(cost: number): void; finish(cost: number): void; end(): void } {
    let own = 0;
    this.begun++;
    return {
      add: (cost) => void (own += cost, this.known += cost),
      finish: (cost) => void (this.done += cost),
      end: () => void (this.ended++, this.endedCost += own),
    };
  }

  /** Parts that have not ended are taken to cost at least as much as the average one that has. */
  get fraction(): number {
    const average = this.ended > 0 ? this.endedCost / this.ended : this.known / Math.max(1, this.begun);
    const running = Math.max(this.known - this.endedCost, average * (this.begun - this.ended));
    const total = this.reserved + this.endedCost + running + average * Math.max(0, this.parts - this.begun);
    return total > 0 ? this.done / total : 0;
  }
}

/** A bar on a terminal, and a plain line now and then elsewhere. */
export class Progress implements Disposable {
  readonly tally: WorkCounter = new WorkCounter();
  private readonly start = performance.now();
  private readonly terminal = Deno.stderr.isTerminal() && environmentVariable("TERM") !== "dumb";
  private readonly timer = setInterval(() => this.update(), REDRAW_MS);
  private shownAt = this.start;
  private label = "";

  constructor(private readonly quiet: boolean) {}

  /** A line that stays. */
  say(line: string): void {
    if (!this.quiet) note(line);
  }

  update(label: string = this.label): void {
    this.label = label;
    const now = performance.now();
    const elapsed = now - this.start;
    if (this.quiet || elapsed < BAR_AFTER_MS || now - this.shownAt < (this.terminal ? REDRAW_MS : PLAIN_LINE_MS)) {
      return;
    }
    this.shownAt = now;
    const fraction = Math.min(0.99, this.tally.fraction);
    const known = elapsed > ESTIMATE_AFTER_MS && fraction > 0.02;
    const state = `${Math.floor(100 * fraction)}%${
      known ? `, about ${elapsedText(elapsed * (1 / fraction - 1))} left` : ""
    }`;
    if (!this.terminal) return note(`working: ${state}`);
    const bar = "#".repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, "-");
    showStatus(`[${bar}] ${state}  ${printable(label).replaceAll("\n", " ")}`.slice(0, terminalWidth() - 1));
  }

  [Symbol.dispose](): void {
    clearInterval(this.timer);
    showStatus("");
  }
}

function terminalWidth(): number {
  try {
    return Deno.consoleSize().columns || 80;
  } catch {
    return 80;
  }
}
