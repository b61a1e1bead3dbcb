import type { Duel } from './measure.ts';

export type Cells = [ours: string, against: string, result: string];

export interface Row {
  readonly title: string;
  readonly limit: string;
  readonly run: () => Cells;
}

export function cells(
  { ours, theirs }: Duel,
  unit: string,
  result = `${(ours / theirs).toFixed(2)}×`,
): Cells {
  return [`${ours.toPrecision(3)} ${unit}`, `${theirs.toPrecision(3)} ${unit}`, result];
}
