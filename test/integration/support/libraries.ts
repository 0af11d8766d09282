/** Puts the scripts and style sheets of installed packages into a browser test's page. */

const loaded = new Map();

function add(path) {
  const url = `/test/integration/node_modules/${path}`;
  const element = path.endsWith('.css')
    ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url })
    : Object.assign(document.createElement('script'), { src: url });
  return new Promise((onload, onerror) => document.head.append(Object.assign(element, { onload, onerror })));
}

/** Loads files in turn, each once. They stay for the rest of the test file. */
export async function load(...paths) {
  for (const path of paths) {
    if (!loaded.has(path)) loaded.set(path, add(path));
    await loaded.get(path);
  }
}
