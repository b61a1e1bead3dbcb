import { canComplete } from '../../syntax/completion.ts';
import { invocationThrough, targetOf, variableHolding } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, dottedNameOf } from '../../syntax/keys.ts';
import { ancestorsOf, contains, enclosingFunction, isFunction, isLoop, type Node } from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import type { Constructor } from './constructors.ts';

function usesOf({ node }: Constructor): Node[] {
  const variable = variableHolding(node);
  return variable ? readsOf(variable) : [node];
}

function constructionsOf(constructor: Constructor): Node[] {
  const calls = usesOf(constructor).flatMap((use) => invocationThrough(use)?.call ?? []);
  // The `new` in a guard for a forgotten one stands in for its caller's.
  return calls.filter((call) => !contains(constructor.fn, call));
}

/** True when the file shows more than one instance being made. */
export function isMadeRepeatedly(constructor: Constructor): boolean {
  const made = constructionsOf(constructor);
  return made.length > 1 || made.some((call) => mayRepeat(call, constructor));
}

/** True when the constructor refuses a second instance, or the code makes only one and keeps the constructor to itself. */
export function isSingleton(constructor: Constructor): boolean {
  if (refusesSecondInstance(constructor)) return true;
  const made = constructionsOf(constructor);
  if (made.length !== 1 || isMadeRepeatedly(constructor)) return false;
  return made.some(isMadeOnDemand) || !leavesFile(constructor);
}

/** True when code out of view can construct it or derive from it. */
export function leavesFile(constructor: Constructor): boolean {
  const { node } = constructor;
  const declaration = node.type.endsWith('Declaration') ? node : parentOf(node)?.parent;
  if (declaration?.parent?.type.startsWith('Export') || parentOf(rewrap(node).parent ?? node)?.type === 'AssignmentExpression') return true;
  const staysHere = (use: Node): boolean =>
    !!(invocationThrough(use) ?? accessOn(use)) || /^(?:Binary|Class|TSType)/.test(parentOf(use)?.type ?? '');
  return !usesOf(constructor).every(staysHere);
}

function mayRepeat(call: Node, { node }: Constructor): boolean {
  if (isMadeOnDemand(call)) return false;
  return [...ancestorsOf(call)].some(
    (around) => !contains(around, node) && (isLoop(around) || (isFunction(around) && !invocationThrough(around))),
  );
}

/** The names that a condition looks at. */
function namesIn(test: Node): (string | undefined)[] {
  const inner = unwrap(test);
  if (inner.type === 'UnaryExpression') return namesIn(inner.argument);
  if (inner.type === 'BinaryExpression' && inner.operator === 'instanceof') return namesIn(inner.left);
  if (inner.type === 'BinaryExpression' || inner.type === 'LogicalExpression') return [...namesIn(inner.left), ...namesIn(inner.right)];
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
  return guardsOf(call, enclosingFunction(call)).some(({ test }) => namesIn(test).includes(name));
}

/** `if (instance) return instance;` or a `throw` there, where the constructor itself sets `instance`. */
function refusesSecondInstance({ fn }: Constructor): boolean {
  const isOutside = (target: Node): boolean => {
    const root = target.type === 'MemberExpression' ? unwrap(target.object) : target;
    if (root.type === 'MemberExpression') return dottedNameOf(root) === 'this.constructor' || isOutside(root);
    const variable = root.type === 'Identifier' ? variableOf(root) : undefined;
    return root.type !== 'ThisExpression' && !(variable?.scope.variableScope.block === fn);
  };
  const marks = nodesWithin(fn, 'AssignmentExpression').filter((each) => enclosingFunction(each) === fn && isOutside(unwrap(each.left)));
  return marks.some((mark) => {
    const name = dottedNameOf(mark.left);
    const returnsIt = (): boolean => nodesWithin(fn, 'ReturnStatement').some(({ argument }) => argument && dottedNameOf(argument) === name);
    return nodesWithin(fn, 'IfStatement').some(({ test, consequent }) => {
      const isTested = name !== undefined && test.range[1] <= mark.range[0] && namesIn(test).includes(name);
      // `if (Shape.ready) return;` only skips the set-up of the prototype.
      const throws = !canComplete(consequent) && nodesWithin(consequent, 'ThrowStatement').length > 0;
      return isTested && (throws || returnsIt());
    });
  });
}
