import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { readTypedNumber } from '../../core/model/records/typed-number';
import { say } from '../support/english';

const width = z.number().min(20).max(2000).default(170);

test('either decimal sign gives the same number', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2000, max: 200_000 }), fc.constantFrom('.', ','), (hundredths, sign) => {
      expect(readTypedNumber(String(hundredths / 100).replace('.', sign), width)).toEqual({ value: hundredths / 100 });
    }),
  );
});

test.each([
  ['1,200', 1200],
  ['1.200', 1200],
  ['82,500', 82.5],
  ['1 200,5', 1200.5],
  [' ８２，５ ', 82.5],
  ['', 170],
])('“%s” is the one reading that the setting allows', (text, value) => {
  expect(readTypedNumber(text, width)).toEqual({ value });
});

test('what is no number or out of range is refused with the reason', () => {
  expect(say(readTypedNumber('8,2,5', width).complaint)).toBe('“8,2,5” is not a number.');
  expect(say(readTypedNumber('5', width).complaint)).toBe('It must be at least 20.');
  expect(say(readTypedNumber('2.5', z.int()).complaint)).toBe('It must be a whole number.');
});

test('where the setting allows both readings, the system’s is taken and shown', () => {
  const said = ({ value, reading }) => ({ value, reading: say(reading) });
  expect(said(readTypedNumber('1,250', z.number(), '.'))).toEqual({
    value: 1250,
    reading: expect.stringContaining('as 1250.'),
  });
  expect(said(readTypedNumber('1,250', z.number(), ','))).toEqual({
    value: 1.25,
    reading: expect.stringContaining('as 1,25.'),
  });
});
