import type { MessagePort } from 'node:worker_threads';
import type { TransformName } from '../choices.ts';

export interface Request {
  readonly transform: TransformName;
  /** jscodeshift's `testUtils` give none. */
  readonly path: string | undefined;
  readonly source: string;
  readonly flags: Readonly<Record<'unsafe' | 'strict' | 'option', unknown>>;
}

export type Answer =
  | { readonly kind: 'done'; readonly source: string; readonly notes: readonly string[] }
  | { readonly kind: 'skipped'; readonly notes: readonly string[] }
  | { readonly kind: 'failed'; readonly reason: string };

export interface Channel {
  readonly port: MessagePort;
  /** Set to 1 once an answer is in the port. */
  readonly isAnswered: Int32Array;
}
