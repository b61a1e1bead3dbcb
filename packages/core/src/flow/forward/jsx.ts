// A followed value that is given to an element or a component.
import { markup } from '../../syntax/embedding.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scopes.ts';
import type { Trace } from '../use.ts';
import { ANYTHING, instanceOf, type Possible } from '../value.ts';
import { followPiece } from './markup.ts';
import { enter } from './parameters.ts';
import { storeOn } from './slots.ts';
import { resting, type Walk } from './walk.ts';

export function followMarkup(
  walk: Walk,
  container: TSESTree.JSXExpressionContainer | TSESTree.JSXSpreadAttribute,
  trace: Trace,
): void {
  const piece = markup.get(container);
  if (piece) {
    followPiece(walk, container, piece, trace);
    return;
  }
  const site =
    container.type === 'JSXSpreadAttribute' || container.parent.type !== 'JSXAttribute'
      ? container
      : container.parent;
  const element = elementOf(site);
  if (!element) {
    walk.escape(trace, 'callee');
    return;
  }
  walk.use(trace, { kind: 'attribute', site, element });
  if (site.type === 'JSXSpreadAttribute') walk.useOfWhole(trace, { kind: 'copy', site });
  const path = site.type === 'JSXSpreadAttribute' ? trace.path : [nameOf(site), ...trace.path];
  const [name, ...inner] = path;
  if (name === undefined) return;

  const isOfPage = element.name.type === 'JSXIdentifier' && /^[a-z]/.test(element.name.name);
  const isCalled = name === 'ref' || (isOfPage && name.startsWith('on'));
  if (isCalled && inner.length === 0) {
    const whole = { ...resting(trace, 'model'), path: [] };
    walk.use(whole, {
      kind: 'call',
      site,
      receiver: { kind: 'none' },
      when: 'later',
      keepsResult: false,
    });
    return;
  }
  for (const component of isOfPage ? ANYTHING : componentsAt(element.name, walk)) {
    const given = { ...resting(trace, 'model'), path };
    if (component.kind === 'function') enter(walk, component.node, 0, given);
    else if (component.kind === 'class') storeOn(walk, instanceOf(component), 'props', given);
    else walk.escape(trace, 'callee');
  }
}

function elementOf({ parent }: Node): TSESTree.JSXOpeningElement | undefined {
  if (parent?.type === 'JSXElement') return parent.openingElement;
  return parent?.type === 'JSXOpeningElement' ? parent : undefined;
}

function nameOf(site: TSESTree.JSXAttribute | TSESTree.JSXExpressionContainer): string {
  if (site.type === 'JSXExpressionContainer') return 'children';
  return site.name.type === 'JSXIdentifier' ? site.name.name : site.name.name.name;
}

function componentsAt(tag: TSESTree.JSXTagNameExpression, walk: Walk): Possible {
  const { values } = walk;
  if (tag.type === 'JSXMemberExpression')
    return values.member(componentsAt(tag.object, walk), tag.property.name);
  const [name] = tag.type === 'JSXIdentifier' ? (variableOf(tag)?.identifiers ?? []) : [];
  return name ? values.possible(name) : ANYTHING;
}
