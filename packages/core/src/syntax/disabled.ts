import { directiveParser, directivesIn, isIdOf } from './directives.ts';
import type { SourceFile } from './source-file.ts';

interface Switch {
  readonly offset: number;
  readonly isOff: boolean;
}

function covers(list: string, rule: string): boolean {
  const ids = Object.keys(directiveParser().parseListConfig(list));
  return ids.length === 0 || ids.some((id) => isIdOf(rule, id));
}

/** Those of a rule's findings, in source order, that no `eslint-disable` comment covers. */
export function withoutDisabled<Found extends { readonly range: readonly [number, number] }>(
  findings: readonly Found[],
  rule: string,
  source: SourceFile,
): readonly Found[] {
  if (findings.length === 0 || !source.text.includes('lint-disable')) return findings;
  const lineOf = (offset: number): number => source.positionOf(offset).line;
  const lines = new Set<number>();
  const switches: Switch[] = [];
  for (const { comment, label, value } of directivesIn(source)) {
    if (!covers(value, rule)) continue;
    const [start, end] = comment.range;
    if (label === 'disable-next-line') lines.add(lineOf(end) + 1);
    else if (label === 'disable-line' && lineOf(start) === lineOf(end)) lines.add(lineOf(start));
    else if ((label === 'disable' || label === 'enable') && comment.type === 'Block')
      switches.push({ offset: start, isOff: label === 'disable' });
  }
  let passed = 0;
  return findings.filter(({ range: [start] }) => {
    while ((switches[passed]?.offset ?? Infinity) <= start) passed += 1;
    return !switches[passed - 1]?.isOff && !lines.has(lineOf(start));
  });
}
