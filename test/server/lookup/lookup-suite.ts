/** What `kyselyLookup` must do on every database. `test/integration/databases/` runs it on real servers. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { CamelCasePlugin, CompiledQuery, Kysely, sql } from 'kysely';
import { compile } from '../../../src/core.js';
import { kyselyLookup, validateRequest } from '../../../src/server.js';
import { postForm } from '../../support/requests.js';

const cases = readFileSync(new URL('../../fixtures/conformance/lookup.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

export const UUID = '123e4567-e89b-12d3-a456-426614174000';

const ODD_TEXTS = ['x', ' ', '?', '0', '-', '😀', 'Łukasz', "a'b", '1e999', '9'.repeat(70)];

/** Written into the statement, since some drivers would convert a parameter themselves. */
const literal = (text) => `'${text.replaceAll("'", "''")}'`;

/** Filters, with the ids of the users that each leaves: ada, bob, Иван (deleted) and 007 (no email). */
const OPERATOR_FILTERS = [
  [['not', { status: 1 }], '23'],
  [['not', { deleted_at: null }], '3'],
  [['not', { email: 'ada@example.com' }], '23'],
  [['AND', { status: [1, 2] }, ['>', 'id', 1]], '34'],
  [['and', ['or', { id: 1 }, { id: 2 }], ['<=', 'status', '0']], '2'],
  [['or', [], { id: 2 }, ['not', {}], null], '2'],
  [['and'], '1234'],
  [['=', 'status', true], '14'],
  [['<>', 'status', 1], '23'],
  [['!=', 'id', 'x'], '1234'],
  [['=', 'email', null], ''],
  [['!=', 'email', null], ''],
  [['is', 'deleted_at', null], '124'],
  [['IS NOT', 'deleted_at', null], '3'],
  [['in', 'id', { 0: 1, 2: '3' }], '13'],
  [{ id: { 0: 1, 2: '3' } }, '13'],
  [['not', { id: { 1: 2 } }], '134'],
  [['in', 'id', []], ''],
  [['in', 'id', Array.from({ length: 1100 }, (_, index) => index + 3)], '34'],
  [['in', 'email', ['bob@example.org', null]], '24'],
  [['not in', 'email', ['bob@example.org', null]], '13'],
  [['not in', 'id', []], '1234'],
  [['in', ['id', 'status'], [{ id: 1, status: 1 }, { id: 2, status: 1 }, [3, 2]]], '13'],
  [['between', 'id', 2, 3], '23'],
  [['not between', 'id', 2, 3], '14'],
  [['like', 'email', 'example.com'], '13'],
  [['like', 'email', ['example', 'bob']], '2'],
  [['or like', 'email', ['ada', 'bob']], '12'],
  [['not like', 'email', ['ada', 'bob']], '3'],
  [['or like', 'email', ['a_a', '%', '\\']], ''],
  [['like', 'email', '%.org', false], '2'],
  [['like', 'email', 'a*com', { '*': '%' }], '13'],
  [['like', 'email', []], ''],
];

/** Each of `columns` is a type, a text to store in it, and other texts to compare with what an insert says. */
export function describeLookup(name, dialect, columns, more?) {
  describe(name, () => {
    let db, lookup, lastQuery;
    const passes = async (rule, v, options?, using = lookup) =>
      (await compile([['v', ...rule]], { lookup: using }).validate({ v }, options)).valid;
    const exists = (targetClass, targetAttribute, v, more?) =>
      passes(['exist', { targetClass, targetAttribute, ...more }], v);

    before(async () => {
      db = new Kysely({ dialect: await dialect(), log: ({ query }) => void (lastQuery = query) });
      lookup = kyselyLookup(db);
      for (const statement of [
        'create table `user` (id integer primary key, username varchar(40) unique, email text, status integer, deleted_at text)',
        'create table city (id integer primary key, country text, name text)',
        'create table thing (id uuid primary key, big bigint, live boolean, day date)',
        `insert into thing values ('${UUID}', 9007199254740993, false, '2024-05-01')`,
      ]) {
        await sql.raw(name === 'MariaDB' ? statement : statement.replaceAll('`', '"')).execute(db);
      }
      const tables = Object.assign({}, ...cases.map(({ tables }) => tables));
      for (const [table, rows] of Object.entries(tables)) await db.insertInto(table).values(rows).execute();
    });
    after(() => db.destroy());

    it('passes every lookup case', async () => {
      for (const { id, spec, data, errors, values } of cases) {
        const result = await compile(spec, { lookup }).validate(data);
        const codes = {};
        for (const { attribute, code } of result.issues) (codes[attribute] ??= []).push(code);
        assert.deepEqual([codes, result.values], [errors, values], id);
      }
    });

    it('finds nothing for a text that the column cannot hold', async () => {
      for (const text of ['x', '1x', '1\0', '99999999999', '9'.repeat(40), "1' or '1'='1"]) {
        assert.equal(await exists('user', 'id', text), false, text);
      }
      for (const value of [7, 'ada\0', 'ADA', true]) assert.equal(await exists('user', 'username', value), false);
      for (const [column, there, missing] of [
        ['id', UUID, 'x'],
        ['big', '9007199254740993', '9007199254740992'],
        ['live', false, true],
        ['day', '2024-05-01', 'soon'],
      ]) {
        assert.deepEqual([await exists('thing', column, there), await exists('thing', column, missing)], [true, false]);
      }
    });

    it('finds nothing for a text of megabytes', async () => {
      const long = '"'.repeat(9e6);
      for (const column of ['username', 'email']) assert.equal(await exists('user', column, long), false);
    });

    it('leaves a transaction usable', async () => {
      await db.transaction().execute(async (transaction) => {
        const rule = ['exist', { targetClass: 'user', targetAttribute: 'id' }];
        assert.equal(await passes(rule, 'x', {}, kyselyLookup(transaction)), false);
        assert.equal(await passes(rule, '1', {}, kyselyLookup(transaction)), true);
      });
    });

    it('binds the value, in a query that an index serves', async () => {
      if (name === 'PostgreSQL') await sql`set enable_seqscan = off`.execute(db);
      for (const [column, value] of Object.entries({ id: '003', username: 'ada' })) {
        await exists('user', column, value);
        assert.ok(!lastQuery.sql.includes(value));
        const explain = name === 'SQLite' ? 'explain query plan' : 'explain';
        const { rows } = await db.executeQuery({ ...lastQuery, sql: `${explain} ${lastQuery.sql}` });
        assert.match(JSON.stringify(rows), /SEARCH user|Index Cond|"type":"const"/);
      }
    });

    it('ignores the record being edited', async () => {
      const rule = ['unique', { targetClass: 'user', targetAttribute: 'username' }];
      for (const record of [{ id: 1 }, { id: '1', status: 1 }]) assert.ok(await passes(rule, 'ada', { record }));
      for (const record of [{ id: 2 }, { id: 'x' }, { id: 1, status: 0 }, { deleted_at: 'x' }, {}]) {
        assert.ok(!(await passes(rule, 'ada', { record })));
      }
    });

    it('leaves out no row of a table that lacks the record’s key', async () => {
      await sql`create table tag (label varchar(9))`.execute(db);
      await sql`insert into tag values ('red')`.execute(db);
      const rule = ['unique', { targetClass: 'tag', targetAttribute: 'label' }];
      await db.transaction().execute(async (transaction) => {
        for (const record of [{ id: 1 }, { id: 1, label: 'red' }]) {
          assert.equal(await passes(rule, 'red', { record }, kyselyLookup(transaction)), false);
          assert.equal(await passes(rule, 'blue', { record }, kyselyLookup(transaction)), true);
        }
      });
    });

    it('takes a filter in operator form', async () => {
      for (const [filter, expected] of OPERATOR_FILTERS) {
        const found = await Promise.all(
          [1, 2, 3, 4].map(async (id) => ((await exists('user', 'id', id, { filter })) ? id : '')),
        );
        assert.equal(found.join(''), expected, JSON.stringify(filter));
      }
    });

    it('follows a plugin that renames columns', async () => {
      const rule = ['unique', { targetClass: 'user', targetAttribute: 'deletedAt' }];
      const renaming = kyselyLookup(db.withPlugin(new CamelCasePlugin()));
      assert.equal(await passes(rule, '2024-05-01', {}, renaming), false);
      assert.equal(await passes(rule, '2024-05-01', { record: { deletedAt: '2024-05-01' } }, renaming), true);
    });

    for (const [index, [type, stored, texts]] of columns.entries()) {
      it(`calls a text taken just when a unique ${type} column does`, async () => {
        const table = `sample${index}`;
        await sql.raw(`create table ${table} (v ${type} unique)`).execute(db);
        const insert = (into, text) =>
          into.executeQuery(CompiledQuery.raw(`insert into ${table} values (${literal(text)})`));
        await insert(db, stored);
        for (const text of new Set([stored, ...texts, ...ODD_TEXTS])) {
          const transaction = await db.startTransaction().execute();
          try {
            const isFree = await passes(['unique', { targetClass: table }], text, {}, kyselyLookup(transaction));
            await sql`select 1`.execute(transaction);
            const isTaken = await insert(transaction, text).then(
              () => false,
              (error) => /duplicate|unique constraint/i.test(error.message),
            );
            assert.equal(isFree, !isTaken, JSON.stringify(text));
          } finally {
            await transaction.rollback().execute();
          }
        }
      });
    }

    it('lets a function or an empty list narrow the rows', async () => {
      const filter = (query) => query.innerJoin('city', 'city.id', 'user.id').where('country', '=', 'FR');
      assert.equal(await exists('user', 'id', '1', { filter }), true);
      assert.equal(await exists('user', 'id', '2', { filter }), false);
      assert.equal(await exists('user', 'id', '1', { filter: { status: [] } }), false);
      await assert.rejects(exists('user', 'id', '1', { filter() {} }), /must return the query/);
    });

    it('reads a column that is named with its table', async () => {
      const filter = (query) => query.innerJoin('city', 'city.id', 'user.id');
      assert.equal(await exists('user', 'city.country', 'FR', { filter }), true);
      assert.equal(await exists('user as u', 'u.id', '01'), true);
      const rule = ['unique', { targetClass: 'user', targetAttribute: 'username' }];
      assert.equal(await passes(rule, 'ada', { record: { 'user.id': 1 } }), true);
      assert.equal(await passes(rule, 'ada', { record: { 'city.id': 1 } }), false);
    });

    it('has a default table', async () => {
      const rule = ['unique', { targetAttribute: 'username' }];
      assert.equal(await passes(rule, 'ada', {}, kyselyLookup(db, { table: 'user' })), false);
      await assert.rejects(passes(rule, 'ada'), /targetClass/);
    });

    it('makes validateRequest reject when the database fails', async () => {
      for (const targetClass of ['missing', 'user']) {
        const schema = compile([['v', 'unique', { targetClass }]], { lookup });
        await assert.rejects(validateRequest(schema, postForm('v=1')), /no such|does(n't| not) exist/);
      }
    });

    more?.(() => db);
  });
}
