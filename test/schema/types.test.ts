import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = `
  import { type } from 'arktype';
  import * as v from 'valibot';
  import { z } from 'zod';
  import { compile } from 'validated-form/core';
  import { fromStandardSchema } from 'validated-form/schema';
  import { typeOf } from '../package/types/expect.js';

  const zod = z.object({ age: z.string().transform(Number) });
  const valibot = v.object({ age: v.pipe(v.string(), v.transform(Number)) });
  const ark = type({ age: 'string.numeric.parse' });
  typeOf(compile(fromStandardSchema(zod)).validateSync({}).values).is<{ age: number }>(true);
  typeOf(compile(fromStandardSchema(valibot)).validateSync({}).values).is<{ age: number }>(true);
  typeOf(compile(fromStandardSchema(ark)).validateSync({}).values).is<{ age: number }>(true);`;

it('types `values` as the output of a Zod, Valibot or ArkType schema', () => {
  const path = fileURLToPath(new URL('example.ts', import.meta.url));
  const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === path ? SOURCE : ts.sys.readFile(file));
  const program = ts.createProgram([path], options, host);
  assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(path)), host), '');
});
