// A followed value that leaves its file, and the files that load it.
import { AWAITED } from '../../models/row.ts';
import { isEsModule } from '../../syntax/dialect.ts';
import { moduleNameOf } from '../../syntax/exports.ts';
import { loadsIn, type Load } from '../../syntax/loads.ts';
import type { TSESTree } from '../../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { gapsOfUnread } from '../answer.ts';
import { pathBehind } from '../paths.ts';
import type { Trace } from '../use.ts';
import type { Walk } from './walk.ts';

/** `trace.path` leads to the value from what `require` or `import * as` gives for `source`. */
export function followExport(walk: Walk, source: SourceFile, trace: Trace): void {
  if (!walk.isFirst(source, 'export', trace)) return;
  walk.use(trace, { kind: 'export', site: trace.at });
  for (const { node } of loadsOf(walk, source, trace)) followLoad(walk, node, source, trace);
}

function loadsOf(walk: Walk, source: SourceFile, trace: Trace): readonly Load[] {
  const { project, entry } = walk.values;
  if (walk.reachAt(trace) !== 'project') {
    walk.escape(trace, 'reach');
    const near = source === entry ? [] : loadsIn(entry);
    return near.filter(({ specifier }) => project.resolve(entry, specifier) === source.path);
  }
  if (walk.endsAtEscape && project.isPublic(source)) {
    walk.escape(trace, 'public');
    return [];
  }
  const { loads, unread, isLoaded } = project.loadsOf(source, trace.path[0]);
  walk.escapeAll(trace, gapsOfUnread(trace.at, unread));
  if (project.isPublic(source)) walk.escape(trace, 'public');
  else if (!isLoaded) walk.escape(trace, 'unimported');
  return loads;
}

function followLoad(walk: Walk, load: Load['node'], source: SourceFile, trace: Trace): void {
  const exportAs = (path: Trace['path']): void => {
    followExport(walk, sourceOf(load), { ...trace, at: load, path, previous: trace });
  };
  switch (load.type) {
    case 'ImportDeclaration':
      for (const specifier of load.specifiers) followSpecifier(walk, specifier, source, trace);
      break;
    case 'ExportNamedDeclaration':
      for (const { local, exported } of load.specifiers) {
        for (const path of pathsImportedAs(moduleNameOf(local), source, trace))
          exportAs([moduleNameOf(exported), ...path]);
      }
      break;
    case 'ExportAllDeclaration':
      if (load.exported) exportAs([moduleNameOf(load.exported), ...trace.path]);
      else if (trace.path[0] !== 'default') exportAs(trace.path);
      break;
    case 'TSExternalModuleReference':
      if (load.parent.type === 'TSImportEqualsDeclaration') walk.receives(load.parent.id, trace);
      break;
    case 'ImportExpression':
      walk.yields(load, trace, { path: [AWAITED, ...trace.path] });
      break;
    default:
      walk.yields(load, trace);
  }
}

/** A CommonJS module is its own default export, and may have been compiled to have another. */
function pathsImportedAs(name: string, source: SourceFile, { path }: Trace): Trace['path'][] {
  const inner = pathBehind([name], path);
  return [...(inner ? [inner] : []), ...(name === 'default' && !isEsModule(source) ? [path] : [])];
}

function followSpecifier(
  walk: Walk,
  site: TSESTree.ImportClause,
  source: SourceFile,
  trace: Trace,
): void {
  if (site.type === 'ImportNamespaceSpecifier') {
    walk.receives(site.local, trace);
    return;
  }
  const key = site.type === 'ImportSpecifier' ? moduleNameOf(site.imported) : 'default';
  if (key !== 'default') walk.useOfWhole({ ...trace, at: site }, { kind: 'read', site, key });
  for (const path of pathsImportedAs(key, source, trace))
    walk.receives(site.local, trace, { path });
}
