import { SaxesParser } from 'saxes';

/** An element of the protocol's own XML. Names are local, since servers use an `oai:` prefix, another, or none. */
export class Element {
  text = '';
  readonly children: Element[] = [];

  constructor(
    readonly name: string,
    readonly attributes: Record<string, string>,
    /** The namespace declarations in scope, by attribute name. */
    readonly namespaces: ReadonlyMap<string, string>,
  ) {}

  all(name: string): Element[] {
    return this.children.filter((child) => child.name === name);
  }

  first(name: string): Element | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** The text of a child, unless it is missing or blank. */
  value(name: string): string | undefined {
    const text = this.first(name)?.text.trim();
    return text === '' ? undefined : text;
  }
}

/** Throws where the XML is not well formed. No entity is ever defined or fetched. */
export function parseEnvelope(xml: string): Element {
  const document = new Element('', {}, new Map());
  const ancestors: Element[] = [];
  let current = document;
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const declared = Object.entries(attributes).filter(([key]) => key === 'xmlns' || key.startsWith('xmlns:'));
    const namespaces = declared.length > 0 ? new Map([...current.namespaces, ...declared]) : current.namespaces;
    const element = new Element(name.slice(name.indexOf(':') + 1), attributes, namespaces);
    current.children.push(element);
    ancestors.push(current);
    current = element;
  });
  parser.on('closetag', () => (current = ancestors.pop() ?? document));
  parser.on('text', (text) => (current.text += text));
  parser.on('cdata', (text) => (current.text += text));
  parser.write(xml).close();
  return document.children[0] ?? document;
}
