// The headings of context sheets, a line for each language. Letter case and accents do not matter, and "a/b" is either word.
import type { Sense } from '../../../core/model/files/harris';

/** These read as a sentence about the unit of the row. Under "cuts" stand the units that are earlier than it. */
export const SURE: Record<Sense, string> = {
  earlier: `
    cuts, covers, overlies, seals, truncates, fills, fill of, abuts, butts, postdates, later/younger than,
    schneidet, stört, überlagert, überdeckt, bedeckt, verfüllt, füllt, verfüllung von, stößt/zieht an, jünger/später als,
    sur, coupe, recoupe, couvre, recouvre, scelle, remplit, comble, s appuie sur/contre, postérieur/postérieure à, au dessus de,
    copre, taglia, riempie, si appoggia, si appoggia a, posteriore a,
    cubre, corta, rellena, cubre/corta/rellena a, se apoya en, se adosa a, posterior a, encima de,
    cobre, enche, preenche, encosta a,
    snijdt, doorsnijdt, oversnijdt, bedekt, jonger dan,
    skærer, skjærer, skär, yngre end/enn/än,
    przecina, młodsza/młodszy od, porušuje, mladší než`,
  later: `
    cut/covered/overlain/sealed/truncated/filled/abutted/butted by, filled with, underlies, predates, earlier/older than,
    geschnitten/gestört/überlagert/überdeckt/bedeckt/verfüllt/gefüllt von/durch, verfüllt/gefüllt mit, wird geschnitten/gestört/überlagert, älter/früher als,
    sous, coupé/coupée/recoupé/recoupée/couvert/couverte/recouvert/recouverte/scellé/scellée/rempli/remplie/comblé/comblée par, antérieur/antérieure à, au/en dessous de,
    coperto/coperta/tagliato/tagliata/riempito/riempita da, gli/le si appoggia, anteriore a,
    cubierto/cubierta/cortado/cortada/relleno/rellenado/rellenada por, se le apoya/adosa, anterior a, debajo de,
    coberto/coberta/preenchido/preenchida por,
    gesneden/doorsneden/oversneden/bedekt door, ouder dan,
    skåret/skuren af/av, ældre/eldre/äldre end/enn/än,
    przecięta/przecięty przez, starsza/starszy od, starší než`,
  same: `
    same, same as, equals, equal/equivalent to, contemporary, contemporary/bonds/bonded with,
    gleich, entspricht, gleichzeitig, zeitgleich, identisch, gleichzeitig/zeitgleich/identisch/verzahnt mit, gleich wie,
    égal/égale/équivalent/équivalente, égal/égale/équivalent/équivalente/équivaut/identique/lié/liée à, synchrone, synchrone/contemporain/contemporaine de/avec,
    uguale, uguale/contemporaneo/contemporanea a, si lega, si lega a,
    igual/equivale a, se une a,
    gelijk aan, gelijktijdig met,
    samme/samma som, samtidig med,
    równa, současná s`,
};

/** Alone, "above" may name the units above or those that this one is above. After one of the `VERBS` it is sure. */
export const AFTER_A_VERB: Record<Sense, string> = {
  earlier: 'above, over, after, über, auf, oberhalb, sopra, sobre, boven, över, nad',
  later: 'below, under, beneath, before, unter, unterhalb, sotto, bajo, sob, onder, pod',
  same: '',
};

export const VERBS = 'is, lies, ist, liegt, wird, est, è, sta, es, está, ligt, wordt, er, är, ligger, leży, leží, je';

/** These tell of time too, but not which way. */
export const UNSURE = `
  earlier, later, older, younger, upper, lower, overlying, underlying,
  darüber, darunter, oben, unten, älter, jünger, früher, später, Hangendes, Liegendes,
  dessus, dessous, au/en dessus/dessous, avant, après, antérieur/antérieure/postérieur/postérieure, antériorité, postériorité,
  anteriore, posteriore, anterior, posterior, encima, debajo, ouder, jonger`;

/** These are nouns too (the fills of a pit, a section drawing), and are sure only beside their passive. */
export const NEED_PASSIVE = new Map([
  ['fills', /^(is )?filled by/],
  ['coupe', /^(est )?coupee? (e )?par/],
]);

export const UNITS = `
  context, contexts, unit, units, SU, locus, layer, feature, stratigraphic,
  SE, Befund, Befunde, Befundnummer, Befundnr, Schicht, Kontext, Einheit, stratigraphische, stratigrafische,
  US, USM, UE, unité, stratigraphique, contexte, couche, unità, stratigrafica, unidad, unidade, estratigráfica,
  spoor, spoornummer, laag, lag, JS, warstwa, vrstva`;

export const NUMBERS = 'no, nr, n, num, number, Nummer, numéro, id, #, s';
