/** The least that keeps the contract: no times, no blobs, no notices. `flaws` break it on purpose. */
export function memoryRemote(...flaws: string[]) {
  const [rows, answers] = [new Map(), new Map()];
  let last = 0;
  const store = (id, document, more = {}) => {
    const place = flaws.includes('timestamp') ? Date.now() : last + 1;
    if (!document && flaws.includes('no tombstones')) rows.delete(id);
    else rows.set(id, { id, revision: `v${last + 1}`, document, place, ...more });
    return { revision: `v${++last}` };
  };
  const pull = async ({ checkpoint = 0, limit }) => {
    const after = [...rows.values()].filter(({ place, isUncommitted }) => place > checkpoint && !isUncommitted);
    const changes = after.sort((a, b) => a.place - b.place).slice(0, limit);
    return { changes, checkpoint: changes.at(-1)?.place ?? checkpoint, hasMore: after.length > limit };
  };
  const push = async ({ changes }) => {
    const results = changes.map(({ id, changeId, baseRevision, document }) => {
      const row = rows.get(id);
      if (answers.has(changeId) && !flaws.includes('forgetful')) return answers.get(changeId);
      if (row && row.revision !== baseRevision && !flaws.includes('last wins')) return { conflict: row };
      return answers.set(changeId, store(id, document, { isUncommitted: flaws.includes('sequence') })).get(changeId);
    });
    // A number from a sequence is taken before its transaction commits, and a large one commits later.
    if (flaws.includes('sequence')) await new Promise((resolve) => setTimeout(resolve, changes.length));
    for (const { id } of changes) delete rows.get(id)?.isUncommitted;
    return results;
  };
  return { pull, push, store, rows };
}
