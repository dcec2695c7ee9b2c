// What the names of rows and columns suggest, in the languages that excavation tables most often use.
import { OF_TEXTS, remembered } from '../../core/remembered';

function splitWords(name: string): string[] {
  const lower = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  // Patterns for the letters of all scripts take long to compile, and most names need none.
  if (/^[\s!-~]*$/.test(lower)) return lower.match(/[a-z\d#]+|%/g) ?? [];
  const plain = lower.normalize('NFD').replace(/\p{M}/gu, '').replace(/ß/g, 'ss');
  return plain.match(/[\p{L}\p{N}∑#]+|[%±]/gu) ?? [];
}

/** In lower case and without accents. A capital inside a word starts a new one. */
export const wordsOf: (name: string) => readonly string[] = remembered(splitWords, OF_TEXTS);

type Words = (word: string) => boolean;

const HAN_CHARACTER = /[\u4e00-\u9fff]/;
const FIRST_EAST_ASIAN_SIGN = '\u2e80';

/** Knows plurals in -s, and finds Chinese and Japanese words inside longer ones, which no space divides. */
export function oneOf(list: string): Words {
  const words = new Set(splitWords(list));
  const unspaced = [...words].filter((word) => word.length > 1 && HAN_CHARACTER.test(word));
  return (word) =>
    words.has(word) ||
    (word.length > 3 && word.endsWith('s') && words.has(word.slice(0, -1))) ||
    (word > FIRST_EAST_ASIAN_SIGN && unspaced.some((part) => word.includes(part)));
}

function anyOf(...kinds: Words[]): Words {
  return (word) => kinds.some((kind) => kind(word));
}

const CLOSED_FINDS = oneOf(`grave burial interment tomb context feature assemblage hoard pit locus sample us su
  grab graber befund komplex grube probe depot tombe sepulture contexte ensemble fosse tomba tumba contesto contexto
  hrob grob graf grav sir могила погребение 墓 墓葬 墓号 墓號 遺構 土坑 유구`);
const LEVELS =
  oneOf(`object objekt unit spit level layer stratum strata horizon lot xu planum abhub schicht couche niveau strato nivel capa
  vrstva warstwa слой 層位`);
const PLACES =
  oneOf(`site cemetery barrow mound tumulus hugel necropolis locality area trench square sector fundort fundplatz fundstelle graberfeld schnitt
  necropole gisement sito yacimiento sitio lokalita stanowisko памятник 遺跡 遗址 유적`);
const OBJECTS = anyOf(CLOSED_FINDS, LEVELS, PLACES);
const IDENTIFIERS = oneOf(`id no nr num number nummer numero name label code # index inv cat catalogue
  grabnummer grabnr befundnummer befundnr 編號 编号 番号`);
const LABELS = anyOf(OBJECTS, IDENTIFIERS);

const TYPES =
  oneOf(`type typ typen tipo tipi attribute attr typology trait ware form forme fabric taxon taxa species morphotype
  fundtyp merkmal technikform тип 類別 类别 類型 类型 器種 型式`);
const CLASSES = oneOf('class category genus family klasse kategorie gattung classe categorie');
const SUBTYPES = oneOf('subtype sub variant variety variante untertyp subtyp sous sottotipo subtipo species');
const FINDS = oneOf('artefact artifact find item good fund funde beigabe beigaben mobilier reperto lelet 遺物');
const ATTRIBUTES = anyOf(TYPES, CLASSES, SUBTYPES, FINDS);

/** Things that are found, and so name types and not the objects that hold them. */
const FIND_KINDS =
  oneOf(`bead pin ring brooch fibula fibulae bracelet pendant buckle belt comb needle earring torc coin mirror
  sword spear spearhead arrowhead dagger knife axe adze shield chisel awl whorl scraper flake blade core burin
  bowl jar pot cup urn beaker flask jug plate dish amphora lamp vessel sherd bottle sp spp cattle sheep goat pig wheat barley
  perle perlen nadel fibel armring schwert lanze dolch messer beil axt schale topf becher krug tasse gurtel kamm
  dr drag dressel hayes lamboglia almgren isings
  epingle bague epee hache couteau vase coupe spada anello ciotola`);

const BARE_COUNTS = oneOf(`count n quantity qty number no num amount frequency freq nisp mni nmi nme mnv total
  anzahl anz menge stuck nombre nb nr quantite cantidad quantita pocet antal aantal liczba db количество 數量 数量 点数`);
const COUNTS = anyOf(BARE_COUNTS, oneOf('present presence value piece sherd'));
const SURE_TOTALS =
  oneOf(`total totale totaal totaux tot subtotal summe zwischensumme σ ∑ gesamt insgesamt gesamtzahl gesamtsumme
  celkem razem итого всего 合計 合计 總計 总计 小計 합계`);
/** "Somme" is also a river. */
const TOTALS = anyOf(SURE_TOTALS, oneOf('sum summa suma somme som'));
const STATISTICS =
  oneOf(`% pct percent percentage prozent mean average median mittelwert moyenne sd highest lowest max maximum
  min minimum richness diversity ubiquity`);
const BESIDE_STATISTICS = anyOf(BARE_COUNTS, OBJECTS, FINDS, (word) => /^(of|per|all|the|value|with)$/.test(word));
const SHARES = oneOf('% pct perc percent percentage prozent anteil pourcentage relative proportion');
const WEIGHTS = oneOf('weight wt wgt mass gram gramm gewicht poids pds peso gew vaha waga g gr kg eve 重量');
const QUANTITY_FILLERS = oneOf('of in abs absolute');
const QUANTITIES = anyOf(BARE_COUNTS, WEIGHTS, SHARES, QUANTITY_FILLERS);
const WEIGHT_AS_A_FIND = /(loom|net|fishing|web|netz).?(weight|gewicht)[se]?$/i;
const UNITS = oneOf('m cm mm g kg ml kya ka');
const PERIODS = oneOf('phase period stage stufe periode fase periodo horizon all alle group gruppe');

/** These describe an object when they are the whole name; "Iron Age fibula" is still a type. */
const DESCRIPTIONS =
  oneOf(`sex gender age phase period stage date dating year layer stratum level horizon trench spit square male female
  mannlich weiblich disturbed robbed beraubt gestort individual individuo individu individuen ± error lot feature pit area zone site condition position preservation note remark comment
  description group cluster chronology c14 14c bp osl cal tpq taq century jh jahrhundert siecle reference source recorder
  geschlecht geschl storung alter stufe periode datierung jahr schicht lage zustand erhaltung bemerkung bemerkungen gruppe
  sexe couche datation sesso eta fase sexo edad periodo pohlavi vek plec wiek пол возраст 性別 性别 年齡 年龄 備註 備考`);
/** As the last word, these tell of a coded description: "leg position". */
const CODED =
  oneOf(`position posture orientation side rite status sex gender age condition preservation disturbance shape
  phase period date code score rank type axis lage ritus`);
const MEASURES =
  oneOf(`depth dep length len width wid height hight thickness diameter diam dm weight wt mass volume orientation orient
  azimuth degree litre liter litro vol volumen elevation altitude latitude longitude lat lon lng easting northing coordinate coord
  profondeur longueur largeur hauteur poids profondita lunghezza larghezza peso profundidad hloubka delka sirka глубина 深度 経度 緯度`);
const QUALIFIERS = anyOf(
  UNITS,
  oneOf(`cal uncal bc ad bce ce v n chr av apr j c von bis of the at death code class cat category group min max start end from to mean estimated est
  num approx true absolute relative grave burial context deposit type`),
);

/** The heading over the names of the sheets, or tables, that were joined into one. */
export const SOURCE_HEADING = 'Source table';

/** The corner cell of Petrie's own table exports. It says that every row and column is data. */
export const PLAIN_CORNER = 'Object \\ Attribute';

function mentions(kind: Words): (name: string) => boolean {
  return (name) => wordsOf(name).some(kind);
}

/** Whether the name has a word of this kind, and no others but the `allowed`. */
function consistsOf(name: string, kind: Words, allowed: Words = kind): boolean {
  const words = wordsOf(name);
  return words.some(kind) && words.every((word) => kind(word) || allowed(word));
}

export const namesObjects = mentions(OBJECTS);
export const namesAttributes = mentions(ATTRIBUTES);
export const namesTypes = mentions(TYPES);
export const namesClasses = mentions(CLASSES);
export const namesSubtypes = mentions(SUBTYPES);
export const namesIdentifier = mentions(IDENTIFIERS);
export const namesShares = mentions(SHARES);
export const namesPeriod = mentions(PERIODS);

/** "Type G", "WareM" and "type_g" are not in grams or metres. */
function isLettered(name: string): boolean {
  const words = wordsOf(name);
  return words.length === 2 && words[1].length === 1 && (/[A-Z]$/.test(name) || (TYPES(words[0]) && /\w$/.test(name)));
}

export function namesWeights(name: string): boolean {
  return !WEIGHT_AS_A_FIND.test(name) && !isLettered(name) && wordsOf(name).some(WEIGHTS);
}

export function findKindsIn(name: string): string[] {
  return wordsOf(name).filter(FIND_KINDS);
}

/** "Grave 12", and not the heading "Grave". */
export function namesOneObject(name: string): boolean {
  return /\d|\b[IVX]+\b/.test(name) && namesObjects(name.replace(/\d+/g, ' '));
}

export function namesLabels(name: string): boolean {
  return name === SOURCE_HEADING || consistsOf(name, LABELS);
}

/** "Type" or "Type no.", and not "Type start" or "Type 3". */
export function namesTypeNumbers(name: string): boolean {
  return consistsOf(name, anyOf(TYPES, FINDS), IDENTIFIERS);
}

export function namesPlace(name: string): boolean {
  return name === SOURCE_HEADING || consistsOf(name, PLACES, IDENTIFIERS);
}

export const RANKS = { place: 1, level: 2, closedFind: 3 };

/** How well a column so named serves as the objects of a find list: a grave beats a layer, and a layer a site. */
export function objectRank(name: string): number {
  if (name === SOURCE_HEADING) return RANKS.place;
  const allowed: Words = (word) => LABELS(word) || word === 'find';
  return [PLACES, LEVELS, CLOSED_FINDS].findLastIndex((kind) => consistsOf(name, kind, allowed)) + 1;
}

/** "Number of sherds" counts, but "No. of grave" and "Find no." identify. */
export function namesCounts(name: string): boolean {
  const words = wordsOf(name);
  if (words.some(anyOf(OBJECTS, SHARES, WEIGHTS, MEASURES, TYPES))) return false;
  return COUNTS(words[0] ?? '') || /^(count|quantity|qty|nisp)s?$/.test(words.at(-1) ?? '');
}

/** A count's heading that names nothing counted: "No.", "n", "Sample size". */
export function namesBareCount(name: string): boolean {
  return consistsOf(name, BARE_COUNTS, QUANTITY_FILLERS) || /^sample.size$/i.test(name);
}

/** "Bowl" of "Bowl wt (g)" and of "Bowl n". */
export function withoutQuantity(name: string): string {
  return wordsOf(name)
    .filter((word) => !QUANTITIES(word))
    .join(' ');
}

function atEitherEnd(name: string, kind: Words): boolean {
  const words = wordsOf(name);
  return kind(words[0] ?? '') || kind(words.at(-1) ?? '');
}

export function namesTotal(name: string): boolean {
  return atEitherEnd(name, TOTALS);
}

/** A name that could hardly be an object's or a type's. */
export function surelyNamesTotal(name: string): boolean {
  return atEitherEnd(name, SURE_TOTALS) && !/^tot\W*\d/i.test(name);
}

/** "Total" or "Grand total", and no more. */
export function namesBareTotal(name: string): boolean {
  return consistsOf(name, SURE_TOTALS, (word) => /^(grand|sub|all)$/.test(word));
}

/** "Mean per grave", but not the site of Mean Moor. */
export function namesStatistic(name: string): boolean {
  return (name.startsWith('%') && !/\d/.test(name)) || consistsOf(name, STATISTICS, BESIDE_STATISTICS);
}

export function namesDescription(full: string): boolean {
  const name = full.replace(/(?<=.) ?\(.*\)$/, '');
  const words = wordsOf(name);
  const typeOfObject = words.length === 2 && OBJECTS(words[0]) && words[0] !== 'object' && words[1] === 'type';
  return typeOfObject || consistsOf(name, DESCRIPTIONS, QUALIFIERS);
}

export function namesCode(name: string): boolean {
  const words = wordsOf(name);
  // "Axis axis" is a deer, and a heading with "1=" explains its own codes.
  const isCoded = CODED(words.at(-1) ?? '') && words[0] !== 'axis' && name.toLowerCase() !== 'type';
  return /\d ?= ?\p{L}/u.test(name) || (isCoded && !words.some(FIND_KINDS));
}

/** Only a hint: "X" may be a coordinate or a type, so the values must agree. */
export function namesMeasure(name: string): boolean {
  if (WEIGHT_AS_A_FIND.test(name)) return false;
  const words = wordsOf(name);
  const coordinate = words.length === 1 && /^[xyz]$/.test(words[0]);
  // "Bead 5 mm" ends like a unit too.
  const inUnits = words.length > 1 && UNITS(words[words.length - 1]) && !/\d/.test(name) && !isLettered(name);
  return (
    coordinate ||
    inUnits ||
    words.some((word) => MEASURES(word) || /(tiefe|lange|breite|hohe|gewicht|orientierung|koordinate)$/.test(word))
  );
}
