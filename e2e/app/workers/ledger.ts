import { serve } from 'varve/worker';
import { ledger } from '../ledger.ts';

// Nothing public says when the trees are being written, and a test aims its kills at that. This only watches.
const { transaction: begin } = IDBDatabase.prototype;
let open = 0;
IDBDatabase.prototype.transaction = function (this: IDBDatabase, ...args: Parameters<typeof begin>): IDBTransaction {
  const transaction = begin.apply(this, args);
  if (transaction.mode === 'readwrite' && transaction.objectStoreNames.contains('documents')) {
    if (open++ === 0) console.debug('merge began');
    for (const end of ['complete', 'abort'])
      transaction.addEventListener(end, () => --open === 0 && console.debug('merge ended'));
  }
  return transaction;
};

serve(ledger);
