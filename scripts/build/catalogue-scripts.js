import { readdirSync } from 'node:fs';
import { minifyCode } from './minify.js';

/** A Rollup plugin that writes, for each catalogue in dist/locales/, a classic script that registers it. */
export const catalogueScripts = () => ({
  name: 'catalogue-scripts',
  async generateBundle() {
    for (const file of readdirSync('src/locales')) {
      const locale = file.replace(/\.ts$/, '');
      const { default: catalogue } = await import(`../../dist/locales/${locale}.js`);
      const fileName = `locales/${locale}.min.js`;
      const script = `ValidatedForm.register(${JSON.stringify({ locales: { [locale]: catalogue } })});`;
      this.emitFile({ type: 'asset', fileName, source: minifyCode(fileName, script).code });
    }
  },
});
