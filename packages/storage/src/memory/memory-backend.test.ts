import { describeBackend } from '../../test/backend-contract';
import { memoryBackend } from './memory-backend';

describeBackend('memory', () => {
  const records = new Map();
  return () => memoryBackend(records);
});
