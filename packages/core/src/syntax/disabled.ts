import type { Comment, SourceFile } from './source-file.ts';

const DIRECTIVE = /^\s*(?:eslint|oxlint)-(disable-next-line|disable-line|disable|enable)(?:\s+|$)/;
const JUSTIFICATION = /\s-{2,}\s[^]*/;

interface Switch {
  readonly offset: number;
  readonly isOff: boolean;
}

function covers(list: string, rule: string): boolean {
  const names = list
    .split(',')
    .map((name) => name.trim().replace(/^(["'])(.*)\1$/s, '$2'))
    .filter((name) => name !== '');
  // A config may give the plugin any prefix.
  return names.length === 0 || names.some((name) => name.endsWith(`/${rule}`));
}

export function bodyOf(comment: Comment): string {
  return comment.value.replace(JUSTIFICATION, '');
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
  for (const comment of source.comments) {
    const body = bodyOf(comment);
    const [label, kind] = DIRECTIVE.exec(body) ?? [];
    if (label === undefined || !covers(body.slice(label.length), rule)) continue;
    const [start, end] = comment.range;
    if (kind === 'disable-next-line') lines.add(lineOf(end) + 1);
    else if (kind === 'disable-line' && lineOf(start) === lineOf(end)) lines.add(lineOf(start));
    else if (kind !== 'disable-line' && comment.type === 'Block')
      switches.push({ offset: start, isOff: kind === 'disable' });
  }
  let passed = 0;
  return findings.filter(({ range: [start] }) => {
    while ((switches[passed]?.offset ?? Infinity) <= start) passed += 1;
    return !switches[passed - 1]?.isOff && !lines.has(lineOf(start));
  });
}
