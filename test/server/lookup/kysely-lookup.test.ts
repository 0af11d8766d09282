import { SqliteDialect } from 'kysely';
import Database from 'libsql';
import { describeLookup } from './lookup-suite.js';

describeLookup('SQLite', () => new SqliteDialect({ database: new Database(':memory:') }), [
  ['int', '7', ['07', '+7', ' 7 ', '7.0', '7.4', '7e0', '7x']],
  ['real', '5', ['5.0', '05', '5.1']],
  ['numeric(8,2)', '5.00', ['5', '5.004']],
  ['text', '7', ['07', '7.0', '7 ']],
  ['text collate nocase', 'ada', ['ADA']],
  ['blob', '7', ['07']],
]);
