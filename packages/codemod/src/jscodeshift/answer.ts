import { existsSync, readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import {
  configAround,
  evidenceAgainst,
  printable,
  type Settings,
  type Settlement,
} from '@pattern-hygiene/core';
import { choicesFrom, optionsFrom, settingsFor } from '../choices.ts';
import type { Failure } from '../failure.ts';
import { isDeclaration, isDependency } from '../files/kinds.ts';
import { realPathAllowingNew } from '../files/paths.ts';
import { Draft } from '../run/draft.ts';
import { settleOrFail } from '../run/examine.ts';
import type { Answer, Request } from './protocol.ts';

const SPANS_FILES =
  'the repair spans files, and jscodeshift changes one at a time: run pattern-hygiene-codemod for it';
const LOSSY =
  'left alone: it is not UTF-8, and jscodeshift would corrupt it. pattern-hygiene-codemod keeps its encoding';

/** The runner gives `--unsafe` as true, and `--unsafe=false` as either a boolean or a string. */
function isOn(flag: unknown): boolean {
  return Boolean(flag) && flag !== 'false';
}

/** The runner reads every file as UTF-8, and writes U+FFFD for each byte that is not. */
function isLossy(path: string | undefined, source: string): boolean {
  // UTF-16 without a mark is valid UTF-8, with a NUL in every other byte.
  if (source.slice(0, 2).includes('\0')) return true;
  if (!source.includes('\uFFFD')) return false;
  return path === undefined || !existsSync(path) || !readFileSync(path).equals(Buffer.from(source));
}

function settleNamed(
  path: string,
  text: string,
  settings: Settings,
): [string, Settlement | Failure] {
  const real = realPathAllowingNew(path);
  return [real, settleOrFail(real, text, settings)];
}

/** Text that comes without a name is in the first language that it parses as. */
function settleNameless(text: string, settings: Settings): [string, Settlement | Failure] {
  const first = settleNamed('input.js', text, settings);
  for (const name of 'cause' in first[1] ? ['input.ts', 'input.tsx'] : []) {
    const other = settleNamed(name, text, settings);
    if (!('cause' in other[1])) return other;
  }
  return first;
}

export function answer({ transform, path, source, flags }: Request): Answer {
  const options = optionsFrom([flags.option ?? []].flat().map(String), isOn(flags.strict));
  const config = configAround(process.cwd());
  const wishes = { transforms: [transform], rules: [], options, allowsUnsafe: isOn(flags.unsafe) };
  const settings = { ...settingsFor(choicesFrom(wishes, config)), obstacleTo: () => SPANS_FILES };
  // The runner's own walk leaves nothing out.
  if (
    path !== undefined &&
    (isDeclaration(path) || relative('.', path).split(sep).some(isDependency))
  )
    return { kind: 'skipped', notes: [] };
  if (isLossy(path, source)) return { kind: 'skipped', notes: [LOSSY] };
  if (path !== undefined) {
    const real = realPathAllowingNew(path);
    if (config.ignore.has(real)) return { kind: 'skipped', notes: [] };
    const evidence = config.own.has(real)
      ? undefined
      : evidenceAgainst(real, source, process.cwd());
    if (evidence)
      return {
        kind: 'skipped',
        notes: [printable(`left alone: it is ${evidence.kind} (${evidence.sign})`)],
      };
  }

  const bom = source.startsWith('\uFEFF') ? '\uFEFF' : '';
  const text = source.slice(bom.length);
  const [real, settlement] =
    path === undefined ? settleNameless(text, settings) : settleNamed(path, text, settings);
  if ('cause' in settlement) {
    return {
      kind: 'failed',
      reason: printable(
        settlement.line === undefined
          ? settlement.reason
          : `line ${String(settlement.line)}: ${settlement.reason}`,
      ),
    };
  }
  const repaired = settlement.changed.get(real);
  // The runner would replace the file all the same.
  if (repaired !== undefined && path !== undefined && isReadOnly(real))
    return { kind: 'failed', reason: 'it is read-only' };
  return { kind: 'done', source: bom + (repaired ?? text), notes: notesOn(real, text, settlement) };
}

function isReadOnly(path: string): boolean {
  return existsSync(path) && (statSync(path).mode & 0o222) === 0;
}

/** The findings that are left, each at its line in the file as it was read. */
function notesOn(path: string, text: string, { passes }: Settlement): string[] {
  if (passes.at(-1)?.outcomes.length === 0) return [];
  const draft = new Draft(path, { text, encoding: { name: 'utf8', hasBom: false } });
  for (const { outcomes, edits } of passes) {
    draft.see(outcomes);
    draft.edit(edits.get(path) ?? []);
  }
  return draft.left.map(({ origin, outcome: { rule, message, repair } }) => {
    const verdict = repair.kind === 'none' ? `No repair, because ${repair.reason}.` : '';
    const offer =
      repair.kind === 'unsafe'
        ? `--unsafe=true repairs it, and assumes that ${repair.assumption}.`
        : '';
    return `line ${String(origin.line)}: ${rule} ${message} ${verdict}${offer}`;
  });
}
