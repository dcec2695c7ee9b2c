// A project's find list and its table in one form, so that a test can ask for the two to be equal.
import { groupBy } from '../../core/math/arrays';
import { addCells } from '../../core/model/records/cell-text';
import { amountReader, keyOf, placeOfColumn, textsOf } from '../../core/model/records/find-list';
import { fieldValue, gridEntries } from '../../core/model/records/table';

export function asTabled(project) {
  const { objects, attributes, fields, cells } = project;
  const labelOf = new Map([...objects, ...attributes].map(({ id, label }) => [id, label]));
  return {
    objects: objects.map((object) => [object.label, ...fields.map(({ id }) => [fieldValue(object, id)])]),
    attributes: attributes.map(({ label }) => label),
    cells: new Map(
      gridEntries(cells).map(([row, column, value]) => [`${labelOf.get(row)} × ${labelOf.get(column)}`, value]),
    ),
  };
}

/** An object has, for each field, all the texts that its lines hold. */
export function asAddedUp({ findList: list, findLines, fields }) {
  const amountAt = amountReader(list, findLines, list.measure);
  const lines = findLines.map(textsOf).map((texts, at) => ({
    texts,
    object: keyOf(list, list.objects, texts),
    attribute: keyOf(list, list.attributes, texts),
    amount: amountAt(at),
  }));
  const finds = lines.filter(({ object, attribute }) => object && attribute);
  const sums = new Map();
  for (const { object, attribute, amount } of finds) {
    const cell = `${object} × ${attribute}`;
    sums.set(cell, sums.has(cell) ? addCells(sums.get(cell), amount) : amount);
  }
  const linesOf = groupBy(lines, ({ object }) => object);
  const textsIn = (object, { id }) => [
    ...new Set(linesOf.get(object).map(({ texts }) => texts[placeOfColumn(list, id)])),
  ];
  return {
    objects: [...new Set(finds.map(({ object }) => object))].map((object) => [
      object,
      ...fields.map((field) => textsIn(object, field)),
    ]),
    attributes: [...new Set(finds.map(({ attribute }) => attribute))],
    cells: new Map([...sums].filter(([, sum]) => sum !== 0)),
  };
}
