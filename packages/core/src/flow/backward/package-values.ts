import { resultTypeByName } from '../../models/member-names.ts';
import { builtinMember } from '../../models/platform.ts';
import { usesInPackage } from '../../project/outside-callers.ts';
import { isSourcePath, type Package } from '../../project/package.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import {
  invocationOf,
  invocationThrough,
  parametersOf,
  resultsOf,
} from '../../syntax/functions.ts';
import { matchMethodCall, type MethodCall } from '../../syntax/keys.ts';
import {
  isFunction,
  isNamed,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { propertyWritesIn, type PropertyWrite } from '../../syntax/property-writes.ts';
import { variableOf, writesOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Flow } from '../flow.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { valuesOfResults } from './calls.ts';
import { declaredTypeOf, itemTypeOf } from './declared-types.ts';
import { isEntryKey, itemsIn, listHolding, matchVisit } from './list-items.ts';
import { testedValueOf } from './narrowing.ts';
import {
  agreed,
  ANYTHING,
  builtin,
  isNullish,
  native,
  nativeTypeOf,
  orElse,
  primitive,
  union,
  UNKNOWN,
  valueOfType,
  type Possible,
  type Value,
} from '../value.ts';
import { Values } from './values.ts';

/**
 * The same questions with the whole package in view: a parameter holds what its callers in any file pass, and a method
 * that any file adds to a built-in has a result. It reads many files, so it is for repairs and not for finding bugs.
 */
export class PackageValues extends Values {
  readonly #package: Package;
  readonly #askedNames = new Set<string>();
  readonly #ofExpressions = onceFor((node) =>
    node.type === 'CallExpression' ? this.#resultOf(node) : this.#itemAt(node),
  );
  readonly #declared = onceFor((node) => {
    const type = isTypeScript(sourceOf(node)) ? declaredTypeOf(node, this) : undefined;
    return type ? this.annotated(type) : ANYTHING;
  });
  readonly #ofTargets = onceFor((target) => this.#givenTo(target));

  constructor(flow: Flow) {
    super(flow, 'project');
    this.#package = flow.values.package;
    const { possible, written } = this;
    Object.assign(this, {
      possible: (node: Node) =>
        this.#narrowed(this.#completed(possible(node), node, this.#ofExpressions), node),
      written: (target: Node) => this.#completed(written(target), target, this.#ofTargets),
    });
  }

  /** A property also holds what any file stores under its name, in this object or in one that we cannot tell from it. */
  override member(holders: Possible, name: string): Possible {
    const known = super.member(holders, name);
    const isOwnData =
      holders.some(({ kind }) => kind === 'object' || kind === 'instance' || kind === 'exports') &&
      known.some(nativeTypeOf);
    const isAnnotated = (): boolean =>
      holders.some((holder) => this.members(holder, name).some(({ type }) => type));
    if (!isOwnData || this.#askedNames.has(name) || isAnnotated()) return known;
    this.#askedNames.add(name);
    const mayLand = (write: PropertyWrite): boolean =>
      this.holdersOf(write).some((holder) => holder === UNKNOWN || holders.includes(holder));
    const writes = this.#writesNamed(
      name,
      this.#package.pathsMatching(new RegExp(`\\.${name.replace(/\W/g, '\\$&')}\\s*[|&?]*=[^=]`)),
    ).filter(mayLand);
    const stored = writes.map(({ content }) =>
      content.kind === 'value' ? this.possible(content.node) : ANYTHING,
    );
    this.#askedNames.delete(name);
    return union([known, ...stored]);
  }

  #writesNamed(name: string, paths: readonly string[]): PropertyWrite[] {
    const sources = paths.filter(isSourcePath).flatMap((path) => this.project.load(path) ?? []);
    return sources.flatMap((source) => propertyWritesIn(source).byName.get(name) ?? []);
  }

  #completed(known: Possible, node: Node, rest: (node: Node) => Possible): Possible {
    if (!known.includes(UNKNOWN)) return known;
    const more = orElse(this.#declared(node), () => rest(node));
    // What one call gives is less than what its function gives to all callers.
    return node.type === 'CallExpression' && !more.includes(UNKNOWN)
      ? more
      : orElse(known, () => more);
  }

  /** `known`, without what a test around `node` has ruled out. */
  #narrowed(known: Possible, node: Node): Possible {
    const isOpen = node.type === 'Identifier' && (known.length > 1 || known.includes(UNKNOWN));
    const tested = isOpen ? testedValueOf(node, this) : undefined;
    if (!tested) return known;
    // A subclass passes the test too, and may have members of its own.
    const prototype = builtin(`${nativeTypeOf(tested) ?? ''}.prototype`);
    return union([
      [tested],
      known.filter((value) => value.kind === 'instance' && this.chainOf(value).includes(prototype)),
    ]);
  }

  #itemAt(node: Node): Possible {
    const list = node.type === 'Identifier' ? undefined : listHolding(node, this);
    return list ? this.#itemsOf(list) : ANYTHING;
  }

  #itemsOf(list: Node): Possible {
    const type = isTypeScript(sourceOf(list)) ? itemTypeOf(declaredTypeOf(list, this)) : undefined;
    const items = type ? this.annotated(type) : itemsIn(list, this);
    return items.length > 0 ? items : ANYTHING;
  }

  #givenTo(target: Node): Possible {
    if (isEntryKey(target, this)) return [primitive('string')];
    const list = listHolding(target, this);
    if (list) return this.#itemsOf(list);
    const fn = target.parent;
    const index = isFunction(fn) ? parametersOf(fn).findIndex((each) => each === target) : -1;
    if (!isFunction(fn) || index < 0) return this.#replacementOf(target);
    if (index === 0 && /^replace(?:All)?$/.test(this.#builtinMethodOf(parentOf(fn)) ?? ''))
      return [primitive('string')];
    const passed = usesInPackage(fn, this.#package)?.map((use) => {
      const invocation = invocationThrough(use);
      const visit = index === 0 ? matchVisit(use) : undefined;
      if (!invocation) return visit ? this.#itemsOf(visit.object) : ANYTHING;
      const argument = invocation.args[index];
      if (argument) return this.possible(argument);
      return invocation.isOpenEnded ? ANYTHING : [primitive('undefined')];
    });
    return orElse(passed?.length ? union(passed) : ANYTHING, () => documentedTypeOf(target, fn));
  }

  #builtinMethodOf(call: Node | undefined): string | undefined {
    const method = matchMethodCall(call);
    return method && nativeTypeOf(this.of(method.object)) !== undefined ? method.name : undefined;
  }

  /** In a loop, `day = day.next()` leads back to itself. It keeps the type that the variable starts with, if the method does. */
  #replacementOf(target: Node): Possible {
    const variable = target.type === 'Identifier' ? variableOf(target) : undefined;
    const assignment = parentOf(target);
    const isPlain = assignment?.type === 'AssignmentExpression' && assignment.operator === '=';
    const method = isPlain ? matchMethodCall(assignment.right) : undefined;
    if (!variable || !method || !isNamed(method.object, variable.name)) return ANYTHING;
    const starts = [
      ...variable.defs.flatMap(({ type, name }) => (type === 'Parameter' ? name : [])),
      ...writesOf(variable),
    ];
    const start = agreed(
      union(starts.filter((each) => each !== target).map((each) => this.written(each))),
    );
    const results = this.#resultOn(start, method);
    return nativeTypeOf(start) !== undefined &&
      nativeTypeOf(agreed(results)) === nativeTypeOf(start)
      ? results
      : ANYTHING;
  }

  #resultOf(call: CallNode): Possible {
    const method = matchMethodCall(call);
    if (!method) {
      // `last(words)`, which is what `words.last()` is once it has been moved.
      const callee = this.of(call.callee);
      const [list] = invocationOf(call).args;
      const givesItem =
        callee.kind === 'function' &&
        this.#givesItemOf(callee.node, (each) => matchParameter(each)?.index === 0);
      return list && givesItem ? this.#itemsOf(list) : ANYTHING;
    }
    const receivers = this.possible(method.object).filter((value) => !isNullish(value));
    return receivers.length > 0
      ? union(receivers.map((receiver) => this.#resultOn(receiver, method)))
      : ANYTHING;
  }

  #resultOn(receiver: Value, { call, name, object }: MethodCall): Possible {
    if (receiver === UNKNOWN) return this.#resultByName(name);
    const type = nativeTypeOf(receiver);
    if (type === undefined) return ANYTHING;
    const extensions = this.#extensionsNamed(name, this.chainOf(receiver));
    if (extensions.length > 0)
      return union(extensions.map((each) => this.#resultsOfExtension(each, call, object)));
    return orElse([valueOfType(builtinMember(`${type}.prototype`, name)?.type ?? '')], () =>
      this.#itemAt(call),
    );
  }

  /** `x.split()` gives an array whatever `x` is, unless the package has a `split` of its own. */
  #resultByName(name: string): Possible {
    const type = resultTypeByName(name);
    if (type === undefined) return ANYTHING;
    const definition = new RegExp(`\\b${name}\\s*(?:\\([^()]*\\)\\s*(?::[^{};]+)?\\{|[:=](?!=))`);
    const isOwn = name !== 'toString' && this.#package.pathsMatching(definition).some(isSourcePath);
    return isOwn ? ANYTHING : [valueOfType(type)];
  }

  #resultsOfExtension(stored: Node | undefined, call: CallNode, receiver: Node): Possible {
    const fn = stored && unwrap(stored);
    if (!isFunction(fn)) return ANYTHING;
    const givesItem = this.#givesItemOf(fn, ({ type }) => type === 'ThisExpression');
    return orElse(valuesOfResults(fn, this, invocationOf(call)), () =>
      givesItem ? this.#itemsOf(receiver) : ANYTHING,
    );
  }

  #givesItemOf(fn: FunctionNode, isList: (node: Node) => boolean): boolean {
    const lists = resultsOf(fn).map((result) => listHolding(unwrap(result), this));
    return !fn.async && !fn.generator && lists.every((list) => list && isList(list));
  }

  #extensionsNamed(name: string, prototypes: Possible): (Node | undefined)[] {
    const paths = this.#package
      .pathsMatching(EXTENDS_A_BUILTIN)
      .filter((path) => this.#package.textOf(path).includes(name));
    return this.#writesNamed(name, paths)
      .filter((write) =>
        this.holdersOf(write).some(
          (holder) => holder.kind === 'builtin' && prototypes.includes(holder),
        ),
      )
      .map(({ content }) => (content.kind === 'value' ? content.node : undefined));
  }
}

/** `compute`, asked once for each node. A question that leads back to itself has no answer. */
function onceFor(compute: (node: Node) => Possible): (node: Node) => Possible {
  const answers = new Map<Node, Possible>();
  return (node) => {
    const known = answers.get(node);
    if (known) return known;
    answers.set(node, ANYTHING);
    const answer = compute(node);
    answers.set(node, answer);
    return answer;
  };
}

const EXTENDS_A_BUILTIN = /\.prototype\b/;

/** What `@param {string[]} name` in the comment above `fn` says. */
function documentedTypeOf(parameter: Node, fn: FunctionNode): Possible {
  const { comments, text } = sourceOf(fn);
  const comment = comments.findLast(({ range }) => range[1] <= fn.range[0]);
  const isAbove = comment && /^\s*[\w$. =:]*$/.test(text.slice(comment.range[1], fn.range[0]));
  if (!isAbove || parameter.type !== 'Identifier') return ANYTHING;
  const type =
    [...comment.value.matchAll(/@param\s+\{([^{}|]+)\}\s+\[?([\w$]+)(?![\w$.])/g)]
      .find((tag) => tag[2] === parameter.name)?.[1]
      ?.trim() ?? '';
  if (type.endsWith('[]')) return [native('Array')];
  const name = type.replace(/\.?<.*>$/, '');
  return name === 'Object'
    ? ANYTHING
    : [valueOfType(/^(?:String|Number|Boolean)$/.test(name) ? name.toLowerCase() : name)];
}
