import type { Segments } from '../values/paths.js';

/** A place in line. One without an owner only stands for several others, so that many can follow many cheaply. */
export interface Node<Owner> {
  owner?: Owner;
  /** How many turns must end before this one begins. */
  ahead: number;
  followers: Node<Owner>[];
}

/** What may be done to an attribute: to all of it, or to something below it. */
type Use = 'read' | 'write' | 'readBelow' | 'writeBelow';

/** The earlier uses of an attribute that each use must follow. Reads never follow reads. */
const FOLLOWS: Record<Use, Use[]> = {
  read: ['write', 'writeBelow'],
  write: ['read', 'write', 'readBelow', 'writeBelow'],
  readBelow: ['write'],
  writeBelow: ['read', 'write'],
};

/** An attribute: the turns that use it, and the attributes below it. */
type PathEntry<Owner> = Partial<Record<Use, Node<Owner>[]>> & { children?: Map<string, PathEntry<Owner>> };

function follow<Owner>(node: Node<Owner>, earlier: Node<Owner>[]): void {
  if (earlier.length > 1) {
    const all: Node<Owner> = { ahead: earlier.length, followers: [] };
    for (const { followers } of earlier.splice(0, Infinity, all)) followers.push(all);
  }
  earlier[0].followers.push(node);
  node.ahead++;
}

/** Who reads and writes which attributes, and so who must follow whom. Each turn costs the same, however many there are. */
export class DependencyGraph<Owner> {
  readonly #root: PathEntry<Owner> = {};

  /** A turn behind all the claims that its reads and writes conflict with. */
  lineUp(owner: Owner, reads: Segments[], writes: Segments[]): Node<Owner> {
    const node: Node<Owner> = { owner, ahead: 0, followers: [] };
    this.#visit(reads, writes, false, (entry, use) => {
      for (const earlier of FOLLOWS[use]) if (entry[earlier]) follow(node, entry[earlier]);
    });
    return node;
  }

  /** Makes later turns line up behind this one. */
  claim(node: Node<Owner>, reads: Segments[], writes: Segments[]): void {
    this.#visit(reads, writes, true, (entry, use) => {
      if (entry[use]) entry[use].push(node);
      else entry[use] = [node];
    });
  }

  #visit(
    reads: Segments[],
    writes: Segments[],
    adds: boolean,
    visit: (entry: PathEntry<Owner>, use: Use) => void,
  ): void {
    const walk = (path: Segments, use: Use, useOfHolder: Use): void => {
      let entry: PathEntry<Owner> | undefined = this.#root;
      for (const key of path) {
        visit(entry, useOfHolder);
        if (adds && !entry.children?.has(key)) {
          entry.children ??= new Map();
          entry.children.set(key, {});
        }
        entry = entry.children?.get(key);
        if (!entry) return;
      }
      visit(entry, use);
    };
    for (const path of reads) walk(path, 'read', 'readBelow');
    for (const path of writes) walk(path, 'write', 'writeBelow');
  }
}
