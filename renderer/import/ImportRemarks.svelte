<script lang="ts">
  import { joined } from '../../core/language/message';
  import type { Words } from '../../core/language/words';
  import type { Remarks, Remedy } from '../../core/model/files/imported';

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

{#snippet choice(remedy: Remedy)}
  <button {disabled} onclick={() => onchoose(remedy)}>{say(remedy.label)}</button>
{/snippet}

{#if remarks.doubts.length + remarks.notes.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <ul class="stack remarks" aria-label={t('preview-remarks')} tabindex="0">
    {#each remarks.doubts as { message, outcome, remedies }, index (index)}
      {@const rivals = outcome ? remedies.filter((remedy) => remedy.outcome) : []}
      {@const others = remedies.filter((remedy) => !rivals.includes(remedy))}
      <li class="notice">
        <div class="row wrap">
          <span class="message">{say(message)}</span>
          {#each others as remedy, at (at)}{@render choice(remedy)}{/each}
        </div>
        {#if rivals.length > 0}
          <div class="readings">
            <div class="reading chosen"><strong>{t('preview-as-shown')}</strong><span>{say(outcome ?? '')}</span></div>
            {#each rivals as remedy, at (at)}
              <div class="reading">{@render choice(remedy)}<span>{say(remedy.outcome ?? '')}</span></div>
            {/each}
          </div>
        {/if}
      </li>
    {/each}
    {#if remarks.notes.length > 0}<li class="muted small">{say(joined(remarks.notes))}</li>{/if}
  </ul>
{/if}

<style>
  .remarks {
    flex: none;
    gap: 4px;
    max-height: 32vh;
    overflow: auto;
  }
  .wrap {
    gap: 4px 8px;
  }
  .message {
    flex: 1 1 50%;
  }
  button {
    min-height: 24px;
    white-space: normal;
    color: var(--ink);
  }
  .readings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 8px;
    margin: 6px 0 2px;
  }
  .reading {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    gap: 3px;
    padding: 6px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--ink);
  }
  .reading strong {
    line-height: 24px;
  }
  .chosen {
    border-color: var(--accent);
  }
</style>
