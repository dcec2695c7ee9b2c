import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dateScaleOf } from '../../core/dates/agreement';
import { ownDatesOf, ownYearsOf } from '../../core/dates/own-dates';
import { sampleLinesOf } from '../../core/dates/samples';
import { finish } from '../../core/edits/analyses/finish';
import { chooseTable } from '../../core/edits/choices/table';
import { importSamples } from '../../core/edits/imports/import-samples';
import { changeCurve, changeEra, changeMarineCurve, dateTypes } from '../../core/edits/knowledge/dating';
import { addSample, changeSample, removeSamples, tickSamples } from '../../core/edits/knowledge/samples';
import { mergeObjects } from '../../core/edits/records/merge-objects';
import { deleteLines } from '../../core/edits/records/table';
import { attachmentsIn } from '../../core/edits/updating/attachments';
import { dateWarnings } from '../../core/interpretation/calendar/date-warnings';
import { changesSinceFinished } from '../../core/interpretation/finished';
import { asStored } from '../../core/model/project';
import { plantedProject } from '../../core/planted';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { CURVE, ageOn, curveOf, datedTable, withDates } from '../support/dated';
import { say } from '../support/english';
import { analyzed, edited, withField } from '../support/tables';

const MARINE = { ...curveOf((calBp) => ageOn(calBp) + 500), name: 'Marine20' };
const graves = edited(plantedProject(datedTable({ objects: 12 })), changeCurve(CURVE));
const idOf = (number) => graves.objects[number - 1].id;

const sheetOf = (text, name = 'list') => ({ name, rows: text.split('//').map((line) => line.split('|')) });
function imported(text, project = graves) {
  const { edit, summary, changes } = importSamples(project, typeof text === 'string' ? [sheetOf(text)] : text);
  return { after: edited(project, edit), summary: say(summary), named: changes.map(({ items }) => items.map(say)) };
}
const listed = (text, project = graves) => imported(text, project).after;
const endsIn = (project, object = project.objects[0].id) =>
  (ownDatesOf(project).get(object) ?? []).map(({ years, isCoin }) => [years.from, years.to, isCoin]);
const codesIn = (project) => dateWarnings(project, project.objects).map(({ code }) => code);

describe('importing', () => {
  const HEADINGS = [
    ['Context', 'Grab', 'US', 'Find spot'],
    ['Method', 'Methode', 'Méthode de datation', 'Type'],
    ['Lab code', 'Labornummer', 'Code de laboratoire', 'LabNr', 'Sample'],
    ['Material', 'Probenmaterial', 'Matériau', 'Dated material'],
    ['Date', 'Alter', 'Âge', 'Datierung'],
    ['Error', '±', 'Standardabweichung', 'Écart-type', '1σ', 'Age error'],
    ['Curve', 'Kalibrationskurve', 'Courbe'],
    ['ΔR', 'Delta R', 'DeltaR', 'delta_r'],
    ['ΔR error', 'Fehler ΔR', 'Erreur Delta R', 'dR ±'],
    ['Marine share', 'Mariner Anteil', 'Part marine', '% marine'],
    ['Use', 'Verwenden', 'Utiliser'],
  ];
  const LINE = ['grave 03', 'AMS', 'Poz-1', 'bone', '1200', '30', 'mixed', '−80', '45', '25', 'nein'];

  test('headings are known in three languages and in any order', () => {
    const order = fc.shuffledSubarray([...LINE.keys()], { minLength: LINE.length });
    const header = fc.tuple(...HEADINGS.map((names) => fc.constantFrom(...names)));
    fc.assert(
      fc.property(header, order, (names, columns) => {
        const rows = [names, LINE].map((texts) => columns.map((column) => texts[column]));
        expect(imported([{ name: '', rows }]).after.samples).toEqual([
          {
            ...{ id: graves.nextId, object: idOf(3), method: 'radiocarbon', labCode: 'Poz-1', material: 'bone' },
            ...{
              date: '1200',
              error: 30,
              curve: 'mixed',
              deltaR: -80,
              deltaRError: 45,
              marineShare: 0.25,
              used: false,
            },
          },
        ]);
      }),
      { seed: 1 },
    );
  });

  test.each([
    ['Grave|cal BC|14C age|2σ//Grave 1|900|2750|60', { method: 'radiocarbon', date: '2750 BP', error: 30 }],
    ['Grab|Münzdatierung (n. Chr.)//Grave 1|330', { method: 'coin', date: '330 AD' }],
    ['Grave|Material|From BC|To BC//Grave 1|coin|49|44', { method: 'coin', date: '49 to 44 BC' }],
    ['Grave|Method|Date (BP or AD)|Error//Grave 1|14C|865|25', { date: '865' }],
    [
      'Grave|Method|Age (ka)|Error//Grave 1|OSL|19.125|1.250',
      { method: 'luminescence', date: '19.125 ka', error: 1.25 },
    ],
    ['Grab|Methode|14C-Alter / Datierung//Grave 1|historisch|1348', { method: 'other', date: '1348' }],
    ['Tombe|Méthode|Date//Grave 1|monnaie|AD 330', { method: 'coin' }],
    ['Grave|Method|Date//Grave 1|TPQ|AD 330', { method: 'coin' }],
    ['Grave|Age|±|ΔR|±//Grave 1|1200|30|0|45', { error: 30, deltaR: 0, deltaRError: 45 }],
    ['Grave|Age|ΔR|Marine share//Grave 1|1200|-99 ± 40|0,5', { deltaR: -99, deltaRError: 40, marineShare: 0.5 }],
    ['Grave|Date|Use//Grave 1|AD 330|//Grave 2|AD 340|x', { used: false }],
    ['Grave|Date|Use//Grave 1|AD 330|//Grave 2|AD 340|no', { used: true }],
    ['Dates of 2024||//Grave|Date|Reject//Grave 1|AD 330|outlier', { used: false }],
  ])('%s', (text, sample) => expect(listed(text).samples[0]).toMatchObject(sample));

  test('whatever is not taken is named', () => {
    const { after, summary, named } = imported(
      'Grave|Method|Date|Error|Notes//Grave 99|coin|AD 1||//Grave 1|coin|||//Grave 2|dowsing|AD 5||//Grave 3|14C|900|big|',
    );
    expect(summary).toBe('Read 2 samples of 2 objects. Not read: “Notes”.');
    expect(named).toEqual([
      ['line 2: Grave 99, AD 1'],
      ['line 3: Grave 1'],
      ['line 4: Grave 2, Method: dowsing', 'line 5: Grave 3, Error: big'],
    ]);
    expect([after.samples.length, ownDatesOf(after).size]).toEqual([2, 0]);
    expect(() => imported('Grave 1|14C|AD 1200')).toThrow('row of headings');
  });

  test('importing again doubles nothing, and keeps what was answered since', () => {
    const text = 'Grave|Lab code|Date|Curve//Grave 1||coin of AD 330|//Grave 1||coin of AD 330|//Grave 2|Poz-1|900±30|';
    const first = edited(listed(text), (project) => changeSample(project, project.samples[2].id, { curve: 'marine' }));
    expect([first.samples.length, listed(text, first).samples]).toEqual([3, first.samples]);
    const { after, named } = imported(text.replace('900', '990'), first);
    expect([after.samples.length, after.samples[2].date, named]).toEqual([
      3,
      '990±30',
      [['line 4: Grave 2, Poz-1, 990±30']],
    ]);
  });

  test.each([
    ['Coins', 'coin'],
    ['Münzen', 'coin'],
    ['Dates without coins', null],
  ])('a lone sheet named %s', (name, method) => {
    expect(imported([sheetOf('Grave|Date//Grave 1|AD 330', name)]).after.samples).toMatchObject([{ method }]);
  });

  test('each sheet of samples is read, but not the table of finds', () => {
    const finds = sheetOf(`Grave|Date|${graves.attributes[0].label}|${graves.attributes[1].label}//Grave 3|AD 9|1|1`);
    const { after } = imported([finds, sheetOf('Grave|Date//Grave 1|AD 330', 'Coins')]);
    expect(after.samples).toMatchObject([{ object: idOf(1), method: 'coin' }]);
  });
});

describe('what a sample says', () => {
  const one = (details, project = graves) => edited(project, addSample(project, idOf(1), details));
  const age = { method: 'radiocarbon', date: '1500', error: 30 };

  test('a coin has no later end, and a timber without its bark is no coin', () => {
    expect(endsIn(one({ method: 'coin', date: 'AD 330–335' }))).toEqual([[330, Infinity, true]]);
    expect(endsIn(one({ method: 'dendro', date: 'AD 1086+' }))).toEqual([[1086, Infinity, false]]);
    const inField = withDates(graves, ['tpq AD 330', 'coin of AD 340', 'after AD 350']);
    expect(sampleLinesOf(inField).map(({ isCoin }) => isCoin)).toEqual([true, true, false]);
  });

  test.each([
    [{ ...age, material: 'bone' }, 1, []],
    [{ ...age, material: 'oyster shell', deltaR: -100 }, 0, ['needs-marine-curve']],
    [{ ...age, material: 'shell' }, 0, ['unstated-reservoir']],
    [{ ...age, material: 'shell', curve: 'terrestrial' }, 1, []],
    [{ ...age, material: 'shell', used: false }, 0, []],
    [{ ...age, method: null }, 1, ['taken-for-radiocarbon']],
    [{ date: 'AD 330' }, 1, ['unstated-method']],
    [{ method: 'coin', date: '330' }, 0, ['unclear-era']],
    [{ method: 'coin', date: 'Constantine' }, 0, ['unread-dates']],
    [{ method: 'coin', date: 'AD 330 (clipped)' }, 1, ['unknown-date-words']],
    [{}, 0, []],
  ])('%j', (details, usable, codes) => {
    expect([endsIn(one(details)).length, codesIn(one(details))]).toEqual([usable, codes]);
  });

  test('the marine curve and the era are the project’s', () => {
    const [[sea]] = endsIn(one({ ...age, deltaR: 20 }, edited(graves, changeMarineCurve(MARINE))));
    expect(sea - endsIn(one(age))[0][0]).toBeGreaterThan(400);
    const early = edited(graves, changeEra(graves, 'BC'));
    expect(endsIn(one({ method: 'coin', date: '49' }, early))).toEqual([[-49, Infinity, true]]);
    expect(sampleLinesOf(withDates(early, ['1', '2', '3']))).toEqual([]);
  });

  test('samples count with a field of years, and beside one of phases', () => {
    const coin = { method: 'coin', date: 'AD 330' };
    const both = one(coin, withDates(graves, ['AD 300–400']));
    expect([ownYearsOf(both).get(idOf(1)), dateScaleOf(both).valueOf(idOf(1))]).toMatchObject([
      { from: 330, to: 400 },
      365,
    ]);
    expect(codesIn(one(coin, withDates(graves, ['AD 100–200'])))).toEqual(['disagreeing-dates']);
    const phased = one(coin, withDates(graves, ['I', 'II'], { sequence: ['I', 'II'] }));
    expect([dateScaleOf(phased).scale, endsIn(phased)]).toEqual(['sequence', [[330, Infinity, true]]]);
  });

  test('ages without a curve give the direction, but one coin does not displace the dated types', () => {
    expect(dateScaleOf(one(age, edited(graves, changeCurve(null))))).toMatchObject({
      scale: 'bp',
      largerIsOlder: true,
    });
    const typed = edited(
      graves,
      dateTypes(
        graves,
        graves.attributes.map(({ id }) => [id, 'AD 300–400']),
      ),
    );
    expect(dateScaleOf(one({ method: 'coin', date: 'AD 330' }, typed)).byTypes).toBe(true);
  });

  test('it can be changed, unticked and removed', () => {
    const [project, id] = [one(age), graves.nextId];
    expect(() => changeSample(project, id, { marineShare: 2 })).toThrow('between 0 and 100%');
    expect(endsIn(edited(project, tickSamples(project, [id], false)))).toEqual([]);
    expect(edited(project, removeSamples([id])).samples).toEqual([]);
  });
});

describe('samples follow the records', () => {
  const HEADER = 'Grave|Method|Date//';
  const dated = listed(`${HEADER}Grave 1|dendro|AD 300 WK//Grave 2|dendro|AD 350 WK//Grave 3|coin|AD 320`);
  const grouped = (project) => {
    const featured = withField(project, 'Feature', (row) => `F${Math.floor(row / 4)}`);
    return edited(featured, chooseTable(featured, { objectsBy: featured.fields[0].id }));
  };

  test('a group has its members’ coins, and the span of their other dates', () => {
    expect(endsIn(grouped(dated))).toEqual([
      [320, Infinity, true],
      [300, 350, false],
    ]);
    const later = listed(`${HEADER}Grave 4|coin|AD 400`, grouped(dated));
    expect(endsIn(later).map(([from]) => from)).toEqual([320, 400]);
    const own = listed(`${HEADER}F1|coin|AD 500`, grouped(dated));
    expect(endsIn(own, own.objects[1].id)).toEqual([[500, Infinity, true]]);
  });

  test('they pass to a merged object, and are named with a removed one', () => {
    expect(endsIn(edited(dated, mergeObjects(dated, [idOf(1), idOf(3)]))).map(([from]) => from)).toEqual([300, 320]);
    expect(attachmentsIn(dated, []).get(idOf(3)).map(say)).toEqual(['the sample AD 320']);
    expect(sampleLinesOf(edited(dated, deleteLines(dated, 'objects', [idOf(3)])))).toHaveLength(2);
  });

  test('a finished analysis keeps its own, and tells of the change', () => {
    const finished = edited(analyzed(dated), (project) => finish(project, new Date(0)));
    const since = asAnalyzed({ ...asStored(finished), samples: [] });
    expect(sampleLinesOf(since)).toHaveLength(3);
    expect(changesSinceFinished(since).flatMap(({ items }) => items.map(say))).toEqual(['samples']);
  });
});
