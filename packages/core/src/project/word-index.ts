const BUCKETS = 1 << 16;
/** A posting is three numbers: the hash of a word, a text, and the next posting of the bucket. */
const [HASH, TEXT, NEXT, SIZE] = [0, 1, 2, 3];

const SMALL_INTEGER = 0x3fffffff;
const IS_WORD = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

/** A hash of each run of ASCII word characters. V8 reads bytes far quicker than a string of any make. */
function hashesOf(text: string): Int32Array {
  const bytes = Buffer.from(`${text} `);
  const hashes = new Int32Array((bytes.length >> 1) + 1);
  let count = 0;
  let hash = 0;
  for (let at = 0; at < bytes.length; at += 1) {
    const code = bytes[at] as number;
    if (IS_WORD[code] === 1) {
      hash = (Math.imul(hash ^ code, 0x01000193) ^ (hash >>> 15)) & SMALL_INTEGER;
    } else if (hash !== 0) {
      hashes[count++] = hash;
      hash = 0;
    }
  }
  return hashes.subarray(0, count);
}

/**
 * Which texts may have a word. It keeps hashes only, in typed arrays: sets of strings would take
 * ten times the memory, and keep each text alive through its slices.
 */
export class WordIndex<Owner> {
  readonly #owners: Owner[] = [];
  readonly #firsts = new Int32Array(BUCKETS);
  #postings = new Int32Array(SIZE * 1024);
  /** Posting 0 stands for none. */
  #end = SIZE;

  get size(): number {
    return this.#owners.length;
  }

  add(owner: Owner, text: string): void {
    const id = this.#owners.push(owner) - 1;
    const hashes = hashesOf(text);
    for (let at = 0; at < hashes.length; at += 1) this.#post(hashes[at] as number, id);
  }

  /** The owners of all texts that have `word`, and by chance of a few more. */
  find(word: string): Owner[] {
    let fewest = this.#owners;
    for (const hash of hashesOf(word)) {
      const owners = this.#ownersOf(hash);
      if (owners.length <= fewest.length) fewest = owners;
    }
    return [...fewest];
  }

  #ownersOf(hash: number): Owner[] {
    const postings = this.#postings;
    const owners: Owner[] = [];
    for (let at = this.#firsts[hash & (BUCKETS - 1)]; at; at = postings[at + NEXT])
      if (postings[at + HASH] === hash)
        owners.push(this.#owners[postings[at + TEXT] ?? 0] as Owner);
    return owners;
  }

  #post(hash: number, id: number): void {
    const bucket = hash & (BUCKETS - 1);
    const first = this.#firsts[bucket] ?? 0;
    // The postings of the latest text come first.
    let at = first;
    for (; at && this.#postings[at + TEXT] === id; at = this.#postings[at + NEXT] ?? 0)
      if (this.#postings[at + HASH] === hash) return;

    if (this.#end === this.#postings.length) {
      const grown = new Int32Array(this.#end * 2);
      grown.set(this.#postings);
      this.#postings = grown;
    }
    this.#postings[this.#end + HASH] = hash;
    this.#postings[this.#end + TEXT] = id;
    this.#postings[this.#end + NEXT] = first;
    this.#firsts[bucket] = this.#end;
    this.#end += SIZE;
  }
}

/** Matches an identifier where it stands as a whole word. */
export function wordPattern(word: string): RegExp {
  return new RegExp(`(?<![\\w$])${escaped(word)}(?![\\w$])`);
}

/** Matches a member's name wherever it may be written or deleted: anywhere but in `a.key(…)` and `a.key.b`. */
export function changePattern(key: string): RegExp {
  return new RegExp(`(?:[./]\\s*|[@'"\`])${escaped(key)}(?![\\w$]|\\s*[(.])`);
}

function escaped(word: string): string {
  return word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
