/** Runs the manual's PHP with Debian's php-cli. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import '../../../src/core.js';
import { CompiledSpec } from '../../../src/engine/compiled-spec.js';
import { examplesIn } from '../../docs/pages.js';

const { code } = examplesIn('php').find(({ code }) => code.includes('function pageSpec'));

const MODEL = `
class CodeValidator
{
    public $attributes = ['code'];
    public $on = ['invited'];
    public $except = [];
    public function __construct(public $model) {}
}

class SignupForm
{
    public $password = 'tulip-secret';

    public function rules()
    {
        return [
            [['name', 'password'], 'required'],
            'short' => ['name', 'string', 'length' => [1 => 20], 'skipOnEmpty' => 0],
            ['seat', 'required', 'when' => [$this, 'isOpen'], 'whenClient' => ['name' => 'Ada']],
            ['seat', 'required', 'when' => [$this, 'isOpen']],
            ['seat', 'required', 'when' => fn () => true, 'on' => 2],
            ['seat', 'checkSeat', 'params' => ['owner' => $this]],
            ['name', 'filter', 'filter' => [$this, 'clean']],
            ['tags', 'each', 'rule' => ['string', 'isEmpty' => [$this, 'isBlank']]],
            ['tags', 'each', 'rule' => new CodeValidator($this)],
            ['name', 'string', 'message' => $this],
            new CodeValidator($this),
        ];
    }

    public function attributeLabels()
    {
        return ['name' => 'Full name', 'seat' => false, 'tags' => $this];
    }
}`;

const printed = (expression) =>
  execFileSync('php', { input: `<?php ${code}\n${MODEL}\necho ${expression};`, encoding: 'utf8' });

describe("the manual's pageSpec", () => {
  const text = printed('pageSpec(new SignupForm())');

  it("prints none of the model's properties, as json_encode alone does", () => {
    assert.doesNotMatch(text, /tulip-secret/);
    assert.match(printed('json_encode((new SignupForm())->rules())'), /tulip-secret/);
  });

  it('gives a spec whose plain rules run in the page, with its labels and scenarios', () => {
    const compiled = new CompiledSpec(text, { inBrowser: true });
    const running = compiled.rules.map(({ check }) => !!check);
    assert.deepEqual(running, [...Array(3).fill(true), ...Array(8).fill(false)]);
    assert.deepEqual(compiled.spec.labels, { name: 'Full name' });
    for (const scenario of ['invited', '2']) assert.equal(compiled.plan(scenario).scenario, scenario);
  });
});
