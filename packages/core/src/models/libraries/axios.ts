import type { Library } from '../row.ts';

export const axios: Library = {
  name: 'axios',
  title: 'Axios',
  packages: ['axios'],
  globals: ['axios'],
  rows: [
    {
      callee: 'request get delete head options post put patch',
      gives: [[['result'], 'Promise']],
      isPartial: true,
    },
  ],
};
