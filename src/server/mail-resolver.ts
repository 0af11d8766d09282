/** The codes by which DNS says that there is nothing. Any other error means that it could not tell. */
const NO_RECORDS = ['ENODATA', 'ENOTFOUND', 'EBADNAME'];

async function recordsOf<T>(query: Promise<T[]>): Promise<T[]> {
  try {
    return await query;
  } catch (error) {
    if (NO_RECORDS.includes((error as NodeJS.ErrnoException).code!)) return [];
    throw error;
  }
}

/** The name is put together at run time, or a bundler for a worker would look for the module, and fail. */
async function importDns(): Promise<typeof import('node:dns')> {
  const name = ['node', 'dns'].join(':');
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ name);
  } catch (cause) {
    throw new Error('"checkDNS" needs a resolver where there is no node:dns: compile(spec, { resolver }).', { cause });
  }
}

/** The default for `checkDNS`: a domain takes mail if it has a mail server or, failing that, an address. */
export async function resolveMailDomain(domain: string): Promise<boolean> {
  const { promises: dns } = await importDns();
  const servers = await recordsOf(dns.resolveMx(domain));
  // A record that names no server says that the domain takes no mail (RFC 7505).
  if (servers.length) return servers.some(({ exchange }) => exchange !== '' && exchange !== '.');
  return (await recordsOf(dns.resolve4(domain))).length > 0 || (await recordsOf(dns.resolve6(domain))).length > 0;
}
