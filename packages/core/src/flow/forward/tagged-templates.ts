// A followed value in a template of Lit's: html`<button @click=${value}>`
import { LISTENER_BINDING, TEMPLATE_TAGS } from '../../models/libraries/lit.ts';
import { models } from '../../models/lookup.ts';
import { keyOf, propertyOf } from '../../syntax/keys.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { Values } from '../backward/values.ts';
import { libraryTypesOf } from '../callees.ts';
import { usesOfKind, type Receiver, type Trace } from '../use.ts';
import { callByFramework, ELEMENT } from './markup.ts';
import type { Walk } from './walk.ts';

const UNKNOWN_RECEIVER: Receiver = { kind: 'unknown' };

function libraryPathOf(node: Node, values: Values): string {
  const value = values.of(node);
  return value.kind === 'external' ? models().canonical(value.path) : '';
}

/** `render(template, container, { host })`. Without a host, a listener gets its element. */
function receiverGivenBy(options: Node | undefined): Receiver {
  if (!options) return ELEMENT;
  const literal = unwrap(options);
  const isPlain =
    literal.type === 'ObjectExpression' &&
    literal.properties.every((each) => keyOf(each) !== undefined);
  const host = propertyOf(literal, 'host');
  if (!isPlain) return UNKNOWN_RECEIVER;
  return host ? { kind: 'given', node: host.value } : ELEMENT;
}

/** A template may be given to one of its own listeners. */
const asked = new Set<Node>();

function receiversIn(template: Node, values: Values): Receiver[] {
  if (asked.has(template)) return [UNKNOWN_RECEIVER];
  asked.add(template);
  try {
    const renders = usesOfKind(values.flow.usesOf(template), 'pass').filter(
      ({ invocation, position, path }) =>
        position === 0 &&
        path.length === 0 &&
        libraryPathOf(invocation.callee, values) === 'lit.render',
    );
    if (renders.length > 0)
      return renders.map(({ invocation }) => receiverGivenBy(invocation.args[2]));
  } finally {
    asked.delete(template);
  }
  // An element is the host of the templates that it renders.
  const [self] = receiverUsesOf(thisOwnerOf(template));
  const isInElement =
    self && libraryTypesOf(values.possible(self), values).includes('lit.LitElement');
  return [isInElement ? { kind: 'given', node: self } : UNKNOWN_RECEIVER];
}

/** False when the value is not a listener in such a template. */
export function followListenerBinding(
  walk: Walk,
  literal: TSESTree.TemplateLiteral,
  trace: Trace,
): boolean {
  const { parent: template, expressions, quasis } = literal;
  const before = quasis[expressions.findIndex((each) => each === trace.at)]?.value.raw ?? '';
  const isBinding =
    template.type === 'TaggedTemplateExpression' &&
    trace.path.length === 0 &&
    walk.mayBeFunction &&
    LISTENER_BINDING.test(before.slice(-200));
  if (!isBinding || !TEMPLATE_TAGS.has(libraryPathOf(template.tag, walk.values))) return false;
  for (const receiver of receiversIn(template, walk.values))
    callByFramework(walk, template, receiver, trace);
  return true;
}
