import { SpecError } from '../../spec/spec-error.js';
import { addToGroup } from '../../values/records.js';
import { isControl } from './controls.js';
import {
  attribute,
  closest,
  contains,
  describeElement,
  descendants,
  findAll,
  findFirst,
  isLive,
  parsePage,
} from './tree.js';
import { matches, parentOf, type Element, type Node } from './tree.js';

const SELECTOR_SETTINGS = ['container-selector', 'error-selector'];

/** A `<validated-form>` works on the first form inside it, else on the nearest one around it. */
const formOfHost = (host: Element): Element | undefined => findFirst(host, 'form') ?? closest(host, 'form');

/** In `<table><form><tr>`, the parser leaves the form empty, and still gives it the table's controls. */
function extentOf(form: Element): Element {
  const isBetweenRows = /^(table|tbody|tr)$/.test(parentOf(form)?.tagName ?? '');
  return isBetweenRows ? closest(form, 'table')! : form;
}

function chooseForm(root: Node, id: string | undefined): { form: Element; host?: Element } {
  const hosts = findAll(root, 'validated-form');
  // A fragment may have the tag without the form that will be around it.
  const validated = hosts.map((host) => ({ host, form: formOfHost(host) ?? host }));
  const plain = findAll(root, 'form')
    .filter((form) => !validated.some((other) => other.form === form))
    .map((form) => ({ form, host: undefined }));

  if (id !== undefined) {
    const named = [...validated, ...plain].find(({ form, host }) =>
      [form, host].some((element) => attribute(element, 'id') === id),
    );
    if (!named) throw new SpecError(`The page has no form with the id "${id}".`);
    return named;
  }
  const candidates = validated.length ? validated : plain;
  if (candidates.length === 1) return candidates[0];
  if (!candidates.length) throw new SpecError('The page has no <form>.');
  const forms = candidates.map(({ form }) => describeElement(form)).join(', ');
  throw new SpecError(`The page has several forms: ${forms}. Choose one by its id, with { form: 'id' }.`);
}

/** One form in the text of a page. */
export class FormPage {
  readonly html: string;
  readonly root: Node;
  readonly form: Element;
  /** Its `<validated-form>`, if it has one. */
  readonly host: Element | undefined;
  readonly #extent: Element;
  readonly #byId = new Map<string, Element[]>();
  readonly #labelsByTarget = new Map<string, Element[]>();

  constructor(html: string, id?: string) {
    if (typeof html !== 'string') throw new TypeError("Expected the page's HTML as text: readFile(path, 'utf8').");
    this.html = html;
    this.root = parsePage(html);
    const { form, host } = chooseForm(this.root, id);
    this.form = form;
    this.host = host;
    this.#extent = extentOf(form);
    this.#checkSelectors();
    for (const element of descendants(this.root)) {
      const [ownId, target] = [attribute(element, 'id'), element.tagName === 'label' && attribute(element, 'for')];
      if (ownId) addToGroup(this.#byId, ownId, element);
      if (target) addToGroup(this.#labelsByTarget, target, element);
    }
  }

  /** An HTML attribute of `<validated-form>`. */
  setting(name: string): string | undefined {
    return attribute(this.host, name);
  }

  /** The form's elements that match, and those of a `<validated-form>` around it. */
  findAll(selector: string): Element[] {
    return findAll(closest(this.#extent, 'validated-form') ?? this.#extent, selector);
  }

  /** Whether an element is the form's, by its place or by `form=`. */
  owns(element: Element): boolean {
    const id = attribute(element, 'form');
    if (id !== undefined) return id === attribute(this.form, 'id');
    let around = parentOf(element);
    while (around && around !== this.#extent) around = parentOf(around);
    return !!around;
  }

  /** The form's controls in page order. `enters` says which templates to look into. */
  controls(enters: (element: Element) => boolean = isLive): Element[] {
    return [...descendants(this.root, enters)].filter((element) => isControl(element) && this.owns(element));
  }

  /** The ids in use. Those in a template are not, until it is copied. */
  ids(): Set<string> {
    const inUse = [...this.#byId].filter(([, elements]) => elements.some((element) => !closest(element, 'template')));
    return new Set(inUse.map(([id]) => id));
  }

  elementById(id: string, near: Element): Element | undefined {
    return this.#nearest(this.#byId.get(id), near);
  }

  /** Two forms, or two rows, may use the same ids. */
  labelFor(control: Element, container: Element | undefined): Element | undefined {
    const labels = this.#labelsByTarget.get(attribute(control, 'id') ?? '') ?? [];
    const usable = labels.filter((label) => (closest(label, 'form') ?? this.form) === this.form);
    return usable.find((label) => contains(container, label)) ?? this.#nearest(usable, control);
  }

  /** A row's template, and another form, may use the same ids. */
  #nearest(candidates: Element[] = [], near: Element): Element | undefined {
    const scope = closest(near, 'template,form');
    return candidates.find((candidate) => closest(candidate, 'template,form') === scope) ?? candidates[0];
  }

  #checkSelectors(): void {
    for (const name of SELECTOR_SETTINGS) {
      const selector = this.setting(name);
      try {
        if (selector) matches(this.form, selector);
      } catch (cause) {
        throw new SpecError(`${name}="${selector}" cannot be used on a server: ${(cause as Error).message}`, { cause });
      }
    }
  }
}
