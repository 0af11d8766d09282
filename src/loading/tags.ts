/** The tags that are fetched when they appear in a page. */
import { defineTag } from '../elements/define.js';
import { Chunk } from './chunk.js';

/** elements/whole.ts lists the same tags, for the entry points that fetch nothing. */
const FILES: Record<string, () => Promise<CustomElementConstructor>> = {
  'validated-counter': () => import('../elements/validated-counter.js').then((file) => file.ValidatedCounter),
  'validated-rows': () => import('../elements/validated-rows.js').then((file) => file.ValidatedRows),
  'validated-steps': () => import('../elements/validated-steps.js').then((file) => file.ValidatedSteps),
  'validated-section': () => import('../elements/validated-section.js').then((file) => file.ValidatedSection),
};

const chunks = new Map(
  Object.entries(FILES).map(([name, fetchClass]) => [
    name,
    new Chunk(`<${name}>`, 'Its content is shown as it is.', async () => defineTag(name, await fetchClass())),
  ]),
);

/** The chunks of the tags that are in a node, itself included, and are not defined yet. */
export function tagChunksIn(node: ParentNode): Chunk[] {
  const isIn = (name: string): unknown => (node as Element).localName === name || node.querySelector(name);
  return [...chunks].flatMap(([name, chunk]) => (!customElements.get(name) && isIn(name) ? chunk : []));
}

const watched = new WeakSet<Node>();

/** Fetches the tags that are in a document or shadow root, now or later. */
export function watchForTags(root: ParentNode): void {
  if (watched.has(root)) return;
  watched.add(root);
  const fetchTagsIn = (node: ParentNode): void => tagChunksIn(node).forEach((chunk) => void chunk.fetch());
  new MutationObserver((records) => {
    for (const { addedNodes } of records) for (const node of addedNodes) if (node instanceof Element) fetchTagsIn(node);
  }).observe(root, { childList: true, subtree: true });
  fetchTagsIn(root);
}
