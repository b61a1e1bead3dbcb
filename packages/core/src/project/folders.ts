import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

/** Both paths are absolute and real. A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** `path`, which is within `folder`, as git and people write it from there. */
export function pathFrom(folder: string, path: string): string {
  const rest = path.slice(folder.endsWith(sep) ? folder.length : folder.length + 1);
  return sep === '/' ? rest : rest.replaceAll(sep, '/');
}

/** `folder` and the folders around it, innermost first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function nearestWith(entry: string, folder: string): string | undefined {
  return foldersUpFrom(folder).find((each) => existsSync(join(each, entry)));
}
