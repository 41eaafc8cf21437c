import { parentPort } from 'node:worker_threads';
import { reduceField, type Reduced } from '../field/model/reduce.js';
import type { Artwork, FieldOptions } from '../field/types.js';

export type Reply = { reduced: Reduced } | { error: { name: string; message: string } };

async function replyTo({ artwork, options }: { artwork: Artwork; options: FieldOptions }): Promise<Reply> {
  try {
    return { reduced: await reduceField(artwork, options) };
  } catch (error) {
    const { name, message } = error as Error;
    return { error: { name, message } };
  }
}

parentPort?.on('message', async (job) => parentPort?.postMessage(await replyTo(job)));
