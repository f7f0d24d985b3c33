import type { Browser } from '@playwright/test';
import { Visit } from './Visit';

export interface Bench {
  browser: Browser;
  /** The address of each site, ending in a slash. */
  ours: string;
  baseline: string;
  /** The paths of the real lessons, in reading order. */
  lessons: string[];
}

export interface Figure {
  name: string;
  unit: string;
  value: number;
  /** What `value` is divided by. Without it, `limit` applies to the value itself. */
  against?: number;
  limit: number;
}

export type Measure = (bench: Bench) => Promise<Figure[]>;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export async function inNewTab<Result>(
  { browser }: Bench,
  use: (visit: Visit) => Promise<Result>,
): Promise<Result> {
  const visit = await Visit.open(browser);
  try {
    return await use(visit);
  } finally {
    await visit.close();
  }
}

/** Takes turns between the sides, so that a busy moment hits all alike. The first round only warms up. */
export async function alternate<Side extends string, Sample>(
  rounds: number,
  sides: Record<Side, () => Promise<Sample>>,
): Promise<Record<Side, Sample[]>> {
  const names = Object.keys(sides) as Side[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]])) as Record<Side, Sample[]>;
  for (let round = 0; round <= rounds; round += 1) {
    for (const name of names) {
      const sample = await sides[name]();
      if (round > 0) samples[name].push(sample);
    }
  }
  return samples;
}
