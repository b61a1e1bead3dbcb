import { accessOn, calledNameOf, dottedNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { enclosingFunction, isCall, type Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';

/** True inside the callback of `assert.throws(…)` and of `expect(…).toThrow()`. */
export function isExpectedToThrow(node: Node): boolean {
  const fn = enclosingFunction(node);
  const call = fn && parentOf(fn);
  if (!isCall(call)) return false;
  const names = [calledNameOf(call)];
  for (let access = accessOn(call); access; access = accessOn(access)) names.push(keyOf(access));
  return !names.includes('not') && names.some((name) => /^(?:throws?|toThrow\w*)$/.test(name ?? ''));
}

const callsBySecondArgument = memo((source: SourceFile) => groupBy(source.nodes('CallExpression'), (call) => stringOf(call.arguments[1])));

/** The `object` of each `stub(object, 'name')`, whatever the library calls it. */
export function objectsStubbedAt(name: string, source: SourceFile): Node[] {
  return (callsBySecondArgument(source).get(name) ?? []).flatMap((call) => call.arguments[0] ?? []);
}

/** True when what the file imports may not be what is on disk. */
export const mocksModules = memo((source: SourceFile): boolean =>
  source.nodes('CallExpression').some(({ callee }) => /^(?:jest|vi)\.(?:mock|doMock)$|^mock\.module$/.test(dottedNameOf(callee) ?? '')),
);
