import { testDatabase } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { exportFile, importFile, previewFile, toBlob } from 'varve/transfer';
import { describe, expect, test } from 'vitest';

const open = () =>
  testDatabase(({ v, collection, defineSchema, schemaless, autoIncrement, renameField }) => {
    const [id, text] = [v.number(), v.string()];
    const checked = (city) => {
      if (city.title === 'Atlantis') throw new Error('it has sunk');
      return city;
    };
    return defineSchema({
      loose: collection(autoIncrement(schemaless())),
      named: collection(schemaless()),
      trips: collection(v.object({ label: text, stops: v.array(v.object({ at: text })) })),
      cities: collection(v.object({ id, name: text, founded: v.optional(v.date()) }))
        .version(2, v.object({ id, title: text, founded: v.optional(v.date()) }), [
          renameField('name', 'title'),
          checked,
        ])
        .index('title', { unique: true }),
    });
  });
const file = (text) => new Blob([text]);

async function imported(source, options) {
  const { loose } = open();
  const { guesses } = await importFile(loose, typeof source === 'string' ? file(source) : source, options);
  return { rows: await loose.all().omit('id').toArray(), guesses };
}
const rowsOf = async (source, options) => (await imported(source, options)).rows;
const column = async (cells, type, header = 'x') =>
  (await rowsOf(`${header};n\n${cells.map((cell) => `${cell};1`).join('\n')}`, type && { types: { x: type } })).map(
    (row) => row[header],
  );
const TWO = [{ a: 1 }, { a: 2 }];

describe('a JSON object', () => {
  test.each([
    ['{"data":[{"a":1},{"a":2}],"page":1}'],
    ['{\n "tags": ["x]"],\n "sa\\"les": [\n{"a":1},\n{"a":2}]\n}\n'],
    ['{"name":"places","type":"FeatureCollection","features":[{"a":1},{"a":2}]}'],
    ['{"took":3,"hits":{"total":{"value":2},"hits":[{"a":1},{"a":2}]}}'],
    ['{"links":[{"rel":"next"}],"data":[{"a":1},{"a":2}]}'],
    ['{"id":5,"users":[{"a":1},{"a":2}],"posts":[{}]}', { list: 'users' }],
    ['{\n"a": 1\n}\n{\n"a": 2\n}'],
  ])('%j gives its rows', async (text, options) => {
    for (const source of [text, file(text).stream()]) expect(await rowsOf(source, options)).toEqual(TWO);
  });

  test.each([
    ['{"stops":[{"a":1}],"id":4}'],
    ['{"name":"Alps",\n"stops":[{"a":1}]}'],
    ['{"data":[{"a":1}]}', { list: false }],
    ['{"data":[{"a":1}]}', { format: 'jsonl' }],
    ['{"sizes":[1,2]}'],
  ])('%j is one document', async (text, options) => {
    const { id: _, ...document } = JSON.parse(text);
    expect(await rowsOf(text, options)).toEqual([document]);
  });

  test('is a document if others follow or the schema has its list, and an empty page has no rows', async () => {
    expect([
      (await rowsOf('{"data":[{"a":1},{"a":2}]}\n{"data":[]}')).length,
      await rowsOf('{"data":[],"page":1}'),
    ]).toEqual([2, []]);
    expect((await importFile(open().trips, file('{"label":"x","stops":[{"at":"a"},{"at":"b"}]}'))).stored).toBe(1);
  });

  test('is streamed, and a stream whose end changes the reading is refused', async () => {
    const rows = JSON.stringify(Array(4500).fill({ text: 'x'.repeat(1000) }));
    const { loose } = open();
    expect((await failure(importFile(loose, file(`{"data":${rows},"id":1}`).stream()))).details.option).toBe('list');
    expect((await importFile(loose, file(`{"data":${rows}}`).stream())).stored).toBe(4500);
  });
});

test.each([
  ['{"users":[{"a":1}],"posts":[{"a":2}]}', 'users, posts'],
  ['{"data":[{"a":1}],"page":1', 'cut off'],
  ['{"page":1,\n"data":[\n{"a":1},\n{"a":}]}', 'At line 4, item 2'],
  ['{"a":[{}]}', 'no list "b"', { list: 'b' }],
  ['{"formatName":"dexie","formatVersion":1,"data":{"tables":[{"name":"a"}]}}', 'dexie-export-import'],
  ['{"format":"varve-backup","version":1}\n{}', 'importDatabase'],
  ['{"at":{"$date":"soon"}}', 'extendedJson'],
  ['2024-01-05,Coffee,-3.50\n2024-01-06,Tea,-2.00', 'option header'],
  ['2024-01-05,Coffee,-3.50', 'option header'],
  ['1;Ann;30\n2;Bo;n/a\n3;Cy;41', 'option header'],
  ['Ann,ann@example.com\nBo,bo@example.com', 'option header'],
  ['x\n$5\n7 SEK', 'mixes $ and SEK', { types: { x: 'number' } }],
  ['x\n5 KGM', 'cannot be read', { types: { x: 'number' } }],
  ['x\n25.03.2024\n03.25.2024', 'dateOrder', { types: { x: 'date' } }],
])('%j is refused: %s', async (text, message, options) => {
  expect((await failure(imported(text, options))).message).toContain(message);
});

describe('headers', () => {
  test('a file without one takes its names from an option', async () => {
    const rows = await rowsOf('2024-01-05,Coffee,-3.50\n2024-01-06,Tea,-2.00', { header: ['day', 'what', 'amount'] });
    expect(rows).toEqual([
      { day: '2024-01-05', what: 'Coffee', amount: -3.5 },
      { day: '2024-01-06', what: 'Tea', amount: -2 },
    ]);
    expect(await rowsOf('x\n1\n2', { header: ['a'], headerLine: 1 })).toEqual(TWO);
    expect(await rowsOf('7\n1', { headerLine: 1 })).toEqual([{ 7: 1 }]);
  });

  test.each(['land,2019,2020\nDE,1.5,2', 'land,1/22/20\nDE,5', '0,1,2\n5,9,7', 'size,1,2,3\nS,4,4,9'])(
    '%j has one',
    async (text) => {
      expect(await rowsOf(text)).toHaveLength(1);
    },
  );

  test('only the dots of a path nest', async () => {
    const names = ['No. of units', 'Total (incl.VAT)', 'P.O.Box', 'PM2.5'];
    expect(await rowsOf(`${names},address.city\n1,1,1,1,Ulm`, { types: { 'No. of units': 'string' } })).toEqual([
      { ...Object.fromEntries(names.map((name) => [name, 1])), 'No. of units': '1', address: { city: 'Ulm' } },
    ]);
  });

  test('a repeated one is numbered, and each can be mapped', async () => {
    const text = 'Amount,Currency,Tax,Currency\n5,EUR,1,SEK';
    expect(await rowsOf(text)).toEqual([{ Amount: 5, Currency: 'EUR', Tax: 1, 'Currency 2': 'SEK' }]);
    for (const second of ['Currency 2', '#4'])
      expect(await rowsOf(text, { columns: { Currency: 'a', [second]: 'b' } })).toEqual([
        { Amount: 5, a: 'EUR', Tax: 1, b: 'SEK' },
      ]);
    expect(await rowsOf(text, { columns: { Currency: null } })).toEqual([{ Amount: 5, Tax: 1 }]);
  });
});

describe('cells', () => {
  const day = (text) => new Date(`2024-${text}`);
  test.each([
    [['03.04.2024', '03.25.2024'], 'date', [day('03-04'), day('03-25')]],
    [['03.04.2024', '5. 1. 2024.'], 'date', [day('04-03'), day('01-05')]],
    [['2024.01.05.', '2024. 1. 5. 10:30', '2024年1月5日'], 'date', [day('01-05'), day('01-05T10:30Z'), day('01-05')]],
    [
      ['$(7.25)', '($7.25)', '-$7.25', '$-7.25', '7.25 USD', '7.25'],
      'number',
      [-7.25, -7.25, -7.25, -7.25, 7.25, 7.25],
    ],
    [['7.25 SEK', 'SEK -1 000.5', '3 kr'], 'number', [7.25, -1000.5, 3]],
    [['192.168.100.200'], undefined, ['192.168.100.200']],
    [['1.200.100.100', '1.234,5'], undefined, [1_200_100_100, 1234.5]],
    [['1.9', '1.10'], undefined, ['1.9', '1.10']],
    [['1.0', '1.25', '-0.50'], undefined, [1, 1.25, -0.5]],
    [['1', 'n/a', '2.5'], undefined, [1, undefined, 2.5]],
    [['1', 'NaN', '-inf'], undefined, [1, Number.NaN, -Infinity]],
    [['Nan', 'Inf'], undefined, ['Nan', 'Inf']],
    [['NA', 'DE'], undefined, ['NA', 'DE']],
    [['NA', '-'], undefined, ['NA', '-']],
  ])('%j as %s', async (cells, type, values) => expect(await column(cells, type)).toEqual(values));

  test('amounts that stay text are reported', async () => {
    const { guesses } = await imported('a,b,zip\n1,$5,00501\n2,(3),10001\n#DIV/0!,4,10002');
    expect(guesses.map(({ column, message }) => [column, message.split('because of ')[1]])).toEqual([
      ['a', '"#DIV/0!".'],
      ['b', '"$5".'],
    ]);
  });

  test('a header settles versions and amounts, and otherwise the result says that it guessed', async () => {
    expect([
      await column(['1.0', '2.1'], undefined, 'appVersion'),
      await column(['1.5', '2.50'], undefined, 'price'),
    ]).toEqual([
      ['1.0', '2.1'],
      [1.5, 2.5],
    ]);
    const { rows, guesses } = await imported('x,price\n1.10,1.10\n1.11,2.00');
    expect([rows[0].x, guesses]).toEqual([
      1.1,
      [{ column: 'x', option: 'types', message: expect.stringContaining('1.10') }],
    ]);
  });
});

test("mongoexport's values are read, and Varve's own export of such objects is not", async () => {
  const db = open();
  const oid = '5f1d7f3e9b1e8b0017a1b2c3';
  const row = {
    _id: { $oid: oid },
    at: { $date: '2024-01-05T00:00:00Z' },
    old: [{ $date: { $numberLong: '-1' } }],
    n: { $numberLong: '7' },
    big: { $numberLong: '9007199254740993' },
  };
  await importFile(db.named, file(JSON.stringify(row)));
  expect(await db.named.get(oid)).toEqual({
    id: oid,
    _id: oid,
    at: new Date('2024-01-05'),
    old: [new Date(-1)],
    n: 7,
    big: 9007199254740993n,
  });
  await importFile(db.loose, file(JSON.stringify(row)), { extendedJson: false });
  expect(await rowsOf(exportFile(db.loose))).toEqual([row]);
});

test('the result tells new, replaced and repeated rows apart, across batches', async () => {
  const { loose } = open();
  await loose.putMany([{ id: 1 }, { id: 2 }]);
  const filler = Array.from({ length: 600 }, (_, at) => `${10 + at},${'x'.repeat(1000)}`);
  const result = await importFile(loose, file(['id,t', '1,a', '3,a', '3,b', ...filler, '1,b', '3,c'].join('\n')), {
    mode: 'put',
  });
  expect(result).toMatchObject({ stored: 602, inserted: 601, replaced: 1, repeated: 3 });
  expect(await loose.getMany([1, 3])).toEqual([
    { id: 1, t: 'b' },
    { id: 3, t: 'c' },
  ]);
});

test('a file from before an upgrade is upgraded, and its bad rows are named', async () => {
  const { cities } = open();
  const old = file('id,name,founded\n5,Ulm,0854-07-22\n,Jena,\n6,Atlantis,\n7,Ulm,');
  expect((await failure(importFile(cities, old))).message).toContain('pass version: 1');
  const missing = async (version) => (await previewFile(cities, old, { version })).missingFields;
  expect([await missing(2), await missing(1)]).toEqual([['title'], []]);
  expect((await failure(importFile(cities, old, { version: 3 }))).details.option).toBe('version');
  const { errors } = await importFile(cities, old, { version: 1, badRows: 'skip' });
  expect(errors.map(({ code, details }) => [code, details.line])).toEqual([
    ['invalid-document', 4],
    ['duplicate-key', 5],
  ]);
  expect(await cities.all().toArray()).toEqual([
    { id: 5, title: 'Ulm', founded: new Date('0854-07-22') },
    { id: 8, title: 'Jena' },
  ]);
});

test('a preview says what was detected, and stores nothing', async () => {
  const { cities, loose } = open();
  const bytes = Uint8Array.from('Report\n\nTitle;Founded;Mayor\nKöln;01.02.1950;x\nUlm;never;y\nJena;;z', (char) =>
    char.charCodeAt(0),
  );
  expect(await previewFile(cities, file(bytes), { rows: 2 })).toMatchObject({
    ...{ format: 'csv', encoding: 'windows-1252', delimiter: ';', headerLine: 3, hasIds: false },
    columns: [
      { header: 'Title', field: 'title', type: 'string' },
      { field: 'founded', type: 'Date' },
      { header: 'Mayor', field: undefined },
    ],
    rows: [{ title: 'Köln', founded: new Date('1950-02-01') }],
    errors: [{ details: { line: 5, column: 'Founded' } }],
  });
  expect(await previewFile(loose, file('{"data":[{"id":1,"a":null},{"id":2,"a":"x"}]}'))).toMatchObject({
    ...{ format: 'json', list: 'data', hasIds: true },
    columns: [
      { field: 'id', type: 'number' },
      { field: 'a', type: 'null | string' },
    ],
  });
  expect([await cities.count(), await loose.count()]).toEqual([0, 0]);
});

test.each(['Title,Mayor\nUlm,x', '[{"title":"Ulm","Mayor":"x"}]'])(
  'a preview says when the import would refuse a column of %j',
  async (text) => {
    const { cities } = open();
    const { refusal } = await previewFile(cities, file(text));
    expect(refusal.message).toContain('no field for "Mayor"');
    await expect(importFile(cities, file(text))).rejects.toThrow(refusal.message);
    for (const options of [{ unknownColumns: 'ignore' }, { columns: { Mayor: null } }]) {
      expect((await previewFile(cities, file(text), options)).refusal).toBeUndefined();
      expect((await importFile(open().cities, file(text), options)).stored).toBe(1);
    }
  },
);

test('a preview names the rows that the schema would refuse, and knows of defaults', async () => {
  const { bills } = testDatabase(({ v, collection, defineSchema }) =>
    defineSchema({
      bills: collection(v.object({ amount: v.pipe(v.number(), v.minValue(0)), kind: v.optional(v.string(), 'other') })),
    }),
  );
  const csv = file('Amount\n5\n-1\nfive\n7');
  const { errors, missingFields } = await previewFile(bills, csv);
  const placesOf = (found) => found.map(({ details }) => [details.line, details.column]);
  expect([placesOf(errors), missingFields]).toEqual([
    [
      [3, 'Amount'],
      [4, 'Amount'],
    ],
    [],
  ]);
  expect(placesOf((await importFile(bills, csv, { badRows: 'skip' })).errors)).toEqual(placesOf(errors));

  const old = await previewFile(open().cities, file('id,name\n5,Ulm\n6,Atlantis'), { version: 1 });
  expect(old.errors.map(({ message }) => message)).toEqual([expect.stringMatching(/line 3.*it has sunk/)]);
});

test('toBlob gives an export, or its own error', async () => {
  const { loose } = open();
  await loose.put({ id: 1 });
  expect(await (await toBlob(exportFile(loose, { format: 'jsonl' }))).text()).toBe('{"id":1}\n');
  await loose.put({ id: 2, bytes: new Uint8Array(1) });
  expect((await failure(toBlob(exportFile(loose)))).details.path).toBe('bytes');
});
