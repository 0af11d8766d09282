import { splitPath, WILDCARD } from '../values/paths.js';
import { isNameable, pathTo } from './paths.js';
import type { Shape } from './shapes.js';

/** Below these, a value is taken whole, and its unknown keys are dropped later. A recursive schema ends here. */
const MAX_DEPTH = 8;
const MAX_FIELDS = 2000;

/** A path that a schema names. */
export interface KnownField {
  path: string;
  shape: Shape;
  /** Whether it, and every object around it, has to be there. */
  isRequired: boolean;
}

/** The properties of an object, or of a union of objects, unless it may have others. */
export function propertiesOf({ path, shape, isRequired }: KnownField): KnownField[] | undefined {
  const variants = shape.filled;
  if (!variants.length || !variants.every((variant) => variant.hasFixedKeys)) return;
  const names = [...new Set(variants.flatMap(({ properties }) => [...properties.keys()]))];
  if (!names.every(isNameable)) return;
  return names.map((name) => ({
    path: pathTo(path, name),
    shape: shape.property(name),
    isRequired: isRequired && !shape.isNullable && variants.every(({ required }) => required.has(name)),
  }));
}

function rowsOf({ path, shape }: KnownField): KnownField[] {
  if (shape.filled.length !== 1) return [];
  const [{ items, prefixItems }] = shape.filled;
  const hasRows = items && !prefixItems.length && (items.isAlways('object') || items.isAlways('array'));
  return hasRows ? [{ path: `${path}.${WILDCARD}`, shape: items, isRequired: true }] : [];
}

/** These fields and all below them, the outer ones first. */
export function withInnerFields(outer: KnownField[]): KnownField[] {
  const fields = [...outer];
  for (const field of fields) {
    if (fields.length > MAX_FIELDS || splitPath(field.path).length >= MAX_DEPTH) break;
    fields.push(...(propertiesOf(field) ?? rowsOf(field)));
  }
  return fields;
}

/** Whether leaving the field empty is sure to be an error, so that it gets a required mark. */
export function mustBeFilled({ shape, isRequired }: KnownField): boolean {
  if (!isRequired || shape.isNullable) return false;
  return shape.variants.every((variant) => {
    if (variant.hasDefault || variant.is('object')) return false;
    if (variant.is('boolean')) return !!variant.values && !variant.values.includes(false);
    if (variant.is('array')) return variant.hasMinItems;
    return !variant.is('string') || variant.refusesBlank;
  });
}
