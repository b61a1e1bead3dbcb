import { groupBy, memo } from '../../syntax/memo.ts';
import type { TSESTree } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { exportsOfCommonJs } from './modules.ts';
import {
  ANYTHING,
  exportsValue,
  GLOBAL,
  moduleValue,
  primitive,
  union,
  type Possible,
} from '../value.ts';
import type { Values } from './values.ts';

const assignmentsByName = memo((source: SourceFile) =>
  groupBy(source.nodes('AssignmentExpression'), ({ left }) =>
    left.type === 'Identifier' ? left.name : undefined,
  ),
);

/** What a name that the file does not declare holds. */
export function valuesOfGlobal(name: TSESTree.Identifier, values: Values): Possible {
  const source = sourceOf(name);
  const assignments = assignmentsByName(source).get(name.name) ?? [];
  switch (name.name) {
    case 'undefined':
      return [primitive('undefined')];
    case 'arguments':
      return ANYTHING;
    case 'module':
      return [moduleValue(source)];
    case 'exports':
      // `exports = module.exports = f`
      return assignments.length > 0 ? exportsOfCommonJs(source, values) : [exportsValue(source)];
    default: {
      const implicit = assignments.filter(
        ({ left }) => left.type === 'Identifier' && !variableOf(left),
      );
      const assigned = implicit.map(({ left }) => values.written(left));
      const held = values.member([GLOBAL], name.name);
      return union([
        assigned.length > 0 ? held.filter((value) => value.kind !== 'external') : held,
        ...assigned,
      ]);
    }
  }
}
