import { loadsIn, type Load } from '../syntax/loads.ts';
import { groupBy, memo } from '../syntax/memo.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { expiring } from './clock.ts';
import { resolveImport, type Way } from './resolve.ts';

function wayOf({ node }: Load): Way {
  const isRequire = node.type === 'CallExpression' || node.type === 'TSExternalModuleReference';
  return isRequire ? 'require' : 'import';
}

/** The way in which a file first loads each specifier. */
export const waysIn = memo(
  (source: SourceFile): ReadonlyMap<string, Way> =>
    new Map(
      loadsIn(source)
        .toReversed()
        .map((load) => [load.specifier, wayOf(load)]),
    ),
);

const groupedLoadsIn = memo((source: SourceFile) =>
  expiring(() =>
    groupBy(loadsIn(source), (load) => resolveImport(source.path, load.specifier, wayOf(load))),
  ),
);

/** A file's loads by the path that they lead to. A barrel is asked once for each of its thousands of modules. */
export function loadsByTargetIn(source: SourceFile): ReadonlyMap<string, readonly Load[]> {
  return groupedLoadsIn(source)('');
}
