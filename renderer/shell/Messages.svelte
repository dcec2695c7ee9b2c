<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isAlert, messages } from '../state/messages.svelte';
  import { say, t } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const message = $derived(messages.shown);
</script>

<div class="messages">
  {#if message}
    {#key message}
      <div class="notice row {message.kind}" role={isAlert(message) ? 'alert' : 'status'}>
        <span class="grow">{say(message.text)}</span>
        <IconButton icon={X} label={t('shell-dismiss')} onclick={() => messages.clear()} />
      </div>
    {/key}
  {/if}
</div>

<style>
  /* Over the status bar, so that it hides none of the work. */
  .messages {
    position: fixed;
    bottom: 0;
    left: 50%;
    z-index: 10;
    width: max-content;
    max-width: min(1100px, 100vw - 24px);
    transform: translateX(-50%);
  }
  .notice {
    padding: 0 2px 0 14px;
    border-radius: var(--radius) var(--radius) 0 0;
    border: 1px solid currentColor;
    box-shadow: var(--shadow);
  }
  .working,
  .done {
    border-color: var(--line-strong);
    background: var(--surface);
    color: var(--ink);
  }
</style>
