/** A spec that cannot be read or used. The message names the place and the cause. */
export class SpecError extends Error {
  override name = 'SpecError';
}

/** Something that a rule needs and that has not been registered. */
export interface Lack {
  kind: 'validators' | 'filters' | 'conditions' | 'modules';
  name: string;
}

/** A well-formed rule that cannot run here. The browser leaves it to the server; elsewhere it is thrown. */
export class UnknownRuleError extends SpecError {
  /** Whether the rule is plainly meant for PHP, so that skipping it needs no warning. */
  declare expected: boolean;
  /** The first thing that the rule was found to lack. With it, the rule may run, or lack another. */
  declare lacks: Lack | undefined;

  constructor(message: string, expected: boolean, lacks?: Lack) {
    super(message);
    this.expected = expected;
    this.lacks = lacks;
  }
}
