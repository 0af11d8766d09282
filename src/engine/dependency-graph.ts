import type { Segments } from '../values/paths.js';

/** One call in the graph. A node without an owner joins several, so that m readers before n writers need m + n edges. */
export interface Node<Owner> {
  owner?: Owner;
  /** How many nodes must finish before this one starts. */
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

/** An attribute: the nodes that use it, and the attributes below it. */
type PathEntry<Owner> = Partial<Record<Use, Node<Owner>[]>> & { children?: Map<string, PathEntry<Owner>> };

function follow<Owner>(node: Node<Owner>, earlier: Node<Owner>[]): void {
  if (earlier.length > 1) {
    const all: Node<Owner> = { ahead: earlier.length, followers: [] };
    for (const { followers } of earlier.splice(0, Infinity, all)) followers.push(all);
  }
  earlier[0].followers.push(node);
  node.ahead++;
}

/** Orders calls by the attributes that they read and write. Adding one takes the same time however many there are. */
export class DependencyGraph<Owner> {
  readonly #root: PathEntry<Owner> = {};

  /** Makes a node that follows each earlier one whose reads or writes conflict with its own. */
  lineUp(owner: Owner, reads: Segments[], writes: Segments[]): Node<Owner> {
    const node: Node<Owner> = { owner, ahead: 0, followers: [] };
    this.#visit(reads, writes, false, (entry, use) => {
      for (const earlier of FOLLOWS[use]) if (entry[earlier]) follow(node, entry[earlier]);
    });
    return node;
  }

  /** Records a node's reads and writes, so that later nodes follow it. */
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
