import { relative, resolve, sep } from 'node:path';

/** The folders of src/, each after those that it imports from. */
const FOLDERS = 'values patterns spec messages engine validators protocol form page elements loading'.split(' ');

const rankOf = (id) => FOLDERS.indexOf(relative('src', id).split(sep)[0]);

/**
 * A Rollup plugin that puts the files of one folder side by side in an entry's bundle. They share many words, and gzip
 * finds a repeat only within 32 kB. A file still comes after those that it imports.
 */
export const byFolder = (entry) => ({
  name: 'by-folder',
  async transform(code, id) {
    if (id !== resolve(entry)) return null;
    const files = new Set();
    const visit = async (file) => {
      if (files.has(file)) return;
      const { importedIds } = await this.load({ id: file, resolveDependencies: true });
      for (const imported of importedIds) await visit(imported);
      files.add(file);
    };
    for (const { type, source } of this.parse(code).body) {
      if (type === 'ImportDeclaration') await visit((await this.resolve(source.value, id)).id);
    }
    const imports = [...files].sort((a, b) => rankOf(a) - rankOf(b)).map((file) => `import ${JSON.stringify(file)};`);
    // On the line of the first import, they move no code that the source map knows.
    return { code: imports.join('') + code, map: null };
  },
});
