import { calledNameOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { closest, enclosingFunction, isCall, statementOf } from '../../syntax/nodes.ts';
import { textOf } from '../../syntax/source-file.ts';
import type { Fate } from './fate.ts';

/** How a message says what happens to the function. */
export function describeFate(fate: Fate): string {
  const { site } = fate;
  if (site.type === 'JSXAttribute' && fate.kind === 'bare')
    return `\`${textOf(site.name)}\` calls it without one`;
  const isExport =
    statementOf(site).type.startsWith('Export') || dottedNameOf(site) === 'module.exports';
  if (
    isExport &&
    fate.kind === 'bare' &&
    !fate.isCertain &&
    !isCall(site.parent) &&
    !enclosingFunction(site)
  )
    return 'it is exported alone';
  const call = closest(site, isCall);
  const callee = call?.arguments.some((each) => each === site) ? calledNameOf(call) : undefined;
  const caller = callee === undefined ? undefined : `\`${callee}\``;
  switch (fate.kind) {
    case 'bare':
      if (caller) return `${caller} calls it without one`;
      return /^(?:call|apply|bind)$/.test(keyOf(site) ?? '')
        ? `\`${keyOf(site) ?? ''}\` gives it none`
        : 'it is called without one';
    case 'dispatched': {
      const target = dottedNameOf(fate.target);
      if (fate.target.type === 'ObjectExpression')
        return 'it is called on the object that holds it';
      return `it is called on ${target === undefined || target.endsWith('EventListener') ? "the event's target" : `\`${target}\``}`;
    }
    case 'chosen':
      return `${caller ?? 'its caller'} calls it on another object`;
    case 'offered':
      return `${caller ?? 'other code'} gets the function without that object`;
    default:
      return `${caller ?? 'its caller'} gets the function alone`;
  }
}
