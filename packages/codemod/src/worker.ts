// A thread that shares the files of a large run with the main one.
import { parentPort, workerData } from 'node:worker_threads';
import { drain, type Queue } from './run/queue.ts';

for (const done of drain(workerData as Queue)) parentPort?.postMessage(done);
