import {
  constructorOf,
  invocationOf,
  parameterAt,
  variableHolding,
} from '../../syntax/functions.ts';
import { calleeOf, keyOf } from '../../syntax/keys.ts';
import {
  isCall,
  isClass,
  isField,
  isFunction,
  type CallNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { readsOf, typeNamed } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import { valuesOfResults } from '../../flow/backward/calls.ts';
import { classValue, instanceOf, isBuiltin, objectValue, type Possible } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { isTrapName } from './traps.ts';

/** A place that shows some objects to be handlers. */
export interface Site {
  readonly handlers: Possible;
  /** `new Proxy(…)` or `Proxy.revocable(…)`. Absent where only a type says so. */
  readonly call?: CallNode;
  readonly target?: Node | undefined;
  /** The `T` of `ProxyHandler<T>`. */
  readonly targetType?: Node | undefined;
}

/** The calls in `source` that make a proxy. */
export function proxySitesIn(source: SourceFile, values: Values): Site[] {
  if (!source.text.includes('Proxy')) return [];
  const isRevocable = (call: CallNode): boolean => {
    const callee = calleeOf(call);
    return /revocable/i.test(callee.type === 'Identifier' ? callee.name : (keyOf(callee) ?? ''));
  };
  const revocable = /revocable/i.test(source.text)
    ? source.nodes('CallExpression').filter(isRevocable)
    : [];
  return [...source.nodes('NewExpression'), ...revocable].flatMap((call): Site[] => {
    const [target, handler] = call.arguments;
    if (!target || !handler || call.arguments.length > 2) return [];
    // An import that stands for `Proxy` says so in its name, and no other is worth reading.
    const near =
      /proxy|revocable/i.test(source.textOf(call.callee)) || source !== values.entry
        ? values
        : values.withinFile;
    if (!near.possible(call.callee).some((callee) => isBuiltin(callee, 'Proxy', 'Proxy.revocable')))
      return [];
    return [{ call, target, handlers: values.throughCallers.possible(handler) }];
  });
}

/** The literals in `source` that are handed to a method, or to another file's function, which makes a proxy with them. */
export function passedSitesIn(source: SourceFile, values: Values): Site[] {
  const literals = source
    .nodes('ObjectExpression')
    .filter(
      ({ properties }) =>
        properties.length > 0 && properties.every((each) => isTrapName(keyOf(each))),
    );
  return literals.flatMap((literal) => {
    const variable = variableHolding(literal);
    const calls = (variable ? readsOf(variable) : [literal]).flatMap((use) =>
      proxiesMadeWith(use, values, new Set()),
    );
    return calls.map((call) => ({
      call,
      target: call.arguments[0],
      handlers: [objectValue(literal)],
    }));
  });
}

/** The calls that get `use` as their handler, through the parameters that it is passed to. */
function proxiesMadeWith(use: Node, values: Values, seen: Set<Node>): CallNode[] {
  const call = parentOf(use);
  if (!isCall(call) || seen.has(use)) return [];
  seen.add(use);
  const { callee, args } = invocationOf(call);
  const position = args.indexOf(rewrap(use));
  return (position < 0 ? [] : values.possible(callee)).flatMap((value) => {
    if (isBuiltin(value, 'Proxy', 'Proxy.revocable')) return position === 1 ? call : [];
    const fn =
      value.kind === 'class'
        ? constructorOf(value.node)
        : value.kind === 'function'
          ? value.node
          : undefined;
    const parameter = fn && parameterAt(fn, position);
    return parameter
      ? readsOf(parameter).flatMap((read) => proxiesMadeWith(read, values, seen))
      : [];
  });
}

/** The objects in `source` that a type or a JSDoc comment calls a `ProxyHandler`. */
export function typedSitesIn(source: SourceFile, values: Values): Site[] {
  if (!source.text.includes('ProxyHandler')) return [];
  const annotated = [
    ...source.nodes('TSTypeReference'),
    ...source.nodes('TSClassImplements'),
  ].flatMap((type): Site[] => {
    const named = matchHandlerType(type, new Set());
    return named
      ? [
          {
            handlers: valuesTypedBy(type, values.throughCallers),
            targetType: named.typeArguments?.params[0],
          },
        ]
      : [];
  });
  return [
    ...annotated,
    ...documentedIn(source).map((node) => ({
      handlers: valuesDescribedAt(node, values.throughCallers),
    })),
  ];
}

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
  if (/^(?:Required|Readonly|Partial|Pick|Omit)$/.test(name.name))
    return matchHandlerType(type.typeArguments?.params[0], seen);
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

const HANDLER_TAG = /^\*[^]*@(?:type|satisfies|returns?|implements)\s*\{\s*ProxyHandler\b/;

const DESCRIBABLE = [
  'ObjectExpression',
  'ClassDeclaration',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
] as const;

/** What may stand between a comment and its subject: `export const handler =`, `return`, or the parenthesis of a cast. */
const DECLARATION_HEAD = /^\s*[\w$. ]*[=:]?\s*\(?\s*/;
const LONGEST_HEAD = 200;

/** The nodes that a JSDoc comment calls a `ProxyHandler`, or a maker of one. */
function documentedIn(source: SourceFile): Node[] {
  const comments = source.comments.filter(({ value }) => HANDLER_TAG.test(value));
  if (comments.length === 0) return [];
  const byStart = new Map(
    DESCRIBABLE.flatMap((type): readonly Node[] => source.nodes(type)).map((node) => [
      node.range[0],
      node,
    ]),
  );
  return comments.flatMap(({ range: [, end] }) => {
    const head = DECLARATION_HEAD.exec(source.text.slice(end, end + LONGEST_HEAD))?.[0] ?? '';
    return (
      Array.from({ length: head.length + 1 }, (_, offset) => byStart.get(end + offset)).find(
        Boolean,
      ) ?? []
    );
  });
}

function valuesDescribedAt(node: Node, values: Values): Possible {
  if (isClass(node)) return [instanceOf(classValue(node))];
  return isFunction(node) ? valuesOfResults(node, values) : values.possible(node);
}
