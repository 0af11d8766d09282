/** Installs the package into empty projects outside the checkout. It rebuilds dist/, so `test:package` runs it alone. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { useChromium } from '../../support/site.js';

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'validated-form-'));
const tool = (name) => join(checkout, 'test/integration/node_modules/.bin', name);
const locales = readdirSync(join(checkout, 'src/locales')).map((file) => basename(file, '.ts'));

const CORE = 'DynamicModel Model SpecError compile defineValidator parseSpec register validateValue';
const EXPORTS = {
  'validated-form': CORE,
  'validated-form/auto': 'defineValidator register',
  'validated-form/lazy': 'start',
  'validated-form/core': CORE,
  'validated-form/elements': 'defineElements register',
  'validated-form/validators':
    'boolean captcha compare count creditCard date datetime default defaultValue distinct double each email exclude exist ' +
    'file filter iban image in inRange integer ip join jsonValue match number password required safe someOf string sum ' +
    'time trim unique url words',
  'validated-form/server': 'clientSpec errorResponse formState kyselyLookup sendResponse toRequest validateRequest',
  'validated-form/html': 'fillForm specFromHtml',
  'validated-form/schema': 'fromJsonSchema fromStandardSchema',
  'validated-form/jsx': '',
  'validated-form/vue': '',
  'validated-form/svelte': '',
  ...Object.fromEntries(locales.map((locale) => [`validated-form/locales/${locale}`, 'default'])),
};

async function run(cwd, command, ...parameters) {
  try {
    return (await promisify(execFile)(command, parameters, { cwd })).stdout;
  } catch (error) {
    throw new Error(error.message + error.stdout, { cause: error });
  }
}

async function install(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return project;
}

/** A repository of the work tree as it is, so that what is not yet committed is tried too. */
async function gitUrl() {
  const repository = join(scratch, 'repository');
  const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync(checkout, repository, { recursive: true, filter });
  const git = (...parameters) => run(repository, 'git', '-c', 'user.name=t', '-c', 'user.email=t@t', ...parameters);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '-m', 'The work tree');
  return `git+${pathToFileURL(repository)}`;
}

const BUNDLERS = {
  async rollup(input) {
    const bundle = await rollup({ input, plugins: [nodeResolve({ browser: true })] });
    return (await bundle.generate({ format: 'iife' })).output[0].code;
  },
  esbuild: async (input) => (await build({ entryPoints: [input], bundle: true, write: false })).outputFiles[0].text,
};

const open = useChromium();
after(() => rmSync(scratch, { recursive: true, force: true }));

/** The tests for every way to install. `project()` is the folder, once it is there. */
function itWorksIn(project) {
  const write = (name, text) => {
    writeFileSync(join(project(), name), text);
    return join(project(), name);
  };
  const inNode = async (code) => JSON.parse(await run(project(), process.execPath, write('main.js', code)));

  /** The errors of a German page, opened from file://, that has these scripts in its head. */
  async function errorsWith(scripts, charset = 'utf-8') {
    const path = write(
      'index.html',
      `<!doctype html><html lang="de"><meta charset="${charset}">
      ${scripts.map((src) => `<script src="${src}"></script>`).join('')}
      <validated-form rules='[["name", "required"]]'><form><input name="name"></form></validated-form>`,
    );
    const { page, problems } = await open(pathToFileURL(path).href);
    assert.deepEqual(problems, []);
    const { errors } = await page.$eval('validated-form', (form) => form.validate());
    assert.deepEqual(problems, []);
    return { page, errors };
  }

  async function bundle(bundler, code) {
    const bundled = await BUNDLERS[bundler](write('entry.js', code));
    write('bundle.js', bundled);
    return bundled;
  }

  it('exports the promised names from each entry point, and no others', async () => {
    const found = await inNode(`
      const found = {};
      for (const entry of ${JSON.stringify(Object.keys(EXPORTS))}) found[entry] = Object.keys(await import(entry)).join(' ');
      console.log(JSON.stringify(found));`);
    assert.deepEqual(found, EXPORTS);
  });

  it('validates a request in Node, without Kysely', async () => {
    assert.ok(!existsSync(join(project(), 'node_modules/kysely')));
    const found = await inNode(`
      import { createRequire } from 'node:module';
      import { compile } from 'validated-form/core';
      import { errorResponse, validateRequest } from 'validated-form/server';
      const body = new FormData();
      body.set('age', 'seven');
      const result = await validateRequest(compile([['age', 'integer']]), new Request('http://localhost/', { method: 'POST', body }));
      const { title } = createRequire(import.meta.url)('validated-form/spec.schema.json');
      console.log(JSON.stringify([errorResponse(result).status, Object.keys(result.errors), title]));`);
    assert.deepEqual(found, [422, ['age'], 'validated-form spec']);
  });

  it('works as script tags, also loaded twice and in a page of another encoding', async () => {
    const scripts = ['validated-form', 'locales/de', 'validated-form'];
    const { page, errors } = await errorsWith(
      scripts.map((name) => `node_modules/validated-form/dist/${name}.min.js`),
      'windows-1252',
    );
    const { default: de } = await import(
      pathToFileURL(join(project(), 'node_modules/validated-form/dist/locales/de.js'))
    );
    assert.deepEqual(errors, { name: [de['required.message'].replace('{attribute}', 'Name')] });
    const names = await page.evaluate('Object.keys(ValidatedForm).sort()');
    assert.deepEqual(names, ['compile', 'defineValidator', 'register', 'validateValue']);
  });

  for (const bundler of Object.keys(BUNDLERS)) {
    it(`keeps the tags and the validators of a bare import in ${bundler}`, async () => {
      await bundle(bundler, `import 'validated-form';`);
      assert.deepEqual((await errorsWith(['bundle.js'])).errors, { name: ['Name cannot be blank.'] });
    });

    it(`keeps the validators of /core, without the tags, in ${bundler}`, async () => {
      const code = await bundle(
        bundler,
        `import { compile, parseSpec } from 'validated-form/core';
        console.log(compile(parseSpec('[["a", "ip"]]')).validateSync({ a: 'x' }).valid);`,
      );
      assert.equal(await inNode(code), false);
      assert.ok(!code.includes('customElements'));
    });

    it(`drops the validators that are not imported in ${bundler}`, async () => {
      const code = await bundle(
        bundler,
        `import { defineElements, register } from 'validated-form/elements';
        import { email, required, string, trim } from 'validated-form/validators';
        import de from 'validated-form/locales/de';
        register({ validators: { email, required, string, trim }, locales: { de } });
        defineElements();`,
      );
      assert.match((await errorsWith(['bundle.js'])).errors.name[0], /„Name“/);
      const optionsOfOthers =
        /trueValue|caseSensitive|compareAttribute:|strictDateFormat|stopOnFirstError|targetClass|maxSize|maxWidth|networks|integerOnly|allowArray|validSchemes/g;
      assert.deepEqual(code.match(optionsOfOthers), null);
    });
  }
}

describe('the tarball', () => {
  let project, tarball;
  before(async () => {
    await run(checkout, 'npm', 'pack', '--pack-destination', scratch);
    tarball = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
    project = await install('from-tarball', tarball);
    cpSync(join(checkout, 'test/package/types'), join(project, 'types'), { recursive: true });
  });

  itWorksIn(() => project);

  it('holds the build of each source file, the manual, and nothing stray', async () => {
    const paths = (await run(scratch, 'tar', 'tzf', tarball))
      .trim()
      .replaceAll(/^package\//gm, '')
      .split('\n');
    const SHIPPED =
      /^(package\.json|README\.md|CONTRIBUTING\.md|LICENSE|docs\/[\w-]+\.(md|png|svg)|dist\/((validated-form\.min|auto\/[\w-]+)\.js(\.map)?|validated-form\.css|spec\.schema\.json|custom-elements\.json))$/;
    const hasSource = (path) =>
      existsSync(join(checkout, path.replace(/^dist(.*?)(\.d\.ts|(\.min)?\.js)$|.*/, 'src$1.ts')));
    assert.deepEqual(
      paths.filter((path) => !SHIPPED.test(path) && !hasSource(path)),
      [],
    );
    const { customElements } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
    assert.ok(paths.includes(customElements));
    assert.ok(paths.includes('dist/auto/validated-form.js'));
  });

  it('passes publint', () => run(scratch, tool('publint'), '--strict', tarball));
  it('passes attw', () =>
    run(
      scratch,
      tool('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'dist/validated-form.css',
    ));

  const TYPE_SETUPS = {
    'a bundler, with the DOM and without Node': [
      { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] },
      ['spec', 'core', 'server', 'elements'],
    ],
    'nodenext, with the DOM': [{ module: 'nodenext', lib: ['es2022', 'dom'], types: [] }, ['spec', 'elements']],
    'nodenext, without the DOM': [
      { module: 'nodenext', lib: ['es2022'], types: ['node'] },
      ['spec', 'core', 'server', 'values', 'scenarios', 'schema'],
    ],
  };
  for (const [setup, [options, names]] of Object.entries(TYPE_SETUPS)) {
    it(`passes the type tests for ${setup}`, async () => {
      const compilerOptions = {
        ...options,
        target: 'es2022',
        strict: true,
        noEmit: true,
        resolveJsonModule: true,
        skipDefaultLibCheck: true,
        typeRoots: [join(checkout, 'node_modules/@types')],
      };
      const files = names.map((name) => `types/${name}.ts`);
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
      await run(project, tool('tsc'));
    });
  }
});

describe('a git URL', () => {
  let project;
  before(async () => (project = await install('from-git', await gitUrl())));

  itWorksIn(() => project);
});
