import { dottedNameOf, stringOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';

const callsBySecondArgument = memo((source: SourceFile) =>
  groupBy(source.nodes('CallExpression'), (call) => stringOf(call.arguments[1])),
);

/** The `object` of each `stub(object, 'name')`, whatever the library calls it. */
export function objectsStubbedAt(name: string, source: SourceFile): Node[] {
  return (callsBySecondArgument(source).get(name) ?? []).flatMap((call) => call.arguments[0] ?? []);
}

/** True when what the file imports may not be what is on disk. */
export const mocksModules = memo((source: SourceFile): boolean =>
  source
    .nodes('CallExpression')
    .some(({ callee }) =>
      /^(?:jest|vi)\.(?:mock|doMock)$|^mock\.module$/.test(dottedNameOf(callee) ?? ''),
    ),
);
