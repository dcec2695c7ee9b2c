import { Marked } from 'marked';
import { escapeMarkup } from '../../core/chart/shapes/svg';
import { ENGLISH } from '../../core/language/catalogue';

const TEXTS = import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true });
const IMAGES = import.meta.glob<string>('../../docs/**/images/*', { query: '?url', import: 'default', eager: true });

/** The pages for users, in reading order. The others are for maintainers. */
export const PAGES = [
  'walk-through',
  'import',
  'records',
  'analyses',
  'strands',
  'verdict',
  'knowledge',
  'chronology',
  'placing',
  'charts',
  'evidence',
  'dates',
  'samples',
  'site-plan',
  'languages',
  'projects',
  'method',
  'results',
  'experiments',
  'command',
  'install',
] as const;

export type PageName = (typeof PAGES)[number];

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

/** The page as HTML. Its text is the project's own and never a user's. */
export function renderPage(name: PageName, language: string): string {
  const folder = language === ENGLISH ? '../../docs' : `../../docs/${language}`;
  const markdown = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      image: ({ href, text }) => `<img src="${IMAGES[`${folder}/${href}`]}" alt="${escapeMarkup(text)}">`,
      code: ({ text }) => `<pre>${escapeMarkup(text)}</pre>`,
      link({ href, tokens }) {
        const [, page = name, anchor = ''] = /^(?:(?:\.\.\/)?([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? ['', ''];
        const words = this.parser.parseInline(tokens);
        return PAGES.some((known) => known === page) ? `<a href="#${anchor}" data-page="${page}">${words}</a>` : words;
      },
    },
  });
  return markdown.parse(TEXTS[`${folder}/${name}.md`], { async: false });
}
