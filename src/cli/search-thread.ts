import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Batch } from '../api/transport/batches';
import { attempt, InputError } from '../common/input-error';
import { type Layout, writeBatch } from './flyover-rows';

// The entry of a thread that helps with a long search. It answers each batch with its rows, or with why it is refused.

const port = parentPort as MessagePort;

port.on('message', (batch: Batch) => {
  const written = attempt(() => writeBatch(batch, workerData as Layout));
  if (written instanceof InputError) return port.postMessage(written.message);
  const buffers = Object.values(written.lists).flatMap(({ times, bytes }) => [times.buffer, bytes.buffer]);
  port.postMessage(written, buffers);
});
