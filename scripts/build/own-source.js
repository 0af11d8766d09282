import { transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** A Rollup plugin that reads src/ itself, so that source maps lead to the TypeScript. */
export function ownSource() {
  const options = {
    loader: 'ts',
    sourcemap: true,
    // Every class then has the same few private names, which compresses better than the minifier's names for the whole bundle.
    minifyIdentifiers: true,
    tsconfigRaw: readFileSync('tsconfig.json', 'utf8'),
  };
  return {
    name: 'own-source',
    resolveId(id, importer) {
      const isOwn = importer?.endsWith('.ts') && id.startsWith('.');
      return isOwn ? resolve(dirname(importer), id.replace(/\.js$/, '.ts')) : null;
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const { code, map } = await transform(source, { ...options, sourcefile: id });
      return { code, map };
    },
  };
}
