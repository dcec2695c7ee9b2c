<script lang="ts" module>
  export function namedTabs<Name extends string>(
    names: readonly Name[],
    label: (name: Name) => string,
  ): Record<Name, string> {
    return Object.fromEntries(names.map((name) => [name, label(name)])) as Record<Name, string>;
  }
</script>

<script lang="ts" generics="Name extends string">
  interface Props {
    label: string;
    tabs: Record<Name, string>;
    current: Name;
    tip?: (name: Name) => string;
    /** No panel is open, so no tab looks chosen. */
    isShut?: boolean;
  }

  let { label, tabs, current = $bindable(), tip, isShut = false }: Props = $props();
  const names = $derived(Object.keys(tabs) as Name[]);

  function step(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction) return;
    const index = (names.indexOf(current) + direction + names.length) % names.length;
    current = names[index];
    event.currentTarget.parentElement?.querySelectorAll('button')[index].focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each names as name (name)}
    <button
      role="tab"
      aria-selected={name === current && !isShut}
      title={tip?.(name)}
      tabindex={name === current ? 0 : -1}
      onclick={() => (current = name)}
      onkeydown={step}
    >
      {tabs[name]}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    align-self: stretch;
  }
  button,
  button:hover:enabled {
    padding: 6px 14px;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: 0;
    background: none;
    color: var(--muted);
    outline-offset: -2px;
  }
  button:hover:enabled {
    color: var(--ink);
  }
  button[aria-selected='true']:enabled {
    border-color: var(--accent);
    color: var(--ink);
    font-weight: 700;
  }
</style>
