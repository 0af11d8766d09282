/** The English texts of the optional tags, by their catalogue keys. */
export const TAG_MESSAGES = {
  'counter.charactersLeft': '{count, plural, one {# character} other {# characters}} left',
  'counter.charactersOver': '{count, plural, one {# character} other {# characters}} too many',
  'counter.wordsLeft': '{count, plural, one {# word} other {# words}} left',
  'counter.wordsOver': '{count, plural, one {# word} other {# words}} too many',
  'counter.bytesLeft': '{count, plural, one {# byte} other {# bytes}} left',
  'counter.bytesOver': '{count, plural, one {# byte} other {# bytes}} too many',
  'section.shown': 'Now shown: {name}',
  'section.hidden': 'Now hidden: {name}',
  'rows.added': 'Row {row} added.',
  'rows.removed': 'Row {row} removed.',
  'rows.moved': 'Moved to row {row} of {total}.',
  'rows.full': 'No more rows can be added.',
  'rows.needed': 'This row cannot be removed.',
  'steps.shown': 'Step {step} of {total}',
};
