<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t } from '../state/workspace.svelte';

  interface Props {
    title: string;
    /** Fills the window. */
    large?: boolean;
    /** Has room for two columns. */
    wide?: boolean;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, large = false, wide = false, onclose, children, footer }: Props = $props();

  // A dialog covers the window's messages, so it repeats the bad news that arrives while it is open.
  const earlier = messages.shown;
  const news = $derived(messages.shown !== earlier && messages.shown?.kind !== 'done' ? messages.shown : null);
</script>

<dialog
  {@attach (dialog) => dialog.showModal()}
  class:large
  class:wide
  aria-label={title}
  oncancel={(event) => {
    event.preventDefault();
    onclose();
  }}
>
  <h2 class="clip">{title}</h2>
  <div class="body">{@render children()}</div>
  {#if news}<p class="notice {news.kind}" role="alert">{say(news.text)}</p>{/if}
  <div class="footer row">
    {#if footer}{@render footer()}{:else}<button class="primary" onclick={onclose}>{t('done')}</button>{/if}
  </div>
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    width: 620px;
    max-width: calc(100vw - 32px);
    max-height: calc(100vh - 32px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 35%);
  }
  .wide {
    width: 820px;
  }
  .large {
    width: 1600px;
    height: 1000px;
  }
  h2 {
    flex: none;
    padding: 14px 18px 8px;
  }
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 12px;
    min-height: 0;
    padding: 4px 18px 14px;
    overflow: auto;
  }
  .notice {
    flex: none;
    margin: 0 18px 10px;
  }
  .footer {
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    padding: 10px 18px;
    border-top: 1px solid var(--line);
  }
</style>
