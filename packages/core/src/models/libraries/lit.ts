import type { Library } from '../row.ts';

export const lit: Library = {
  name: 'lit',
  title: 'Lit',
  packages: ['lit', 'lit-html'],
  rows: [
    {
      // The element that renders the template is the receiver, and a new function is a new `ref`.
      callee: 'directives.ref.js.ref directives.ref.ref',
      calls: [{ at: [0], this: 'unknown', when: 'later', passes: 1 }],
      uses: [{ kind: 'compare', at: [0] }],
    },
  ],
};
