import { excerptOf } from '../../edits/tokens.ts';
import { gapsOfUnread } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { namesOfKey } from '../../flow/key-names.ts';
import { usesOfKind } from '../../flow/use.ts';
import { builtin } from '../../flow/value.ts';
import { closed, nothingAt, type Obligation } from '../../proof/obligation.ts';
import { accessOn, dottedNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { isNamed, type Node } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origins.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { variableOf, writesOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { unsafeAt, type Move } from './move.ts';
import { kindOfReceiver } from './receivers.ts';

/** What `nothingReachesUnnamed` looks for: `a[b](…)`, `f = a[b]` beside a `.call`, a whole prototype, `eval`, an escape. */
const MAY_CALL_UNNAMED =
  /\][\s!)]*(?:\?\.\s*)?[(`:]|\]\s+as\s|\.(?:call|apply|bind)\b|Reflect\.get|prototype\b\s*[^\s.]|__proto__|\b(?:eval|Function)\b|\\u/;
const MAY_READ_UNNAMED = new RegExp(
  `[\\w$)\\]'"\`.]\\s*\\[(?!\\d+\\]|\\])|${MAY_CALL_UNNAMED.source}`,
);

interface ComputedRead {
  readonly read: Node;
  readonly object: Node;
  readonly key: Node;
}

/** No code reaches the extension without spelling its name. It parses much, so it comes last. */
export function nothingReachesUnnamed(move: Move): Obligation[] {
  const {
    extension: { name, isGetter, write },
    project,
  } = move;
  const { sources, unread } = project.filesMatching(isGetter ? MAY_READ_UNNAMED : MAY_CALL_UNNAMED);
  const spelling = new Set(project.allFilesMentioning(name).sources);
  const nowhere = (find: (source: SourceFile) => Node | undefined, claim: string): Obligation =>
    nothingAt(() => sources.map(find).find(Boolean), { claim });
  const read = sources.flatMap(computedReadsIn).find((each) => mayReadExtension(each, move))?.read;
  return [
    unsafeAt(read, `the computed key in \`${read ? excerptOf(read) : ''}\` is never \`${name}\``),
    nowhere(
      (source) => copyOfPrototype(source, move),
      `no copy of the prototype needs \`${name}\``,
    ),
    nowhere(evaluationIn, `no code that is made from a string uses \`${name}\``),
    nowhere(
      (source) => (spelling.has(source) ? undefined : accessesOfKey(source, name)[0]),
      `no name with an escape in it means \`${name}\``,
    ),
    {
      claim: `no computed key reaches \`${name}\``,
      check: () => closed(gapsOfUnread(write.at, unread)),
    },
  ];
}

/** `Object.assign(Mine.prototype, Array.prototype)`. A list of its keys only shows the leak, which is the bug. */
function copyOfPrototype(source: SourceFile, { extension, flow }: Move): Node | undefined {
  const prototype = builtin(`${extension.type}.prototype`);
  return wholePrototypesIn(source)
    .filter((node) => flow.values.possible(node).includes(prototype))
    .flatMap((node) => usesOfKind(flow.usesOf(node), 'copy'))[0]?.site;
}

const wholePrototypesIn = memo((source: SourceFile) =>
  accessesOfKey(source, 'prototype').filter((node) => !accessOn(node)),
);

/** The text of a literal is searched for the name as any string is. */
const evaluationIn = memo((source: SourceFile) =>
  [...source.nodes('CallExpression'), ...source.nodes('NewExpression')].find(
    ({ callee, arguments: args }) =>
      (isNamed(callee, 'eval') || isNamed(callee, 'Function')) &&
      args.some((each) => stringOf(each) === undefined),
  ),
);

function mayReadExtension({ read, object, key }: ComputedRead, move: Move): boolean {
  const { extension, flow, values } = move;
  const isRun = read.type !== 'MemberExpression' || isRunAsMethod(read, flow);
  const keyTypes = (): string[] =>
    values.possible(key).map((value) => (value.kind === 'primitive' ? value.type : 'unknown'));
  // `a[i]` is everywhere. Where it is only read, it takes the prototype itself, or a key that is known to be a string.
  const holder = originOf(object).path.at(-1);
  const isOfPrototype = holder === 'prototype' || holder === '__proto__';
  if (!isRun && !isOfPrototype && (isForInKey(key) || !keyTypes().includes('string'))) return false;
  if (keyTypes().every((type) => type !== 'string' && type !== 'unknown')) return false;
  const kind = kindOfReceiver(values.passedTo(object), move);
  const isReceiver =
    kind === 'native' || kind === 'mixed' || (kind === 'unknown' && (isRun || extension.isGetter));
  return (
    isReceiver &&
    namesOfKey(key, [], values).some((each) => each === undefined || each === extension.name)
  );
}

/** Such a loop meets the extension only because it leaks, which is the bug. */
function isForInKey(key: Node): boolean {
  const variable = variableOf(key);
  const writes = variable ? writesOf(variable) : [];
  const isOfLoop = ({ parent }: Node): boolean =>
    (parent?.type === 'VariableDeclarator' ? parent.parent.parent : parent)?.type ===
    'ForInStatement';
  return writes.length > 0 && writes.every(isOfLoop);
}

const computedReadsIn = memo((source: SourceFile): ComputedRead[] => {
  const accesses = source
    .nodes('MemberExpression')
    .filter((each) => keyOf(each) === undefined && !isWriteTarget(each) && !isDeleted(each))
    .filter(({ property }) => property.type !== 'Literal');
  const destructured = source
    .nodes('Property')
    .filter((each) => each.parent.type === 'ObjectPattern' && keyOf(each) === undefined)
    .map((read) => ({ read, object: read.parent, key: read.key }));
  const reflected = source.nodes('CallExpression').flatMap((read) => {
    const [object, key] = read.arguments;
    return object && key && dottedNameOf(read.callee) === 'Reflect.get'
      ? { read, object, key }
      : [];
  });
  return [
    ...accesses.map((read) => ({ read, object: read.object, key: read.property })),
    ...reflected,
    ...destructured,
  ];
});

/** A method needs its receiver: it is called on the spot, or later by `call`, `apply` or `bind`. */
function isRunAsMethod(read: Node, flow: Flow): boolean {
  return usesOfKind(flow.usesOf(read, 'file'), 'call', 'bind').some(
    ({ receiver, basis }) => receiver.kind === 'given' && basis !== 'guess',
  );
}
