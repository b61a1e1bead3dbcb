import { ALL, parameter, within, type Library } from '../row.ts';

const ROUTES = 'use all get post put patch delete head options';
const ANSWERS = 'json jsonp send sendFile sendStatus status redirect render end set cookie';

export const express: Library = {
  name: 'express',
  title: 'Express',
  packages: ['express'],
  rows: [
    { callee: '. Router', gives: [[['result'], 'express.Router']], isPartial: true },
    {
      callee: within('Router.prototype', ROUTES),
      calls: [{ at: [ALL], this: 'none', when: 'later', passes: 3 }],
      gives: [[[{ from: 1 }, parameter(1)], 'express.Response']],
      isPartial: true,
    },
  ],
  needReceiver: within('Response.prototype', ANSWERS),
};

/** True for the parameters of a route's handler, wherever that is registered. */
export function areRouteParameters([request = '', response = '']: readonly string[]): boolean {
  return /^_?req(?:uest)?$/.test(request) && /^res(?:ponse)?$/.test(response);
}
