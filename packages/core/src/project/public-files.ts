// Which files code outside the project may load.
import { relative, sep } from 'node:path';
import { packageOf, stringsIn, type Manifest } from './manifest.ts';

const LIBRARY_FIELDS = ['main', 'module', 'browser', 'exports', 'files', 'types', 'typings'];

function isPublished({ isPrivate, fields }: Manifest): boolean {
  return !isPrivate && LIBRARY_FIELDS.some((field) => fields[field] !== undefined);
}

/** What a source file and its build have in common: `list` for `src/list.ts` and `dist/esm/list.js`. */
function stemOf(path: string): string {
  return path
    .replace(/^(?:\.\/)?(?:(?:src|source|dist|lib|build|out|esm?|cjs|types)\/)*/, '')
    .replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
}

function isExportedAs(target: string, name: string): boolean {
  const [start = '', end] = stemOf(target).split('*');
  const stem = stemOf(name);
  if (end !== undefined) return stem.startsWith(start) && stem.endsWith(end);
  return target.endsWith('/') ? stem.startsWith(start) : stem === start;
}

export function isPublicPath(path: string): boolean {
  const manifest = packageOf(path);
  if (!manifest || !isPublished(manifest)) return false;
  const { exports, main, module, source } = manifest.fields;
  if (exports === undefined || exports === null) return true;
  const name = relative(manifest.root, path).replaceAll(sep, '/');
  // A bundle has a name of its own, and is made from the index.
  if (stemOf(name) === 'index') return true;
  return stringsIn([exports, main, module, source]).some((target) => isExportedAs(target, name));
}
