import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile, register } from '../../src/core.js';
import { formMessage } from '../../src/form/messages.js';
import de from '../../src/locales/de.js';
import { postalCode } from '../../src/validators/postal-code.js';
import stored from './stored-catalogue-2.js';

register({ locales: { de: stored }, validators: { postalCode } });

const messagesFor = (validator, options, x) =>
  compile([['x', validator, options]]).validateSync({ x }, { locale: 'de' }).errors.x;

const namesIn = (template) => [...template.matchAll(/\{(\w+)[,}]/g)].map(([, name]) => name).sort();

describe('a catalogue that was stored from the second release', () => {
  it('has only keys and placeholders that are still in use', () => {
    for (const [key, template] of Object.entries(stored)) {
      assert.ok(key in de, key);
      assert.deepEqual(namesIn(template), namesIn(de[key]), key);
    }
  });

  it('leaves the keys that it lacks to English, with English numbers', () => {
    assert.deepEqual(messagesFor('words', { min: 1000 }, 'a'), ['X must have at least 1,000 words.']);
    assert.deepEqual(messagesFor('sum', { equals: 1000 }, '0.5'), ['The total of X must be 1,000. It is 0.5.']);
    assert.equal(
      formMessage('fileTooLarge', { label: '', locale: 'de' }, { file: 'a.txt' }),
      '"a.txt" is too large to send. Choose a smaller file.',
    );
  });

  it('gives its general wording where it lacks a special one', () => {
    assert.deepEqual(messagesFor('postalCode', { country: 'DE' }, '1'), [
      '„X“ passt nicht zum Land (Deutschland). Bitte prüfen Sie, ob ein Zeichen fehlt oder falsch ist.',
    ]);
    assert.deepEqual(messagesFor('time', { format: 'HH:mm', min: '22:00', max: '06:00' }, '12:00'), [
      'Bitte geben Sie für „X“ frühestens 22:00 an.',
    ]);
  });
});
