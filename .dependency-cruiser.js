const CORE = ['document', 'schema', 'storage', 'protocol', 'client', 'engine'];

/** What each package may import. The architecture page gives their jobs. */
const MAY_IMPORT = {
  document: [],
  schema: ['document'],
  storage: ['document'],
  protocol: ['document'],
  classes: ['document', 'client'],
  client: ['document', 'protocol', 'schema'],
  engine: CORE,
  worker: CORE,
  inline: CORE,
  testing: [...CORE, 'inline', 'sync'],
  server: ['document', 'schema', 'engine'],
  text: CORE,
  vector: CORE,
  sync: CORE,
  transfer: CORE.filter((name) => name !== 'engine'),
  optimistic: ['document', 'protocol', 'schema', 'client'],
  undo: ['document', 'protocol', 'schema', 'client'],
  binding: ['document', 'client', 'varve', 'schema/src/public'],
  react: ['document', 'varve', 'binding'],
  vue: ['document', 'varve', 'binding'],
  inspector: ['varve', 'binding/src/public', 'schema/src/public', 'transfer/src/public', 'undo/src/public'],
  varve: ['document', 'protocol', 'schema', 'client', 'worker'],
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    ...Object.entries(MAY_IMPORT).map(([name, allowed]) =>
      forbid(
        `imports-of-${name}`,
        { path: `^packages/${name}/` },
        { path: '^packages/', pathNot: `^packages/(${[name, ...allowed].join('|')})[/.]` },
      ),
    ),
    forbid(
      'packages-by-their-names',
      { path: '^packages/([^/]+)/' },
      { path: '^packages/', pathNot: ['^packages/$1/', '/src/(index|public)\\.ts$'] },
    ),
    forbid(
      'schemas-stay-in-the-worker',
      { path: '^packages/(client|varve|inspector)/' },
      { path: '^packages/schema/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'features-only-through-their-hooks',
      { path: '^packages/engine/src/(?!features/|index\\.ts)' },
      { path: '^packages/engine/src/features/.+/' },
    ),
    forbid(
      'sync-runs-on-any-remote',
      { path: '^packages/sync/src/(run|journal|merge)/' },
      { path: '/couch/|/remote/(?!messages)' },
    ),
    forbid(
      'idb-in-one-folder',
      { path: '^packages/(?!storage/src/indexeddb/|transfer/src/adopt/)' },
      { path: '/idb/' },
    ),
    forbid('comlink-in-one-package', { path: '^packages/(?!worker/)' }, { path: '/comlink/' }),
    forbid(
      'apps-import-varve-as-users-do',
      { path: '^(apps|e2e)/', pathNot: '/storage-floor\\.worker\\.ts$' },
      { path: '^packages/', pathNot: '/src/(public|json-schema)\\.ts$' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test(-d)?\\.ts$|/test/|/testkit/|^(apps|e2e)/.*(dist|node_modules)/' },
  },
};
