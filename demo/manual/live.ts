/** Decides which of the manual's code blocks can be shown working, and fits them to the demo's CSP. */
import { marked, type Tokens } from 'marked';

export interface LiveExample {
  /** Without its scripts and styles, which the CSP allows only as files. */
  markup: string;
  script: string;
  style: string;
}

const OWN_SCRIPT = /<script\b[^>]*\ssrc="[^"]*(?:validated-form|locales\/|validators\/)[^"]*"[^>]*>\s*<\/script>/g;
const OWN_STYLESHEET = /<link\b[^>]*validated-form\.css[^>]*>/g;
const INLINE_SCRIPT = /<script(?:\s+type="module")?>(.*?)<\/script>/gs;
const INLINE_STYLE = /<style>(.*?)<\/style>/gs;

/** Signs that markup rests on something that the demo does not have, or that its CSP forbids. */
const OUTSIDE = [
  /<(?:script|link|img|validated-form)\b[^>]*\s(?:src|href|schema)=/, // a file
  /<(?!validated-)[a-z]+-[a-z]/, // another library's element
  /\s(?:hx-|x-|v-|data-(?:turbo|controller|bs-)|bind:|[@:])[\w:.-]*=/, // another library's attribute
  /class="[^"]*\b(?:form-(?:control|group|select|check)|govuk-)/, // another library's classes
  /\{\{|\{%|<\?|<%|^\s*@\w|=\{/m, // a template
  /\s(?:on[a-z]+|style)="/, // inline code
];

const BROWSER_NAMES = new Set(
  `window document console location customElements fetch setTimeout clearTimeout addEventListener
  encodeURIComponent FormData URL URLSearchParams Event CustomEvent Option JSON Object Array Promise Date Math Intl
  Number String Boolean Set Map Error if for while switch catch return await async function this`.split(/\s+/),
);

/** Whether a script imports something, or calls on a name that neither it nor the browser defines. */
function usesOutsideCode(script: string): boolean {
  const code = script.replace(/(['"`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\//g, ' ');
  const names = [...code.matchAll(/(function\s+)?(?<![.\w$])([A-Za-z_$][\w$]*)(\s*[.(])?/g)];
  const defined = new Set(names.flatMap(([, isFunction, name, isUsed]) => (isFunction || !isUsed ? name : [])));
  return defined.has('import') || names.some(([, , name]) => !defined.has(name) && !BROWSER_NAMES.has(name));
}

const contentsOf = (code: string, tag: RegExp): string => [...code.matchAll(tag)].map(([, text]) => text).join('\n');

/** Nothing, unless the block holds a whole form that needs only this library. */
export function liveExampleOf({ lang, text }: Pick<Tokens.Code, 'lang' | 'text'>): LiveExample | undefined {
  if (lang !== 'html' || !/<validated-form[\s>].*<\/validated-form\s*>/s.test(text) || !/<form[\s>]/.test(text)) return;
  const markup = [OWN_SCRIPT, OWN_STYLESHEET, INLINE_SCRIPT, INLINE_STYLE].reduce(
    (rest, tag) => rest.replace(tag, ''),
    text,
  );
  const script = contentsOf(text, INLINE_SCRIPT);
  if (OUTSIDE.some((sign) => sign.test(markup)) || usesOutsideCode(script)) return;
  return { markup, script, style: contentsOf(text, INLINE_STYLE) };
}

/** The live examples of a page, in order. */
export function liveExamplesIn(markdown: string): LiveExample[] {
  const examples: LiveExample[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    const example = token.type === 'code' && liveExampleOf(token as Tokens.Code);
    if (example) examples.push(example);
  });
  return examples;
}
