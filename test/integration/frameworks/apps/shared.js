// Each app is the same form: a name that is bound to state, rows of guests, and classes that follow the state.
import 'validated-form';

export const rules = [
  ['name', 'trim'],
  [['name', 'guests.*.email'], 'required'],
  ['name', (name) => name !== 'root' || 'That name is reserved.'],
];

window.sent = [];
window.heard = [];
export const send = (name) => window.sent.push(name);
export const hear = (event) => window.heard.push(event.detail.valid);
