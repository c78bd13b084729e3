export const board = ({ v, collection, defineSchema, textIndex }) =>
  defineSchema(
    {
      people: collection(v.object({ id: v.number(), name: v.string() })),
      tasks: collection(
        v.object({
          id: v.string(),
          title: v.string(),
          column: v.optional(v.string(), 'todo'),
          n: v.pipe(v.number(), v.maxValue(1000)),
          code: v.optional(v.number()),
          ownerId: v.optional(v.number()),
          file: v.optional(v.blob()),
        }),
      )
        .index('n')
        .index('code', { unique: true })
        .link('owner', { path: 'ownerId', to: 'people', onDelete: 'cascade' })
        .use(textIndex('title')),
      stamps: collection(v.object({ id: v.string(), at: v.optional(v.date(), () => new Date()) })),
    },
    {
      operators: {
        $odd: (value) => value % 2 === 1,
        $slow: (_, milliseconds) => {
          for (const end = performance.now() + milliseconds; performance.now() < end; );
          return true;
        },
      },
    },
  );

export const task = (id: string, n: number, more = {}) => ({ id, title: `task ${id}`, column: 'todo', n, ...more });
