import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { hear, rules, send } from './shared.js';

let lastId = 0;

class SignUp extends LitElement {
  static properties = { name: {}, guests: {}, tone: {} };

  constructor() {
    super();
    Object.assign(this, { name: '', guests: [], tone: 'loud' });
  }

  submit(event) {
    event.preventDefault();
    send(this.name);
  }

  // A part that ends its parent reaches to the parent's end, whatever has been added there.
  // prettier-ignore
  nameField() {
    return html`<validated-field class=${this.tone}>
      <input name="name" class=${this.tone} .value=${this.name} @input=${(event) => (this.name = event.target.value)} />
      ${this.tone === 'loud' ? html`<small>Hint</small>` : nothing}</validated-field>`;
  }

  guestField(id, index) {
    return html`<validated-field label="Email">
      <input name="guests[${index}][email]" />
      <button type="button" id="remove-${id}" @click=${() => (this.guests = this.guests.toSpliced(index, 1))}>
        Remove
      </button>
    </validated-field>`;
  }

  render() {
    return html`<validated-form
      .rules=${rules}
      error-class="wrong"
      input-error-class="red"
      success-class="right"
      @after-validate=${hear}
    >
      <form @submit=${this.submit}>
        <validated-summary></validated-summary>
        ${this.nameField()}
        ${repeat(
          this.guests,
          (id) => id,
          (id, index) => this.guestField(id, index),
        )}
        <button type="button" id="fill" @click=${() => (this.name = 'Ada')}>Fill</button>
        <button type="button" id="add" @click=${() => (this.guests = [...this.guests, ++lastId])}>Add</button>
        <button type="button" id="tone" @click=${() => (this.tone = this.tone === 'loud' ? 'soft' : 'loud')}>
          Tone
        </button>
        <button id="send">Send</button>
      </form>
    </validated-form>`;
  }
}

customElements.define('sign-up', SignUp);
