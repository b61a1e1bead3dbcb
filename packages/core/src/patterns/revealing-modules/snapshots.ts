// Signs that a revealed copy is meant to keep the value which its variable starts with.
import { accessOn, calledNameOf, keyOf } from '../../syntax/keys.ts';
import { contains, type Node } from '../../syntax/nodes.ts';
import { readsOf, writesOf, type Variable } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Reveal } from './reveals.ts';

const SNAPSHOT =
  /^(?:init(?:ial)?|orig(?:inal)?|start(?:ed)?|first|defaults?|before|prev(?:ious)?|old|from|max|min|saved)(?:[A-Z_]|$)|AtStart$/;
const LIVE = /^(?:value|current|count|state)/;

/** True when the names, or the module's own code, show that the two are meant to differ. */
export function isSnapshot(reveal: Reveal): boolean {
  const { at, key, variable, isNested } = reveal;
  // `{ initialSize: size }` says that it is a copy.
  if (SNAPSHOT.test(key) && !variable.name.toLowerCase().includes(key.toLowerCase())) return true;
  if (isNested && SNAPSHOT.test(keyOf(at.parent?.parent ?? at) ?? '')) return true;
  // `{ duration: seconds }` records what the factory was given, but in `{ balance: initial }` the key is the live one.
  return (
    (isParameter(reveal) && isRenamed(reveal) && !SNAPSHOT.test(variable.name)) ||
    isSetAgainstVariable(reveal)
  );
}

/** True when the variable starts at a value that the module is given or works out, and may be only its working copy. */
export function mayBeSnapshot(reveal: Reveal): boolean {
  const { variable } = reveal;
  const declarator = variable.defs[0]?.node;
  const start = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  const isMeasured = !!start && keyOf(unwrap(start)) === 'length';
  if (
    start &&
    isRenamed(reveal) &&
    /^(?:Identifier|MemberExpression|CallExpression)$/.test(unwrap(start).type)
  )
    return true;
  if (isParameter(reveal) && writesOf(variable).every((write) => isNormalising(write, variable)))
    return true;
  // `retries-- > 0` and `rows[--size]` use it up.
  const isUsedUp = ({ parent }: Node): boolean =>
    parent?.type === 'UpdateExpression' &&
    /^(?:Binary|Member|Call)Expression$/.test(parentOf(parent)?.type ?? '');
  return (
    (isParameter(reveal) || isMeasured) &&
    (variable.name === 'seed' || writesOf(variable).some(isUsedUp))
  );
}

const NORMALISING =
  /^(?:trim|to(?:Lower|Upper)Case|String|Number|parse(?:Int|Float)|resolve|normali[sz]e\w*)$/;

/** `name = name.trim()` gives the same value another form, for the function's own use. A default value counts too. */
function isNormalising({ parent }: Node, variable: Variable): boolean {
  const call = parent?.type === 'AssignmentExpression' ? unwrap(parent.right) : undefined;
  if (call?.type !== 'CallExpression') return parent?.type === 'AssignmentPattern';
  return (
    NORMALISING.test(calledNameOf(call) ?? '') &&
    readsOf(variable).some((read) => contains(call, read))
  );
}

function isParameter({ variable }: Reveal): boolean {
  return variable.defs[0]?.type === 'Parameter';
}

/** False for `count: privateCount` and `currentUser: user`. */
function isRenamed({ key, variable }: Reveal): boolean {
  const [outer, inner] = [key.toLowerCase(), variable.name.toLowerCase().replace(/^[_$]+/, '')];
  return !LIVE.test(key) && !outer.includes(inner) && !inner.includes(outer);
}

/** `this.fuel - fuel`, `value !== this.value` and `tokens = this.limit` */
function isSetAgainstVariable({ key, variable, object }: Reveal): boolean {
  const mentions: readonly Node[] = [...readsOf(variable), ...writesOf(variable)];
  return nodesWithin(object.owner, 'ThisExpression').some((self) => {
    const access = accessOn(self);
    const pair = access && keyOf(access) === key ? parentOf(access) : undefined;
    if (pair?.type === 'AssignmentExpression') return mentions.includes(pair.left);
    return (
      pair?.type === 'BinaryExpression' &&
      [pair.left, pair.right].some((side) => mentions.includes(side))
    );
  });
}
