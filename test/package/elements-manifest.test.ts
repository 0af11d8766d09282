import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { ValidatedField } from '../../src/elements/validated-field.js';
import { ValidatedForm } from '../../src/elements/validated-form.js';
import { ValidatedSummary } from '../../src/elements/validated-summary.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const manifest = JSON.parse(read(JSON.parse(read('package.json')).customElements));
const declarations = manifest.modules.flatMap((module) => module.declarations);
const [form, field, summary] = declarations;
const namesOf = (items) => items.map(({ name }) => name).sort();

describe('the Custom Elements Manifest', () => {
  it('describes the tags and nothing else', () => {
    assert.deepEqual(
      declarations.map(({ tagName }) => tagName),
      [
        'validated-form',
        'validated-field',
        'validated-summary',
        'validated-section',
        'validated-counter',
        'validated-rows',
        'validated-steps',
      ],
    );
  });

  it('has every attribute, the shared ones too', () => {
    assert.deepEqual(namesOf(form.attributes), [...ValidatedForm.observedAttributes, 'rules'].sort());
    assert.deepEqual(namesOf(field.attributes), ValidatedField.observedAttributes.sort());
    assert.deepEqual(namesOf(summary.attributes), ValidatedSummary.observedAttributes.sort());
  });

  it('has only the public members', () => {
    const others = declarations.map(({ members }) => namesOf(members.filter(({ attribute }) => !attribute)));
    assert.deepEqual(others, [
      'errors field fields form formatMessage ready reset rules setErrors test validate values warnings'.split(' '),
      ...declarations.slice(1).map(() => []),
    ]);
  });

  it('has every event', () => {
    const typed = read('src/page/events.ts').match(/[\w-]+(?=': CustomEvent)/g);
    assert.deepEqual(namesOf(declarations.flatMap(({ events = [] }) => events)), typed.sort());
  });

  it('says what each thing is for', () => {
    const items = declarations.flatMap((tag) => [tag, ...tag.attributes, ...tag.members, ...(tag.events ?? [])]);
    assert.deepEqual(namesOf(items.filter(({ description }) => !description)), []);
  });
});
