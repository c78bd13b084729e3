import { show, VarveError } from '@varve/document';

export type Query = <Row>(text: string, values?: unknown[]) => Promise<Row[]>;

interface Queryable {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

interface PoolClient extends Queryable {
  release(destroy?: boolean): void;
  on(event: string, listener: (message: { payload?: string }) => void): unknown;
  removeListener(event: string, listener: () => void): unknown;
}

/** The part of a `pg` pool that is used. */
export interface Pool extends Queryable {
  readonly totalCount: number;
  connect(): Promise<unknown>;
}

/** The same for PGlite. */
export interface Embedded extends Queryable {
  transaction<Result>(work: (transaction: Queryable) => Promise<Result>): Promise<Result>;
  listen(channel: string, listener: (payload: string) => void): Promise<() => unknown>;
}

/** A pool or PGlite, made alike. */
export interface Database {
  readonly query: Query;
  transaction<Result>(work: (query: Query) => Promise<Result>): Promise<Result>;
  /** Resolves, once it is listening, to the function that stops it. `onLost` says that it has stopped by itself. */
  listen(channel: string, onNotice: (payload: string) => void, onLost: () => void): Promise<() => void>;
}

/** A connection that is gone without a word is found out this soon. */
const PING_MS = 15_000;

const queryOn =
  (client: Queryable): Query =>
  async (text, values) =>
    (await client.query(text, values)).rows as never;

function pooled(pool: Pool): Database {
  return {
    query: queryOn(pool),
    async transaction(work) {
      const client = (await pool.connect()) as PoolClient;
      // The query that is under way reports it. With no listener it would end the process.
      const ignore = (): void => undefined;
      client.on('error', ignore);
      let isBroken = false;
      try {
        // Each statement must see what was committed while it waited for the feed's lock.
        await client.query('begin isolation level read committed');
        const result = await work(queryOn(client));
        await client.query('commit');
        return result;
      } catch (error) {
        isBroken = await client.query('rollback').then(
          () => false,
          () => true,
        );
        throw error;
      } finally {
        if (!isBroken) client.removeListener('error', ignore);
        client.release(isBroken);
      }
    },
    async listen(channel, onNotice, onLost) {
      // It would keep the only connection. Devices then find changes when they next look by themselves.
      if (((pool as { options?: { max?: number } }).options?.max ?? 2) < 2) return () => undefined;
      const client = (await pool.connect()) as PoolClient;
      let [isOver, hasAnswered] = [false, true];
      const stop = (): void => {
        clearInterval(timer);
        if (!isOver) client.release(true);
        isOver = true;
      };
      const lose = (): void => {
        if (isOver) return;
        stop();
        onLost();
      };
      const ping = (): void => {
        if (!hasAnswered) lose();
        hasAnswered = false;
        client.query('select 1').then(() => {
          hasAnswered = true;
        }, lose);
      };
      const timer = setInterval(ping, PING_MS);
      client.on('error', lose);
      client.on('notification', ({ payload = '' }) => onNotice(payload));
      await client.query(`listen ${channel}`).catch((error) => {
        stop();
        throw error;
      });
      return stop;
    },
  };
}

export function databaseOf(client: Pool | Embedded): Database {
  const given: Partial<Pool & Embedded> = Object(client);
  if (typeof given.connect === 'function' && 'totalCount' in given) return pooled(client as Pool);
  if (typeof given.transaction !== 'function' || typeof given.listen !== 'function')
    throw new VarveError('invalid-argument', `postgresStore needs a pg Pool or a PGlite, not ${show(client)}.`);
  const embedded = client as Embedded;
  return {
    query: queryOn(embedded),
    transaction: (work) => embedded.transaction((transaction) => work(queryOn(transaction))),
    async listen(channel, onNotice) {
      const stop = await embedded.listen(channel, onNotice);
      return () =>
        void Promise.resolve()
          .then(stop)
          .catch(() => undefined);
    },
  };
}
