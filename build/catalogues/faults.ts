import { variablesOf, type Catalogue } from './read';

/** Where a language differs from English, which is the first, in its messages or in the values that they show. */
export function faultsOf(catalogues: Catalogue[]): string[] {
  const [english] = catalogues;
  return catalogues.flatMap((catalogue) => {
    const { language, needs, faults } = catalogue;
    const extra = [...needs.keys()].filter((code) => !english.needs.has(code));
    const lacking = [...english.needs.keys()].flatMap((code) => {
      if (!needs.has(code)) return `${language} lacks ${code}`;
      const shown = variablesOf(catalogue, code, 'shown');
      const dropped = variablesOf(english, code, 'shown').filter((name) => !shown.includes(name));
      return dropped.map((name) => `${language} does not show $${name} in ${code}`);
    });
    return [...faults, ...lacking, ...extra.map((code) => `${language} has ${code}, which English lacks`)];
  });
}

/** The codes that no source names, whole or as in `chart-${kind}`, and that no other message quotes. */
export function unusedCodes(catalogues: Catalogue[], sources: string): string[] {
  const named = new Set(Array.from(sources.matchAll(/['"]([a-z][\w-]*)(?=['"])/g), ([, code]) => code));
  const families = Array.from(
    sources.matchAll(/`([a-z][\w-]*-\$\{[^}`]+\}(?:[\w-]|\$\{[^}`]+\})*)`/g),
    ([, template]) => new RegExp(`^${template.replace(/\$\{[^}]+\}/g, '[\\w-]+')}$`),
  );
  for (const { needs } of catalogues)
    for (const { messages } of needs.values()) messages.forEach((code) => named.add(code));
  return [...catalogues[0].needs.keys()].filter(
    (code) => !named.has(code) && !families.some((family) => family.test(code)),
  );
}
