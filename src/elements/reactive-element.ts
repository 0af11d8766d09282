/**
 * Lit's `ReactiveElement`, in a form that also loads where there is no DOM. A bundler gives a worker Lit's browser
 * build, which extends `HTMLElement` as it loads. The order of the two imports matters.
 */
import { removeStandIn } from './html-element-stand-in.js';
import { ReactiveElement as LitReactiveElement } from '@lit/reactive-element';

removeStandIn();

export const ReactiveElement = LitReactiveElement;
export type ReactiveElement = LitReactiveElement;
