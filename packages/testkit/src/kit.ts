import * as v from 'valibot';
import * as schema from 'varve/schema';
import * as sync from 'varve/sync';
import * as text from 'varve/text';
import { vectorIndex } from 'varve/vector';
import { dataMigration } from 'varve/worker';

/** Everything that a test's schema can use. In a browser its code is sent to the worker as text, so it cannot import. */
export const kit = { v, ...schema, ...text, ...sync, vectorIndex, dataMigration };
export type Kit = typeof kit & { tell(text: string): void };
