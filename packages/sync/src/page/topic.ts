import type { Topic } from '@varve/protocol';
import type { Command } from '../types';

export function topicFor(input: Command): Topic {
  return { kind: 'service', indexKind: 'journal', input, ifMissing: 'No collection of the schema has .use(synced()).' };
}
