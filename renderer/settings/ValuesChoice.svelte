<script lang="ts">
  import type { Settings } from '../../core/model/choices/settings';

  type Values = Settings['values'];

  const { value, onchange }: { value: Values; onchange: (values: Values) => void } = $props();
</script>

<select
  aria-label="Analyze by"
  title="By counts, the order follows the proportions of the finds, which suits sherds and other assemblages. By presence, only whether a type occurs matters, which suits graves."
  bind:value={() => value, onchange}
>
  <option value="presence">By presence</option>
  <option value="counts">By counts</option>
</select>

<style>
  select {
    flex: none;
    border-color: var(--line);
  }
</style>
