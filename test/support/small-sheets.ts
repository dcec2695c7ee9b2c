// One small table, and a short way to write down what a sheet should give.

/** "G1: Bowl 3, Jar 1; G2: Pin 2" as `findsOf` gives it. */
export const finds = (text) =>
  text
    .split('; ')
    .flatMap((part) => {
      const [object, types] = part.split(': ');
      return types
        .split(', ')
        .map((type) => `${object} × ${type.replace(/^(\w+)=/, '$1: ').replace(/ (\S+)$/, ' = $1')}`);
    })
    .sort();

export const COUNTS = 'G1: Bowl 3, Jar 1; G2: Jar 2, Pin 1; G3: Bowl 1, Pin 4';
export const PRESENCE = COUNTS.replace(/ \d/g, ' 1');
export const TABLE = 'Grave,Bowl,Jar,Pin/G1,3,1,/G2,,2,1/G3,1,,4';
