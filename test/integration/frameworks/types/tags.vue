<script setup lang="ts">
import type {} from 'validated-form/vue';
</script>

<template>
  <validated-form
    class="card"
    :rules="[['age', 'integer', { min: 18 }]]"
    :serverErrors="{ age: ['Too young.'] }"
    validation-delay="200"
    ajax-protocol="precognition"
    ajax-validation
    @after-validate="({ detail }) => detail.valid"
  >
    <validated-summary heading="Oh dear" />
    <validated-field
      message="Wrong."
      message-required="Empty."
      rules="required"
      ajax-omit
      @after-validate-field="$event.detail.errors.at(0)"
    />
  </validated-form>
  <!-- @vue-expect-error a misspelt option -->
  <validated-form :rules="[['age', 'integer', { mni: 18 }]]" />
  <!-- @vue-expect-error not a protocol -->
  <validated-form ajax-protocol="soap" />
  <!-- @vue-expect-error not in this event -->
  <validated-form @before-submit="({ detail }) => detail.errors" />
  <!-- @vue-expect-error not a text -->
  <validated-field :label="1" />
</template>
