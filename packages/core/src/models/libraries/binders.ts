import { ANY, type Library } from '../row.ts';

export const binders: Library = {
  name: 'autoBind',
  title: 'auto-bind',
  packages: ['auto-bind', 'auto-bind/react', 'react-autobind', 'class-autobind'],
  rows: [{ callee: '.', binds: [{ at: [0, ANY], to: [0] }], moves: [[[0], ['result']]] }],
};
