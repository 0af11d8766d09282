import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import ts from 'typescript';
import { parseSpec } from '../../src/core.js';
import { schemaProblem } from '../support/spec-schema.js';
import { examples, examplesIn, ROOT } from './pages.js';

/** test/integration/frameworks/ runs the last four. */
const RUN = ['js', 'ts', 'json', 'jsonc', 'html', 'jsx', 'tsx', 'vue', 'svelte'];
const NOT_RUN = ['php', 'ruby', 'python', 'css', 'sh', 'bash', 'http', 'text'];

/** test/integration/, test/html/ and servers.test.ts run these, and send them requests. */
const SERVER_RECIPE =
  /^docs\/(server\.md, "(Hono|Express|Fastify)"|nextjs|sveltekit|one-html-file\.md, "(The server|Run it))|^README\.md, "The same file/;

/** Makes each `expression; // => literal` an assertion, and points the imports at the build. */
function toTestModule(code) {
  const edits = [];
  let claims = 0;
  (function visit(node) {
    if (ts.isImportDeclaration(node)) {
      edits.push([node.moduleSpecifier, JSON.stringify(import.meta.resolve(node.moduleSpecifier.text))]);
    }
    const literal = ts.isExpressionStatement(node) && /^\s*\/\/ => (.*)/.exec(code.slice(node.end))?.[1];
    if (!literal) return ts.forEachChild(node, visit);
    claims++;
    edits.push([node, `assertShown(${node.expression.getText()}, ${literal});`]);
  })(ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true));
  assert.equal(claims, code.split('// =>').length - 1, 'Each "// =>" must follow an expression.');
  const edited = edits.reduceRight(
    (text, [node, own]) => text.slice(0, node.getStart()) + own + text.slice(node.end),
    code,
  );
  return `import { deepStrictEqual as assertShown } from 'node:assert';\n${edited}`;
}

/** In a thread of its own, so that what one example registers is unknown to the next. */
async function runModule(code) {
  const url = new URL(`data:text/javascript,${encodeURIComponent(toTestModule(code))}`);
  const [exitCode] = await once(new Worker(url, { execArgv: [] }), 'exit');
  assert.equal(exitCode, 0);
}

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

  for (const { place, code } of examplesIn('js').filter(({ place }) => !SERVER_RECIPE.test(place))) {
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
