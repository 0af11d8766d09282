<script lang="ts">
  import type {} from 'validated-form/svelte';
</script>

<validated-form
  class="card"
  rules={[['age', 'integer', { min: 18 }]]}
  serverErrors={{ age: ['Too young.'] }}
  validation-delay="200"
  ajax-protocol="precognition"
  ajax-validation
  onafter-validate={({ detail }) => detail.valid}
>
  <validated-summary heading="Oh dear"></validated-summary>
  <validated-field message="Wrong." message-required="Empty." rules="required" ajax-omit onafter-validate-field={({ detail }) => detail.errors[0]}></validated-field>
</validated-form>

<!-- Each line with the class "wrong" must fail. -->
<validated-form class="wrong" rules={[['age', 'integer', { mni: 18 }]]}></validated-form>
<validated-form class="wrong" ajax-protocol="soap"></validated-form>
<validated-form class="wrong" onbefore-submit={({ detail }) => detail.errors}></validated-form>
<validated-field class="wrong" scenario="edit"></validated-field>
