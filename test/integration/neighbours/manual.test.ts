import { describe } from 'node:test';
import { itWorks } from '../../docs/markup-suite.js';
import { examplesIn } from '../../docs/pages.js';

describe('the markup for Web Awesome in the manual', () => {
  itWorks(examplesIn('html').filter(({ code }) => code.includes('<wa-')));
});
