import { schemaOf } from './schema.ts';

/** The sync server knows the newest release, and so every version before it. */
export const schema = schemaOf({ version: 3, writeBack: 'save' });
