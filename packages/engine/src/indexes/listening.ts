import type { IndexRecord } from '../catalog/records';
import type { RowChange } from '../row';
import type { CommitListener } from './commit-listener';
import type { OpenIndex } from './index-kind';

/** Gives a listener the life cycle of an index, by which it also hears of the documents that were there before it. */
export function listening(open: (record: IndexRecord) => CommitListener): OpenIndex {
  return (record) => {
    const listener = open(record);
    return {
      record,
      listener,
      read: (collection, request) => listener.read(collection, request),
      writer(collection, batch) {
        const changes = new Map<string, RowChange | undefined>();
        let revived: ReadonlySet<string> = new Set();
        return {
          purge: async (keys) => {
            revived = keys;
          },
          change: (key, _before, _after, rows) => void changes.set(key, rows),
          finish: async () => {
            if (changes.size > 0) await listener.onCommit(collection, { changes, revived }, batch);
            return record;
          },
        };
      },
    };
  };
}
