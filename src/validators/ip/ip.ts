import { defineBuiltIn } from '../../engine/define-built-in.js';
import type { Rule } from '../../engine/rule.js';
import { contains, parseAddress, splitNotation, toHex, type Subnet } from './address.js';
import { memoize } from '../../values/memoize.js';
import { MAX_DEPTH } from '../../values/paths.js';
import { getOwn, isString, toList, type Values } from '../../values/records.js';
import { patternOption } from '../pattern-option.js';

interface Range extends Subnet {
  isAllowed: boolean;
}

const NETWORKS = {
  '*': 'any',
  any: ['0.0.0.0/0', '::/0'],
  private: ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fd00::/8'],
  multicast: ['224.0.0.0/4', 'ff00::/8'],
  linklocal: ['169.254.0.0/16', 'fe80::/10'],
  localhost: ['127.0.0.0/8', '::1'],
  documentation: ['192.0.2.0/24', '198.51.100.0/24', '203.0.113.0/24', '2001:db8::/32'],
  system: ['multicast', 'linklocal', 'localhost', 'documentation'],
};

/** The `ranges` option as a flat list, with the names of networks replaced. */
function rangesOption(ranges: unknown, own: Values, rule: Rule): Range[] {
  const networks: Values = { ...NETWORKS, ...own };
  let depth = 0;

  // Cached and without repeats: ten networks that each name the next twice would otherwise give 1,024 ranges.
  const rangesOf = memoize((entry): Range[] => {
    const option = depth ? 'networks' : 'ranges';
    const isAllowed = entry[0] !== '!';
    const name = isAllowed ? entry : entry.slice(1);
    const network = getOwn(networks, name);
    if (network) {
      if (++depth > MAX_DEPTH)
        rule.invalid('networks', `must not be circular or over ${MAX_DEPTH} deep, as "${name}" is`);
      const members = expand(network);
      depth--;
      return members.map((range) => ({ ...range, isAllowed: range.isAllowed === isAllowed }));
    }
    const [, text, digits] = splitNotation(entry);
    const address = parseAddress(text) ?? [];
    const length = +(digits ?? address.length * 16);
    if (!address.length || length > address.length * 16) {
      rule.invalid(option, `must hold addresses, subnets or names of networks, not "${entry}"`);
    }
    return [{ address, length, isAllowed }];
  });

  function expand(entries: unknown): Range[] {
    const all = toList(entries).flatMap((entry) => rangesOf(String(entry)));
    return [...new Map(all.map((range) => [JSON.stringify(range), range])).values()];
  }

  // A mistake in a network is reported even if no range uses it yet.
  expand(Object.keys(own));
  return expand(ranges);
}

/** Checks an IPv4 or IPv6 address or subnet, and may rewrite it in full. */
export const ip = defineBuiltIn({
  name: 'ip',
  options: {
    ipv4: 'boolean',
    ipv6: 'boolean',
    subnet: 'boolean|null',
    negation: 'boolean',
    normalize: 'boolean',
    expandIPv6: 'boolean',
    ranges: 'strings',
    networks: 'map',
    ipv4Pattern: 'string|regexp',
    ipv6Pattern: 'string|regexp',
  },
  defaults: { ipv4: true, ipv6: true, subnet: false },
  messages: {
    message: '{attribute} must be a valid IP address.',
    noSubnet: '{attribute} must end in a subnet length, such as /24.',
    hasSubnet: '{attribute} must be a single address, without a subnet length.',
    wrongCidr: '{attribute} must have a subnet length of at most 32 for IPv4, or 128 for IPv6.',
    ipv4NotAllowed: '{attribute} must be an IPv6 address.',
    ipv6NotAllowed: '{attribute} must be an IPv4 address.',
    notInRange: '{attribute} must be an address in an allowed range.',
  },
  prepare(options, rule) {
    const { ipv4, ipv6, subnet, negation, normalize, expandIPv6, ranges: written = [], networks = {} } = options;
    const addsLength = normalize && subnet === null;
    rule.changesValue = !!(addsLength || expandIPv6);
    if (!ipv4 && !ipv6) rule.invalid('ipv4', 'and "ipv6" cannot both be false');
    const ranges = rangesOption(written, networks, rule);
    const hasRanges = toList(written).length > 0;
    const [ipv4Pattern, ipv6Pattern] = (['ipv4Pattern', 'ipv6Pattern'] as const).map((name) =>
      patternOption(rule, name, options[name]),
    );

    return (value, context) => {
      const fail = (code: Parameters<typeof context.fail>[0]): void => context.fail(code, { ip: value ?? '' });
      if (!isString(value)) return fail('message');
      const [not, text, digits] = splitNotation(value);
      const isIPv6 = text.includes(':');
      const fullLength = isIPv6 ? 128 : 32;
      const length = +(digits ?? fullLength);
      if (subnet === !digits) return fail(subnet ? 'noSubnet' : 'hasSubnet');
      if (not && !negation) return fail('message');
      if (length > fullLength) return fail('wrongCidr');

      const address = parseAddress(text);
      const pattern = isIPv6 ? ipv6Pattern : ipv4Pattern;
      if (!(pattern ? pattern.test(text) : address)) return fail('message');
      if (!(isIPv6 ? ipv6 : ipv4)) return fail(isIPv6 ? 'ipv6NotAllowed' : 'ipv4NotAllowed');
      if (hasRanges && !(address && ranges.find((range) => contains(range, { address, length }))?.isAllowed)) {
        return fail('notInRange');
      }

      if (!rule.changesValue) return;
      const expanded = expandIPv6 && isIPv6 && address ? text.replace(/^[^%]+/, toHex(address)) : text;
      context.setValue(not + expanded + (digits || addsLength ? `/${digits ?? length}` : ''));
    };
  },
});
