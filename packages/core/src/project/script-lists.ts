// The classic scripts that a page or an extension's manifest lists, and the files that they are.
import { basename, dirname, resolve, sep } from 'node:path';
import type { ScriptReference } from '../syntax/embedding.ts';
import { layoutOf } from './embedded/assemble.ts';
import { kindOf } from './file-kinds.ts';
import { fieldsOf, isRecord, stringsIn } from './manifest.ts';
import { readText } from './read.ts';

/** The scripts that share one global scope. */
export type ScriptList = readonly ScriptReference[];

function listsInManifest(path: string): ScriptList[] {
  const { manifest_version: version, background, content_scripts: contents } = fieldsOf(path);
  if (version === undefined && background === undefined && contents === undefined) return [];
  const lists = [
    isRecord(background) && background.type !== 'module' ? background.scripts : undefined,
    ...[contents].flat().map((each) => (isRecord(each) ? each.js : undefined)),
  ];
  return lists.map((list) =>
    stringsIn(list).map((url, offset) => ({
      url: url.replace(/^\//, ''),
      offset,
      isPartial: false,
      isDeferred: false,
    })),
  );
}

export function scriptListsIn(path: string): ScriptList[] {
  if (kindOf(path) === 'extension') return listsInManifest(path);
  try {
    const layout = layoutOf(path, readText(path));
    // A copy, since a slice of the text would keep all of it alive.
    return 'kind' in layout ? [] : [structuredClone(layout.references)];
  } catch {
    return [];
  }
}

export function isRemote({ url, isPartial }: ScriptReference): boolean {
  return !isPartial && /^(?:[a-z][\w+.-]*:|\/\/)/i.test(url);
}

function pathIn(url: string): string {
  const [path = ''] = url.split(/[?#]/);
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const at = a.findIndex((part, index) => part !== b[index]);
  return at < 0 ? a.length : at;
}

/**
 * Nothing says which folder a server serves under which URL. So failing the path from the page, a
 * script is the file whose path ends most like its URL, and of those the one nearest to the page.
 */
export function fileFor(
  page: string,
  reference: ScriptReference,
  filesNamed: (name: string) => readonly string[],
): string | undefined {
  if (isRemote(reference)) return undefined;
  const path = pathIn(reference.url);
  const namesakes = filesNamed(basename(path));
  const exact = resolve(dirname(page), path.replace(/^\/+/, ''));
  if (namesakes.includes(exact)) return exact;

  const parts = path.split('/').filter((part) => !/^\.{0,2}$/.test(part));
  const [best, second] = namesakes
    .map((file) => ({
      file,
      likeness: sharedLength(parts.toReversed(), file.split(sep).reverse()),
      nearness: sharedLength(page.split(sep), file.split(sep)),
    }))
    .filter(({ likeness }) => likeness >= Math.min(2, parts.length))
    .sort((a, b) => b.likeness - a.likeness || b.nearness - a.nearness);
  const isTie = second?.likeness === best?.likeness && second?.nearness === best?.nearness;
  return isTie ? undefined : best?.file;
}
