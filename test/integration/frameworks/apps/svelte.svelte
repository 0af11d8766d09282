<script>
  import { hear, rules, send } from './shared.js';

  let lastId = 0;
  let name = $state('');
  let guests = $state([]);
  let tone = $state('loud');

  function submit(event) {
    event.preventDefault();
    send(name);
  }
</script>

<validated-form {rules} error-class="wrong" input-error-class="red" success-class="right" onafter-validate={hear}>
  <form onsubmit={submit}>
    <validated-summary></validated-summary>
    <validated-field class={tone}>
      <input name="name" class={tone} bind:value={name} />
      {#if tone === 'loud'}<small>Hint</small>{/if}
    </validated-field>
    {#each guests as id, index (id)}
      <validated-field label="Email">
        <input name="guests[{index}][email]" />
        <button type="button" id="remove-{id}" onclick={() => guests.splice(index, 1)}>Remove</button>
      </validated-field>
    {/each}
    <button type="button" id="fill" onclick={() => (name = 'Ada')}>Fill</button>
    <button type="button" id="add" onclick={() => guests.push(++lastId)}>Add</button>
    <button type="button" id="tone" onclick={() => (tone = tone === 'loud' ? 'soft' : 'loud')}>Tone</button>
    <button id="send">Send</button>
  </form>
</validated-form>
