import { csvFormatRows } from 'd3-dsv';
import * as z from 'zod/mini';
import { keep, recall } from './storage';

/** Rounds begun, levels solved without being shown, and rounds in which every level was. */
const COUNTS = ['plays', 'levels won', 'wins'] as const;

type Count = (typeof COUNTS)[number];

const KEY = 'stubwave.tally';
/** A year of them. The oldest then make way. */
const MOST_HOURS = 366 * 24;

const KEPT = z.object({
  /** By the local hour, such as "2031-05-17 14:00". */
  hours: z.record(z.string().check(z.regex(/^\d[\d :-]+$/)), z.record(z.enum(COUNTS), z.number())),
  /** The quickest win on one day, with one choice of levels. */
  best: z.nullable(z.object({ contest: z.string(), seconds: z.number() })),
});

const EMPTY: z.infer<typeof KEPT> = { hours: {}, best: null };
const NONE = { plays: 0, 'levels won': 0, wins: 0 };

const twoDigits = (value: number): string => String(value).padStart(2, '0');
const dayOf = (date: Date): string =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(twoDigits).join('-');
const contestOf = (levels: readonly string[]): string => `${dayOf(new Date())} ${levels.join()}`;

/** How much the exhibit is played. It stays in this browser, and knows nothing of who played. */
export class Tally {
  private kept = recall(KEY, KEPT) ?? EMPTY;

  add(count: Count): void {
    const now = new Date();
    const hour = `${dayOf(now)} ${twoDigits(now.getHours())}:00`;
    const { hours } = this.kept;
    const before = hours[hour] ?? NONE;
    const after = Object.entries({ ...hours, [hour]: { ...before, [count]: before[count] + 1 } });
    this.change({ hours: Object.fromEntries(after.slice(-MOST_HOURS)) });
  }

  addWin(levels: readonly string[], seconds: number): void {
    this.add('wins');
    if (seconds < (this.bestToday(levels) ?? Infinity))
      this.change({ best: { contest: contestOf(levels), seconds } });
  }

  bestToday(levels: readonly string[]): number | null {
    const { best } = this.kept;
    return best?.contest === contestOf(levels) ? best.seconds : null;
  }

  total(count: Count): number {
    return Object.values(this.kept.hours).reduce((sum, hour) => sum + hour[count], 0);
  }

  csv(): string {
    const rows = Object.entries(this.kept.hours).map(([hour, counts]) => [
      hour,
      ...COUNTS.map((count) => String(counts[count])),
    ]);
    return `${csvFormatRows([['hour', ...COUNTS], ...rows])}\n`;
  }

  clear(): void {
    this.change(EMPTY);
  }

  /** Where the browser keeps nothing, the tally lasts as long as the page. */
  private change(changes: Partial<typeof EMPTY>): void {
    this.kept = { ...this.kept, ...changes };
    keep(KEY, this.kept);
  }
}

let only: Tally | undefined;

export const tally = (): Tally => (only ??= new Tally());
