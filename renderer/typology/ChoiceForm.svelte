<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { asking } from './asking.svelte';

  /** A dialog that ends with a reason, and stays open if its choice is refused. */
  interface Props {
    title: string;
    action: string;
    isReady?: boolean;
    /** Returns whether the edit was made. */
    onapply: (reason: string) => boolean;
    children: Snippet;
  }

  const { title, action, isReady = true, onapply, children }: Props = $props();
  const id = $props.id();
  let reason = $state('');

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (onapply(reason)) asking.close();
  }
</script>

<Dialog {title} onclose={asking.close}>
  <form {id} class="stack" {onsubmit}>
    {@render children()}
    <label class="field">
      <span>{t('typology-reason')}</span>
      <input type="text" placeholder={t('typology-reason-optional')} bind:value={reason} />
    </label>
  </form>

  {#snippet footer()}
    <button onclick={asking.close}>{t('cancel')}</button>
    <button class="primary" type="submit" form={id} disabled={!isReady}>{action}</button>
  {/snippet}
</Dialog>

<style>
  form {
    overflow-wrap: anywhere;
  }
</style>
