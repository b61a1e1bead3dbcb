import { ALL, parameter, within, type Library } from '../row.ts';

const EMITTERS = 'node:events.EventEmitter.prototype process';
const NETWORKS = 'node:net node:tls node:http node:https node:http2';
const FILE_TASKS = `access appendFile chmod chown close copyFile cp exists fstat link lstat mkdir mkdtemp
  open read readdir readFile readlink realpath rename rm rmdir stat symlink truncate unlink utimes write writeFile`;

export const node: Library = {
  name: '',
  title: 'Node.js',
  rows: [
    {
      callee: 'setImmediate node:timers.setImmediate process.nextTick',
      calls: [{ at: [0], this: 'none', when: 'later' }],
      moves: [
        [[1], [0, parameter(0)]],
        [[2], [0, parameter(1)]],
        [[3], [0, parameter(2)]],
      ],
    },
    {
      callee: within(EMITTERS, 'on once addListener prependListener prependOnceListener'),
      alsoByName: true,
      calls: [{ at: [1], this: 'receiver', when: 'later', waitsFor: 'event' }],
      moves: [[['this'], ['result']]],
    },
    {
      callee: within(EMITTERS, 'off removeListener'),
      alsoByName: true,
      uses: [{ kind: 'compare', at: [{ from: 1 }] }],
      moves: [[['this'], ['result']]],
    },
    {
      callee: [
        within('node:fs', FILE_TASKS),
        within('node:zlib', 'gzip gunzip deflate inflate unzip brotliCompress brotliDecompress'),
        within('node:child_process', 'exec execFile'),
        within('node:crypto', 'randomBytes randomFill pbkdf2 scrypt generateKeyPair'),
      ].join(' '),
      calls: [{ at: ['last'], this: 'none', when: 'later' }],
      isPartial: true,
    },
    {
      // Each adds its callback as a listener, to what it makes or to its own object.
      callee: [
        within(NETWORKS, 'createServer createConnection connect get request'),
        within('node:net.Server.prototype', 'listen close'),
        within('node:fs', 'watch watchFile'),
      ].join(' '),
      calls: [{ at: ['last'], this: 'chosen', when: 'later' }],
      isPartial: true,
    },
    { callee: within('node:util', 'promisify callbackify deprecate'), wraps: [0] },
    { callee: 'node:util.inherits', uses: [{ kind: 'inherit', at: [1], other: [0] }] },
    { callee: 'node:fs.unwatchFile', uses: [{ kind: 'compare', at: [1] }] },
    {
      callee: within('node:assert', 'equal strictEqual notEqual notStrictEqual'),
      uses: [{ kind: 'compare', at: [ALL] }],
    },
    {
      callee: `${within('node:assert', 'deepEqual deepStrictEqual notDeepEqual notDeepStrictEqual')} node:util.isDeepStrictEqual`,
      uses: [
        { kind: 'compare', at: [ALL], isDeep: true },
        { kind: 'enumerate', at: [ALL], isDeep: true },
      ],
    },
    {
      callee: within('node:util.types', 'isAsyncFunction isGeneratorFunction'),
      alsoByName: true,
      uses: [{ kind: 'read', at: [0] }],
    },
    {
      callee: within('node:querystring', 'stringify encode'),
      uses: [{ kind: 'enumerate', at: [0] }],
      isPartial: true,
    },
    { callee: 'node:v8.serialize', uses: [{ kind: 'serialize', at: [0], isDeep: true }] },
  ],
};
