import { after } from 'node:test';
import { MysqlDialect } from 'kysely';
import mysql from 'mysql2';
import { describeLookup, UUID } from '../../server/lookup/lookup-suite.js';
import { startMariaDb } from './servers.js';

let server;
after(() => server?.stop());

async function dialect() {
  server = await startMariaDb();
  const connection = mysql.createConnection(server.settings).promise();
  // The shared cases tell case and trailing spaces apart, as the other databases do.
  await connection.query('create database test collate utf8mb4_nopad_bin');
  await connection.end();
  return new MysqlDialect({ pool: mysql.createPool({ ...server.settings, database: 'test' }) });
}

const NUMBERS = ['07', '+7', ' 7 ', '7.', '7.0', '7.004', '7.005', '7.4', '6.5', '70e-1', '7x', '7 x', '0x7', '-7'];
const MOMENTS = [
  ...['2024-02-29T10:30', '2024-2-29 10:30:0.4', '2024/02/29 10.30', '20240229103000', '2024-02-29', '24-02-29 10:30'],
  ...['2024-02-29T10:30:00Z', '2024-02-29 10:30+01:00', '2024-02-29 10:30 x', '2023-02-29', '2024-02-29 25:00'],
];

describeLookup('MariaDB', dialect, [
  ...['tinyint', 'int', 'bigint unsigned', 'int(4) zerofill', 'decimal(8,2)', 'float', 'double', 'double(8,2)'].map(
    (type) => [type, '7', NUMBERS],
  ),
  ['int', '0', ['0.4', '-0']],
  ['bigint', '9007199254740993', ['9007199254740992', '09007199254740993']],
  ['float', '0.1', ['.10', '0.100000001']],
  ['year', '2024', ['24', '02024', '2024.0', '2024x']],
  ...['date', 'datetime', 'datetime(3)', 'timestamp'].map((type) => [type, '2024-02-29 10:30:00', MOMENTS]),
  ['time', '10:30:00', ['10:30', '103000', '10:30:00.4', '10:30 pm']],
  ['uuid', UUID, [UUID.toUpperCase(), UUID.replaceAll('-', ''), `${UUID}0`]],
  ['inet6', '::1', ['0:0:0:0:0:0:0:1', '::g']],
  ...['utf8mb4', 'utf8mb3', 'latin1', 'utf16', 'latin1 collate latin1_bin'].map((set) => [
    `varchar(9) character set ${set}`,
    'Köln',
    ['KÖLN', 'Koln', 'Köln ', 'Köln😀'],
  ]),
  ...['utf8mb3', 'latin1', 'ascii'].map((set) => [`varchar(9) character set ${set}`, '?', ['Ł', 'é']]),
  ['char(5) character set latin1', 'ab', ['AB ', 'abc']],
  ["enum('a', 'b') character set latin1", 'a', ['A', 'b', 'c']],
  ['binary(3)', 'ab', ['abc', 'AB']],
  ['binary(2)', 'ab', ['abc']],
  ['varbinary(9)', 'Łb', ['Łb ', 'łb']],
]);
