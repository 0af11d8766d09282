import { expect } from 'chai';
import { createDateFormat } from '../../src/validators/date/format.js';
import { parseDatePattern } from '../../src/validators/date/pattern.js';
import { findZone } from '../../src/validators/date/time-zones.js';
import { DISPUTED_NAMES } from './date-names.js';

describe('dates, where engines differ', () => {
  for (const [locale, pattern, text, zone, iso] of [
    ['en-US', 'h:mm a', '3:30 pm', 'UTC', '1970-01-01T15:30Z'],
    ['es', 'h a', '3 p. m.', 'UTC', '1970-01-01T15:00Z'],
    ['en-GB', 'd MMM yyyy', '1 Sep 2025', 'UTC', '2025-09-01'],
    ['en-GB', 'd MMM yyyy', '1 Sept 2025', 'UTC', '2025-09-01'],
    ['pl', 'd MMMM yyyy', '1 marca 2025', 'UTC', '2025-03-01'],
    ['fa', 'd MMMM yyyy', '1 مارس 2025', 'UTC', '2025-03-01'],
    ['en-US', 'yyyy-MM-dd HH:mm:ss', '0044-03-15 00:53:28', 'Europe/Berlin', '0044-03-15'],
    ['en-US', 'yyyy-MM-dd', '2018-11-04', 'America/Sao_Paulo', '2018-11-04T03:00Z'],
  ]) {
    it(`reads ${text} in ${locale} and ${zone}`, () => {
      const format = createDateFormat(parseDatePattern(pattern, locale, (what) => expect.fail(what)));
      expect(format.read(text, findZone(zone))).to.equal(Date.parse(iso) / 1000);
    });
  }
});

describe('names that only some engines write', () => {
  for (const [locale, pattern, texts, iso] of DISPUTED_NAMES) {
    it(`reads ${texts.join(' and ')} in ${locale}`, () => {
      const format = createDateFormat(parseDatePattern(pattern, locale, (what) => expect.fail(what)));
      for (const text of texts) expect(format.read(text, findZone('UTC')), text).to.equal(Date.parse(iso) / 1000);
    });
  }
});
