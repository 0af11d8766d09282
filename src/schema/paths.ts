/** Whether a path of a spec can hold this key. */
export const isNameable = (key: string): boolean => key !== '*' && /^[^[\]]+$/.test(key);

/** The path of a property. Brackets keep a dot, or a leading `!` or `$`, from meaning something to the spec. */
export function pathTo(holder: string, key: string): string {
  if (/\.|^[!$]/.test(key)) return `${holder}[${key}]`;
  return holder ? `${holder}.${key}` : key;
}
