// What TypeScript would say to a repair.
import { areRelated } from '../../../flow/backward/inheritance.ts';
import { classValue, instanceOf } from '../../../flow/value.ts';
import { closed, nothingAt, type Obligation } from '../../../proof/obligation.ts';
import { isTypeScript } from '../../../syntax/dialect.ts';
import { parametersOf, thisParameterOf } from '../../../syntax/functions.ts';
import { keyOf } from '../../../syntax/keys.ts';
import type { ClassNode, FunctionNode, Node } from '../../../syntax/nodes.ts';
import { sourceOf } from '../../../syntax/source-file.ts';

/** `bind` keeps the type of a function, unless that declares its `this`. Then one plain signature is left. */
export function keepsItsSignature(fn: FunctionNode): Obligation {
  const { parent } = fn;
  const isOverloaded =
    parent.type === 'MethodDefinition' &&
    parent.parent.body.some((each) => each !== parent && keyOf(each) === keyOf(parent));
  const isGuard = fn.returnType?.typeAnnotation.type === 'TSTypePredicate';
  const isRich = isOverloaded || isGuard || Boolean(fn.typeParameters);
  return nothingAt(() => (isRich ? thisParameterOf(fn) : undefined), {
    claim: 'the bound copy can do without the type parameters, overloads or type predicate',
  });
}

/** True when a parameter gets its type from the call that the function stands in. */
export function hasContextualTypes(fn: FunctionNode): boolean {
  return (
    isTypeScript(sourceOf(fn)) &&
    parametersOf(fn).some((each) => !('typeAnnotation' in each && each.typeAnnotation))
  );
}

/** An object or a class that passes for an instance would lack a new field. */
export function isNotImitated(node: ClassNode): Obligation {
  const members = node.body.body.filter((each) => 'static' in each && !each.static);
  const isNominal = members.some(
    (each) =>
      keyOf(each)?.startsWith('#') === true ||
      ('accessibility' in each && (each.accessibility ?? 'public') !== 'public'),
  );
  const keys = members
    .filter((each) => !('optional' in each && each.optional))
    .flatMap((each) => keyOf(each) ?? [])
    .filter((key) => key !== 'constructor');
  const hasAll = (parts: readonly Node[]): boolean => {
    const own = new Set(parts.map(keyOf));
    return keys.every((key) => own.has(key));
  };
  return {
    claim: 'no other object is given the type of this class',
    check({ project, values }) {
      const longest = keys.toSorted((a, b) => b.length - a.length)[0];
      if (isNominal || longest === undefined || !isTypeScript(sourceOf(node)))
        return { kind: 'holds' };
      const isStranger = (other: ClassNode): boolean =>
        other !== node &&
        !areRelated(instanceOf(classValue(other)), instanceOf(classValue(node)), values);
      const { sources, unread } = project.filesMentioning(longest);
      const [at] = sources
        .filter(isTypeScript)
        .flatMap((source) => [
          ...source.nodes('ObjectExpression').filter(({ properties }) => hasAll(properties)),
          ...[...source.nodes('ClassDeclaration'), ...source.nodes('ClassExpression')].filter(
            (other) => isStranger(other) && hasAll(other.body.body),
          ),
        ]);
      return at
        ? { kind: 'fails', at }
        : closed(unread.map(({ path, why }) => ({ at: node, why, file: path })));
    },
  };
}
