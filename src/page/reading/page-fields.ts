import type { Field, FieldDescriptor } from '../../form/field.js';
import type { FormSpec } from '../../form/form-spec.js';
import { joinPath } from '../../values/paths.js';
import { addToGroup } from '../../values/records.js';
import { holds, isEnabled, isPassword } from './controls.js';
import { PageField } from './page-field.js';
import { scanFields, type ScannedField } from './scan-fields.js';
import { hasUnseenControls, type Markup } from './scan-markup.js';

/** Keeps one `PageField` for each field of the form. It follows its control when rows are renumbered. */
export class PageFields {
  #markup?: Markup;
  #all: PageField[] = [];
  #positions = new Map<PageField, number>();
  /** By control, and for a group by its key. */
  #known = new Map<unknown, PageField>();
  #byContainer = new Map<unknown, PageField[]>();
  #outliers: Element[] = [];
  /** The attributes that have been passwords. A page may reveal one by putting a text input in its place. */
  readonly #secrets = new Set<string>();

  get markup(): Markup | undefined {
    return this.#markup;
  }

  get form(): HTMLFormElement | undefined {
    return this.#markup?.form;
  }

  /** In page order. */
  get all(): readonly PageField[] {
    return this.#all;
  }

  /** The controls that join the form from outside by `form=`, and their containers. */
  get outliers(): readonly Element[] {
    return this.#outliers;
  }

  get hasUnseenControls(): boolean {
    return !!this.#markup && hasUnseenControls(this.#markup);
  }

  has(field: PageField): boolean {
    return this.#positions.has(field);
  }

  ofControl(control: unknown): PageField | undefined {
    return this.#known.get(control);
  }

  /** The fields of the nearest container that is or holds an element. */
  around(element: Element): readonly PageField[] {
    let node: Node | null = element;
    while (node && !this.#byContainer.has(node)) node = node.parentNode;
    return this.#byContainer.get(node) ?? [];
  }

  /** The fields that an element may be a widget of: those of the container around it, or else those that have none. */
  near(element: Element): PageField[] {
    const inContainer = this.around(element).filter((field) => !field.isGroup);
    return inContainer.length ? inContainer : this.#all.filter(({ elements }) => !elements.container);
  }

  /** The fields with a control in an element, and the groups whose container or members are all in it. In page order. */
  within(area: Element): PageField[] {
    const found = new Set<PageField>();
    for (const element of [area, ...Element.prototype.querySelectorAll.call(area, '*')]) {
      const own = this.#known.get(element);
      if (own) found.add(own);
      for (const field of this.#byContainer.get(element) ?? []) if (!field.elements.controls.length) found.add(field);
    }
    for (const group of new Set([...found].flatMap(({ elements }) => elements.groups))) {
      if (group.elements.members.every((member) => found.has(member))) found.add(group);
    }
    return [...found].sort((a, b) => this.#positions.get(a)! - this.#positions.get(b)!);
  }

  /** Sorts the controls into fields by the spec, and returns what `FormState` is to know of each. */
  update(markup: Markup, spec: FormSpec): Map<Field, FieldDescriptor> {
    const matched = this.#match(scanFields(markup, spec));
    this.#markup = markup;
    this.#all = [...matched.values()];
    this.#positions = new Map(this.#all.map((field, index) => [field, index]));
    this.#byContainer = new Map();
    for (const [scanned, field] of matched) this.#setElements(field, scanned, matched);
    this.#outliers = [...markup.controls.keys()]
      .filter((control) => control.hasAttribute('form') && !holds(markup.form, control))
      .flatMap((control) => [control, this.#known.get(control)?.elements.container ?? []].flat());

    const descriptors = new Map<Field, FieldDescriptor>();
    for (const [{ segments, isOutside = false, jointRule }, field] of matched) {
      const { controls, inputs, members, tag, ownsTag } = field.elements;
      for (const member of members) member.elements.groups.push(field);
      const isEnabled = canBeUsed(field);
      descriptors.set(field, {
        segments,
        kind: inputs.length ? 'typed' : controls.length ? 'hidden' : 'group',
        isOutside,
        isEnabled,
        isAbsent: !isEnabled && !!(inputs[0] ?? controls[0] ?? field.element).closest('[data-absent]'),
        ownRules: spec.rulesOf(ownsTag && tag!.rules),
        members,
        jointRule,
        controls,
      });
    }
    return descriptors;
  }

  /** Gives each scanned field the `PageField` that one of its controls had, or a new one. */
  #match(scannedFields: Map<string, ScannedField>): Map<ScannedField, PageField> {
    const free = new Set(this.#all);
    const earlier = this.#known;
    const matched = new Map<ScannedField, PageField>();
    this.#known = new Map();
    for (const [key, scanned] of scannedFields) {
      const { controls, inputs } = scanned;
      const keys: unknown[] = controls.length ? controls.concat(inputs) : [key];
      const field = earlier.get(keys.find((known) => free.has(earlier.get(known)!))) ?? new PageField();
      free.delete(field);
      matched.set(scanned, field);
      for (const known of keys) this.#known.set(known, field);
    }
    return matched;
  }

  #setElements(field: PageField, scanned: ScannedField, matched: Map<ScannedField, PageField>): void {
    const { segments, controls, inputs, tag, ownsTag, container, list, namedErrorElement, members } = scanned;
    if (container) addToGroup(this.#byContainer, container, field);
    const path = joinPath(segments);
    if (inputs.some(isPassword)) this.#secrets.add(path);
    field.elements = {
      controls,
      inputs,
      enabled: controls.filter(isEnabled),
      tag,
      ownsTag,
      container,
      list,
      namedErrorElement,
      isSecret: field.elements.isSecret || this.#secrets.has(path),
      members: members.map((member) => matched.get(member)!),
      groups: [],
      neighbours: this.#byContainer.get(container) ?? [field],
    };
  }
}

function canBeUsed({ elements: { controls, inputs, enabled, members, container } }: PageField): boolean {
  if (members.length && !inputs.length) return members.some(canBeUsed);
  if (!controls.length) return !container!.closest('fieldset:disabled,[data-absent]');
  // A disabled box with an enabled hidden twin counts as disabled: nobody could put its error right.
  return enabled.length > 0 && (!inputs.length || inputs.some(isEnabled));
}
