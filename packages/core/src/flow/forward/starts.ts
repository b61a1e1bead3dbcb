// Where the walk starts for a value: every expression that is that value without being given it.
import { isFunction, type Node } from '../../syntax/nodes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { variableOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import type { Reach } from '../answer.ts';
import { areRelated } from '../backward/inheritance.ts';
import { usesOfKind, type Trace } from '../use.ts';
import {
  allocationOf,
  homeOf,
  instanceOf,
  isBuiltin,
  nodeOf,
  UNKNOWN,
  type Value,
} from '../value.ts';
import { followExport } from './exports.ts';
import { resting, startAt, type Walk } from './walk.ts';

export function startFrom(walk: Walk, value: Value, reach: Reach): void {
  const home = homeOf(value);
  const trace = startAt(nodeOf(value) ?? (home ?? walk.values.entry).program);
  const allocation = allocationOf(value);
  if (allocation) {
    walk.yields(allocation, trace);
    if (home) startAtReceivers(walk, home, value, trace);
  } else if (value.kind === 'instance' && home) {
    startAtInstances(walk, value, reach, trace);
  } else if (value.kind === 'prototype' && home) {
    walk.yields(trace.at, trace, { path: ['prototype'] });
  } else if (value.kind === 'exports' || value.kind === 'namespace') {
    followExport(walk, value.source, trace);
    if (value.kind === 'exports') startAtExports(walk, value, value.source, trace);
  } else {
    // The platform's and other people's objects are everywhere.
    walk.escape(trace, 'global');
  }
}

/** A method's `this` is meant to be its object, whoever calls it. */
function startAtReceivers(walk: Walk, source: SourceFile, value: Value, trace: Trace): void {
  const { values } = walk;
  const isSame = (other: Value): boolean => other === value || areRelated(other, value, values);
  for (const node of source.nodes('ThisExpression'))
    if (values.possible(node).some(isSame)) walk.yields(node, trace);
}

function startAtExports(walk: Walk, value: Value, source: SourceFile, trace: Trace): void {
  const names = source
    .nodes('Identifier')
    .filter((each) => each.name === 'exports' && !variableOf(each));
  const nodes: Node[] = [
    ...names.filter(
      ({ parent }) =>
        parent.type !== 'MemberExpression' || names.some((each) => each === parent.object),
    ),
    ...accessesOfKey(source, 'exports'),
  ];
  for (const node of nodes)
    if (walk.values.possible(node).includes(value)) walk.yields(node, trace);
  startAtReceivers(walk, source, value, trace);
}

/** Each `new` of the class and of its heirs, each `this` of those and of its bases, and each name of its type. */
function startAtInstances(
  walk: Walk,
  instance: Value & { kind: 'instance' },
  reach: Reach,
  trace: Trace,
): void {
  const { values } = walk;
  const chain = values.chainOf(instance);
  const heirs = values.flow.heirsOf(instance.of, reach);
  const classes = [{ item: instance.of, basis: 'code' } as const, ...heirs.found];
  const sources = new Set(
    [...chain, ...classes.map(({ item }) => item)].flatMap((each) => homeOf(each) ?? []),
  );
  for (const source of sources) startAtReceivers(walk, source, instance, trace);
  // A base that is not in view has the instance as its `this`.
  if (
    chain.some(
      (link) =>
        link === UNKNOWN || (link.kind === 'builtin' && !isBuiltin(link, 'Object.prototype')),
    )
  )
    walk.escape(trace, 'callee');

  for (const { item, basis } of classes) {
    if (instanceOf(item) === UNKNOWN) continue;
    const uses = values.flow.usesOf(item, reach);
    for (const gap of uses.gaps)
      if (gap.why !== 'member') walk.escape({ ...gap, path: [] }, gap.why);
    for (const use of usesOfKind(uses, 'construct'))
      walk.yields(use.site, resting(use, basis), { wrapper: undefined });
    for (const use of usesOfKind(uses, 'test'))
      startAtAnnotation(walk, use.site, resting(use, 'type'));
  }
}

/** An injector makes the `store` of `constructor(store: Store)`. */
function startAtAnnotation(walk: Walk, type: Node, trace: Trace): void {
  const annotated =
    type.type === 'TSTypeReference' && type.parent.type === 'TSTypeAnnotation'
      ? type.parent.parent
      : undefined;
  if (annotated?.type !== 'Identifier') return;
  const { parent } = annotated;
  if (parent.type === 'TSParameterProperty') walk.receives(parent, trace);
  else if (isFunction(parent) || parent.type === 'VariableDeclarator')
    walk.receives(annotated, trace);
}
