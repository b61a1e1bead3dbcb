import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { download } from './cache.ts';
import type { Package } from './packages.ts';

export interface Source {
  readonly package: string;
  /** The package's folder. */
  readonly root: string;
  /** From the root, with forward slashes. */
  readonly file: string;
  readonly text: string;
}

export function isSource(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file) && !/(?:\.d\.ts|\.min\.js)$/.test(file);
}

function filesAt(root: string, place: string, skip: readonly string[]): string[] {
  if (skip.includes(place) || posix.basename(place) === 'node_modules') return [];
  const path = join(root, place);
  if (!statSync(path).isDirectory()) return isSource(place) ? [place] : [];
  const names = readdirSync(path).sort();
  return names.flatMap((name) => filesAt(root, posix.join(place, name), skip));
}

/** The package's source files. Of files with the same text, only the first counts. */
export function sourcesOf(
  { name, scan, skip = [] }: Package,
  root: string = download(name),
): Source[] {
  const byText = new Map<string, Source>();
  for (const file of scan.flatMap((place) => filesAt(root, place, skip))) {
    const text = readFileSync(join(root, file), 'utf8').replace(/^\uFEFF/, '');
    if (!byText.has(text)) byText.set(text, { package: name, root, file, text });
  }
  return [...byText.values()];
}

export function linesIn(sources: readonly Source[]): number {
  return sources.reduce((sum, { text }) => sum + text.trimEnd().split('\n').length, 0);
}
