/** Builds a framework's source against src/, in development mode, so that the framework's warnings show. */
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { serve } from '../../support/site.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const COMPILERS = {
  async svelte(source) {
    const { compile } = await import('svelte/compiler');
    return compile(source, { dev: true }).js.code;
  },
  async vue(source) {
    const { compileScript, parse } = await import('vue/compiler-sfc');
    const compilerOptions = { isCustomElement: (tag) => tag.startsWith('validated-') };
    const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
    return compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions: { compilerOptions } }).content;
  },
};

/** Lets `files`, a map of names to sources, be imported as `given:name`, and compiles components. */
const sources = (files) => ({
  name: 'sources',
  setup(builder) {
    builder.onResolve({ filter: /^given:/ }, ({ path }) => ({ path: path.slice(6), namespace: 'given' }));
    builder.onLoad({ filter: /\.(vue|svelte)$/, namespace: 'file' }, ({ path }) =>
      load(path, readFileSync(path, 'utf8')),
    );
    builder.onLoad({ filter: /./, namespace: 'given' }, ({ path }) => load(path, files[path]));
  },
});

async function load(path, source) {
  const compiler = COMPILERS[path.split('.').at(-1)];
  return {
    contents: compiler ? await compiler(source) : source,
    loader: 'jsx',
    resolveDir: isAbsolute(path) ? dirname(path) : pathOf('.'),
  };
}

export async function bundle(contents, files = {}, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: pathOf('.') },
    bundle: true,
    write: false,
    jsx: 'automatic',
    // The package's `sideEffects` would drop an app that is only imported.
    ignoreAnnotations: true,
    absWorkingDir: pathOf('..'),
    alias: {
      'validated-form': pathOf('../../../src/index.ts'),
      'validated-form/react': pathOf('../../../src/react.ts'),
    },
    // Where src/react.ts finds React.
    nodePaths: [pathOf('../node_modules')],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [sources(files)],
    ...options,
  });
  return outputFiles[0].text;
}

/** Serves a page with a script. What is posted to it is listed in `posts`, and answered by `reply`. */
export async function servePage(test, script, markup = '', reply = () => [204, 'text/plain', '']) {
  const posts = [];
  const origin = await serve(test, ({ method, url }, body) => {
    if (method === 'POST') {
      posts.push(body);
      return reply(body);
    }
    if (url === '/app.js') return [200, 'text/javascript', script];
    const head = '<!doctype html><html lang="en"><link rel="icon" href="data:,">';
    return [200, 'text/html', `${head}<div id="app">${markup}</div><script src="/app.js"></script>`];
  });
  return { origin, posts };
}

/** What mounts the default export of a file in each framework. */
export const MOUNTS = {
  React: (
    file,
  ) => `import App from '${file}'; import { StrictMode } from 'react'; import { createRoot } from 'react-dom/client';
    createRoot(document.getElementById('app')).render(<StrictMode><App /></StrictMode>);`,
  Vue: (file) => `import App from '${file}'; import { createApp } from 'vue'; createApp(App).mount('#app');`,
  Svelte: (file) => `import App from '${file}'; import { mount } from 'svelte';
    mount(App, { target: document.getElementById('app') });`,
  Alpine: () => `import 'validated-form'; import Alpine from 'alpinejs'; Alpine.start();`,
  Lit: (file) => `import '${file}'; document.getElementById('app').append(document.createElement('sign-up'));`,
};

/** Builds React's source with Preact itself, and not with its compatibility layer. */
export const AS_PREACT = {
  mount: (file) =>
    `import App from '${file}'; import { render } from 'preact'; render(<App />, document.getElementById('app'));`,
  options: {
    jsxImportSource: 'preact',
    alias: { 'validated-form': pathOf('../../../src/index.ts'), react: 'preact/hooks' },
  },
};
