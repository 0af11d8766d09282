/** People test their forms under jsdom and happy-dom, whose files are not Node's. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { compile } from '../../../src/core.js';
import { valueOf } from '../../../src/protocol/input-names.js';
import { jpeg, segment } from '../../validators/image-samples.js';

const schema = compile([['photos', 'image', { skipOnEmpty: false, maxFiles: 2, extensions: 'jpg', minWidth: 20 }]]);

for (const [name, open] of Object.entries({ jsdom: () => new JSDOM().window, 'happy-dom': () => new Window() })) {
  test(`a file rule sees and reads the files of ${name}`, async (context) => {
    const window = open();
    globalThis.FileReader = window.FileReader;
    context.after(() => {
      delete globalThis.FileReader;
      window.close();
    });
    const fileOf = (content) => new window.File([content], 'a.jpg');
    const codes = async (photos) => (await schema.validate({ photos })).issues.map(({ code }) => code).join();

    const photo = fileOf(jpeg(30, 20, segment(0xe2, Buffer.alloc(9000))));
    assert.equal(await codes(photo), '');
    assert.equal(await codes({ a: fileOf(jpeg(10, 20)), b: [fileOf('text')] }), 'underWidth,wrongExtension');
    assert.equal(await codes([photo, photo, photo]), 'tooMany');
    assert.equal(await codes(new window.File([], '')), 'uploadRequired');
    assert.equal((await schema.validate({ photos: ['', photo] })).values.photos[0], photo);
  });
}

test("an empty file input is none, also with jsdom's File", () => {
  const { File } = new JSDOM().window;
  const chosen = new File([], 'empty.txt');
  assert.equal(valueOf([['a', new File([], '')]], true), undefined);
  assert.equal(valueOf([['a', chosen]], false), chosen);
});
