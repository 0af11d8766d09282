import htmx from 'htmx4/dist/htmx.esm.js';
import { describeHtmx } from './htmx-suite.js';

describeHtmx('htmx 4', htmx, { keepsButton: true });
