<script lang="ts">
  import { joined } from '../../core/language/message';
  import type { Words } from '../../core/language/words';
  import type { Remarks, Remedy } from '../../core/model/files/imported';
  import { offeredBy } from './question';

  interface Props {
    remarks: Remarks;
    /** In the nouns chosen for the new project. */
    words: Words;
    /** A remedy holds for the preview that offered it, so none can be chosen while the next is on its way. */
    disabled: boolean;
    onchoose: (remedy: Remedy) => void;
  }

  const { remarks, words, disabled, onchoose }: Props = $props();
  const { say, t } = $derived(words);
</script>

{#if remarks.doubts.length + remarks.notes.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <ul class="stack remarks" aria-label={t('preview-remarks')} tabindex="0">
    {#each remarks.doubts as doubt, index (index)}
      <li class="notice row wrap">
        <span class="message">{say(doubt.message)}</span>
        {#each offeredBy(doubt) as remedy, at (at)}
          <button {disabled} title={remedy.outcome && say(remedy.outcome.size)} onclick={() => onchoose(remedy)}>
            {say(remedy.label)}
          </button>
        {/each}
      </li>
    {/each}
    {#if remarks.notes.length > 0}<li class="muted small">{say(joined(remarks.notes))}</li>{/if}
  </ul>
{/if}

<style>
  /* It gives way to the sheet, and scrolls. */
  .remarks {
    gap: 4px;
    min-height: 18px;
    max-height: 32vh;
    overflow: auto;
  }
  .remarks:has(.notice) {
    min-height: 32px;
  }
  .notice {
    gap: 4px 8px;
    padding-block: 4px;
  }
  .message {
    flex: 1 1 50%;
  }
  button {
    min-height: 24px;
    padding-block: 1px;
    white-space: normal;
    color: var(--ink);
  }
</style>
