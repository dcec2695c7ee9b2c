<script lang="ts">
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { PARTS, languageOfPage, renderPage, type PageName } from './manual';

  let place: { page: PageName; anchor: string } = $state.raw({ page: 'walk-through', anchor: '' });
  const language = $derived(languageOfPage(place.page, workspace.language));

  function follow(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    place = { page: link.dataset.page as PageName, anchor: link.hash.slice(1) };
  }

  function show(article: HTMLElement): () => void {
    article.innerHTML = renderPage(place.page, language);
    if (language !== workspace.language)
      article.prepend(
        Object.assign(document.createElement('p'), {
          className: 'notice',
          lang: workspace.language,
          textContent: t('manual-in-english'),
        }),
      );
    article.scrollTop = 0;
    if (place.anchor) document.getElementById(place.anchor)?.scrollIntoView();
    article.addEventListener('click', follow);
    return () => article.removeEventListener('click', follow);
  }
</script>

<Dialog title={t('manual-title')} large onclose={() => (workspace.dialog = null)}>
  <div>
    <nav class="stack" aria-label={t('manual-pages')}>
      {#each PARTS as { heading, pages } (heading)}
        <h3>{t(heading)}</h3>
        {#each pages as page (page)}
          <button class="quiet" aria-pressed={place.page === page} onclick={() => (place = { page, anchor: '' })}>
            {t(`manual-page-${page}`)}
          </button>
        {/each}
      {/each}
    </nav>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <article tabindex="0" lang={language} aria-label={t(`manual-page-${place.page}`)} {@attach show}></article>
  </div>
</Dialog>

<style>
  div {
    display: flex;
    flex: 1;
    gap: 24px;
    min-height: 0;
  }
  nav {
    flex: none;
    gap: 2px;
    width: 240px;
    padding: 2px;
    overflow-y: auto;
  }
  nav h3:not(:first-child) {
    margin-top: 10px;
  }
  nav button {
    flex: none;
    justify-content: flex-start;
  }
  article {
    flex: 1;
    padding: 0 max(16px, 100% - 1120px) 24px 4px;
    overflow: auto;
    font-size: 14px;
    line-height: 1.55;
  }
  article :global {
    h1 {
      font-size: 22px;
    }
    h2 {
      margin-top: 26px;
      font-size: 17px;
    }
    h3 {
      margin-top: 18px;
      color: inherit;
      font-size: 14px;
      letter-spacing: 0;
      text-transform: none;
    }
    p,
    ul,
    ol,
    table,
    pre {
      margin: 10px 0;
    }
    ul,
    ol {
      padding-left: 22px;
      list-style: revert;
    }
    li + li {
      margin-top: 6px;
    }
    a {
      color: var(--accent);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--line);
    }
    table {
      border-collapse: collapse;
    }
    th,
    td {
      padding: 4px 16px 4px 0;
      border-bottom: 1px solid var(--line);
      text-align: left;
      vertical-align: top;
    }
    code,
    pre {
      border-radius: 4px;
      background: var(--canvas);
      font-size: 13px;
    }
    pre {
      padding: 10px;
      white-space: pre-wrap;
    }
  }
</style>
