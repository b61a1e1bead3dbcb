import { callersOf } from '../../syntax/callers.ts';
import { canComplete } from '../../syntax/completion.ts';
import { invocationThrough, targetOf, variableHolding } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, calledNameOf, dottedNameOf, stringOf } from '../../syntax/keys.ts';
import {
  closest,
  contains,
  decoratorsOf,
  enclosingFunction,
  isCall,
  isClass,
  isFunction,
  isLoop,
  type Node,
} from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import type { Constructor } from './constructors.ts';

function usesOf({ node }: Constructor): Node[] {
  const variable = variableHolding(node);
  return variable ? readsOf(variable) : [node];
}

/** Each `new`, each call, and each class that derives from the constructor. */
function constructionsOf(constructor: Constructor): Node[] {
  const { node, fn } = constructor;
  const ownWay = isClass(node)
    ? nodesWithin(node, 'NewExpression').filter(({ callee }) => callee.type === 'ThisExpression')
    : [];
  const named = usesOf(constructor).flatMap(
    (use) => invocationThrough(use)?.call ?? (isClass(use.parent) && use !== node ? use : []),
  );
  // The `new` in a guard for a forgotten one stands in for its caller's.
  return [...named, ...ownWay].filter((call) => enclosingFunction(call) !== fn);
}

/** True when the file shows more than one instance being made. */
export function isMadeRepeatedly(constructor: Constructor): boolean {
  const made = constructionsOf(constructor);
  return made.length > 1 || made.some((call) => mayRepeat(call, constructor));
}

/** True when the constructor refuses a second instance, or the code makes only one and keeps the constructor to itself. */
export function isSingleton(constructor: Constructor): boolean {
  if (refusesSecondInstance(constructor)) return true;
  if (isMadeRepeatedly(constructor)) return false;
  const [made] = constructionsOf(constructor);
  if (isDeclaredSingle(constructor)) return true;
  return isCall(made) && (isMadeOnDemand(made) || isExported(made) || !leavesFile(constructor));
}

const SERVICE_DECORATOR = /^(?:Injectable|Service|[sS]ingleton)$/;

/** A private constructor, or a class of which an injector makes one instance. */
function isDeclaredSingle({ fn, node }: Constructor): boolean {
  if (
    fn.parent.type === 'MethodDefinition' &&
    fn.parent.kind === 'constructor' &&
    fn.parent.accessibility === 'private'
  )
    return true;
  const names = decoratorsOf(node).map(({ expression }) =>
    isCall(expression) ? calledNameOf(expression) : dottedNameOf(expression),
  );
  return names.some((name) => SERVICE_DECORATOR.test(name ?? ''));
}

/** `export default new Store()` offers the one instance, even where the class is exported beside it. */
function isExported(made: Node): boolean {
  const target = targetOf(made);
  const statement =
    target?.parent?.type === 'VariableDeclarator' ? target.parent.parent.parent : parentOf(made);
  return (
    !!statement?.type.startsWith('Export') ||
    /^(?:module\.)?exports\b/.test(dottedNameOf(target ?? made) ?? '')
  );
}

/** True when code out of view can construct it or derive from it. */
export function leavesFile(constructor: Constructor): boolean {
  const { node } = constructor;
  const declaration = node.type.endsWith('Declaration') ? node : parentOf(node)?.parent;
  if (
    declaration?.parent?.type.startsWith('Export') ||
    parentOf(rewrap(node).parent ?? node)?.type === 'AssignmentExpression'
  )
    return true;
  const staysHere = (use: Node): boolean =>
    !!(invocationThrough(use) ?? accessOn(use)) ||
    /^(?:Binary|Class|TSType)/.test(parentOf(use)?.type ?? '');
  return !usesOf(constructor).every(staysHere);
}

function mayRepeat(call: Node, constructor: Constructor, followed: readonly Node[] = []): boolean {
  if (isMadeOnDemand(call)) return false;
  const around = closest(call, (each) => isLoop(each) || isFunction(each));
  if (!around || contains(around, constructor.node)) return false;
  if (!isFunction(around) || followed.includes(around)) return true;
  const uses = variableHolding(around);
  const { invocations, isComplete } = callersOf(around);
  const [only, ...more] = isComplete
    ? invocations.map((each) => each.call)
    : (uses ? readsOf(uses) : [around]).map(startUpAt);
  return !only || more.length > 0 || mayRepeat(only, constructor, [...followed, around]);
}

const START_UP_CALL = /^(?:\$|jQuery|ready)$/;
const START_UP_EVENT = /^(?:DOMContentLoaded|load|deviceready|ready)$/;

/** The place that has `callback` run once, when the page or the application has loaded. */
function startUpAt(callback: Node): Node | undefined {
  const parent = parentOf(callback);
  if (!isCall(parent))
    return /^(?:window\.)?onload$/.test(dottedNameOf(targetOf(callback) ?? callback) ?? '')
      ? parent
      : undefined;
  const isGlobal = /^(?:window|document|app)\./.test(dottedNameOf(parent.callee) ?? '');
  const isListener = isGlobal && START_UP_EVENT.test(stringOf(parent.arguments[0]) ?? '');
  return isListener || START_UP_CALL.test(calledNameOf(parent) ?? '') ? parent : undefined;
}

/** The names that a condition looks at. */
function namesIn(test: Node): (string | undefined)[] {
  const inner = unwrap(test);
  if (inner.type === 'UnaryExpression') return namesIn(inner.argument);
  if (inner.type === 'BinaryExpression' && inner.operator === 'instanceof')
    return namesIn(inner.left);
  if (inner.type === 'BinaryExpression' || inner.type === 'LogicalExpression')
    return [...namesIn(inner.left), ...namesIn(inner.right)];
  return [dottedNameOf(inner)];
}

/** `if (!instance) instance = new Store()` and `instance ??= new Store()`. */
function isMadeOnDemand(call: Node): boolean {
  const parent = parentOf(call);
  if (parent?.type === 'AssignmentExpression' && parent.operator !== '=') return true;
  const target = targetOf(parent?.type === 'LogicalExpression' ? parent : call);
  const name = target && dottedNameOf(target);
  // Each object may have its own `this.store`.
  if (name === undefined || (name.startsWith('this.') && !/instance/i.test(name))) return false;
  // And each call has its own local.
  const home =
    target?.type === 'Identifier' ? variableOf(target)?.scope.variableScope.block : undefined;
  if (isFunction(home) && home === enclosingFunction(call)) return false;
  return guardsOf(call, enclosingFunction(call)).some(({ test }) => namesIn(test).includes(name));
}

/** `if (instance) return instance;` or a `throw` there, where the constructor itself sets `instance`. */
function refusesSecondInstance({ fn }: Constructor): boolean {
  const isOutside = (target: Node): boolean => {
    const root = target.type === 'MemberExpression' ? unwrap(target.object) : target;
    if (root.type === 'MemberExpression')
      return dottedNameOf(root) === 'this.constructor' || isOutside(root);
    const variable = root.type === 'Identifier' ? variableOf(root) : undefined;
    return root.type !== 'ThisExpression' && !(variable?.scope.variableScope.block === fn);
  };
  const marks = nodesWithin(fn, 'AssignmentExpression').filter(
    (each) => enclosingFunction(each) === fn && isOutside(unwrap(each.left)),
  );
  return marks.some((mark) => {
    const name = dottedNameOf(mark.left);
    const returnsIt = (): boolean =>
      nodesWithin(fn, 'ReturnStatement').some(
        ({ argument }) => argument && dottedNameOf(argument) === name,
      );
    return nodesWithin(fn, 'IfStatement').some(({ test, consequent }) => {
      const isTested =
        name !== undefined && test.range[1] <= mark.range[0] && namesIn(test).includes(name);
      // `if (Shape.ready) return;` only skips the set-up of the prototype.
      const throws =
        !canComplete(consequent) && nodesWithin(consequent, 'ThrowStatement').length > 0;
      return isTested && (throws || returnsIt());
    });
  });
}
