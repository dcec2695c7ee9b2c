<script lang="ts">
  import type { NounSide } from '../../core/language/message';
  import type { Nouns } from '../../core/language/nouns';
  import { AXES } from '../../core/model/records/table';
  import { workspace } from '../state/workspace.svelte';
  import WordingNoun from './WordingNoun.svelte';

  interface Props {
    nouns: Nouns;
    sides?: readonly NounSide[];
    /** Of the exports, if it may differ from the window's. */
    language?: string;
    onchange: (nouns: Nouns) => void;
  }

  const { nouns, sides = AXES, language, onchange }: Props = $props();
  const languages = $derived([...new Set([workspace.language, language ?? workspace.language])]);
</script>

<div class="row wrap">
  {#each sides as side (side)}
    <WordingNoun {side} noun={nouns[side]} {languages} onchange={(noun) => onchange({ ...nouns, [side]: noun })} />
  {/each}
</div>

<style>
  div > :global(.field) {
    flex: 1 1 auto;
  }
</style>
