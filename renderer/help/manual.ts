import { Marked } from 'marked';
import { escapeMarkup } from '../../core/chart/shapes/svg';
import { ENGLISH } from '../../core/language/catalogue';

const TEXTS = import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true });
const IMAGES = import.meta.glob<string>('../../docs/**/images/*', { query: '?url', import: 'default', eager: true });

/** The pages for users, in reading order. The others are for programmers and reviewers. */
export const PARTS = [
  { heading: 'manual-part-jobs', pages: ['walk-through', 'cemetery', 'town'] },
  { heading: 'shell-view-table', pages: ['import', 'editing', 'records', 'analyses'] },
  { heading: 'shell-view-stages', pages: ['verdict', 'strands', 'chronology', 'placing'] },
  { heading: 'shell-view-dating', pages: ['knowledge', 'stratigraphy', 'dates', 'years'] },
  { heading: 'shell-view-checks', pages: ['checks', 'comparing'] },
  { heading: 'shell-view-chart', pages: ['charts', 'plate', 'exports'] },
  { heading: 'manual-part-general', pages: ['saving', 'languages', 'method'] },
] as const;

export type PageName = (typeof PARTS)[number]['pages'][number];

const PAGES = new Set<string>(PARTS.flatMap((part) => part.pages));

/** The language that a page can be had in. */
export function languageOfPage(name: PageName, wanted: string): string {
  return `../../docs/${wanted}/${name}.md` in TEXTS ? wanted : ENGLISH;
}

/** As GitHub makes them, so that one link works in both places. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
}

/** Where a link leads, from the top of the source. */
function pathOf(href: string, from: string): string {
  return new URL(href, `file:///${from}`).pathname.slice(1);
}

/** The page as HTML. Its text is the project's own and never a user's. */
export function renderPage(name: PageName, language: string): string {
  const file = language === ENGLISH ? `docs/${name}.md` : `docs/${language}/${name}.md`;
  const markdown = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      image: ({ href, text }) => `<img src="${IMAGES[`../../${pathOf(href, file)}`]}" alt="${escapeMarkup(text)}">`,
      code: ({ text }) => `<pre>${escapeMarkup(text)}</pre>`,
      link({ href, tokens }) {
        const [, page = name, anchor = ''] = /^(?:(?:\.\.\/)?([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? ['', ''];
        const words = this.parser.parseInline(tokens);
        if (PAGES.has(page)) return `<a href="#${anchor}" data-page="${page}">${words}</a>`;
        return `${words} (<code>${pathOf(href, file)}</code>)`;
      },
    },
  });
  return markdown.parse(TEXTS[`../../${file}`], { async: false });
}
