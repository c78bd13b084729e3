export const trips = ({ v, collection, defineSchema, renameField, synced }, version) => {
  const shared = {
    id: v.string(),
    tags: v.array(v.string()),
    stops: v.array(v.object({ id: v.string(), note: v.string() })),
    visits: v.number(),
    photo: v.optional(v.blob()),
  };
  const first = collection(v.object({ ...shared, title: v.string() }));
  const newest =
    version === 1
      ? first
      : first.version(2, v.object({ ...shared, heading: v.string() }), [renameField('title', 'heading')]);
  return defineSchema({
    trips: newest.use(synced({ merge: { tags: 'set', stops: { list: 'id' }, visits: 'counter' } })),
  });
};
