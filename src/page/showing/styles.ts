const ERROR_COLOR = 'var(--validated-error-color,light-dark(#b3261e,#ffb4ab))';

const RULES = [
  ':is(validated-form,validated-field,validated-summary,validated-section,validated-counter,validated-rows,validated-steps):not([hidden]),[data-error-item]:not(li){display:block}',
  // An empty summary or a hidden section, step or row takes no room, whatever its class.
  // The parser may not have filled one that asks for the focus, and a hidden element would not get it.
  'validated-summary:is(:empty:not([autofocus]),[hidden]),validated-section[hidden],validated-steps [data-step][hidden],validated-rows [data-row][hidden]{display:none!important}',
  `[data-error][aria-live],validated-summary a{color:${ERROR_COLOR};font-weight:var(--validated-error-weight,600)}`,
  '[data-warning][aria-live]{color:var(--validated-warning-color,light-dark(#805200,#f2c564))}',
  '[data-error=added],[data-warning=added]{white-space:pre-line;grid-column:1/-1}',
  // An empty error element of ours takes no room, even in a grid.
  '[data-error=added]:empty{position:absolute}',
  `validated-summary[role]{margin-block-end:1em;padding-inline:1em;border:3px solid ${ERROR_COLOR}}`,
];

/** Only the document that has made a sheet can adopt it, and a form may be moved into a frame. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/**
 * Adds the default styles to a document or shadow root. They are in a layer, so that any unlayered rule of the page
 * wins. A constructed sheet needs no exception in a strict CSP.
 */
export function adoptStyles(root: Document | ShadowRoot): void {
  // jsdom has no constructed sheets.
  const owner = root.ownerDocument ?? (root as Document);
  if (!root.adoptedStyleSheets || !owner.defaultView) return;
  let sheet = sheets.get(owner);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheets.set(owner, sheet);
    sheet.replaceSync(`@layer validated-form{${RULES.join('')}}`);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
