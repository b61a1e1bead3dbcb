import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync, type Stats } from 'node:fs';
import { LIMITS, TOO_LARGE } from './limits.ts';

interface Encoding {
  /** `latin1` stands for every 8-bit encoding: it gives each byte a character of its own, so that every byte comes back. */
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  readonly hasBom: boolean;
}

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

export class TooLargeError extends Error {}

const UTF8_BOM = Buffer.from('\uFEFF');

function utf16OrderOf(bytes: Buffer): 'utf16le' | 'utf16be' | undefined {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return undefined;
  // Without a mark, the first character tells: it is ASCII in any program, and never NUL.
  if (bytes.readUInt16LE() === 0xfeff || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf16le';
  if (bytes.readUInt16BE() === 0xfeff || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf16be';
  return undefined;
}

/** Loses nothing: `encode` gives the same bytes back. */
export function decode(bytes: Buffer): Decoded {
  const order = utf16OrderOf(bytes);
  if (order) {
    const text = (order === 'utf16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    const hasBom = text.startsWith('\uFEFF');
    return { text: hasBom ? text.slice(1) : text, encoding: { name: order, hasBom } };
  }
  const hasBom = UTF8_BOM.equals(bytes.subarray(0, UTF8_BOM.length));
  const name = isUtf8(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(name, hasBom ? UTF8_BOM.length : 0), encoding: { name, hasBom } };
}

/** Throws when the encoding lacks a character of the text. */
export function encode({ text, encoding: { name, hasBom } }: Decoded): Buffer {
  if (name === 'utf16le' || name === 'utf16be') {
    const bytes = Buffer.from(hasBom ? `\uFEFF${text}` : text, 'utf16le');
    return name === 'utf16be' ? bytes.swap16() : bytes;
  }
  const bytes = Buffer.from(text, name);
  if (bytes.toString(name) !== text)
    throw new Error('the repair needs a character that its encoding lacks');
  return hasBom ? Buffer.concat([UTF8_BOM, bytes]) : bytes;
}

/** Throws when the file cannot be read, or is past the limit. */
export function readDecoded(path: string, stats: Stats = statSync(path)): Decoded {
  // Reading a pipe or a device may never end.
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > LIMITS.bytes) throw new TooLargeError(TOO_LARGE);
  // Node has a quick way to read UTF-8. Any other encoding, and a mark, shows in the result.
  const text = readFileSync(path, 'utf8');
  const isPlain = !text.includes('\uFFFD') && !/^(?:\uFEFF|[^]?\0)/.test(text);
  return isPlain ? { text, encoding: { name: 'utf8', hasBom: false } } : decode(readFileSync(path));
}

/** The text of a file, without its byte-order mark. Throws as `readDecoded` does. */
export function readText(path: string, stats?: Stats): string {
  return readDecoded(path, stats).text;
}

export type Stamp = Pick<Stats, 'ino' | 'size' | 'mtimeMs' | 'ctimeMs'>;

/** False when the file has changed between the two looks at it. */
export function isSameFile(before: Stamp, after: Stamp): boolean {
  return (
    before.ino === after.ino &&
    before.size === after.size &&
    before.mtimeMs === after.mtimeMs &&
    before.ctimeMs === after.ctimeMs
  );
}
