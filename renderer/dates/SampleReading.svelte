<script lang="ts">
  import { describeReading } from '../../core/dates/reading';
  import type { SampleLine } from '../../core/dates/samples';
  import { say } from '../state/workspace.svelte';
  import ReservoirQuestion from './ReservoirQuestion.svelte';

  /** How a date was read, or what is wrong with it. */
  const { line }: { line: Pick<SampleLine, 'sample' | 'reading' | 'isUsed'> } = $props();

  const { sample, reading, isUsed } = $derived(line);
</script>

<span class:flawed={isUsed && reading.flaw}>{say(describeReading(reading))}</span>
{#if sample?.used && reading.flaw === 'needsReservoir'}<ReservoirQuestion samples={[sample]} />{/if}

<style>
  .flawed {
    color: var(--warning);
    font-weight: 700;
  }
</style>
