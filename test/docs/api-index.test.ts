import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { ROOT, tokensOf } from './pages.js';

const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const { exports: entryPoints, customElements } = JSON.parse(read('package.json'));

const codeIn = (cell) => cell.tokens.filter(({ type }) => type === 'codespan').map(({ text }) => text);

/** Each row of the index, with the heading above it and the title of its table's first column. */
const rows = [];
let heading;
for (const token of tokensOf(new URL('docs/api.md', ROOT))) {
  if (token.type === 'heading') heading = token.text.replaceAll('`', '');
  if (token.type !== 'table') continue;
  for (const [first, second] of token.rows) {
    rows.push({ heading, column: token.header[0].text, text: first.text, names: codeIn(first), description: second });
  }
}

const rowsUnder = (heading, column?) =>
  rows.filter((row) => row.heading === heading && (!column || row.column === column));

/** A row may stand for another entry point's names, as "All of `validated-form/core`" does. */
const listedUnder = (heading, column?) =>
  rowsUnder(heading, column).flatMap(({ text, names }) => {
    if (text.startsWith('All of')) return listedUnder(names[0]);
    return text.startsWith('The types of') ? listedUnder(names[0], 'Type') : names;
  });

const assertSameNames = (listed, real) => assert.deepEqual([...listed].sort(), [...new Set(real)].sort());

const nameOf = (entryPoint) => `validated-form${entryPoint.slice(1)}`;
const isFile = (entryPoint) => entryPoint.startsWith('./dist/');
const importable = Object.keys(entryPoints).filter((entryPoint) => !isFile(entryPoint));
const modules = importable.filter((entryPoint) => /^[^*]+\.js$/.test(entryPoints[entryPoint]));

const declarationsOf = (entryPoint) => fileURLToPath(new URL(entryPoints[entryPoint].replace(/js$/, 'd.ts'), ROOT));
const program = ts.createProgram(modules.map(declarationsOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

const exportsOf = (entryPoint) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(entryPoint))));

/** All that the source has of a kind of name. */
function namesInSource(pattern) {
  const files = readdirSync(new URL('src', ROOT), { recursive: true, encoding: 'utf8' });
  return files.filter((file) => /\.(ts|css)$/.test(file)).flatMap((file) => read(`src/${file}`).match(pattern) ?? []);
}

describe('the API index', () => {
  it('links each row to a description', () => {
    const unlinked = rows.filter(({ description }) => !description.tokens.some(({ type }) => type === 'link'));
    assert.deepEqual(
      unlinked.map(({ text }) => text),
      [],
    );
  });

  it('has each entry point', () => {
    const withSection = new Set(rows.map((row) => row.heading).filter((text) => text.startsWith('validated-form')));
    assertSameNames([...withSection, ...listedUnder('Other entry points')], importable.map(nameOf));
  });

  for (const entryPoint of modules) {
    it(`has the exports of ${nameOf(entryPoint)}, types included`, () => {
      assertSameNames(
        listedUnder(nameOf(entryPoint)),
        exportsOf(entryPoint).map(({ name }) => name),
      );
    });
  }

  it('has the files that a page or a tool loads', () => {
    const files = [...Object.keys(entryPoints).filter(isFile), entryPoints['./spec.schema.json']];
    assertSameNames(listedUnder('Files'), [...files.map((file) => file.slice(2)), customElements]);
  });

  const tags = JSON.parse(read(customElements)).modules[0].declarations;

  it('has each tag', () => {
    const withSection = new Set(rows.map((row) => row.heading).filter((text) => text.startsWith('<')));
    assertSameNames(
      withSection,
      tags.map(({ tagName }) => `<${tagName}>`),
    );
  });

  for (const { tagName, attributes, members } of tags) {
    it(`has the HTML attributes, properties and methods of <${tagName}>`, () => {
      const attributeNames = attributes.map(({ name }) => name.replace(/^message-.+/, 'message-…'));
      const others = members.filter(({ name, attribute = name }) => !attributeNames.includes(attribute));
      assertSameNames(listedUnder(`<${tagName}>`, 'HTML attribute'), attributeNames);
      assertSameNames(
        listedUnder(`<${tagName}>`, 'Property or method'),
        others.map(({ kind, name }) => (kind === 'method' ? `${name}()` : name)),
      );
    });
  }

  it('has each event', () => {
    const eventMap = exportsOf('./elements').find(({ name }) => name === 'ValidationEventMap');
    const events = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(eventMap)).getProperties();
    assertSameNames(
      listedUnder('Events'),
      events.map(({ name }) => name),
    );
  });

  it('has each data attribute', () => {
    assertSameNames(listedUnder('Data attributes'), namesInSource(/(?<![\w-])data(-[a-z]+)+/g));
  });

  it('has each CSS custom property', () => {
    assertSameNames(listedUnder('CSS custom properties'), namesInSource(/--validated(-[a-z]+)+/g));
  });
});
