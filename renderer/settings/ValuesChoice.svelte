<script lang="ts">
  import type { Settings } from '../../core/model/choices/settings';
  import { t } from '../state/workspace.svelte';

  type Values = Settings['values'];

  const { value, onchange }: { value: Values; onchange: (values: Values) => void } = $props();
</script>

<select aria-label={t('settings-by')} title={t('settings-by-about')} bind:value={() => value, onchange}>
  <option value="presence">{t('settings-by-presence')}</option>
  <option value="counts">{t('settings-by-counts')}</option>
</select>

<style>
  select {
    flex: none;
    border-color: var(--line);
  }
</style>
