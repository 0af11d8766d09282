import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { compile } from '../../../src/core.js';
import { kyselyLookup } from '../../../src/server.js';
import { describeLookup, UUID } from '../../server/lookup/lookup-suite.js';
import { startPostgres } from './servers.js';

let server;
after(() => server?.stop());

async function dialect() {
  server = await startPostgres();
  const pool = new pg.Pool({ ...server.settings, options: '-c enable_seqscan=off -c timezone=UTC' });
  await pool.query(`
    create extension citext;
    create type "Mood" as enum ('happy', 'sad');
    create domain price as numeric(8,2) check (value > 0);
    create domain fee as price`);
  return new PostgresDialect({ pool });
}

const INTEGERS = ['07', '+7', ' 7 ', '7.0', '7x', '70000', '2147483648', '9223372036854775808'];

const COLUMNS = [
  ...['smallint', 'integer', 'bigint'].map((type) => [type, '7', INTEGERS]),
  ...['numeric(8,2)', 'numeric', 'fee', 'money'].map((type) => [
    type,
    '5.00',
    ['5', '5.004', '5.005', '5e0', '-5', 'NaN'],
  ]),
  ...['real', 'double precision'].map((type) => [type, '0.1', ['.10', '1e-1', '0.100000001', '1e-999']]),
  ['uuid', UUID, [UUID.toUpperCase(), UUID.replaceAll('-', ''), `{${UUID}}`, `${UUID}0`]],
  ['boolean', 'true', ['1', 'on', 'YES', ' t', '2']],
  ...['timestamp', 'timestamp(0)', 'timestamptz', 'date'].map((type) => [
    type,
    '2024-02-29 10:30:00',
    [
      '2024-02-29T10:30',
      '2024-02-29T10:30:00.4Z',
      '2024-02-29T11:30+01:00',
      '2024-2-29',
      '2023-02-29',
      '2024-02-29 10:30 Mars/Base',
    ],
  ]),
  ['time', '10:30:00', ['10:30', '10:30 AM', '25:00']],
  ['interval', '1 day', ['24 hours', 'P1D']],
  ...['varchar(3)', 'char(3)', 'char(5)', 'text', 'citext'].map((type) => [
    type,
    'a😀c',
    ['A😀C', 'a😀c  ', 'a😀cd', 'a😀c d'],
  ]),
  ['"Mood"', 'happy', ['Happy', 'sad']],
  ['inet', '::1', ['0:0:0:0:0:0:0:1', '::1/128', '::g']],
  ['macaddr', '08:00:2b:01:02:03', ['08-00-2B-01-02-03']],
  ['jsonb', '{"a": 1}', ['{"a":1.0}', '{', '['.repeat(100_000)]],
  ['integer[]', '{1,2}', ['{ 01, 2 }', '{1,x}']],
  ['bit(3)', '101', ['1011', '10']],
  ['bytea', 'ab', ['\\x6162', '\\xz']],
  ['tsvector', 'a b', ['b a', "'"]],
];

const exists = async (db, targetClass, targetAttribute, v) =>
  (await compile([['v', 'exist', { targetClass, targetAttribute }]], { lookup: kyselyLookup(db) }).validate({ v }))
    .valid;

describeLookup('PostgreSQL', dialect, COLUMNS, (database) => {
  it('keeps the writes that a transaction makes while texts are tried', async () => {
    await sql`create table note (id integer)`.execute(database());
    const schema = compile([['days.*', 'exist', { targetClass: 'thing', targetAttribute: 'day' }]], {
      lookup: (query) => lookup(query),
    });
    const transaction = await database().startTransaction().execute();
    const lookup = kyselyLookup(transaction);
    const days = Array.from({ length: 40 }, (_, index) => `2024-5-${index}`);
    const validation = schema.validate({ days });
    for (const id of days.keys()) await transaction.insertInto('note').values({ id }).execute();
    const { issues } = await validation;
    await transaction.commit().execute();
    assert.equal(issues.length, 39);
    assert.equal((await database().selectFrom('note').selectAll().execute()).length, 40);
  });

  it('leaves usable a transaction that was begun in SQL', () =>
    database()
      .connection()
      .execute(async (connection) => {
        await sql`begin`.execute(connection);
        assert.equal(await exists(connection, 'thing', 'day', 'soon'), false);
        assert.equal(await exists(connection, 'thing', 'day', '2024-5-1'), true);
        await sql`commit`.execute(connection);
      }));

  it('reads views, other schemas, and types with no equality', async () => {
    await sql`create schema "Shop"; create view "Shop"."A view" as select 7 as "the ""id""", '[1]'::json as data`.execute(
      database(),
    );
    assert.equal(await exists(database(), 'Shop.A view', 'the "id"', '07'), true);
    assert.equal(await exists(database().withSchema('Shop'), 'A view', 'data', '[1]'), true);
    assert.equal(await exists(database().withSchema('Shop'), 'A view', 'data', '['), false);
  });

  it('finds no character that the database’s encoding lacks', async (context) => {
    await sql`create database western encoding 'LATIN1' template template0`.execute(database());
    const pool = new pg.Pool({ ...server.settings, database: 'western', options: '-c client_encoding=UTF8' });
    const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
    context.after(() => db.destroy());
    await sql`create table city as select 'Köln'::text as name`.execute(db);
    assert.equal(await exists(db, 'city', 'name', 'Łódź'), false);
    assert.equal(await exists(db, 'city', 'name', 'Köln'), true);
  });

  it('throws in a transaction that has failed', () =>
    assert.rejects(
      database()
        .transaction()
        .execute(async (transaction) => {
          await sql`select 1 / 0`.execute(transaction).catch(() => {});
          await exists(transaction, 'thing', 'day', 'soon');
        }),
      /aborted/,
    ));
});
