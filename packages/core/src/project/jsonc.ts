import stripJsonComments from 'strip-json-comments';
import { lineStartsOf } from '../syntax/source-file.ts';

/** Parses JSON that may have comments and trailing commas. Its `SyntaxError` names the line, where the engine tells the place. */
export function parseJsonc(text: string): unknown {
  try {
    return JSON.parse(stripJsonComments(text, { trailingCommas: true }));
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const [, fault, offset] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
    if (fault === undefined) throw new SyntaxError(message.replace(/\s+/g, ' '), { cause: error });
    const line = lineStartsOf(text.slice(0, Number(offset))).length;
    throw new SyntaxError(`${fault}, in line ${String(line)}`, { cause: error });
  }
}
