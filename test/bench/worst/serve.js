/** `serve.js case file`: answers one request, whose body is in the file, and prints what that cost. */
import { createReadStream } from 'node:fs';
import { compile } from '../../../dist/core.js';
import { errorResponse, validateRequest } from '../../../dist/server.js';
import { phone } from '../../../dist/validators/phone.js';
import { postalCode } from '../../../dist/validators/postal-code.js';
import { CASES, FORM } from './cases.js';

const [index, file] = process.argv.slice(2);
const { rules, type = FORM, headers } = CASES[index];
// Like a database driver, the lookup copies what it is asked about.
const schema = compile(rules, {
  validators: { phone, postalCode },
  lookup: async ({ where }) => !JSON.stringify(where),
});
const request = new Request('http://127.0.0.1/', {
  method: 'POST',
  headers: { 'Content-Type': type, ...headers },
  body: createReadStream(file),
  duplex: 'half',
});

const before = process.cpuUsage();
const result = await validateRequest(schema, request);
const response = result.response ?? (result.valid ? new Response() : errorResponse(result));
const reply = (await response.arrayBuffer()).byteLength;
const { user, system } = process.cpuUsage(before);

const memory = process.resourceUsage().maxRSS * 1024;
console.log(JSON.stringify({ status: response.status, ms: (user + system) / 1000, memory, reply }));
