<script lang="ts">
  import { t } from '../state/workspace.svelte';

  /** The name follows the proposal until the user types one. */
  let { typed = $bindable(), proposed }: { typed: string | null; proposed: string } = $props();
</script>

<label class="field">
  <span>{t('typology-name')}</span>
  <input
    type="text"
    bind:value={() => typed ?? proposed, (text) => (typed = text)}
    onfocus={({ currentTarget }) => currentTarget.select()}
  />
</label>
