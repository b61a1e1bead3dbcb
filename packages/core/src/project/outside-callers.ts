import { exportsOf, moduleNameOf } from '../syntax/exports.ts';
import { readsOfKey } from '../syntax/reads.ts';
import { invocationThrough, variableHolding } from '../syntax/functions.ts';
import { accessOn, dottedNameOf, keyOf } from '../syntax/keys.ts';
import {
  closest,
  decoratorsOf,
  isCall,
  isClass,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.ts';
import { receiverUsesOf } from '../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { isWriteTarget } from '../syntax/targets.ts';
import { parentOf } from '../syntax/wrappers.ts';
import { loadsOf } from './import-graph.ts';
import { isSourcePath, wordPattern, type Package } from './package.ts';

/** The places that hold a function, each of which should call it. `undefined` is one that cannot be followed. */
type Holders = readonly (Node | undefined)[];

/** The whole of a CommonJS module's exports. */
const WHOLE = 'default';

/** Every expression in the package that yields `fn`. Nothing when they cannot all be found. */
export function usesInPackage(fn: FunctionNode, pkg: Package): Node[] | undefined {
  const isMethod =
    (fn.parent.type === 'MethodDefinition' || fn.parent.type === 'Property') &&
    exportedNameAt(fn) === undefined;
  if (isMethod) return usesOfMethod(fn.parent, pkg);
  const source = sourceOf(fn);
  const variable = variableHolding(fn);
  if (variable && !isConstant(variable)) return undefined;
  const ownName = fn.type === 'FunctionExpression' && fn.id ? variableOf(fn.id) : undefined;
  const local = [...(variable ? readsOf(variable) : [fn]), ...(ownName ? readsOf(ownName) : [])];
  const declared = [...exportsOf(source).named].filter(
    ([, each]) =>
      each.kind === 'local' && (each.node === fn || each.node === variable?.identifiers[0]),
  );
  const names = new Set([
    ...declared.map(([name]) => name),
    ...local.flatMap((use) => exportedNameAt(use) ?? []),
  ]);
  const holders = [
    ...local.filter((use) => exportedNameAt(use) === undefined),
    ...[...names].flatMap((name) => holdersOfExport(source, name, pkg)),
  ];
  // An export that nothing calls is there for a framework or a test runner.
  if (names.size > 0 && holders.length === 0) return undefined;
  return holders.every((each) => each !== undefined) ? holders : undefined;
}

const CALLS_BY_KEY = /[\w$)\]]\[[^\]\n]+\](?:\(|\.(?:call|apply|bind)\b)/;

/** Every `something.name` of the package counts, whatever its object is. Any other mention of the name ends the search. */
function usesOfMethod(member: Node, pkg: Package): Node[] | undefined {
  const name = keyOf(member);
  const isPlain = 'kind' in member && (member.kind === 'method' || member.kind === 'init');
  if (
    name === undefined ||
    !isPlain ||
    isOpenToLibraries(member) ||
    pkg.pathsMatching(CALLS_BY_KEY).some(isSourcePath)
  )
    return undefined;
  const word = wordPattern(name);
  const uses: Node[] = [];
  for (const path of pkg
    .pathsMatching(word)
    .filter((each) => !/\.(?:md|json|txt|css)$/.test(each))) {
    const source = isSourcePath(path) ? pkg.project.load(path) : undefined;
    const isTaken = source
      ?.nodes('ObjectPattern')
      .some(({ properties }) => properties.some((each) => keyOf(each) === name));
    if (!source || isTaken || source.nodes('Literal').some(({ value }) => value === name))
      return undefined;
    uses.push(...readsOfKey(source, name));
  }
  return uses;
}

/** A base class may call a method, and so may whatever is given the literal or the class that has it. */
function isOpenToLibraries(member: Node): boolean {
  const owner = member.type === 'Property' ? member.parent : closest(member, isClass);
  if (
    !owner ||
    (isClass(owner) &&
      (owner.superClass || decoratorsOf(owner).length + decoratorsOf(member).length > 0))
  )
    return true;
  const variable = variableHolding(owner);
  return (
    !variable ||
    readsOf(variable).some((read) => isCall(parentOf(read)) && !invocationThrough(read))
  );
}

function exportedNameAt(use: Node): string | undefined {
  const parent = parentOf(use);
  if (parent?.type === 'ExportSpecifier') return moduleNameOf(parent.exported);
  if (parent?.type === 'ExportDefaultDeclaration') return WHOLE;
  const assignment = parent?.type === 'Property' ? parent.parent.parent : parent;
  if (
    assignment?.type !== 'AssignmentExpression' ||
    assignment.parent.type !== 'ExpressionStatement'
  )
    return undefined;
  const target = dottedNameOf(assignment.left) ?? '';
  if (parent?.type === 'Property') return target === 'module.exports' ? keyOf(parent) : undefined;
  return target === 'module.exports' ? WHOLE : /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
}

function holdersOfExport(source: SourceFile, name: string, pkg: Package): Holders {
  // `exports.a = function () { this.b(); }` and `exports.b()`
  const isOwnExports = (object: Node): boolean =>
    /^(?:this|exports|module\.exports)$/.test(dottedNameOf(object) ?? '');
  const own = source
    .nodes('MemberExpression')
    .filter((each) => isOwnExports(each.object) && keyOf(each) === name && !isWriteTarget(each));
  const imported = loadsOf(source, pkg)?.flatMap(({ node }) => holdersOfLoad(node, name)) ?? [
    undefined,
  ];
  return [...own, ...imported, ...(receiverUsesOf(source.program).length > 0 ? [undefined] : [])];
}

function readsOfName(name: Node): Holders {
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  return variable ? readsOf(variable) : [undefined];
}

function holdersOfLoad(load: Node, name: string): Holders {
  if (load.type === 'CallExpression') return holdersInModule(load, name);
  if (load.type !== 'ImportDeclaration') return [undefined];
  return load.specifiers.flatMap((each) => {
    if (each.type === 'ImportSpecifier')
      return moduleNameOf(each.imported) === name ? readsOfName(each.local) : [];
    return readsOfName(each.local).flatMap((read) => read && holdersInModule(read, name));
  });
}

/** Where the export `name` goes from `module`, an expression that holds all the exports. */
function holdersInModule(module: Node, name: string): Holders {
  const parent = parentOf(module);
  const access = accessOn(module);
  if (parent?.type === 'ExpressionStatement') return [];
  if (invocationThrough(module)) return name === WHOLE ? [module] : [];
  if (access) {
    const declarator = parentOf(access);
    if (keyOf(access) !== name) return keyOf(access) === undefined ? [undefined] : [];
    return declarator?.type === 'VariableDeclarator' ? readsOfName(declarator.id) : [access];
  }
  // Only the `require` itself is followed into a variable, so that aliases cannot lead in a circle.
  if (parent?.type !== 'VariableDeclarator' || module.type !== 'CallExpression') return [undefined];
  if (parent.id.type !== 'ObjectPattern')
    return readsOfName(parent.id).flatMap((read) => read && holdersInModule(read, name));
  return parent.id.properties.flatMap((each) => {
    if (each.type === 'RestElement' || keyOf(each) === undefined) return [undefined];
    return keyOf(each) === name ? readsOfName(each.value) : [];
  });
}
