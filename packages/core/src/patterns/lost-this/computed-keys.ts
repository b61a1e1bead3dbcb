import { keyOf, stringOf } from '../../syntax/keys.ts';
import { contains, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { writesTo } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';

export interface Choice {
  readonly names: readonly string[];
  /** Each of them is meant to be picked. Otherwise only some may be, and we cannot tell which. */
  readonly isExact: boolean;
}

/** Each member costs a search of its own, for each such access. */
const MOST_MEMBERS = 60;

/** The `on` of `'on' + name` and of `on${name}`. */
function prefixOf(key: Node): string {
  if (key.type === 'TemplateLiteral') return key.quasis[0]?.value.cooked ?? '';
  return key.type === 'BinaryExpression' && key.operator === '+'
    ? (stringOf(key.left) ?? prefixOf(key.left))
    : '';
}

/** The methods that `object[key]` may pick. */
export function choiceAt(at: TSESTree.MemberExpression, values: Values): Choice | undefined {
  const holder = values.of(at.object);
  if (holder.kind !== 'instance' && holder.kind !== 'object') return undefined;
  const listed = values.stringsOf(at.property);
  if (listed) return { names: listed, isExact: true };
  const key = values.of(at.property);
  if (
    (key.kind === 'primitive' && key.type !== 'string') ||
    writesTo(holder, undefined, values).length > 0
  )
    return undefined;
  const made = holder.kind === 'instance' ? holder.of : holder;
  const members =
    made.kind === 'class'
      ? made.node.body.body
      : made.kind === 'object' && made.node.type === 'ObjectExpression'
        ? made.node.properties
        : [];
  if (members.length > MOST_MEMBERS) return undefined;
  const prefix = prefixOf(unwrap(initialValueOf(unwrap(at.property)) ?? at.property));
  const isCandidate = (member: Node): boolean =>
    !contains(member, at) && !('static' in member && member.static);
  const names = members.flatMap((member) => (isCandidate(member) ? (keyOf(member) ?? []) : []));
  const isFunction = (name: string): boolean =>
    values.member([holder], name).some(({ kind }) => kind === 'function' || kind === 'bound');
  const isPublic = (name: string): boolean => name !== 'constructor' && !name.startsWith('#');
  const methods = names.filter(
    (name) => name.startsWith(prefix) && isPublic(name) && isFunction(name),
  );
  // With one method there is nothing to choose from, so the key must name something else.
  return prefix.length > 1 || methods.length > 1
    ? { names: methods, isExact: prefix.length > 1 }
    : undefined;
}
