import type { Library } from '../row.ts';

export const lit: Library = {
  name: 'lit',
  title: 'Lit',
  packages: ['lit', 'lit-html', 'lit-element'],
  rows: [
    {
      // The element that renders the template is the receiver, and a new function is a new `ref`.
      callee: 'directives.ref.js.ref directives.ref.ref',
      calls: [{ at: [0], this: 'unknown', when: 'later', passes: 1 }],
      uses: [{ kind: 'compare', at: [0] }],
    },
  ],
};

/** The tags of the templates in which `@click=${listener}` adds a listener. */
export const TEMPLATE_TAGS: ReadonlySet<string> = new Set(['lit.html', 'lit.svg', 'lit.mathml']);
export const LISTENER_BINDING = /\s@[\w:.-]+=["']?$/;
