import { minifySync } from 'oxc-minify';

/** With `asciiOnly`, the texts of a classic script survive a page or server that names another encoding. */
export function minifyCode(fileName, code, { module = false, sourcemap = false } = {}) {
  const result = minifySync(fileName, code, {
    module,
    sourcemap,
    compress: { target: 'es2022' },
    codegen: { asciiOnly: !module, legalComments: 'none' },
  });
  if (result.errors.length) throw new Error(`${fileName} could not be minified: ${result.errors[0].message}`);
  return result;
}

/** A Rollup plugin that minifies each chunk, and puts the lines that `headerOf(chunk)` gives before it. */
export const minify = (headerOf) => ({
  name: 'minify',
  renderChunk(source, chunk, { format, sourcemap }) {
    const { code, map } = minifyCode(chunk.fileName, source, { module: format === 'es', sourcemap: !!sourcemap });
    const header = headerOf(chunk);
    // In a source map, a semicolon ends a line.
    const mappings = ';'.repeat(header.length) + map?.mappings;
    return { code: [...header, code].join('\n'), map: map ? { ...map, mappings } : null };
  },
});
