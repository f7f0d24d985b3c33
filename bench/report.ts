import type { Figure } from './measure';

const round = (value: number): string => String(Number(value.toPrecision(3)));

export const TABLE_HEAD = '| Measure | Ours | Against | Ratio | Target | Met |\n|---|---|---|---|---|---|';

/** One row of a Markdown table, as the handbook shows it. */
export function rowOf({ name, unit, value, against, limit }: Figure): string {
  const withUnit = (amount: number): string => `${round(amount)} ${unit}`.trim();
  const judged = value / (against ?? 1);
  const cells =
    against === undefined
      ? ['', '', withUnit(limit)]
      : [withUnit(against), `${judged.toFixed(2)}×`, `${limit}×`];
  return `| ${[name, withUnit(value), ...cells, judged <= limit ? 'yes' : '**no**'].join(' | ')} |`;
}
