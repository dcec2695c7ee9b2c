<script lang="ts">
  import { USUAL_NOUNS, nounFrom, type Noun, type Nouns } from '../../core/language/nouns';
  import { AXES, type Axis } from '../../core/model/records/table';
  import Choice from '../ui/Choice.svelte';
  import TextField from '../ui/TextField.svelte';

  const { nouns, onchange }: { nouns: Nouns; onchange: (nouns: Nouns) => void } = $props();

  const LABELS = { objects: 'Order the', attributes: 'by their' };
  /** The one for which the user types a word. */
  let typing: Axis | null = $state(null);

  const keyOf = ({ one, many }: Noun): string => `${one}/${many}`;

  function optionsFor(axis: Axis): [string | null, string][] {
    const offered = new Map([...USUAL_NOUNS[axis], nouns[axis]].map((noun) => [keyOf(noun), noun.many]));
    return [...offered, [null, 'other…']];
  }

  function name(axis: Axis, text: string | null): void {
    const noun = text === null ? null : nounFrom(text);
    typing = noun ? null : axis;
    if (noun) onchange({ ...nouns, [axis]: noun });
  }
</script>

<div class="row wrap">
  {#each AXES as axis (axis)}
    <Choice
      label={LABELS[axis]}
      title="These words are used in headings, charts and the methods paragraph"
      value={typing === axis ? null : keyOf(nouns[axis])}
      options={optionsFor(axis)}
      onchange={(key) => name(axis, key)}
    />
  {/each}
  {#if typing}
    {@const axis = typing}
    <TextField
      label="One of them is a"
      placeholder="barrow, or locus/loci"
      value=""
      onchange={(text) => name(axis, text)}
    />
  {/if}
</div>
