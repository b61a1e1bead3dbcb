import { insertBefore, replace } from '../../edits/edit.ts';
import { styleOf } from '../../edits/layout.ts';
import { isEsModule, isTypeScript } from '../../syntax/dialect.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { contains, enclosingFunction, type Node } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { writesOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { instanceOf } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { noRepair, safe, unsafe, type Repair } from '../repair.ts';
import { mayBeUsedElsewhere } from './other-files.ts';
import type { SharedAlias } from './shared-aliases.ts';

/** Declares the alias in the constructor, and has the methods outside it use their own `this`. */
export function localiseAlias(
  { constructor, site, name, variable, reads, misreads }: SharedAlias,
  values: Values,
): Repair {
  const { fn, value } = constructor;
  if (site.parent.type !== 'ExpressionStatement' || site.parent.parent !== fn.body)
    return noRepair('the assignment is no statement of its own');
  const outside = reads.filter((read) => !contains(fn, read));
  if (outside.some((read) => !misreads.includes(read)))
    return noRepair(`code outside the instance reads \`${name}\` too`);
  const hasInstance = (read: Node): boolean =>
    values.receiverIn(thisOwnerOf(read)).includes(instanceOf(value)) &&
    read.parent?.type !== 'Property';
  if (!outside.every(hasInstance))
    return noRepair(
      `a callback in a method reads \`${name}\`, and has no \`this\` to use in its place`,
    );
  if (
    (variable ? writesOf(variable) : []).some((write) => write !== site.left && contains(fn, write))
  )
    return noRepair(`the constructor assigns \`${name}\` twice`);

  const source = sourceOf(site);
  const edits = [
    insertBefore(site.parent, `${styleOf(source).constant} `),
    ...outside.map((read) => replace(read, 'this')),
  ];
  const title = `Declare \`${name}\` in the constructor${outside.length > 0 ? ', and use `this` in the methods' : ''}`;
  if (outside.length > 0)
    return unsafe(title, 'the methods are always called on their instance', edits);
  const declaration = variable?.defs[0]?.node;
  const isPrivate =
    declaration &&
    (enclosingFunction(declaration) ??
      (isEsModule(source) && !declaration.parent.parent?.type.startsWith('Export')));
  // `window.me` is the same variable.
  if (!isPrivate && accessesOfKey(source, name).length > 0)
    return unsafe(title, `nothing reads \`${name}\` on the global object`, edits);
  if (!isPrivate && mayBeUsedElsewhere(name, values))
    return unsafe(title, `no other file reads \`${name}\``, edits);
  return isTypeScript(source)
    ? unsafe(title, `the outer \`${name}\` may be left unused`, edits)
    : safe(title, edits);
}
