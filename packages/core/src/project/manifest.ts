import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expiring } from './clock.ts';
import { readText } from './read.ts';

export type Fields = Readonly<Record<string, unknown>>;

export interface Manifest {
  /** The folder of the `package.json`. */
  readonly root: string;
  readonly isPrivate: boolean;
  /** Its `.js` files are ES modules. */
  readonly isModule: boolean;
  readonly fields: Fields;
}

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The fields of a JSON file. One that is broken or absent promises nothing. */
export function fieldsOf(path: string): Fields {
  try {
    const fields: unknown = JSON.parse(readText(path));
    return isRecord(fields) ? fields : {};
  } catch {
    return {};
  }
}

/** Every string in a JSON value, at any depth. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** The nearest `package.json` in `folder` or above it. */
export const manifestAround = expiring((folder): Manifest | undefined => {
  const path = join(folder, 'package.json');
  if (!existsSync(path))
    return dirname(folder) === folder ? undefined : manifestAround(dirname(folder));
  const fields = fieldsOf(path);
  const isPrivate = fields.private === true || fields.private === 'true';
  return { root: folder, isPrivate, isModule: fields.type === 'module', fields };
});

/** The nearest `package.json` above the file at `path`. */
export function manifestFor(path: string): Manifest | undefined {
  return manifestAround(dirname(path));
}

function outerManifestOf({ root }: Manifest): Manifest | undefined {
  return dirname(root) === root ? undefined : manifestAround(dirname(root));
}

/** The package that `path` belongs to. A `package.json` that only sets `type` starts none. */
export function packageOf(path: string): Manifest | undefined {
  const nearest = manifestFor(path);
  let manifest = nearest;
  while (manifest && Object.keys(manifest.fields).join() === 'type')
    manifest = outerManifestOf(manifest);
  return manifest ?? nearest;
}
