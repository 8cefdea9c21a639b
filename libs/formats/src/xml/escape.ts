const references: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** XML 1.0 has no way to write most control characters, so they become the replacement character. */
const escape = (character: string) => references[character] ?? '\uFFFD';

export const escapeXml = (text: string) => text.replace(/[&<>\p{Cs}\uFFFE\uFFFF]|[^\P{Cc}\t\n]/gu, escape);

export const escapeAttribute = (text: string) => text.replace(/[&<>"'\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, escape);

export const xmlDeclaration = '<?xml version="1.0" encoding="UTF-8"?>\n';
