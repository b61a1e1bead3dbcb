// Where a project ends.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore from 'ignore';
import { expiring } from './clock.ts';
import { foldersUpFrom, isWithin, nearestWith, pathFrom } from './folders.ts';
import { fieldsOf, isRecord, packageOf, stringsIn } from './manifest.ts';
import { readText } from './read.ts';

function pnpmGlobsIn(folder: string): string[] {
  const path = join(folder, 'pnpm-workspace.yaml');
  if (!existsSync(path)) return [];
  try {
    const list = /^packages:(.*(?:\r?\n(?![a-z]).*)*)/im.exec(readText(path))?.[1] ?? '';
    return list.replace(/#.*/g, '').match(/[^\s'",[\]-][^\s'",[\]]*/g) ?? [];
  } catch {
    return [];
  }
}

/** The folders that a monorepo rooted at `folder` names as its packages. */
export const workspaceGlobsIn = expiring((folder): string[] => {
  const fieldOf = (name: string, key: string): unknown =>
    existsSync(join(folder, name)) ? fieldsOf(join(folder, name))[key] : undefined;
  const workspaces = fieldOf('package.json', 'workspaces');
  return [
    ...stringsIn(isRecord(workspaces) ? workspaces.packages : workspaces),
    ...stringsIn(fieldOf('lerna.json', 'packages')),
    ...pnpmGlobsIn(folder),
  ];
});

function isWorkspaceOf(outer: string, folder: string): boolean {
  const globs = workspaceGlobsIn(outer).map((glob) => glob.replace(/^(!?)(?:\.\/)?/, '$1/'));
  const path = pathFrom(outer, folder);
  return globs.length > 0 && ignore().add(globs).ignores(`${path}/`);
}

const rootAround = expiring((folder): string | undefined => {
  const repository = nearestWith('.git', folder);
  let root = packageOf(join(folder, 'file'))?.root;
  if (root === undefined) return repository;
  // A stray `package.json` in a home folder does not make one project of all clones. A submodule's `.git` is a file.
  if (
    repository !== undefined &&
    !isWithin(repository, root) &&
    existsSync(join(repository, '.git', 'HEAD'))
  )
    return repository;
  for (const outer of foldersUpFrom(root).slice(1)) if (isWorkspaceOf(outer, root)) root = outer;
  return root;
});

/** The monorepo or the package that the file at `path` is in; failing those, its git repository. */
export function rootOf(path: string): string | undefined {
  return rootAround(dirname(path));
}
