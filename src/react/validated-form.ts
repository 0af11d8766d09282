import {
  createElement,
  useEffect,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
  type RefObject,
} from 'react';
import type { FormProperties, Listeners, Settings } from '../elements/template-types.js';
import type { ValidatedForm as FormElement } from '../elements/validated-form.js';
import { parseFormName } from '../protocol/input-names.js';
import { withErrors, withTyped, type Errors, type Typed } from './without-script.js';

/** What an action returns: that of `formState`, or less. */
export interface ActionState {
  errors?: Errors;
  typed?: Typed;
}

export type ValidatedFormProps = HTMLAttributes<FormElement> &
  Settings<FormProperties> &
  Listeners<'on'> & {
    /** The state of `useActionState`. Each new one is shown afresh. */
    state?: (ActionState & object) | null;
    ref?: Ref<FormElement>;
  };

/** The props that give the tag nothing to do, and so cannot make it change the markup before React has hydrated it. */
const INERT_PROP = /^(?:id|className|style|hidden|lang|dir|data-.*|aria-.*)$/;

const hasErrors = (state: ValidatedFormProps['state']): boolean => Object.keys(state?.errors ?? {}).length > 0;

/** Whether the component is hydrated and the tags are defined, which may happen in either order. */
function useTags(define: () => Promise<unknown>): boolean {
  const [isLive, setLive] = useState(false);
  useEffect(() => {
    if (customElements.get('validated-form')) return setLive(true);
    // If the script does not come, the form stays a native one, and the action's errors are still shown.
    define().then(() => setLive(true), console.error);
  }, [define]);
  return isLive;
}

/**
 * React resets a form in the commit that brings its action's state. Cancelling that keeps more than defaults could:
 * files, passwords, selects, and controls inside other components.
 */
function useKeptValues(element: RefObject<FormElement | null>, state: ValidatedFormProps['state']): void {
  const keepsValues = useRef(false);
  // The reset comes after the first of these effects, and before the second.
  useInsertionEffect(() => {
    keepsValues.current = !!state?.typed || hasErrors(state);
  }, [state]);
  useLayoutEffect(() => {
    keepsValues.current = false;
  }, [state]);

  useEffect(() => {
    const tag = element.current!;
    const root = tag.getRootNode();
    function onReset(event: Event): void {
      const form = event.target as Node;
      if (keepsValues.current && (tag.contains(form) || form.contains(tag))) event.preventDefault();
    }
    root.addEventListener('reset', onReset, true);
    return () => root.removeEventListener('reset', onReset, true);
  }, [element]);
}

function useShownErrors(
  element: RefObject<FormElement | null>,
  state: ValidatedFormProps['state'],
  isLive: boolean,
): void {
  const hasShown = useRef(false);
  useEffect(() => {
    const tag = element.current!;
    if (!isLive || !(hasShown.current || hasErrors(state))) return;
    let isCurrent = true;
    void tag.ready.then(() => {
      if (!isCurrent) return;
      hasShown.current = true;
      tag.setErrors(state?.errors, { focus: true });
    });
    return () => {
      isCurrent = false;
    };
  }, [element, state, isLive]);
}

/** `define` imports the module that defines the tags. It is called only in a browser. */
export function useValidatedForm(
  { state, children, ref, ...props }: ValidatedFormProps,
  define: () => Promise<unknown>,
): ReactElement {
  const element = useRef<FormElement>(null);
  const idPrefix = useId();
  const isLive = useTags(define);
  // A form that starts with a state was sent without JavaScript, so its controls are new and empty.
  const [startsFilled] = useState(!!state?.typed);
  useImperativeHandle(ref, () => element.current!, []);
  useKeptValues(element, state);
  useShownErrors(element, state, isLive);

  const filled = startsFilled ? withTyped(children, state?.typed) : children;
  const specName = (props.rules as { formName?: string } | undefined)?.formName;
  const formName = parseFormName(props.formName ?? props['form-name'] ?? specName);
  const shown = !isLive && hasErrors(state) ? withErrors(filled, state!.errors!, formName, idPrefix) : undefined;
  const given = isLive ? props : Object.fromEntries(Object.entries(props).filter(([name]) => INERT_PROP.test(name)));
  return createElement('validated-form', { ...given, ref: element }, shown?.list, shown?.children ?? filled);
}
