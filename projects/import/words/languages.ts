// The words of headings and labels, in one file for each language. English holds what is international too, and no
// language repeats what another has. Case and accents do not count.
import cs from './cs.json' with { type: 'json' };
import da from './da.json' with { type: 'json' };
import de from './de.json' with { type: 'json' };
import el from './el.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };
import es from './es.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import hu from './hu.json' with { type: 'json' };
import it from './it.json' with { type: 'json' };
import ja from './ja.json' with { type: 'json' };
import ko from './ko.json' with { type: 'json' };
import nl from './nl.json' with { type: 'json' };
import pl from './pl.json' with { type: 'json' };
import pt from './pt.json' with { type: 'json' };
import ru from './ru.json' with { type: 'json' };
import sv from './sv.json' with { type: 'json' };
import tr from './tr.json' with { type: 'json' };
import zh from './zh.json' with { type: 'json' };

export type Kind = Exclude<keyof typeof en, 'endings' | 'spellings'>;

export interface WordList extends Partial<Record<Kind, string>> {
  /** Of plurals. */
  endings?: string;
  /** Whether the language writes compounds as one word. */
  compounds?: boolean;
  /** What cells hold, letter for letter and divided by commas. Months come by the dozen, as Excel shortens them. */
  spellings?: Partial<typeof en.spellings>;
}

export const WORD_LISTS: WordList[] = [cs, da, de, el, en, es, fr, hu, it, ja, ko, nl, pl, pt, ru, sv, tr, zh];
