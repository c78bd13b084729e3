import { serveWith } from '@varve/engine';
import * as v from 'valibot';
import * as schema from 'varve/schema';
import * as sync from 'varve/sync';
import * as text from 'varve/text';
import { vectorIndex } from 'varve/vector';
import { dataMigration, serve } from 'varve/worker';

/** Everything that a test's worker can use. Its code is sent as text, so it cannot import. */
export const kit = { v, ...schema, ...text, ...sync, vectorIndex, dataMigration, serve, serveWith };
export type Kit = typeof kit;

Object.assign(globalThis, { kit });
