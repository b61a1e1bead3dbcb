// The runner hooks `require` to put every module through Babel, the parser's own included, and Jest replaces `require`
// altogether. So this small part is all that they load. The analysis runs in a thread, which neither of them reaches.
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { API, FileInfo, Options } from 'jscodeshift';
import type { TransformName } from '../choices.ts';
import type { Answer, Channel, Request } from './protocol.ts';

/** A thread that runs out of memory dies without a word. */
const PATIENCE_MILLISECONDS = 300_000;

let channel: Channel | undefined;

function connect(): Channel {
  const { port1, port2 } = new MessageChannel();
  const isAnswered = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Channel = { port: port2, isAnswered };
  const worker = new Worker(join(__dirname, '../transform-worker.js'), {
    workerData,
    transferList: [port2],
    execArgv: [],
  });
  worker.on('error', () => undefined).unref();
  return { port: port1, isAnswered };
}

/** It waits, since tests written for jscodeshift expect a transform to return its text. */
function ask(request: Request): Answer {
  const { port, isAnswered } = (channel ??= connect());
  Atomics.store(isAnswered, 0, 0);
  port.postMessage(request);
  Atomics.wait(isAnswered, 0, 0, PATIENCE_MILLISECONDS);
  const received = receiveMessageOnPort(port);
  if (received) return received.message as Answer;
  channel = undefined;
  return { kind: 'failed', reason: 'the analysis gave no answer' };
}

type Transform = (
  file: Pick<FileInfo, 'source'> & Partial<FileInfo>,
  api?: Partial<API>,
  options?: Options,
) => string | undefined;

export function transformFor(transform: TransformName): Transform {
  return ({ path, source }, api, options: Record<string, unknown> = {}) => {
    const answer = ask({
      transform,
      path,
      source,
      flags: { unsafe: options.unsafe, strict: options.strict, option: options.option },
    });
    // The runner counts a file as an error only when the transform throws, and then prints the stack.
    if (answer.kind === 'failed') throw Object.assign(new Error(answer.reason), { stack: '' });
    for (const note of answer.notes) api?.report?.(note);
    return answer.kind === 'done' ? answer.source : undefined;
  };
}
