import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { Agent, createServer, request as httpRequest } from 'node:http';
import { connect as connectHttp2, createServer as createHttp2Server } from 'node:http2';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import express from 'express';
import Fastify from 'fastify';
import { compile } from '../../../src/core.js';
import { sendResponse, toRequest, validateRequest } from '../../../src/server.js';
import { URL_ENCODED } from '../../support/requests.js';

const FORM = { 'Content-Type': URL_ENCODED };
const JSON_TYPE = { 'Content-Type': 'application/json' };

/** The handlers say what happens here: `arrived`, `checking`, and `result` with a result or an error. */
const events = new EventEmitter();
const next = async (name) => (await once(events, name))[0];

const schema = compile([
  ['a', 'safe'],
  ['slow', () => new Promise(() => events.emit('checking'))],
]);

async function answer(req, res) {
  try {
    const result = await validateRequest(schema, toRequest(req, res), { limits: { bodySize: 500_000 } });
    events.emit('result', result);
    return result.response ?? Response.json(result.values);
  } catch (error) {
    events.emit('result', error);
    return Response.json({ thrown: error.message }, { status: 500 });
  }
}

const handler = async (req, res) => sendResponse(res, await answer(req, res));

/** Earlier middleware that outlasts the client. */
function untilClosed({ socket }) {
  events.emit('arrived');
  return new Promise((resolve) => socket.once('close', resolve));
}

async function listen(test, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections?.());
  const open = (options?) =>
    httpRequest({ host: '127.0.0.1', port: server.address().port, method: 'POST', ...options });
  async function send(body, headers, options?) {
    const [reply] = await once(open({ headers, ...options }).end(body), 'response');
    return { status: reply.statusCode, headers: reply.headers, body: JSON.parse(await text(reply)) };
  }
  return { open, send };
}

const withExpress = (test, ...before) => listen(test, createServer(express().all('/', ...before, handler)));

async function withFastify(test, setUp = (app) => app) {
  const app = Fastify();
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  await setUp(app.all('/', answer)).ready();
  return listen(test, app.server);
}

for (const [framework, serve, serveLate] of [
  ['Express', withExpress, (test) => withExpress(test, (req, _res, go) => untilClosed(req).then(() => go()))],
  ['Fastify', withFastify, (test) => withFastify(test, (app) => app.addHook('preHandler', untilClosed))],
]) {
  describe(framework, () => {
    it('reads a body, and the query of a GET', async (test) => {
      const { send } = await serve(test);
      assert.deepEqual((await send('a[]=%C3%A9', FORM)).body, { a: ['é'] });
      assert.deepEqual((await send(undefined, {}, { method: 'GET', path: '/?a=1' })).body, { a: '1' });
    });

    it('refuses a body as it arrives, and serves the next request on the connection', async (test) => {
      const { send } = await serve(test);
      const agent = new Agent({ keepAlive: true, maxSockets: 1 });
      test.after(() => agent.destroy());
      const chunked = { ...FORM, 'Transfer-Encoding': 'chunked' };
      for (const headers of [chunked, FORM]) {
        assert.equal((await send(`a=${'x'.repeat(5e6)}`, headers, { agent })).status, 413);
        assert.deepEqual((await send('a=1', FORM, { agent })).body, { a: '1' });
      }
    });

    for (const [when, start, cue, length] of [
      ['during earlier middleware', serveLate, 'arrived', 100],
      ['during earlier middleware, after its whole body', serveLate, 'arrived', 6],
      ['while a rule waits', serve, 'checking', 6],
    ]) {
      it(`is not valid, and does not throw, if the client goes ${when}`, async (test) => {
        const { open } = await start(test);
        const request = open({ headers: { ...FORM, 'Content-Length': length } }).on('error', () => {});
        request.write('slow=1');
        await next(cue);
        request.destroy();
        const { valid, response } = await next('result');
        assert.deepEqual([valid, response.status], [false, 400]);
      });
    }
  });
}

describe('a body that a parser has read', () => {
  it('is taken from parsed JSON, unless that may differ from what was sent', async (test) => {
    for (const { send } of [await withExpress(test, express.json()), await withFastify(test)]) {
      assert.deepEqual((await send('{"a":["é",1.5],"b":1}', JSON_TYPE)).body, { a: ['é', 1.5] });
      assert.match((await send('{"a":1234567890123456789}', JSON_TYPE)).body.detail, /Send it as text/);
      assert.match((await send('['.repeat(40_000) + ']'.repeat(40_000), JSON_TYPE)).body.detail, /nesting/);
    }
  });

  it('is taken from the bytes or text that were kept', async (test) => {
    const verify = (req, _res, bytes) => (req.rawBody = bytes);
    const headers = { 'Content-Type': `${URL_ENCODED}; charset=iso-8859-1`, 'Content-Encoding': 'gzip' };
    for (const parser of [
      express.urlencoded({ verify }),
      express.raw({ type: '*/*' }),
      express.text({ type: '*/*' }),
    ]) {
      const { send } = await withExpress(test, parser);
      assert.deepEqual((await send(gzipSync('a=0&a=%E9'), headers)).body, { a: 'é' });
    }
  });

  it('is an error that names the cure if only a nested form, or nothing, is left', async (test) => {
    for (const parser of [express.urlencoded(), (req, _res, go) => req.resume().on('end', go)]) {
      const { send } = await withExpress(test, parser);
      assert.match((await send('a=0&a=1', FORM)).body.thrown, /before the parser, or keep the bytes/);
      assert.deepEqual((await send('', FORM)).body, {});
    }
  });
});

describe('Node alone', () => {
  it('is not valid if the body breaks off', async (test) => {
    const server = createServer(handler);
    const request = (await listen(test, server)).open({ headers: FORM }).on('error', () => {});
    request.write('a=1');
    await once(server, 'request');
    request.destroy();
    assert.equal((await next('result')).response.status, 400);
  });

  it('throws for no address, host or method', async (test) => {
    const { send } = await listen(test, createServer(handler));
    assert.deepEqual((await send('a=1', { ...FORM, Host: '[ bad' }, { path: '//[/%' })).body, { a: '1' });
    assert.equal((await send(undefined, {}, { method: 'TRACE' })).status, 400);
  });

  it('adds to the cookies and Vary that were set before', async (test) => {
    const headers = [['Vary', 'Precognition'], ['Set-Cookie', 'b=2'], ['Set-Cookie', 'c=3']]; // prettier-ignore
    const server = createServer((_req, res) => {
      res.setHeader('Vary', 'Origin').setHeader('Set-Cookie', 'a=1');
      sendResponse(res, Response.json({}, { headers }));
    });
    const reply = await (await listen(test, server)).send();
    assert.deepEqual(
      [reply.headers.vary, reply.headers['set-cookie']],
      ['Origin, Precognition', ['a=1', 'b=2', 'c=3']],
    );
  });

  it('serves HTTP/2', async (test) => {
    const server = createHttp2Server(handler);
    await listen(test, server);
    const session = connectHttp2(`http://127.0.0.1:${server.address().port}`);
    test.after(() => session.destroy());
    assert.equal(await text(session.request({ ':method': 'POST', ...FORM }).end('a=1')), '{"a":"1"}');
  });

  it('names a misuse', () => {
    assert.throws(() => toRequest(new Request('http://127.0.0.1/')), /Node's request and its response/);
  });
});
