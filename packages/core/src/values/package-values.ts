import { resultTypeByName } from '../builtins/member-names.ts';
import { callersInPackage } from '../project/outside-callers.ts';
import { isSourcePath, type Package } from '../project/package.ts';
import { invocationOf, parametersOf } from '../syntax/functions.ts';
import { matchMethodCall } from '../syntax/keys.ts';
import { isFunction, type FunctionNode, type Node } from '../syntax/nodes.ts';
import { propertyWritesIn, type PropertyWrite } from '../syntax/property-writes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { valuesOfResults } from './calls.ts';
import { isListOfStrings, listVisitedBy } from './string-lists.ts';
import { ANYTHING, isNullish, native, nativeTypeOf, orElse, primitive, union, UNKNOWN, valueOfType, type Possible } from './value.ts';
import { Values } from './values.ts';

/**
 * The same questions with the whole package in view: a parameter holds what its callers in any file pass, and a method
 * that any file adds to a built-in has a result. It reads many files, so it is for repairs and not for finding bugs.
 */
export class PackageValues extends Values {
  readonly #package: Package;
  readonly #asked = new Set<Node>();
  readonly #askedNames = new Set<string>();
  readonly #results = new Map<Node, Possible>();

  constructor(entry: SourceFile, pkg: Package) {
    super(entry, pkg.project, true);
    this.#package = pkg;
    const { possible, written } = this;
    Object.assign(this, {
      possible: (node: Node) => this.#completed(possible(node), node, () => this.#resultOf(node)),
      written: (target: Node) => this.#completed(written(target), target, () => this.#argumentsFor(target)),
    });
  }

  /** A property also holds what any file stores under its name, in this object or in one that we cannot tell from it. */
  override member(holders: Possible, name: string): Possible {
    const known = super.member(holders, name);
    const isOwnData = holders.some(({ kind }) => kind === 'object' || kind === 'instance' || kind === 'exports') && known.some(nativeTypeOf);
    const isAnnotated = (): boolean => holders.some((holder) => this.members(holder, name).some(({ type }) => type));
    if (!isOwnData || this.#askedNames.has(name) || isAnnotated()) return known;
    this.#askedNames.add(name);
    const mayLand = (write: PropertyWrite): boolean => this.holdersOf(write).some((holder) => holder === UNKNOWN || holders.includes(holder));
    const writes = this.#writesNamed(name, this.#package.pathsMatching(new RegExp(`\\.${name.replace(/\W/g, '\\$&')}\\s*[|&?]*=[^=]`))).filter(mayLand);
    const stored = writes.map(({ content }) => (content.kind === 'value' ? this.possible(content.node) : ANYTHING));
    this.#askedNames.delete(name);
    return union([known, ...stored]);
  }

  #writesNamed(name: string, paths: readonly string[]): PropertyWrite[] {
    const sources = paths.filter(isSourcePath).flatMap((path) => this.project.load(path) ?? []);
    return sources.flatMap((source) => propertyWritesIn(source).byName.get(name) ?? []);
  }

  #completed(known: Possible, node: Node, rest: () => Possible): Possible {
    const isOpen = node.type === 'CallExpression' || (isFunction(node.parent) && node.parent.body !== node) || listVisitedBy(node) !== undefined;
    if (!isOpen || !known.includes(UNKNOWN) || this.#asked.has(node)) return known;
    this.#asked.add(node);
    const more = this.#results.get(node) ?? rest();
    this.#results.set(node, more);
    this.#asked.delete(node);
    return orElse(known, () => more);
  }

  #argumentsFor(parameter: Node): Possible {
    const list = listVisitedBy(parameter);
    if (list) return isListOfStrings(list, this) ? [primitive('string')] : ANYTHING;
    const fn = parameter.parent;
    const index = isFunction(fn) ? parametersOf(fn).findIndex((each) => each === parameter) : -1;
    if (!isFunction(fn) || index < 0) return ANYTHING;
    const passed = callersInPackage(fn, this.#package)?.map(({ args, isOpenEnded }) => {
      const argument = args[index];
      if (argument) return this.possible(argument);
      return isOpenEnded ? ANYTHING : [primitive('undefined')];
    });
    return orElse(passed?.length ? union(passed) : ANYTHING, () => documentedTypeOf(parameter, fn));
  }

  #resultOf(call: Node): Possible {
    const method = matchMethodCall(call);
    if (!method) return ANYTHING;
    const receivers = this.possible(method.object).filter((value) => !isNullish(value));
    const results = receivers.map((receiver) => {
      if (receiver === UNKNOWN) return this.#resultByName(method.name);
      const extensions = nativeTypeOf(receiver) === undefined ? [] : this.#extensionsNamed(method.name, this.chainOf(receiver));
      return extensions.length > 0 ? union(extensions.map((each) => this.#resultsOfExtension(each, call))) : ANYTHING;
    });
    return results.length > 0 ? union(results) : ANYTHING;
  }

  /** `x.split()` gives an array whatever `x` is, unless the package has a `split` of its own. */
  #resultByName(name: string): Possible {
    const type = resultTypeByName(name);
    if (type === undefined) return ANYTHING;
    const definition = new RegExp(`\\b${name}\\s*(?:\\([^()]*\\)\\s*(?::[^{};]+)?\\{|[:=](?!=))`);
    const isOwn = name !== 'toString' && this.#package.pathsMatching(definition).some(isSourcePath);
    return isOwn ? ANYTHING : [valueOfType(type)];
  }

  #resultsOfExtension(stored: Node | undefined, call: Node): Possible {
    const fn = stored && unwrap(stored);
    return isFunction(fn) && call.type === 'CallExpression' ? valuesOfResults(fn, this, invocationOf(call)) : ANYTHING;
  }

  #extensionsNamed(name: string, prototypes: Possible): (Node | undefined)[] {
    const paths = this.#package.pathsMatching(EXTENDS_A_BUILTIN).filter((path) => this.#package.textOf(path).includes(name));
    return this.#writesNamed(name, paths)
      .filter((write) => this.holdersOf(write).some((holder) => holder.kind === 'builtin' && prototypes.includes(holder)))
      .map(({ content }) => (content.kind === 'value' ? content.node : undefined));
  }
}

const EXTENDS_A_BUILTIN = /\.prototype\b/;

/** What `@param {string[]} name` in the comment above `fn` says. */
function documentedTypeOf(parameter: Node, fn: FunctionNode): Possible {
  const { comments, text } = sourceOf(fn);
  const comment = comments.findLast(({ range }) => range[1] <= fn.range[0]);
  const isAbove = comment && /^\s*[\w$. =:]*$/.test(text.slice(comment.range[1], fn.range[0]));
  if (!isAbove || parameter.type !== 'Identifier') return ANYTHING;
  const type = [...comment.value.matchAll(/@param\s+\{([^{}|]+)\}\s+\[?([\w$]+)(?![\w$.])/g)].find((tag) => tag[2] === parameter.name)?.[1]?.trim() ?? '';
  if (type.endsWith('[]')) return [native('Array')];
  const name = type.replace(/\.?<.*>$/, '');
  return name === 'Object' ? ANYTHING : [valueOfType(/^(?:String|Number|Boolean)$/.test(name) ? name.toLowerCase() : name)];
}
