// The thread behind the jscodeshift transforms. The other side is blocked until it has an answer, so nothing here may throw.
import { workerData } from 'node:worker_threads';
import type { Answer, Channel, Request } from './jscodeshift/protocol.ts';

const { port, isAnswered } = workerData as Channel;

port.on('message', (request: Request) => {
  void import('./jscodeshift/answer.ts')
    .then(({ answer }) => answer(request))
    .catch((error: unknown): Answer => ({
      kind: 'failed',
      reason: error instanceof Error ? error.message : String(error),
    }))
    .then((result) => {
      port.postMessage(result);
      Atomics.store(isAnswered, 0, 1);
      Atomics.notify(isAnswered, 0);
    });
});
