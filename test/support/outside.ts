import { execFile } from 'node:child_process';
import { corpus } from './needs';

/** Runs a program that others wrote. It must succeed, and goes to the hub past any proxy. */
export function outside(program: string, args: string[], input = ''): Promise<string> {
  const direct = Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name));
  const env = { ...Object.fromEntries(direct), XML_CATALOG_FILES: corpus('schemas/catalog.xml') };
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { env, maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(error) : resolve(stdout),
    );
    child.stdin.on('error', () => undefined).end(input);
  });
}

export const validate = (xml: string, schema: string) =>
  outside('xmllint', ['--nonet', '--noout', '--schema', corpus('schemas', schema), '-'], xml);

export const triples = (text: string, syntax: 'turtle' | 'rdfxml') =>
  outside('rapper', ['-q', '-i', syntax, '-o', 'ntriples', '-', 'http://base.invalid/'], text);

/** The content of each element with this name. */
export const contents = (xml: string, name: string) =>
  Array.from(xml.matchAll(new RegExp(`<${name}(?: [^>]*)?>(.*?)</${name}>`, 'gs')), (match) => match[1]);
