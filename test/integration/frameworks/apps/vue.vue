<script setup>
import { ref } from 'vue';
import { hear, rules, send } from './shared.js';

let lastId = 0;
const name = ref('');
const guests = ref([]);
const tone = ref('loud');
const add = () => guests.value.push(++lastId);
</script>

<template>
  <validated-form
    :rules="rules"
    error-class="wrong"
    input-error-class="red"
    success-class="right"
    @after-validate="hear"
  >
    <form @submit.prevent="send(name)">
      <validated-summary />
      <validated-field :class="tone">
        <input v-model="name" name="name" :class="tone" />
        <small v-if="tone === 'loud'">Hint</small>
      </validated-field>
      <validated-field v-for="(id, index) in guests" :key="id" label="Email">
        <input :name="`guests[${index}][email]`" />
        <button :id="`remove-${id}`" type="button" @click="guests.splice(index, 1)">Remove</button>
      </validated-field>
      <button id="fill" type="button" @click="name = 'Ada'">Fill</button>
      <button id="add" type="button" @click="add">Add</button>
      <button id="tone" type="button" @click="tone = tone === 'loud' ? 'soft' : 'loud'">Tone</button>
      <button id="send">Send</button>
    </form>
  </validated-form>
</template>
