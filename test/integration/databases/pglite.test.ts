import { PGlite } from '@electric-sql/pglite';
import { PostgresDialect } from 'kysely';
import { describeLookup, UUID } from '../../server/lookup/lookup-suite.js';

function pglite() {
  const database = new PGlite();
  const client = {
    query: async (text, parameters) => ({ rows: (await database.query(text, parameters)).rows, command: 'SELECT' }),
    release() {},
  };
  return new PostgresDialect({ pool: { connect: async () => client, end: () => database.close() } });
}

describeLookup('PostgreSQL', pglite, [
  ['integer', '7', ['07', '+7', ' 7 ', '7.0']],
  ['uuid', UUID, [UUID.toUpperCase()]],
  ['timestamp', '2024-02-29 10:30:00', ['2024-02-29T10:30', '2023-02-29T10:30']],
  ['numeric(8,2)', '5.00', ['5', '5.004', '5.005']],
]);
