/**
 * Code that only some forms use, which a page may therefore get late or never. This file is the bottom of the registry,
 * which spec/ cannot import. engine/modules.ts and page/modules.ts add the modules of their own layers to the type.
 */
export interface OptionalModules {
  /** Help with an author's mistakes. Each function gives a sentence to follow an error, with a space before it, or ''. */
  help: {
    /** Offers the nearest of the known names. */
    suggest(name: string, known: Iterable<string>): string;
    /** Says where to get a validator that is not registered, or which one may be meant. */
    locate(validator: string): string;
  };
}

/** The modules that are here. Add to them by `registerBuiltIns`. */
export const modules: Partial<OptionalModules> = {};

/** " Did you mean …?", if the help is here and a known name is near. */
export const suggest = (name: string, known: Iterable<string>): string => modules.help?.suggest(name, known) ?? '';
