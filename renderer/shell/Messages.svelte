<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isAlert, messages } from '../state/messages.svelte';
  import IconButton from '../ui/IconButton.svelte';
</script>

<div class="stack messages">
  {#each messages.shown as message (message)}
    <div class="notice row {message.kind}" role={isAlert(message) ? 'alert' : 'status'}>
      <span class="grow">{message.text}</span>
      <IconButton icon={X} label="Dismiss" onclick={() => messages.dismiss(message)} />
    </div>
  {/each}
</div>

<style>
  .messages {
    position: fixed;
    bottom: 40px;
    left: 50%;
    z-index: 10;
    width: max-content;
    max-width: 620px;
    transform: translateX(-50%);
  }
  .notice {
    padding: 6px 6px 6px 14px;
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
