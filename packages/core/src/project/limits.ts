/** What a file may hold and still be parsed. The parser recurses on the native stack, and an overflow there kills the process. */
export const LIMITS = {
  bytes: 16 * 1024 * 1024,
  /** A tree takes a few hundred bytes for each token. TypeScript's bundled compiler has about half of this. */
  tokens: 2_500_000,
  /** A level takes the parser up to 3 kB of stack, and a worker thread has 4 MB. */
  levels: 1000,
  /** The links of `a + b + c` or `a.b().c()`, which the parser reads in a loop, and which cost far less. */
  links: 10_000,
} as const;

const count = (number: number): string => String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');

export const TOO_LARGE = `it is larger than the limit of ${count(LIMITS.bytes / 1024 / 1024)} MiB`;
export const TOO_MANY_TOKENS = `it is larger than the limit of ${count(LIMITS.tokens)} tokens`;
export const TOO_DEEP = `it nests too deeply: the limit is ${count(LIMITS.levels)} levels, or a chain of ${count(LIMITS.links)} operators`;
