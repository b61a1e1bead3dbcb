import { gapsOfUnread } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { namesOfKey } from '../../flow/key-names.ts';
import { usesOfKind } from '../../flow/use.ts';
import { closed, type Obligation } from '../../proof/obligation.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origins.ts';
import { variableOf, writesOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { excerptOf, unsafeAt, type Move } from './move.ts';
import { kindOfReceiver } from './receivers.ts';

/** `a[b](…)`, `a[b].call(…)`, or `f = a[b]` in a file that has a `.call`, `.apply` or `.bind`. */
const MAY_CALL_BY_KEY =
  /\][\s!)]*(?:\?\.\s*)?[(`]|\]\s+as\s|\.(?:call|apply|bind)\b|Reflect\.get|prototype\b\s*[^\s.]|__proto__/;
const MAY_READ_BY_KEY = /[\w$)\]'"`.]\s*\[(?!\d+\]|\])|Reflect\.get/;

interface ComputedRead {
  readonly read: Node;
  readonly object: Node;
  readonly key: Node;
}

/** No `list[key]` reaches the extension without naming it. It parses much, so it comes last. */
export function noComputedKeyReaches(move: Move): Obligation {
  const { name, isGetter, write } = move.extension;
  const { sources, unread } = move.project.filesMatching(
    isGetter ? MAY_READ_BY_KEY : MAY_CALL_BY_KEY,
  );
  for (const source of sources) {
    const { read } = computedReadsIn(source).find((each) => mayReach(each, move)) ?? {};
    if (read)
      return unsafeAt(read, `the computed key in \`${excerptOf(read)}\` is never \`${name}\``);
  }
  return {
    claim: `no computed key reaches \`${name}\``,
    check: () => closed(gapsOfUnread(write.at, unread)),
  };
}

function mayReach({ read, object, key }: ComputedRead, move: Move): boolean {
  const { extension, flow, values } = move;
  const isRun = read.type === 'CallExpression' || isRunAsMethod(read, flow);
  if (!isRun && isForInKey(key)) return false;
  const keyTypes = (): string[] =>
    values.possible(key).map((value) => (value.kind === 'primitive' ? value.type : 'unknown'));
  // `a[i]` is everywhere. Where it is only read, it takes the prototype itself, or a key that is known to be a string.
  const holder = originOf(object).path.at(-1);
  const isOfPrototype = holder === 'prototype' || holder === '__proto__';
  if (!isRun && !isOfPrototype && !keyTypes().includes('string')) return false;
  if (keyTypes().every((type) => type !== 'string' && type !== 'unknown')) return false;
  const kind = kindOfReceiver(values.possible(object), move);
  const isReceiver =
    kind === 'native' || kind === 'mixed' || (kind === 'unknown' && (isRun || extension.isGetter));
  return (
    isReceiver &&
    namesOfKey(key, [], values).some((each) => each === undefined || each === extension.name)
  );
}

/** Such a loop meets the extension only because it leaks, which is the bug. */
function isForInKey(key: Node): boolean {
  const variable = key.type === 'Identifier' ? variableOf(key) : undefined;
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
  const reflected = source.nodes('CallExpression').flatMap((read) => {
    const [object, key] = read.arguments;
    return object && key && dottedNameOf(read.callee) === 'Reflect.get'
      ? { read, object, key }
      : [];
  });
  return [
    ...accesses.map((read) => ({ read, object: read.object, key: read.property })),
    ...reflected,
  ];
});

/** A method needs its receiver: it is called on the spot, or later by `call`, `apply` or `bind`. */
function isRunAsMethod(read: Node, flow: Flow): boolean {
  return usesOfKind(flow.usesOf(read, 'file'), 'call', 'bind').some(
    ({ receiver, basis }) => receiver.kind === 'given' && basis !== 'guess',
  );
}
