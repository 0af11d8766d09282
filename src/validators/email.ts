import { isThenable } from '../engine/call.js';
import { defineBuiltIn, type BuiltInContext } from '../engine/define-built-in.js';
import type { Rule } from '../engine/rule.js';
import type { OptionalModules } from '../engine/modules.js';
import { isString } from '../values/records.js';
import { matches, patternOption } from './pattern-option.js';

const MAX_LOCAL = 64;
const MAX_ADDRESS = 254;
/** Punycode can be shorter than what was typed, but no longer text becomes an address of 254 characters. */
const MAX_UNCONVERTED = 1000;

const ADDRESS = /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@(?!-)[a-z\d-]+(?:(?<!-)\.(?!-)[a-z\d-]+)+$(?<!-)/i;

const domainOf = (address: string): string => address.slice(address.lastIndexOf('@') + 1);

function hasFittingParts(address: string): boolean {
  const at = address.lastIndexOf('@');
  return at > 0 && at <= MAX_LOCAL && address.length <= MAX_ADDRESS;
}

/** The address in Punycode, or `''`, which is no address, if it cannot be converted. */
function addressToAscii(address: string, convertsLocal: boolean, toAscii: OptionalModules['idn']['toAscii']): string {
  const at = address.lastIndexOf('@');
  if (at < 0 || address.length > MAX_UNCONVERTED) return '';
  const local = convertsLocal ? toAscii(address.slice(0, at)) : address.slice(0, at);
  const domain = toAscii(domainOf(address));
  return local && domain ? `${local}@${domain}` : '';
}

function askResolver(domain: string, rule: Rule, context: BuiltInContext): boolean | PromiseLike<boolean> {
  const resolver = rule.services.resolver ?? context.runOptions.defaultResolver;
  if (!resolver) throw new Error(`"checkDNS" on ${context.attribute} needs a resolver: compile(spec, { resolver }).`);
  // A check that returns `undefined` passes, so a resolver that forgets to answer is turned into `false`.
  const answer = resolver(domain);
  return isThenable(answer) ? answer.then(Boolean) : !!answer;
}

/** Accepts `local@domain`, and with `allowName` also `name<local@domain>`. */
export const email = defineBuiltIn({
  name: 'email',
  options: {
    allowName: 'boolean',
    enableIDN: 'boolean',
    enableLocalIDN: 'boolean',
    checkDNS: 'boolean',
    pattern: 'string|regexp',
    fullPattern: 'string|regexp',
  },
  defaults: { enableLocalIDN: true },
  messages: { message: '{attribute} must be an email address, such as name@example.com.' },
  prepare(options, rule) {
    const { allowName, enableIDN, enableLocalIDN } = options;
    const pattern = patternOption(rule, 'pattern', options.pattern) ?? ADDRESS;
    const fullPattern = patternOption(rule, 'fullPattern', options.fullPattern);
    const toAscii = enableIDN && rule.module('idn').toAscii;
    const isPlain = !allowName && !enableIDN && pattern === ADDRESS;
    const checksDNS = options.checkDNS && !rule.inBrowser;

    /** The bare address, if the text is valid. */
    function readAddress(text: string): string | undefined {
      if (isPlain && text.length <= MAX_LOCAL) return ADDRESS.test(text) ? text : undefined;
      const start = allowName && text.endsWith('>') ? text.lastIndexOf('<') + 1 : 0;
      const written = start ? text.slice(start, -1) : text;
      const address = toAscii ? addressToAscii(written, enableLocalIDN, toAscii) : written;
      if (!hasFittingParts(address)) return;
      if (!start) return pattern.test(address) || (allowName && fullPattern?.test(address)) ? address : undefined;
      const name = text.slice(0, start);
      const isValid = fullPattern
        ? matches(fullPattern, `${name}${address}>`)
        : !name.includes('@') && ADDRESS.test(address);
      return isValid ? address : undefined;
    }

    return (value, context) => {
      const address = isString(value) && readAddress(value);
      if (!address) return context.fail('message');
      if (checksDNS) return askResolver(domainOf(address), rule, context);
    };
  },
});
