import { useState } from 'react';
import { hear, rules, send } from './shared.js';

let lastId = 0;

export default function App() {
  const [name, setName] = useState('');
  const [guests, setGuests] = useState([]);
  const [tone, setTone] = useState('loud');
  const submit = (event) => {
    event.preventDefault();
    send(name);
  };
  return (
    <validated-form
      rules={rules}
      error-class="wrong"
      input-error-class="red"
      success-class="right"
      onafter-validate={hear}
    >
      <form onSubmit={submit}>
        <validated-summary />
        <validated-field className={tone}>
          <input name="name" className={tone} value={name} onChange={(event) => setName(event.target.value)} />
          {tone === 'loud' && <small>Hint</small>}
        </validated-field>
        {guests.map((id, index) => (
          <validated-field key={id} label="Email">
            <input name={`guests[${index}][email]`} />
            <button type="button" id={`remove-${id}`} onClick={() => setGuests(guests.toSpliced(index, 1))}>
              Remove
            </button>
          </validated-field>
        ))}
        <button type="button" id="fill" onClick={() => setName('Ada')}>
          Fill
        </button>
        <button type="button" id="add" onClick={() => setGuests([...guests, ++lastId])}>
          Add
        </button>
        <button type="button" id="tone" onClick={() => setTone(tone === 'loud' ? 'soft' : 'loud')}>
          Tone
        </button>
        <button id="send">Send</button>
      </form>
    </validated-form>
  );
}
