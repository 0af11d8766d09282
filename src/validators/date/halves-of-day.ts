/** The names for before and after noon. Engines disagree on them, and a page must read what its server reads. */

type Halves = readonly [am: string, pm: string];

/** Read in every language, since some engine writes each of these for languages that have words of their own. */
const LATIN: readonly Halves[] = [
  ['AM', 'PM'],
  ['a.m.', 'p.m.'],
];

/**
 * By locale or language, the names on which Node 20, Chromium and Firefox differ. An engine that has any of them reads
 * them all, and writes the first.
 */
const DISPUTED: Record<string, readonly Halves[] | undefined> = {
  ak: [['AN', 'EW'], ['AN', 'ANW']],
  bg: [['пр.об.', 'сл.об.'], ['am', 'pm']],
  bs: [['прије подне', 'послије подне'], ['пре подне', 'поподне']],
  'en-IE': [['a.m.', 'p.m.'], ['am', 'pm']],
  fa: [['قبل\u200cازظهر', 'بعدازظهر'], ['ق.ظ.', 'ب.ظ.']],
  'fr-MA': [['a.m.', 'p.m.'], ['AM', 'PM']],
  ko: [['오전', '오후'], ['AM', 'PM']],
  lv: [['priekšpusdienā', 'pēcpusdienā'], ['priekšp.', 'pēcp.']],
  ps: [['غ.م.', 'غ.و.'], ['AM', 'PM']],
  pt: [['da manhã', 'da tarde'], ['a.m.', 'p.m.']],
  th: [['ก่อนเที่ยง', 'หลังเที่ยง'], ['AM', 'PM']],
}; // prettier-ignore

/** The spellings of AM and of PM, given the engine's own. The first of each is the one to write. */
export function halvesOfDay(own: Halves, locale: string): string[][] {
  const { language, region } = new Intl.Locale(locale);
  const disputed = DISPUTED[`${language}-${region}`] ?? DISPUTED[language];
  const names = disputed?.some(([, pm]) => pm === own[1]) ? disputed : [own];
  return [0, 1].map((half) => [...names, ...LATIN].map((halves) => halves[half]));
}
