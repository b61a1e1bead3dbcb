import { parametersOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import {
  contains,
  enclosingFunction,
  type Node,
  type NodeOf,
  type NodeType,
} from '../../syntax/nodes.ts';
import { isKey, thisOwnerOf } from '../../syntax/receivers.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { sitesOf, type Trap } from './handlers.ts';
import { TRAPS, type Role } from './traps.ts';

/** The nodes of a type that run when the trap does: not those in the functions that it makes. */
export function ownNodes<Type extends NodeType>({ fn }: Trap, type: Type): NodeOf<Type>[] {
  return nodesWithin(fn.body, type).filter((node) => enclosingFunction(node) === fn);
}

/** The initialiser of the trap's own constant that `node` names. */
export function initialiserOf(node: Node, { fn }: Trap): Node | undefined {
  const variable = variableOf(node);
  const declarator = variable?.defs[0]?.node;
  if (
    !variable ||
    declarator?.type !== 'VariableDeclarator' ||
    declarator.id.type !== 'Identifier' ||
    !declarator.init
  )
    return undefined;
  // `const a = b, b = a` must not be followed in a circle.
  const isEarlier = declarator.range[1] <= node.range[0];
  return isEarlier && contains(fn, declarator) && isConstant(variable)
    ? unwrap(declarator.init)
    : undefined;
}

/** `node` past its casts and the trap's own constants. */
export function resolved(node: Node, trap: Trap): Node {
  const initialiser = initialiserOf(unwrap(node), trap);
  return initialiser ? resolved(initialiser, trap) : unwrap(node);
}

/** For `arguments` or a rest parameter, the position of its first item. */
export function offsetOfList(node: Node, { fn }: Trap): number | undefined {
  const name = unwrap(node);
  if (name.type !== 'Identifier') return undefined;
  const variable = variableOf(name);
  if (!variable) return name.name === 'arguments' && thisOwnerOf(name) === fn ? 0 : undefined;
  const last = parametersOf(fn).at(-1);
  return last?.type === 'RestElement' && last.argument === variable.defs[0]?.name
    ? parametersOf(fn).length - 1
    : undefined;
}

function positionOf(node: Node, trap: Trap): number | undefined {
  if (node.type === 'MemberExpression') {
    const offset = offsetOfList(node.object, trap);
    return offset === undefined ? undefined : offset + Number(keyOf(node));
  }
  const declared = variableOf(node)?.defs[0]?.name;
  const binding = declared?.parent.type === 'AssignmentPattern' ? declared.parent : declared;
  const pattern = binding?.parent;
  if (pattern === trap.fn) return parametersOf(trap.fn).findIndex((each) => each === binding);
  if (pattern?.type !== 'ArrayPattern') return undefined;
  // `const [target, key] = args`
  const list = pattern.parent.type === 'VariableDeclarator' ? pattern.parent.init : undefined;
  const offset = list ? offsetOfList(list, trap) : undefined;
  return offset === undefined
    ? undefined
    : offset + pattern.elements.findIndex((each) => each === binding);
}

/** True for the `box` of `new Proxy(box, { get: (_, key) => box[key] })`. */
function isCapturedTarget(node: Node, trap: Trap): boolean {
  if (node.type !== 'Identifier') return false;
  return sitesOf(trap).every(({ target }) => {
    const name = target && unwrap(target);
    return (
      name?.type === 'Identifier' &&
      name.name === node.name &&
      !!variableOf(name) &&
      variableOf(name) === variableOf(node)
    );
  });
}

/** Which of the trap's arguments `node` stands for, by position, whatever it is called. */
export function roleOf(node: Node | undefined, trap: Trap): Role | undefined {
  const inner = node && resolved(node, trap);
  const role =
    inner &&
    (TRAPS[trap.name].roles[positionOf(inner, trap) ?? -1] ??
      (isCapturedTarget(inner, trap) ? 'target' : undefined));
  // A new key or value is still the one being forwarded. A new target is another object.
  return inner && role === 'target' && isReassigned(inner, trap) ? undefined : role;
}

/** True for `target[key]`. */
export function isTargetMember(node: Node, trap: Trap): boolean {
  return (
    node.type === 'MemberExpression' &&
    roleOf(node.object, trap) === 'target' &&
    roleOf(node.property, trap) === 'key'
  );
}

export function isReassigned(node: Node, trap: Trap): boolean {
  const inner = resolved(node, trap);
  const variable = variableOf(inner);
  return !!variable && !isConstant(variable);
}

/** The expressions in `region` that stand for an argument, those behind the trap's constants included. */
export function mentionsOfRole(role: Role, region: Node, trap: Trap): Node[] {
  const found: Node[] = [];
  const regions = new Set([region]);
  for (const each of regions) {
    const names = nodesWithin(each, 'Identifier').filter((name) => !isKey(name));
    for (const node of [...names, ...nodesWithin(each, 'MemberExpression')]) {
      const initialiser = initialiserOf(node, trap);
      if (roleOf(node, trap) === role) found.push(node);
      else if (initialiser) regions.add(initialiser);
    }
  }
  return found;
}

export function mentions(role: Role, region: Node, trap: Trap): boolean {
  return mentionsOfRole(role, region, trap).length > 0;
}
