import { ANY, namesIn, within, type Callback, type Library, type Row } from '../row.ts';

const LISTENER: Callback = { at: ['last'], this: 'receiver', when: 'later', waitsFor: 'event' };
/** It runs on the settings of the request. */
const ANSWER = { this: 'chosen', when: 'either', isOnRecord: true } as const;
const RETURNS_SET: Row['gives'] = [[['result'], 'jQuery']];
const EVENTS = `click dblclick hover change submit keydown keyup keypress focus blur scroll resize
  mousedown mouseup mousemove mouseenter mouseleave mouseover mouseout`;
const TRAVERSALS = 'children siblings parents contents';

export const jquery: Library = {
  name: 'jQuery',
  title: 'jQuery',
  packages: ['jquery', 'zepto'],
  globals: ['$', 'jQuery', 'Zepto'],
  rows: [
    { callee: '.', gives: RETURNS_SET, isPartial: true },
    {
      callee: within('prototype', `${TRAVERSALS} find parent closest first last eq next prev`),
      gives: RETURNS_SET,
      isPartial: true,
    },
    {
      callee: within('prototype', 'each map filter not is'),
      calls: [{ at: [0], this: 'chosen', when: 'now', passes: 2, keepsResult: true }],
      isPartial: true,
    },
    {
      callee: within('prototype', 'on one bind delegate live'),
      alsoByName: true,
      calls: [LISTENER, { ...LISTENER, at: [0, ANY] }],
      moves: [[['this'], ['result']]],
      isPartial: true,
    },
    {
      callee: within('prototype', EVENTS),
      alsoByName: true,
      calls: [LISTENER],
      moves: [[['this'], ['result']]],
      isPartial: true,
    },
    {
      callee: 'each',
      calls: [{ at: [1], this: 'chosen', when: 'now', passes: 2 }],
      isPartial: true,
    },
    {
      callee: 'grep map',
      calls: [{ at: [1], this: 'none', when: 'now', passes: 2, keepsResult: true }],
      isPartial: true,
    },
    { callee: 'ajax', calls: [{ ...ANSWER, at: ['last', ANY] }], isPartial: true },
    {
      callee: 'get post getJSON getScript',
      calls: [{ ...ANSWER, at: [{ from: 1 }] }],
      isPartial: true,
    },
    { callee: 'proxy', binds: [{ at: [0], to: [1] }], isPartial: true },
  ],
};

const NAMESAKES = new Set(namesIn('map filter find then'));
const MAKERS_OF_SETS = new Set(namesIn(`$ $$ jQuery Zepto cheerio select selectAll ${TRAVERSALS}`));
const MAKERS_OF_ARRAYS = new Set(namesIn('toArray get makeArray split keys values nodes'));

/** True for a method of arrays or promises whose namesake in jQuery sets `this`. */
export function hasNamesakeInJquery(name: string): boolean {
  return NAMESAKES.has(name);
}

/** What a call of this name gives, in jQuery and in those that copy it: Cheerio, D3. */
export function collectionMadeBy(name: string): 'elements' | 'array' | undefined {
  if (MAKERS_OF_SETS.has(name)) return 'elements';
  return MAKERS_OF_ARRAYS.has(name) ? 'array' : undefined;
}

/** `$rows` */
export function isNameOfElementSet(name: string): boolean {
  return /^_?\$./.test(name);
}
