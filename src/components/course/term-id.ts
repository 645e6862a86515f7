/** The anchor of a glossary entry. */
export const termId = (name: string): string => name.toLowerCase().replace(/\W+/g, '-');
