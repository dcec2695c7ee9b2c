/** What column names suggest, in the languages that excavation tables most often use. */

function wordsOf(name: string): string[] {
  const plain = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/ß/g, 'ss');
  return plain.match(/[\p{L}\p{N}∑#]+|[%±]/gu) ?? [];
}

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const OBJECTS = setOf(`grave graves burial tomb context feature object assemblage site pit unit locus sample area us su
  grab befund fundort fundplatz fundstelle komplex objekt tombe sepulture contexte ensemble tomba tumba contesto contexto
  hrob grob graf grav могила погребение 墓 墓葬 墓号 墓號 編號 编号`);
const IDENTIFIERS = setOf('id no nr num number nummer numero name label code # grabnummer grabnr');
const ATTRIBUTES =
  setOf(`type types typ typen tipo attribute artefact artifact find finds item class typology category trait ware form
  fundtyp beigabe merkmal technikform mobilier тип 類別 类别 類型 类型`);
const COUNTS = setOf(
  'count counts n quantity qty number amount frequency freq present presence value pieces anzahl menge stuck nombre quantite cantidad quantita pocet 數量 数量',
);
const TOTALS = setOf(
  'total totals totale totaal totaux tot subtotal sum sums summe summa suma somme som σ ∑ gesamt insgesamt gesamtzahl gesamtsumme celkem razem итого всего 合計 合计 總計 总计',
);

/** These describe an object when they are the whole name; "Iron Age fibula" is still a type. */
const DESCRIPTIONS =
  setOf(`sex gender age phase period stage date dating year layer stratum level horizon trench spit square male female mannlich weiblich disturbed ± error lot feature pit area zone site
  condition position preservation notes note remarks comment comments description group cluster chronology c14 14c bp
  geschlecht alter stufe periode datierung jahr schicht lage zustand erhaltung bemerkung bemerkungen gruppe
  sexe couche datation sesso eta fase sexo edad periodo pohlavi vek plec wiek пол возраст 性別 性别 年齡 年龄`);
const MEASURES =
  setOf(`depth dep length len width wid height hight diameter weight volume orientation orient azimuth axis degree elevation altitude
  latitude longitude lat lon lng easting northing coordinate coord profondeur longueur largeur hauteur poids profondita lunghezza larghezza
  profundidad hloubka delka sirka глубина 深度`);
const QUALIFIERS = setOf(
  'm cm mm g kg cal bc ad bce ce of the at death code class cat category group min max start end from to mean estimated est years grave burial',
);

export function namesObjects(name: string): boolean {
  return wordsOf(name).some((word) => OBJECTS.has(word));
}

export function namesLabels(name: string): boolean {
  const words = wordsOf(name);
  return words.length > 0 && words.every((word) => OBJECTS.has(word) || IDENTIFIERS.has(word));
}

export function namesAttributes(name: string): boolean {
  return wordsOf(name).some((word) => ATTRIBUTES.has(word));
}

export function namesCounts(name: string): boolean {
  return COUNTS.has(wordsOf(name)[0] ?? '');
}

export function namesTotal(name: string): boolean {
  const words = wordsOf(name);
  return TOTALS.has(words[0] ?? '') || TOTALS.has(words[words.length - 1] ?? '');
}

/** A name that could hardly be an object's or a type's. */
export function surelyNamesTotal(name: string): boolean {
  return namesTotal(name) && !wordsOf(name).some((word) => /^(tot|som|somme|suma|summa|sum|sums)$/.test(word));
}

export function namesStatistic(name: string): boolean {
  return /^(%|percent|percentage|prozent|mean|average|median|mittelwert|moyenne)$/.test(wordsOf(name)[0] ?? '');
}

export function namesDescription(name: string): boolean {
  const words = wordsOf(name);
  return (
    words.some((word) => DESCRIPTIONS.has(word)) &&
    words.every((word) => DESCRIPTIONS.has(word) || QUALIFIERS.has(word))
  );
}

/** Only a hint: "X" may be a coordinate or a type, so the values must agree. */
export function namesMeasure(name: string): boolean {
  const words = wordsOf(name);
  const coordinate = words.length === 1 && /^[xyz]$/.test(words[0]);
  return (
    coordinate ||
    words.some((word) => MEASURES.has(word) || /(tiefe|lange|breite|hohe|gewicht|orientierung|koordinate)$/.test(word))
  );
}

/** The corner cell of Petrie's own table exports. It says that every row and column is data. */
export const PLAIN_CORNER = 'Object \\ Attribute';
