import { describeBackend } from '../../test/backend-contract';
import { IndexedDbBackend } from './indexeddb-backend';

describeBackend('IndexedDB', () => {
  const name = `backend-${Math.random()}`;
  return () => new IndexedDbBackend(name);
});
