// What React gives its components. Their shape has to tell where the call that makes them is not in view.
import { namesIn } from '../row.ts';

/** What every component inherits. */
export const COMPONENT_MEMBERS = new Set(namesIn('props state setState forceUpdate refs'));

/** With `props`, one of these marks a literal as a mixin for `createClass`. */
export const MIXIN_MARKS = namesIn('setState forceUpdate refs isMounted getDOMNode');

/** `createClass` binds every method of a component and of its mixins. */
export function isClassMaker(name: string): boolean {
  return name === 'createClass' || name === 'createReactClass';
}

export function isKeyOfSpecification(key: string): boolean {
  return /^(?:getInitialState|getDefaultProps|mixins|propTypes|component(?:Will|Did)[A-Z]\w+)$/.test(
    key,
  );
}
