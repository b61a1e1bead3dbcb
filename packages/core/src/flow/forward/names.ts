// A followed value that is put into a variable or a global.
import { identifiersIn } from '../../syntax/free-names.ts';
import type { Project } from '../../project/project.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { readsReachedBy } from '../../syntax/reads.ts';
import { isKey } from '../../syntax/receivers.ts';
import { exportsDeclaring, variableOf, type Variable } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import type { Trace } from '../use.ts';
import { GLOBAL } from '../value.ts';
import { followExport } from './exports.ts';
import { followAccesses, storeInto } from './slots.ts';
import type { Walk } from './walk.ts';

/** The `Name` of `<Name>` and `<Name.Part>`, which not every host counts as a reference. */
const tagsIn = memo((source: SourceFile) =>
  groupBy(source.nodes('JSXIdentifier'), (tag) => {
    const { parent } = tag;
    const isTag = parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(tag.name);
    return isTag || (parent.type === 'JSXMemberExpression' && parent.object === tag)
      ? tag.name
      : undefined;
  }),
);

export function followName(walk: Walk, name: TSESTree.Identifier, trace: Trace): void {
  const variable = variableOf(name);
  if (!variable) {
    followGlobal(walk, name.name, trace);
    return;
  }
  for (const read of readsReachedBy(name) ?? []) walk.yields(read, trace);
  // The framework calls or constructs a component.
  const tag = tagsIn(sourceOf(name))
    .get(name.name)
    ?.find((each) => variableOf(each) === variable);
  if (tag) walk.escape({ ...trace, at: tag }, 'callee');
  for (const statement of exportsDeclaring(variable)) {
    const { parent } = statement;
    if (parent.type === 'TSModuleBlock') storeInto(walk, parent.parent.id, name.name, trace);
    else followExport(walk, sourceOf(name), { ...trace, path: [name.name, ...trace.path] });
  }
  if (isGlobal(variable)) followGlobal(walk, name.name, trace);
}

/** True for what a classic script declares at its top level. */
function isGlobal({ scope: { block } }: Variable): boolean {
  return block.type === 'Program' && isClassicScript(sourceOf(block));
}

/** The value is the global `name`, which every script of a page can read. */
export function followGlobal(walk: Walk, name: string, trace: Trace): void {
  const { project } = walk.values;
  const home = sourceOf(trace.at);
  if (!walk.isFirst(GLOBAL, name, trace)) return;
  const isWide = walk.reachAt(trace) === 'project';
  const others = isWide ? project.filesMentioning(name).sources : [];
  for (const source of new Set([home, walk.values.entry, ...others])) {
    if (areOnOtherPages(home, source, project)) continue;
    for (const read of globalReadsIn(source, name, source !== home)) walk.yields(read, trace);
  }
  followAccesses(walk, GLOBAL, name, trace);
  if (!isWide || project.pagesOf(home).length === 0) walk.escape(trace, 'global');
}

/** Two pages may give one name two meanings. */
function areOnOtherPages(a: SourceFile, b: SourceFile, project: Project): boolean {
  if (a === b || !isClassicScript(a) || !isClassicScript(b)) return false;
  const [ofA, ofB] = [project.pagesOf(a), project.pagesOf(b)];
  const areKnown =
    ofA.length > 0 && ofB.length > 0 && [...ofA, ...ofB].every(({ isWhole }) => isWhole);
  return areKnown && !ofA.some(({ paths }) => paths.has(b.path));
}

/** With `mayRedeclare`, a script's own `var App = App || {}` is the same global. */
function globalReadsIn(source: SourceFile, name: string, mayRedeclare: boolean): Node[] {
  return (identifiersIn(source).get(name) ?? []).filter((each) => {
    if (isKey(each) || isWriteTarget(each) || isLabelOrType(each)) return false;
    const variable = variableOf(each);
    return (
      !variable || (mayRedeclare && isGlobal(variable) && !variable.identifiers.includes(each))
    );
  });
}

function isLabelOrType({ parent }: TSESTree.Identifier): boolean {
  const isOfModule = parent.type === 'ImportSpecifier' || parent.type === 'ExportSpecifier';
  return (
    'label' in parent || isOfModule || (parent.type.startsWith('TS') && !('expression' in parent))
  );
}
