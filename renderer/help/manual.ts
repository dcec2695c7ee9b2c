import { Marked } from 'marked';
import { escapeMarkup } from '../../core/chart/shapes/svg';

const TEXTS = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const IMAGES = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });

/** The pages for users, in reading order. The others are for maintainers. */
export const PAGES = {
  'walk-through': 'Walk-through',
  import: 'Importing and editing',
  analyses: 'Several analyses',
  strands: 'Strands',
  verdict: 'The verdict',
  knowledge: 'Early, late and known phases',
  charts: 'Charts and exports',
  evidence: 'Evidence and certainty',
  dates: 'Dates and calendar years',
  'site-plan': 'The site plan',
  projects: 'Projects',
  method: 'The method',
  results: 'Results',
  experiments: 'Experiments',
  command: 'The command',
  install: 'Installing',
};

export type PageName = keyof typeof PAGES;

/** As GitHub makes them, so that one link works in both places. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
}

/** The page as HTML. Its text is the project's own and never a user's. */
export function renderPage(name: PageName): string {
  const markdown = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      image: ({ href, text }) => `<img src="${IMAGES[`../../docs/${href}`]}" alt="${escapeMarkup(text)}">`,
      code: ({ text }) => `<pre>${escapeMarkup(text)}</pre>`,
      link({ href, tokens }) {
        const [, page = name, anchor = ''] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? ['', ''];
        const words = this.parser.parseInline(tokens);
        return page in PAGES ? `<a href="#${anchor}" data-page="${page}">${words}</a>` : words;
      },
    },
  });
  return markdown.parse(TEXTS[`../../docs/${name}.md`], { async: false });
}
