/** Runs one of the manual's `js` examples. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import ts from 'typescript';

/** Makes each `expression; // => literal` an assertion, and points the imports at the build. */
function toTestModule(code, resolve) {
  const edits = [];
  let claims = 0;
  (function visit(node) {
    if (ts.isImportDeclaration(node)) {
      edits.push([node.moduleSpecifier, JSON.stringify(resolve(node.moduleSpecifier.text))]);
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
export async function runModule(code, resolve = (name) => import.meta.resolve(name)) {
  const url = new URL(`data:text/javascript,${encodeURIComponent(toTestModule(code, resolve))}`);
  const [exitCode] = await once(new Worker(url, { execArgv: [] }), 'exit');
  assert.equal(exitCode, 0);
}
