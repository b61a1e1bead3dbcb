import { calleeOf, keyOf } from '../../syntax/keys.ts';
import { isClass, isField, isFunction, type CallNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { typeNamed } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { valuesOfResults } from '../../values/calls.ts';
import { classValue, instanceOf, isBuiltin, type Possible } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';

/** A place that shows some objects to be handlers. */
export interface Site {
  readonly handlers: Possible;
  /** `new Proxy(…)` or `Proxy.revocable(…)`. Absent where only a type says so. */
  readonly call?: CallNode;
  readonly target?: Node;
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
  return [...source.nodes('NewExpression'), ...source.nodes('CallExpression').filter(isRevocable)].flatMap((call): Site[] => {
    const [target, handler] = call.arguments;
    if (!target || !handler || call.arguments.length > 2) return [];
    if (!values.possible(call.callee).some((callee) => isBuiltin(callee, 'Proxy', 'Proxy.revocable'))) return [];
    return [{ call, target, handlers: values.throughCallers.possible(handler) }];
  });
}

/** The objects in `source` that a type or a JSDoc comment calls a `ProxyHandler`. */
export function typedSitesIn(source: SourceFile, values: Values): Site[] {
  if (!source.text.includes('ProxyHandler')) return [];
  const annotated = [...source.nodes('TSTypeReference'), ...source.nodes('TSClassImplements')].flatMap((type): Site[] => {
    const named = matchHandlerType(type, new Set());
    return named ? [{ handlers: valuesTypedBy(type, values.throughCallers), targetType: named.typeArguments?.params[0] }] : [];
  });
  return [...annotated, ...documentedIn(source).map((handlers) => ({ handlers: handlers(values.throughCallers) }))];
}

type TypeName = TSESTree.TSTypeReference | TSESTree.TSClassImplements | TSESTree.TSInterfaceHeritage;

/** The mention of the global `ProxyHandler` that `type` stands for, through aliases, interfaces and `Required<…>`. */
function matchHandlerType(type: Node | undefined, seen: Set<Node>): TypeName | undefined {
  if (type?.type !== 'TSTypeReference' && type?.type !== 'TSClassImplements' && type?.type !== 'TSInterfaceHeritage') return undefined;
  const name = type.type === 'TSTypeReference' ? type.typeName : type.expression;
  if (name.type !== 'Identifier' || seen.has(type)) return undefined;
  seen.add(type);
  const definition = typeNamed(name)?.defs[0]?.node;
  if (definition?.type === 'TSTypeAliasDeclaration') return matchHandlerType(definition.typeAnnotation, seen);
  if (definition?.type === 'TSInterfaceDeclaration') return definition.extends.map((base) => matchHandlerType(base, seen)).find(Boolean);
  if (definition) return undefined;
  if (/^(?:Required|Readonly|Partial|Pick|Omit)$/.test(name.name)) return matchHandlerType(type.typeArguments?.params[0], seen);
  return name.name === 'ProxyHandler' ? type : undefined;
}

function valuesTypedBy({ parent }: Node, values: Values): Possible {
  if (isClass(parent)) return [instanceOf(classValue(parent))];
  if (parent?.type === 'TSAsExpression' || parent?.type === 'TSSatisfiesExpression' || parent?.type === 'TSTypeAssertion') {
    return values.possible(parent.expression);
  }
  const typed = parent?.type === 'TSTypeAnnotation' ? parent.parent : undefined;
  if (isFunction(typed)) return valuesOfResults(typed, values);
  if (isField(typed)) return typed.value ? values.possible(typed.value) : [];
  return typed?.type === 'Identifier' ? values.written(typed) : [];
}

const HANDLER_TAG = /^\*[^]*@(type|satisfies|returns?|implements)\s*\{\s*ProxyHandler\b/;

/** For each JSDoc comment that names the type, a way to get what it describes. */
function documentedIn(source: SourceFile): ((values: Values) => Possible)[] {
  return source.comments.flatMap(({ value, range }) => {
    const tag = HANDLER_TAG.exec(value)?.[1];
    if (tag === undefined) return [];
    const first = (nodes: readonly Node[]): Node | undefined =>
      nodes.filter((node) => node.range[0] >= range[1]).sort((a, b) => a.range[0] - b.range[0])[0];
    const described = first([
      ...source.nodes('ObjectExpression'),
      ...source.nodes('ClassDeclaration'),
      ...source.nodes('FunctionDeclaration'),
      ...source.nodes('FunctionExpression'),
      ...source.nodes('ArrowFunctionExpression'),
    ]);
    // Only the head of one declaration may stand between the comment and its subject.
    if (!described || !/^\s*[\w$. ]*[=:]?\s*\(?\s*$/.test(source.text.slice(range[1], described.range[0]))) return [];
    return (values: Values): Possible => {
      if (isClass(described)) return [instanceOf(classValue(described))];
      return isFunction(described) ? valuesOfResults(described, values) : values.possible(described);
    };
  });
}
