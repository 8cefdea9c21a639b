import { DataFactory, Parser } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { oversized, TruncatedFile } from '../faults';
import type { Input } from '../input/input';
import { type Line, linesOf } from '../input/lines';
import { limits } from '../limits';
import { localName, standalone, type XmlPiece, XmlSplitter } from '../xml/splitter';
import type { Quad, Statement } from './graph';

/** A syntax cuts a file into statements that parse alone, so that a fault in one spares the others. */
export interface RdfSyntax {
  statements(input: Input): AsyncIterable<Statement>;
  parse(document: string): Quad[] | Promise<Quad[]>;
}

/** Only the last segment of a relative URI is used, so any base will do. */
const baseIRI = 'file:///';

export function xmlStatement({ text, line, ancestors }: XmlPiece): Statement {
  // Whatever encloses `rdf:RDF`, such as an OAI-PMH response, is no part of the graph.
  const root = ancestors.at(-1) ?? { name: '', text: '' };
  const before = standalone({ text: `${root.text}\n`, line, ancestors: ancestors.slice(0, -1) });
  return { bytes: Buffer.from(`${text}\n`, 'latin1'), line, before, after: Buffer.from(`</${root.name}>\n`, 'latin1') };
}

export const rdfXml: RdfSyntax = {
  async *statements({ name, chunks }) {
    const splitter = new XmlSplitter(name, {
      isPiece: (_name, _next, parent) => localName(parent?.name ?? '') === 'RDF',
      nests: true,
    });
    for await (const chunk of chunks) for (const piece of splitter.push(chunk)) yield xmlStatement(piece);
    splitter.end();
  },

  parse: (document) =>
    new Promise((resolve, reject) => {
      checkNesting(document, /<[^/!?][^<>]*(?<!\/)>|(<\/)/g);
      const quads: Quad[] = [];
      // One factory numbers the blank nodes of all statements, so that they stay distinct.
      const parser = new RdfXmlParser({
        baseIRI,
        dataFactory: DataFactory,
        validateUri: false,
        allowDuplicateRdfIds: true,
      });
      parser.on('data', (quad: Quad) => quads.push(quad));
      parser.on('error', reject).on('end', () => resolve(quads));
      parser.end(document);
    }),
};

/** `marks` matches what opens a level, and captures what closes one. */
function checkNesting(text: string, marks: RegExp) {
  let depth = 0;
  for (const [, closes] of text.matchAll(marks)) {
    if ((depth += closes ? -1 : 1) > limits.nesting) throw new Error(`it nests past the limit of ${limits.nesting}`);
  }
}

const turtleToken = /"""|'''|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|<[^<>\s]*>|#.*|\\.|[^\s]/y;
const directive = /(?:@?prefix\s+(\S*:)|@?base)\s*<[^<>]*>(?:\s*\.)?/gi;

/** Follows a Turtle file line by line, just far enough to see where a statement ends. */
class StatementEnds {
  private longQuote?: string;
  /** The last token of the open statement, if there is one. */
  last?: string;

  endsWith(raw: string): boolean {
    for (let at = 0; at < raw.length;) {
      if (this.longQuote) {
        if (raw.startsWith(this.longQuote, at)) [this.longQuote, at] = [undefined, at + 3];
        else at += raw[at] === '\\' ? 2 : 1;
        continue;
      }
      turtleToken.lastIndex = at;
      const token = turtleToken.exec(raw)?.[0];
      at += token?.length ?? 1;
      if (token === '"""' || token === "'''") this.longQuote = token;
      if (token && !token.startsWith('#')) this.last = token;
    }
    const ends = !this.longQuote && (this.last === '.' || /^\s*(?:prefix|base)\s/i.test(raw));
    if (ends) this.last = undefined;
    return ends;
  }
}

export const turtle: RdfSyntax = {
  async *statements(input) {
    const ends = new StatementEnds();
    const directives = new Map<string | undefined, string>();
    let before = Buffer.alloc(0);
    let open: Line[] = [];
    let size = 0;
    for await (const lines of linesOf(input)) {
      for (const line of lines) {
        const isEnd = ends.endsWith(line.raw);
        if (isEnd || ends.last) open.push(line);
        const [first = line] = open;
        if (open.length > 0 && (size += line.bytes.length) + before.length > limits.recordBytes)
          throw oversized(`${input.name}, line ${first.number}`);
        if (!isEnd) continue;
        yield {
          bytes: Buffer.concat(open.map(({ bytes }) => bytes)),
          line: first.number,
          before,
          after: Buffer.alloc(0),
        };
        [open, size] = [[], 0];
        if (!/^\s*@?(?:prefix|base)\s/i.test(first.raw)) continue;
        for (const [text, prefix] of first.raw.matchAll(directive)) directives.set(prefix, `${text}\n`);
        before = Buffer.from([...directives.values()].join(''), 'latin1');
      }
    }
    if (open[0]) throw new TruncatedFile(input.name, `inside the statement at line ${open[0].number}`);
  },

  parse: (document) => new Parser({ baseIRI, format: 'text/turtle', blankNodePrefix: '' }).parse(document),
};
