import { dirname } from 'node:path';
import { foldersUpFrom, isWithin, nearestWith, printable } from '@pattern-hygiene/core';
import type { Draft } from '../run/draft.ts';
import { replacementFor } from '../run/write.ts';
import { hunksBetween } from './hunks.ts';
import type { Paint } from './paint.ts';

/** A name as git writes it: in quotes if it needs escapes, and with a tab to mark its end if it has a space. */
function labelOf(name: string): string {
  const escaped = name
    .replace(/["\\]/g, '\\$&')
    // eslint-disable-next-line no-control-regex -- these are the characters that git escapes
    .replace(/[\0-\x1f\x7f]/g, (each) => `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`);
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

/** With no `diff --git` line, `git apply` reads the names from the folder that it runs in, and not from the repository's top. */
function headerFor(name: string): string {
  return `--- ${labelOf(`a/${name}`)}\n+++ ${labelOf(`b/${name}`)}\n`;
}

/** The patch over the file's own bytes, whatever its encoding. */
export function exactPatch(name: string, draft: Draft): Buffer {
  const { before, after } = replacementFor(draft);
  return Buffer.concat([
    Buffer.from(headerFor(name)),
    Buffer.from(hunksBetween(before.toString('latin1'), after.toString('latin1')), 'latin1'),
  ]);
}

/** The patch over the file's text. For a UTF-8 file it is the exact one. */
export function readablePatch(name: string, { original, text }: Draft): string {
  const bom = original.encoding.hasBom ? '\uFEFF' : '';
  return headerFor(name) + hunksBetween(bom + original.text, bom + text);
}

/** The patch for a terminal, which the file's control characters must not steer. */
export function shownPatch(name: string, draft: Draft, paint: Paint): string {
  const lines = readablePatch(name, draft)
    .split(/\r?\n/)
    .map((line, index) => {
      const shown = line.split('\t').map(printable).join('\t');
      if (index < 2) return paint('bold', shown);
      const style = line.startsWith('+')
        ? 'green'
        : line.startsWith('-')
          ? 'red'
          : line.startsWith('@')
            ? 'cyan'
            : undefined;
      return style ? paint(style, shown) : shown;
    });
  return lines.join('\n');
}

/** The folder that the names in a patch start from. `git apply` takes no name that leads upwards. */
export function baseOfPatch(changed: readonly string[], named: readonly string[]): string {
  const holdsAll = (folder: string): boolean =>
    changed.every((path) => isWithin(folder, path) && path !== folder);
  const [first] = changed;
  if (first === undefined || holdsAll(process.cwd())) return process.cwd();
  const candidates = [
    ...named,
    nearestWith('.git', dirname(first)) ?? [],
    ...foldersUpFrom(dirname(first)),
  ].flat();
  return candidates.find(holdsAll) ?? process.cwd();
}
