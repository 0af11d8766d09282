import type { PatternProblems } from './scanner.js';

const BRACKETS = '(){}[]<>';

/** Splits `/body/flags`. Brackets that serve as delimiters may nest. */
export function splitDelimiters(written: string, problems: PatternProblems): [body: string, flags: string] {
  const [opening] = written;
  const delimited = `/${written.replace(/\\.|\//gs, (token) => (token === '/' ? '\\/' : token))}/`;
  // In `^abc$` or `[a-z]+`, written without delimiters, the first character looks like one.
  const advice = opening === '/' ? '' : `. If it has no delimiters, write ${delimited}`;
  if (!/^[^a-z\d\\]/i.test(written)) problems.malformed(`it needs delimiters, as in ${delimited}`);
  const bracket = BRACKETS.indexOf(opening);
  const closing = bracket % 2 ? opening : BRACKETS[bracket + 1];

  let end = 1;
  for (let depth = 1; depth; end++) {
    const character = written[end] ?? problems.malformed(`the closing delimiter ${closing} is missing${advice}`);
    if (character === '\\') end++;
    else if (character === closing) depth--;
    else if (character === opening) depth++;
  }
  const flags = written.slice(end);
  const unknown = /[^imnsuxADJSUX \r\n]/.exec(flags);
  if (unknown) problems.malformed(`the flag ${unknown[0]} is unknown${advice}`);
  if (opening === '[') problems.doubtful?.(`its square brackets are read as delimiters${advice}`);
  return [written.slice(1, end - 1), flags];
}
