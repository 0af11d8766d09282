import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/core.js';
import { bytes, SAMPLES } from './image-samples.js';

const schemaOf = (options, validator = 'file') => compile([['v', validator, options]]);
const fileOf = (name, content, type = '') => new File([bytes(content)], name, { type });
const codes = async (value, options, validator = 'file') =>
  (await schemaOf(options, validator).validate({ v: value })).issues.map(({ code }) => code).join();

const ZIP = 'PK\x03\x04\0\0';
const BYTES = 'application/octet-stream';
const MP4 = '\0\0\0\x18ftypmp42\0\0\0\0';
const OLE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0';
const XLSM = 'application/vnd.ms-excel.sheet.macroEnabled.12';
const APK = 'application/vnd.android.package-archive';
const UNKNOWN = '\0\0\x01\x02\x03\x04';

for (const [what, name, content, type, fits, declared] of [
  ['semicolons in a code page', 'a.csv', 'K\xe4se;3\r\n', 'text/csv', true],
  ['UTF-16', 'a.csv', Buffer.from('\ufeff名,b', 'utf16le'), 'text/csv', true],
  ['big-endian UTF-16 without a mark', 'a.txt', Buffer.from('ab', 'utf16le').swap16(), 'text/plain', true],
  ['text that starts like a bitmap', 'a.csv', 'BMW,320i,2019,blue,petrol', 'text/csv', true],
  ['JSON', 'a.json', '{}', 'application/json', true],
  ['XML', 'a.xml', '<a/>', 'application/xml', true],
  ['text', 'a.constructor', 'hello', 'text/plain', true],
  ['text', 'a.svg', '<html><svg></svg></html>', 'text/plain', false],
  ['text', 'a.docx', 'hello', 'text/plain', false],
  ['text', 'a.mp3', 'hello', 'text/plain', false],
  ['SVG', 'a.svg', '\xef\xbb\xbf<?xml ?>\n<!-- > --><!DOCTYPE svg [<!ENTITY a "b">]><svg>', 'image/svg+xml', true],
  ['SVG after a long comment', 'a.svg', `<!--${'x'.repeat(9000)}--><svg/>`, 'image/svg+xml', true],
  ['SVG', 'a.txt', '<svg/>', 'image/svg+xml', false],
  ['ZIP', 'a.odt', ZIP, 'application/vnd.oasis.opendocument.text', true],
  ['ZIP', 'a.kmz', ZIP, 'application/zip', true],
  ['AVIF', 'a.avif', SAMPLES.avif(1, 1), 'image/avif', true],
  ['HEIC', 'a.jpg', SAMPLES.heic(1, 1), 'image/heic', false],
  ['unknown content', 'a.mp4', UNKNOWN, 'video/mp4', true, 'video/mp4'],
  ['unknown content', 'a.png', UNKNOWN, 'application/octet-stream', false, 'image/png'],
  ['unknown content', 'a.txt', UNKNOWN, 'application/octet-stream', false, 'text/plain;charset=utf-8'],
  ['ZIP', 'a.xlsm', ZIP, XLSM, true, BYTES],
  ['ZIP', 'a.xlsm', ZIP, 'application/zip', true, XLSM],
  ['ZIP', 'a.ppsx', ZIP, 'application/vnd.openxmlformats-officedocument.presentationml.slideshow', true],
  ['ZIP', 'a.ott', ZIP, 'application/vnd.oasis.opendocument.text-template', true],
  ['ZIP', 'a.apk', ZIP, APK, true, APK],
  ['ZIP', 'a.kmz', ZIP, 'application/vnd.google-earth.kmz', true, BYTES],
  ['ZIP', 'a.eml', ZIP, 'application/zip', false],
  ['text', 'a.xlsm', 'hello', 'text/plain', false, XLSM],
  ['text', 'a.eml', 'From: ada@example.com', 'message/rfc822', true],
  ['text', 'a.vtt', 'WEBVTT', 'text/vtt', true],
  ['text', 'a.gpx', '<gpx/>', 'application/gpx+xml', true, BYTES],
  ['text', 'a.srt', '1\n', 'application/x-subrip', true, 'application/x-subrip'],
  ['text that starts like a program', 'a.csv', 'MZ,Mozambique', 'text/csv', true],
  ['MP4', 'a.mp4', MP4, 'video/mp4', true, BYTES],
  ['MP4', 'a.bin', MP4, 'video/*', true, BYTES],
  ['an old Office file', 'a.doc', OLE, 'application/msword', true, BYTES],
  ['an old Office file', 'a.xls', OLE, 'application/vnd.ms-excel', true],
  ['a program', 'a.exe', 'MZ\x90\0\x03', 'application/x-msdownload', true, 'application/x-msdownload'],
] as const) {
  test(`${what} named ${name} is ${type}`, async () => {
    const file = fileOf(name, content, declared);
    assert.equal(await codes(file, { mimeTypes: type }), '');
    assert.equal(await codes(file, { mimeTypes: 'audio/*' }), 'wrongMimeType');
    assert.equal(await codes(file, { extensions: name.slice(2) }), fits ? '' : 'wrongExtension');
  });
}

test('does not wait unless content must be read', () => {
  const options = { maxSize: 9, extensions: 'png', checkExtensionByMimeType: false };
  assert.equal(schemaOf(options).validateSync({ v: fileOf('a.png', 'x') }).valid, true);
  assert.equal(schemaOf({ extensions: 'png' }, 'image').validateSync({ v: fileOf('a.gif', 'x') }).valid, false);
});

test('the nameless file of an empty input is no file', async () => {
  assert.equal(await codes(fileOf('', ''), { extensions: 'png' }), '');
  assert.equal(await codes([fileOf('', '')], { skipOnEmpty: false }), 'uploadRequired');
});

test('problems keep the order of the files, whichever had to be read', async () => {
  const files = [fileOf('a.png', 'text'), fileOf('b.png', 'x'.repeat(99)), fileOf('c.png', SAMPLES.png(1, 1))];
  assert.equal(await codes(files, { maxFiles: 3, maxSize: 50, minWidth: 2 }, 'image'), 'notImage,tooBig,underWidth');
});

test('a size limit is shown in the unit and language that suit', () => {
  const shown = (minSize, locale = 'en') =>
    schemaOf({ minSize, tooSmall: '{file} {formattedLimit}' })
      .validateSync({ v: fileOf('{value}', 'x') }, { locale })
      .errors.v[0].replace(/\s/g, ' ');
  assert.deepEqual(
    [shown(20), shown(2e6), shown(2 ** 21), shown(1536, 'fr')],
    ['{value} 20 bytes', '{value} 2 MB', '{value} 2 MB', '{value} 1,5 ko'],
  );
});

test('an extension may be written with its dot, as in accept', async () => {
  const result = await compile([['v', 'file', { extensions: '.pdf,.png' }]]).validate({
    v: new File(['%PDF-1.4'], 'a.pdf'),
  });
  assert.deepEqual(result.errors, {});
});

test('audio is known by its signature when no type is declared', async () => {
  for (const [name, content, mimeTypes] of [
    ['a.mp3', 'ID3\x03\0\0', 'audio/mpeg'],
    ['a.mp3', '\xff\xfb\x90\0\0', 'audio/*'],
    ['a.m4a', MP4, 'audio/mp4'],
    ['a.wav', 'RIFF\0\0\0\0WAVE', 'audio/x-wav'],
  ]) {
    assert.equal(await codes(fileOf(name, content, BYTES), { mimeTypes }), '', name);
  }
});

test('a name or a declared type does not outweigh the content', async () => {
  for (const [name, content, declared, mimeTypes = declared] of [
    ['a.xlsm', 'hello', XLSM],
    ['a.apk', 'hello', APK],
    ['a.zip', ZIP, XLSM],
    ['a.vtt', ZIP, 'text/vtt'],
    ['a.php', '<?php', 'message/rfc822'],
    ['a.sh', '#!/bin/sh', 'image/x-sh', 'image/*'],
    ['a.sh', '#!/bin/sh', 'image/sh+xml', 'image/*'],
    ['a.jar2', ZIP, 'video/x-jar', 'video/*'],
    ['a.mp4', UNKNOWN, BYTES, 'video/mp4'],
    ['a.msi', OLE, BYTES, 'application/msword'],
  ]) {
    assert.equal(await codes(fileOf(name, content, declared), { mimeTypes }), 'wrongMimeType', `${name} ${declared}`);
  }
});

test('a program passes as nothing else', async () => {
  for (const program of ['MZ\x90\0\x03', '\x7fELF\x02\x01', '\xcf\xfa\xed\xfe\x07\0', '\xca\xfe\xba\xbe\0\0']) {
    for (const [extension, type] of Object.entries({
      mp4: 'video/mp4',
      tif: 'image/tiff',
      raw: 'image/x-raw',
      doc: 'application/msword',
    })) {
      const file = fileOf(`a.${extension}`, program, type);
      assert.equal(await codes(file, { extensions: extension }), 'wrongExtension');
      assert.equal(await codes(file, { mimeTypes: `${type}, image/*` }), 'wrongMimeType');
    }
    assert.equal(await codes(fileOf('a.bin', program), { extensions: 'bin' }), '');
  }
});

test('says when content and name disagree, unless the rule has its own words', async () => {
  const v = fileOf('me.png', SAMPLES.jpeg(1, 1));
  for (const validator of ['file', 'image']) {
    const { errors } = await schemaOf({ extensions: 'png, jpg' }, validator).validate({ v });
    assert.match(errors.v[0], /^The content of "me.png" does not match its name/);
  }
  const own = schemaOf({ extensions: 'png, jpg', wrongExtension: 'Only {extensions}' });
  assert.deepEqual((await own.validate({ v })).errors.v, ['Only png, jpg']);
});

test('counts and checks every file, under any key and at any depth', async () => {
  const [text, script] = [fileOf('a.txt', 'x'), fileOf('run.sh', 'x')];
  for (const value of [{ 1: script }, [[text], { a: { b: [script] } }], { name: 'a.txt', size: 1, slice: script }]) {
    assert.equal(await codes(value, { extensions: 'txt', maxFiles: 3 }), 'wrongExtension');
  }
  assert.equal(await codes({ a: text, b: [text] }, {}), 'tooMany');
  assert.equal(await codes({ a: { b: text } }, { skipOnEmpty: false }), '');
});

test('no text satisfies a rule that demands a file', async () => {
  for (const value of ['hello', ['hello'], { name: 'a.png', size: 1, slice: 'x' }]) {
    assert.equal(await codes(value, { skipOnEmpty: false }, 'image'), 'uploadRequired');
  }
});

test('drops the empty texts among files, and leaves the data alone', async () => {
  const file = fileOf('a.txt', 'x');
  const kept = async (v) => (await schemaOf({ maxFiles: 0, extensions: 'txt' }).validate({ v })).values.v;
  const list = ['', file, fileOf('', '')];
  assert.deepEqual(await kept(list), [file]);
  assert.equal(list.length, 3);
  assert.deepEqual(await kept({ front: '', back: ['', file], old: 'b.txt' }), { back: [file], old: 'b.txt' });
});

test('reads no file when there are too many', async (context) => {
  const slice = context.mock.method(Blob.prototype, 'slice');
  const files = [fileOf('a.png', 'text'), fileOf('b.gif', 'text')];
  assert.equal(await codes(files, { extensions: 'png' }, 'image'), 'tooMany,wrongExtension');
  assert.equal(slice.mock.callCount(), 0);
});

/** A compound file of 512-byte sectors, whose directory lists these streams. */
function compoundFile(...streams) {
  const header = Buffer.alloc(512 * 21);
  bytes(OLE).copy(header);
  header.writeUInt16LE(9, 30);
  header.writeUInt32LE(20, 48);
  return bytes(header, ...['Root Entry', ...streams].map((name) => Buffer.from(name.padEnd(64, '\0'), 'utf16le')));
}

test('an Office document with a password is what its name says, and a renamed old one is not', async () => {
  const locked = compoundFile('EncryptedPackage', '\x06DataSpaces');
  for (const extensions of ['xlsx', 'docx', 'pptx', 'xlsm']) {
    const options = { extensions, mimeTypes: ['application/vnd.openxmlformats-*', XLSM] };
    assert.equal(await codes(fileOf(`a.${extensions}`, locked), options), '');
  }
  assert.equal(await codes(fileOf('a.xlsx', compoundFile('Workbook')), { extensions: 'xlsx' }), 'wrongExtension');
  for (const extensions of ['odt', 'zip', 'pdf']) {
    assert.equal(await codes(fileOf(`a.${extensions}`, locked), { extensions }), 'wrongExtension');
  }
});

test('RTF may hold a NUL, as WordPad ends it', async () => {
  const options = { extensions: 'rtf', mimeTypes: 'application/rtf' };
  assert.equal(await codes(fileOf('a.rtf', '{\\rtf1\\ansi Hello\\par\r\n}\r\n\0'), options), '');
  assert.equal(await codes(fileOf('a.rtf', 'Hello\x01\0'), options), 'wrongExtension');
});

test('a type may be allowed by the name that a system gives it', async () => {
  const zipOnWindows = 'application/x-zip-compressed';
  assert.equal(await codes(fileOf('a.zip', ZIP), { mimeTypes: zipOnWindows }), '');
  assert.equal(await codes(fileOf('a.jpg', SAMPLES.jpeg(1, 1)), { mimeTypes: 'image/jpg' }), '');
  assert.equal(await codes(fileOf('a.zip', UNKNOWN, zipOnWindows), { mimeTypes: zipOnWindows }), 'wrongMimeType');
  assert.equal(await codes(fileOf('a.csv', 'a,b'), { mimeTypes: 'application/*' }), 'wrongMimeType');
});

test('an empty file is called empty, whatever it fails for', async () => {
  for (const [options, validator] of [
    [{ extensions: 'png' }],
    [{ mimeTypes: 'image/*' }],
    [{ minSize: 1 }],
    [{}, 'image'],
  ]) {
    const { errors } = await schemaOf(options, validator).validate({ v: fileOf('a.png', '') });
    assert.deepEqual(errors.v, ['"a.png" is empty. Choose another file.']);
  }
});
