import { examples } from '../../docs/pages.js';

/** The code under a heading of the guide to frameworks. */
export const exampleUnder = (heading) =>
  examples.find(({ place }) => place === `docs/frameworks.md, "${heading}"`).code;
