import { markup } from '../../syntax/embedding.ts';
import { calledNameOf, dottedNameOf, methodCallOn } from '../../syntax/keys.ts';
import { closest, enclosingFunction, isCall, type Node } from '../../syntax/nodes.ts';
import { textOf } from '../../syntax/source-file.ts';
import type { Call, CallOf } from './call.ts';

/** How a message says what happens to the function. */
export function describeCall(call: Call): string {
  const taker = takerOf(call.site);
  switch (call.kind) {
    case 'bare':
      return taker ? `${taker} calls it without one` : describeBareCall(call);
    case 'dispatched':
      return `it is called on ${describeTarget(call.target)}`;
    case 'chosen':
      return `${taker ?? 'its caller'} calls it on another object`;
    case 'offered':
      return `${taker ?? 'other code'} gets the function without that object`;
    default:
      return `${taker ?? 'its caller'} gets the function alone`;
  }
}

function takerOf(site: Node): string | undefined {
  if (site.type === 'JSXAttribute') return `\`${textOf(site.name)}\``;
  const attribute = site.parent && markup.get(site.parent)?.name;
  if (attribute) return `\`${attribute}\``;
  const call = closest(site, isCall);
  const name = call?.arguments.some((each) => each === site) ? calledNameOf(call) : undefined;
  return name === undefined ? undefined : `\`${name}\``;
}

function describeBareCall({ site, isCertain }: CallOf<'bare'>): string {
  const explicit = methodCallOn(site)?.name;
  if (explicit !== undefined) return `\`${explicit}\` gives it none`;
  const isExport = !isCertain && !isCall(site.parent) && !enclosingFunction(site);
  return isExport ? 'it is exported alone' : 'it is called without one';
}

function describeTarget(target: Node): string {
  if (target.type === 'ObjectExpression') return 'the object that holds it';
  const name = dottedNameOf(target);
  return name === undefined || name.endsWith('EventListener')
    ? "the event's target"
    : `\`${name}\``;
}
