import { isProxyName } from '../../models/call-names.ts';
import { valuesOfResults } from '../../flow/backward/calls.ts';
import type { Values } from '../../flow/backward/values.ts';
import { usesOfKind } from '../../flow/use.ts';
import {
  classValue,
  functionValue,
  instanceOf,
  isBuiltin,
  nodeOf,
  objectValue,
  UNKNOWN,
  type Possible,
  type Value,
} from '../../flow/value.ts';
import { functionsIn, nameOf, parametersOf } from '../../syntax/functions.ts';
import { tagsIn, tagsOf } from '../../syntax/jsdoc.ts';
import { calledNameOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  isClass,
  isField,
  isFunction,
  type CallNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { typeNamed } from '../../syntax/scopes.ts';
import { nodesWithin, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { FileContext } from '../pattern.ts';
import { isTrapName, TRAPS } from './traps.ts';

/** A place that shows some objects to be handlers. */
export interface Site {
  readonly handlers: Possible;
  /** `new Proxy(…)` or `Proxy.revocable(…)`. Absent where it is not in view. */
  readonly call?: CallNode;
  readonly target?: Node | undefined;
  readonly isOnlyTyped?: boolean;
  /** The `T` of `ProxyHandler<T>`. */
  readonly targetType?: Node | undefined;
}

function makesProxy(call: CallNode, values: Values): boolean {
  return values
    .possible(call.callee)
    .some((callee) => isBuiltin(callee, 'Proxy', 'Proxy.revocable'));
}

function siteAt(call: CallNode, values: Values): Site {
  const [target, handler] = call.arguments;
  return { call, target, handlers: handler ? values.throughCallers.possible(handler) : [] };
}

/** The calls in the file that make a proxy. */
export const proxySitesIn = memo(({ source, values }: FileContext): Site[] => {
  // An import that stands for `Proxy` says so in its name, and no other is worth reading.
  const isNamedSo = (call: CallNode): boolean => isProxyName(calledNameOf(call) ?? '');
  return [...source.nodes('NewExpression'), ...source.nodes('CallExpression').filter(isNamedSo)]
    .filter(
      (call) =>
        call.arguments.length === 2 &&
        makesProxy(call, isNamedSo(call) ? values : values.withinFile),
    )
    .map((call) => siteAt(call, values));
});

/** A cheap test that spares a file of `set(x, y, z)` methods the search of its project. */
function looksLikeTrap(fn: FunctionNode): boolean {
  const name = nameOf(fn);
  if (!isTrapName(name)) return !!name?.endsWith('Trap') && parametersOf(fn).length > 1;
  const { roles, context } = TRAPS[name];
  const holder = fn.parent.parent;
  const isAmongTraps =
    holder?.type === 'ObjectExpression' &&
    holder.properties.every((each) => each.type === 'SpreadElement' || isTrapName(keyOf(each)));
  if (isAmongTraps && parametersOf(fn).length >= roles.length - (context ? 1 : 0)) return true;
  const isIndexedByKey = ({ object, property, computed }: TSESTree.MemberExpression): boolean =>
    computed &&
    matchParameter(unwrap(object))?.index === 0 &&
    matchParameter(unwrap(property))?.index === 1;
  return nodesWithin(fn, 'MemberExpression').some(
    (access) => isIndexedByKey(access) || dottedNameOf(access) === `Reflect.${name}`,
  );
}

/** The literal or the instance that has `fn` as a method; else the function itself. */
function objectWithMethod(fn: FunctionNode, values: Values): Value {
  const { parent } = fn;
  if (parent.type === 'Property' && parent.parent.type === 'ObjectExpression')
    return objectValue(parent.parent);
  const receivers =
    fn.type === 'ArrowFunctionExpression'
      ? values.receiverIn(thisOwnerOf(fn))
      : values.receiverIn(fn);
  const owner = receivers.find(({ kind }) => kind === 'instance' || kind === 'object');
  return owner ?? functionValue(fn);
}

/** The calls, in any file, that make a proxy with a handler that is written in this one. */
export function distantSitesOf(file: FileContext): Site[] {
  const { source, flow, values } = file;
  const near = proxySitesIn(file);
  const isInline = (carrier: Value): boolean =>
    near.some(({ call }) => call?.arguments[1] === nodeOf(carrier));
  const carriers = new Set(
    functionsIn(source)
      .filter(looksLikeTrap)
      .map((fn) => objectWithMethod(fn, values)),
  );
  return [...carriers]
    .filter((carrier) => !isInline(carrier))
    .flatMap((carrier) => {
      const uses = flow.usesOf(carrier, 'project');
      const sites = usesOfKind(uses, 'pass')
        .filter(
          ({ site, position, basis }) =>
            position === 1 && basis !== 'guess' && makesProxy(site, values),
        )
        .flatMap(({ site: call, path }): Site[] => {
          const site = near.find((each) => each.call === call) ?? siteAt(call, values);
          const isFound = site.handlers.includes(carrier) || !site.handlers.includes(UNKNOWN);
          if (!isFound && path.length === 0) return [{ ...site, handlers: [carrier] }];
          return near.includes(site) ? [] : [site];
        });
      // The users of a published package bring targets of their own.
      const isUsed = sites.length > 0 || near.some(({ handlers }) => handlers.includes(carrier));
      const isPublic = isUsed && uses.gaps.some(({ why }) => why === 'public');
      return isPublic ? [...sites, { handlers: [carrier] }] : sites;
    });
}

/** The objects in `source` that a type or a JSDoc comment calls a `ProxyHandler`. */
export function typedSitesIn(source: SourceFile, values: Values): Site[] {
  const annotated = [
    ...source.nodes('TSTypeReference'),
    ...source.nodes('TSClassImplements'),
  ].flatMap((type): Site[] => {
    const named = matchHandlerType(type, new Set());
    return named
      ? [
          {
            handlers: valuesTypedBy(type, values.throughCallers),
            isOnlyTyped: true,
            targetType: named.typeArguments?.params[0],
          },
        ]
      : [];
  });
  return [
    ...annotated,
    ...documentedIn(source).map((node) => ({
      handlers: valuesDescribedAt(node, values.throughCallers),
      isOnlyTyped: true,
    })),
  ];
}

const TYPE_MODIFIERS = new Set(['Required', 'Readonly', 'Partial', 'Pick', 'Omit']);

type TypeName =
  TSESTree.TSTypeReference | TSESTree.TSClassImplements | TSESTree.TSInterfaceHeritage;

/** The mention of the global `ProxyHandler` that `type` stands for, through aliases, interfaces and `Required<…>`. */
function matchHandlerType(type: Node | undefined, seen: Set<Node>): TypeName | undefined {
  if (
    type?.type !== 'TSTypeReference' &&
    type?.type !== 'TSClassImplements' &&
    type?.type !== 'TSInterfaceHeritage'
  )
    return undefined;
  const name = type.type === 'TSTypeReference' ? type.typeName : type.expression;
  if (name.type !== 'Identifier' || seen.has(type)) return undefined;
  seen.add(type);
  const definition = typeNamed(name)?.defs[0]?.node;
  if (definition?.type === 'TSTypeAliasDeclaration')
    return matchHandlerType(definition.typeAnnotation, seen);
  if (definition?.type === 'TSInterfaceDeclaration')
    return definition.extends.map((base) => matchHandlerType(base, seen)).find(Boolean);
  if (definition) return undefined;
  if (TYPE_MODIFIERS.has(name.name)) return matchHandlerType(type.typeArguments?.params[0], seen);
  return name.name === 'ProxyHandler' ? type : undefined;
}

function valuesTypedBy({ parent }: Node, values: Values): Possible {
  if (isClass(parent)) return [instanceOf(classValue(parent))];
  if (
    parent?.type === 'TSAsExpression' ||
    parent?.type === 'TSSatisfiesExpression' ||
    parent?.type === 'TSTypeAssertion'
  ) {
    return values.possible(parent.expression);
  }
  const typed = parent?.type === 'TSTypeAnnotation' ? parent.parent : undefined;
  if (isFunction(typed)) return valuesOfResults(typed, values);
  if (isField(typed)) return typed.value ? values.possible(typed.value) : [];
  return typed?.type === 'Identifier' ? values.written(typed) : [];
}

const TYPING_TAGS = ['type', 'satisfies', 'return', 'returns', 'implements'];

/** The nodes that a JSDoc comment calls a `ProxyHandler`, or a maker of one. */
function documentedIn(source: SourceFile): Node[] {
  const namesHandler = ({ type }: { type: string }): boolean =>
    type.split('<')[0]?.trim() === 'ProxyHandler';
  const names = TYPING_TAGS.filter((name) => tagsIn(source, name).some(namesHandler));
  if (names.length === 0) return [];
  return [
    ...source.nodes('ObjectExpression'),
    ...source.nodes('ClassDeclaration'),
    ...functionsIn(source),
  ].filter((node) => names.some((name) => tagsOf(node, name).some(namesHandler)));
}

function valuesDescribedAt(node: Node, values: Values): Possible {
  if (isClass(node)) return [instanceOf(classValue(node))];
  return isFunction(node) ? valuesOfResults(node, values) : values.possible(node);
}
