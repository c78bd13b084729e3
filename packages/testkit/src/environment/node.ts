import { type Connector, databaseOn } from '@varve/client';
import { VarveError } from '@varve/document';
import { setupOf } from '@varve/engine';
import { inlineConnector } from '@varve/inline';
import { localPeers, type MemoryRecords, memoryBackend, type Platform, STORES } from '@varve/storage';
import type { Database } from 'varve';
import type { Schema } from 'varve/schema';
import { onTestFinished } from 'vitest';
import { type Kit, kit } from '../kit';
import { reporting } from '../probes';
import type { TestOptions } from '../test-options';

const databases = new Map<string, MemoryRecords>();
const peers = localPeers();

/** Connections with one name share their records and hear each other, as tabs do. */
export function platformOf(name: string): Platform {
  databases.set(name, databases.get(name) ?? new Map());
  return { backend: memoryBackend(databases.get(name)), peers };
}

/** An engine on this thread, in memory. */
export function startDatabase<S extends Schema, Argument>(
  define: (kit: Kit, argument: Argument) => S,
  given: TestOptions<S, Argument> & { readonly name: string },
): Database<S> {
  const { argument, serve, sizes, clock, onReport, onEvent, onStart, before, on, onWorker, ...options } = given;
  if (before || on || onWorker) throw new Error('This test needs a worker, so its file must be a *.browser.test.ts');
  if (clock) {
    const { now } = Date;
    Date.now = () => now() + clock.ahead;
    onTestFinished(() => void Object.assign(Date, { now }));
  }
  const fixed = structuredClone(argument) as Argument;
  const connector: Connector = (listener) => {
    onStart?.(() => listener.onLost(new VarveError('worker-failed', 'The test has killed the engine.')));
    const own = { ...kit, tell: (told: string) => onReport?.({ told }) };
    try {
      const setup = {
        ...setupOf(define(own, fixed), serve?.(own, fixed) ?? {}, 'serve'),
        ...(sizes && { sizes }),
        platformFor: () => platformOf(options.name),
      };
      return inlineConnector(onReport ? reporting(setup, onReport) : setup)({
        ...listener,
        onEvent: (event) => {
          onEvent?.(event);
          listener.onEvent(event);
        },
      });
    } catch (error) {
      listener.onLost(error as VarveError);
      return () => undefined;
    }
  };
  return databaseOn(connector, options, 'connect');
}

/** The records, with the few methods of idb that tests use on them. */
export async function openRawStorage(name: string): Promise<object> {
  const { backend } = platformOf(name);
  type Store = Parameters<MemoryRecords['get']>[0];
  const all = async (store: Store) => (await backend.read([{ store, withValues: true }]))[0];
  const change = (edit: { store: Store; key?: string; value?: unknown }) =>
    backend.update({ stores: [edit.store], reads: [], decide: () => [edit] });
  return {
    get: async (store: Store, key: string) => structuredClone((await backend.read([{ store, key }]))[0]),
    put: (store: Store, value: unknown, key: string) => change({ store, key, value }),
    delete: (store: Store, key: string) => change({ store, key }),
    count: async (store: Store) => (await all(store)).keys.length,
    getAll: async (store: Store) => (await all(store)).values,
    getAllKeys: async (store: Store) => (await all(store)).keys,
    clear: (store: Store) => change({ store }),
    objectStoreNames: STORES,
    close: () => backend.close(),
  };
}
