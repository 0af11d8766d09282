import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { parseSpec } from '../../src/core.js';
import { schemaProblem } from '../support/spec-schema.js';
import { examples, examplesIn, ROOT } from './pages.js';
import { runModule } from './run-module.js';

/** test/integration/frameworks/ runs the last four. */
const RUN = ['js', 'ts', 'json', 'jsonc', 'html', 'jsx', 'tsx', 'vue', 'svelte'];
const NOT_RUN = ['php', 'ruby', 'python', 'css', 'sh', 'bash', 'http', 'text'];

/** test/integration/, test/html/ and servers.test.ts run these, and send them requests. */
const SERVER_RECIPE =
  /^docs\/(server\.md, "(Hono|Express|Fastify)"|nextjs|sveltekit|one-html-file\.md, "(The server|Run it))|^README\.md, "The same file/;

/** markup.test.ts runs the example of lazy.js in a page, and test/integration/ runs that of jsdom. */
const needsDom = (code) => /from '(validated-form\/lazy|jsdom)'/.test(code);

/** The compiler's complaints about each example, as if it stood in a project that has the package. */
function typeErrors(codes) {
  const sources = new Map(codes.map((code, index) => [fileURLToPath(new URL(`example-${index}.ts`, ROOT)), code]));
  const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  const errors = [...sources.keys()].flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)));
  return ts.formatDiagnostics(errors, host);
}

describe('the examples in the manual', { concurrency: 2 }, () => {
  it('are each in a language that is run, or known not to be', () => {
    assert.deepEqual(
      examples.filter(({ language }) => ![...RUN, ...NOT_RUN].includes(language)),
      [],
    );
  });

  it('fail if they show a wrong result', async () => {
    await assert.rejects(runModule('[1 + 1]; // => [3]'), /deep-equal/);
    await assert.rejects(runModule('const sum = 1 + 1; // => 2'), /must follow an expression/);
    await assert.rejects(runModule('await new Promise(() => {}); // => 1'));
  });

  for (const { place, code } of examplesIn('js').filter(
    ({ place, code }) => !SERVER_RECIPE.test(place) && !needsDom(code),
  )) {
    it(`run: ${place}`, () => runModule(code));
  }

  for (const { place, code } of examplesIn('json', 'jsonc')) {
    it(`are valid specs: ${place}`, () => {
      assert.equal(schemaProblem(parseSpec(code)), undefined);
    });
  }

  it('compile, if they are TypeScript', () => {
    assert.equal(typeErrors(examplesIn('ts').map(({ code }) => code)), '');
  });
});
