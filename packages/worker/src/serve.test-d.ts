import * as v from 'valibot';
import { collection, defineSchema } from 'varve/schema';
import { dataMigration, serve } from 'varve/worker';
import { expectTypeOf } from 'vitest';

const schema = defineSchema({ notes: collection(v.object({ id: v.number(), text: v.string() })) });

serve(schema, {
  migrations: [
    dataMigration({
      name: 'typed by the schema',
      run: async (db) => expectTypeOf((await db.notes.get(1))?.text).toEqualTypeOf<string | undefined>(),
    }),
    // @ts-expect-error: it must pass through dataMigration.
    { name: 'bare', run: async () => undefined },
  ],
});
