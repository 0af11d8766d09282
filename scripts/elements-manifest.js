/** Writes dist/custom-elements.json, the Custom Elements Manifest, from the elements' source. */
import { create, ts } from '@custom-elements-manifest/analyzer';
import { readFileSync, writeFileSync } from 'node:fs';

const TAGS = [
  'validated-form',
  'validated-field',
  'validated-summary',
  'validated-section',
  'validated-counter',
  'validated-rows',
  'validated-steps',
];
const ENTRY = 'dist/index.js';

/** The analyzer also lists Lit's callbacks, and what a constructor assigns to any object. Most have no description. */
const isPublic = ({ name, description, privacy = 'public' }) =>
  description && privacy === 'public' && name !== 'requestUpdate';

function parse(path) {
  const text = readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** A tool that reads the manifest cannot look up a name of ours, so `Switch` is spelt out. */
const SWITCH = parse('src/page/settings.ts')
  .statements.find((statement) => statement.name?.text === 'Switch')
  .type.getText();

async function describe(tag) {
  const { modules } = create({ modules: [parse(`src/elements/${tag}.ts`)] });
  const declaration = modules[0].declarations.find(({ tagName }) => tagName === tag);
  const members = declaration.members.filter(isPublic);
  for (const { type } of members) if (type?.text.startsWith('Switch')) type.text = SWITCH;

  // The class itself knows its attributes, also those spread from a shared table, which the analyzer cannot follow.
  const { properties, observedAttributes } = (await import(`../dist/elements/${tag}.js`))[declaration.name];
  const attributes = declaration.attributes ?? [];
  for (const [fieldName, { attribute = fieldName }] of Object.entries(properties)) {
    if (!attribute) continue;
    const member = Object.assign(
      members.find(({ name }) => name === fieldName),
      { attribute },
    );
    attributes.push({ name: attribute, fieldName, type: member.type, description: member.description });
  }
  for (const name of observedAttributes.filter((attribute) => attribute.startsWith('message-'))) {
    attributes.push({ name, type: { text: 'string' }, description: "Replaces the text of this validator's errors." });
  }
  const events = declaration.events?.map((event) => ({
    ...event,
    type: { text: `ValidationEventMap['${event.name}']` },
  }));
  // Lit's class comes through a file of ours, which is not in the manifest.
  if (declaration.superclass?.name === 'ReactiveElement') {
    declaration.superclass = { name: 'ReactiveElement', package: '@lit/reactive-element' };
  }
  return { ...declaration, members, attributes, events };
}

const declarations = await Promise.all(TAGS.map(describe));
const exports = declarations.map(({ name, tagName }) => ({
  kind: 'custom-element-definition',
  name: tagName,
  declaration: { name, module: ENTRY },
}));
const manifest = {
  schemaVersion: '1.0.0',
  modules: [{ kind: 'javascript-module', path: ENTRY, declarations, exports }],
};

writeFileSync(new URL('../dist/custom-elements.json', import.meta.url), JSON.stringify(manifest, null, 2));
