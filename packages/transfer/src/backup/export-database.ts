import { checkOptions, type Database, secretOf, transportOf } from '@varve/client';
import { type BlobRef, hasCode, inCollection, show, toBase64, toPortable, VarveError } from '@varve/document';
import { type BackupBatch, type BackupEntry, fromEnvelope, type Transport } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import CRC32 from 'crc-32';
import { type Begun, begin } from '../salvage';
import { type Bytes, streamOf } from '../streams';
import { TRANSFER_RULES, type TransferOptions } from '../task';
import { encrypted } from './envelope';
import { BACKUP_RULES, FORMAT, VERSION } from './format';
import { gzipped } from './lines';

const BLOCK_LENGTH = 128 * 1024;

export interface ExportDatabaseOptions<Name extends string = string> extends TransferOptions {
  readonly gzip?: boolean;
  /** By default, every collection that is stored. */
  readonly collections?: readonly Name[];
  /** By default, the database's own, if it has one. Null makes a plain backup. */
  readonly password?: string | CryptoKey | null;
  readonly user?: string;
  /** Told of each damaged page, blob or commit, whose documents are left out. Without it, the export fails. */
  readonly onDamaged?: (error: VarveError) => void;
}

/** The lines of one snapshot, but for the last. */
class BackupWriter {
  /** By place. */
  private readonly blobNumbers = new Map<string, number>();
  private blobCount = 0;

  constructor(
    private readonly transport: Transport,
    private readonly id: string,
    private readonly options: ExportDatabaseOptions,
  ) {}

  async *lines(): AsyncGenerator<unknown> {
    const { transport, id, options } = this;
    const manifest = await transport.call({ kind: 'transfer', step: 'manifest', id });
    for (const loss of manifest.damage ?? []) this.meet(fromEnvelope(loss));
    const unknown = options.collections?.find((name) => !manifest.collections.some((each) => each.name === name));
    if (unknown !== undefined)
      throw new VarveError('invalid-argument', `There is no collection ${show(unknown)} to export.`);
    const collections = manifest.collections.filter(({ name }) => options.collections?.includes(name) ?? true);
    const migrations = toPortable(manifest.migrations, () => undefined);
    yield {
      format: FORMAT,
      version: VERSION,
      createdAt: new Date(),
      whole: !options.collections,
      collections,
      migrations,
    };
    const total = collections.reduce((sum, { count }) => sum + count, 0);
    let done = 0;
    for (const { name: collection } of collections) {
      for (let start: string | undefined = ''; start !== undefined; ) {
        const { entries, next, damage }: BackupBatch = await transport.call({
          kind: 'transfer',
          step: 'batch',
          id,
          collection,
          start,
        });
        for (const loss of damage) this.meet(fromEnvelope(loss));
        for (const entry of entries) {
          try {
            for (const blob of entry.blobs ?? []) yield* this.blobLines(blob);
            yield this.documentLine(collection, entry);
          } catch (error) {
            this.meet(
              inCollection(
                collection,
                hasCode(error, 'corrupt')
                  ? new VarveError('corrupt', `${error.message} (id ${show(entry.id)})`, { id: entry.id })
                  : error,
              ),
            );
          }
        }
        done += entries.length;
        start = next;
        options.onProgress?.({ phase: 'exporting', done, total });
      }
    }
    if (done < total) options.onProgress?.({ phase: 'exporting', done, total: done });
  }

  private meet(error: unknown): void {
    if (!this.options.onDamaged || !hasCode(error, 'corrupt')) throw error;
    this.options.onDamaged(error);
  }

  private async *blobLines({ place, size }: BlobRef): AsyncGenerator<unknown> {
    if (this.blobNumbers.has(place)) return;
    const blob = this.blobCount++;
    for (let position = 0, read = 0; read < size; position++) {
      const bytes = await this.transport.call({
        kind: 'transfer',
        step: 'chunk',
        id: this.id,
        place,
        position,
      });
      read += bytes.length;
      yield { blob, data: toBase64(bytes) };
    }
    this.blobNumbers.set(place, blob);
  }

  private documentLine(collection: string, { id, row, blobs = [] }: BackupEntry): unknown {
    const [document, version, revision, createdAt, updatedAfter, expiresAt, attached] = row;
    const refs = blobs.values();
    const portable = (value: unknown): unknown =>
      toPortable(value, () => {
        const { place, digest: _digest, ...facts } = refs.next().value as BlobRef;
        return { number: this.blobNumbers.get(place), ...facts };
      });
    return {
      collection,
      id: portable(id),
      version,
      revision,
      createdAt,
      updatedAt: createdAt + updatedAfter,
      expiresAt: expiresAt ?? undefined,
      document: portable(document),
      attached: attached && portable(attached),
    };
  }
}

async function* backupBytes(snapshot: Promise<Begun<string>>, options: ExportDatabaseOptions): AsyncGenerator<Bytes> {
  const { transport, answer: id } = await snapshot;
  const encoder = new TextEncoder();
  let text = '';
  let crc32 = 0;
  for await (const line of new BackupWriter(transport, id as string, options).lines()) {
    text += `${JSON.stringify(line)}\n`;
    if (text.length < BLOCK_LENGTH) continue;
    const bytes = encoder.encode(text);
    [text, crc32] = ['', CRC32.buf(bytes, crc32)];
    yield bytes;
  }
  yield encoder.encode(
    `${text}${JSON.stringify({ end: true, crc32: CRC32.buf(encoder.encode(text), crc32) >>> 0 })}\n`,
  );
}

/**
 * Gives a backup of the database as it is at this call. The stream is made as you read it, and any failure arrives
 * through it.
 *
 * @example
 * ```ts
 * import { exportDatabase, toBlob } from 'varve/transfer';
 *
 * const backup = await toBlob(exportDatabase(db, { gzip: true }));
 * ```
 */
export function exportDatabase<S extends Schema>(
  db: Database<S>,
  given?: ExportDatabaseOptions<keyof S['collections'] & string>,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const transport = transportOf(db, 'exportDatabase');
  const rules = {
    ...TRANSFER_RULES,
    ...BACKUP_RULES,
    gzip: [(value: unknown) => typeof value === 'boolean', 'a boolean'],
    onDamaged: TRANSFER_RULES.onProgress,
  } as const;
  const options = checkOptions(given, rules, 'exportDatabase');
  const { password, user, gzip, signal, onDamaged } = options;
  const secret = password === undefined ? secretOf(transport) : password && { password, user };
  const snapshot = begin(
    transport,
    { kind: 'transfer', step: 'export', acceptsDamage: !!onDamaged },
    onDamaged && 'read',
  );
  snapshot.catch(() => undefined);
  const plain = backupBytes(snapshot, options);
  const packed = gzip ? gzipped(plain) : plain;
  const release = (): Promise<unknown> =>
    snapshot
      .then((begun) => begun.transport.call({ kind: 'transfer', step: 'end', id: begun.answer }).finally(begun.end))
      .catch(() => undefined);
  return streamOf(secret ? encrypted(packed, secret) : packed, signal, release);
}
