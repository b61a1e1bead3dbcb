import { isSourcePath } from '../../project/package.ts';
import { invocationThrough, targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf, methodCallOn } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { readsOf, variableOf, writesOf } from '../../syntax/scopes.ts';
import { textOf, type SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { namesOfKey } from '../../flow/backward/key-names.ts';
import type { Values } from '../../flow/backward/values.ts';
import { excerptOf, type Move } from './move.ts';
import { kindOfReceiver } from './receivers.ts';

/** `a[b](…)`, `a[b].call(…)`, or `f = a[b]` in a file that has a `.call`, `.apply` or `.bind`. */
const MAY_CALL_BY_KEY =
  /\][\s!)]*(?:\?\.\s*)?[(`]|\]\s+as\s|\.(?:call|apply|bind)\b|Reflect\.get|prototype\[/;
const MAY_READ_BY_KEY = /[\w$)\]'"`.]\[(?!\d+\]|\])|Reflect\.get/;
const MOST_FILES = 500;

/** Looks for one `list[key]` that could reach the extension without naming it. It parses much, so it comes last. */
export function weighComputedKeys(move: Move): void {
  const { extension, pkg, obstacles } = move;
  const paths = pkg
    .pathsMatching(extension.isGetter ? MAY_READ_BY_KEY : MAY_CALL_BY_KEY)
    .filter(isSourcePath);
  for (const path of paths.slice(0, MOST_FILES)) {
    const source = pkg.project.load(path);
    if (!source)
      obstacles.assume(
        `${pkg.nameOf(path)}, which does not parse, reaches \`${extension.name}\` by no computed key`,
      );
    const reaching = (source ? computedReadsIn(source) : []).find((read) => mayReach(read, move));
    if (reaching)
      obstacles.assume(
        `the computed key in \`${excerptOf(reaching.read)}\` at ${pkg.placeOf(reaching.read)} is never \`${extension.name}\``,
      );
    if (!obstacles.isClear) return;
  }
  if (paths.length > MOST_FILES)
    obstacles.assume(
      `no computed key reaches \`${extension.name}\`: the package has too many to check`,
    );
}

function mayReach({ read, object, key }: ComputedRead, move: Move): boolean {
  const { extension, values } = move;
  // `a[i]` is everywhere. Where it is only read, it takes the prototype itself, or a key that is known to be a string.
  const isRun = isRunAsMethod(read) || read.type === 'CallExpression';
  if (!isRun && isForInKey(key)) return false;
  const isText = (): boolean =>
    values.possible(key).some((value) => value.kind === 'primitive' && value.type === 'string');
  if (!isRun && !isText() && !/proto/i.test(textOf(object))) return false;
  const kind = kindOfReceiver(values.possible(object), move);
  const isReceiver =
    kind === 'native' || kind === 'mixed' || (kind === 'unknown' && (isRun || extension.isGetter));
  return isReceiver && mayBeNamed(key, extension.name, values);
}

/** Such a loop meets the extension only because it leaks, which is the bug. */
function isForInKey(key: Node): boolean {
  const variable = key.type === 'Identifier' ? variableOf(key) : undefined;
  return (
    !!variable &&
    writesOf(variable).some(
      ({ parent }) =>
        (parent.type === 'VariableDeclarator' ? parent.parent.parent : parent).type ===
        'ForInStatement',
    )
  );
}

interface ComputedRead {
  readonly read: Node;
  readonly object: Node;
  readonly key: Node;
}

const computedReadsIn = memo((source: SourceFile): ComputedRead[] => {
  const isComputedRead = (access: TSESTree.MemberExpression): boolean =>
    keyOf(access) === undefined && !isWriteTarget(access) && !isDeleted(access);
  const accesses = source.nodes('MemberExpression').filter(isComputedRead);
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
function isRunAsMethod(read: Node): boolean {
  const isGivenReceiver = (use: Node): boolean =>
    /^(?:call|apply|bind)$/.test(methodCallOn(use)?.name ?? '') || isAppliedByReflect(use);
  if (
    invocationThrough(read) ||
    isGivenReceiver(read) ||
    parentOf(read)?.type === 'TaggedTemplateExpression'
  )
    return true;
  const target = targetOf(read);
  const variable = target?.type === 'Identifier' ? variableOf(target) : undefined;
  return !!variable && readsOf(variable).some(isGivenReceiver);
}

function isAppliedByReflect(use: Node): boolean {
  const call = parentOf(use);
  return call?.type === 'CallExpression' && dottedNameOf(call.callee) === 'Reflect.apply';
}

function mayBeNamed(key: Node, name: string, values: Values): boolean {
  if (values.possible(key).every((value) => value.kind === 'primitive' && value.type !== 'string'))
    return false;
  return namesOfKey(key, new Map(), values).some((each) => each === undefined || each === name);
}
