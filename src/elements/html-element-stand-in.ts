/** Where there is no `HTMLElement`, an empty class stands in for it while Lit loads. */
const isMissing = !('HTMLElement' in globalThis);
if (isMissing) Object.assign(globalThis, { HTMLElement: class {} });

/** Other libraries take a global `HTMLElement` to mean that they are in a page, so it must not stay. */
export function removeStandIn(): void {
  if (isMissing) Reflect.deleteProperty(globalThis, 'HTMLElement');
}
