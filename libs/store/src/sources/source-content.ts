import { hash } from 'node:crypto';
import type { Identifier, LocalRecord } from '@tenkyo/model';

/**
 * One of several pieces that make a source record and arrive apart: the heading's own record (the piece named ''),
 * a printed form, or a row of an id table. A piece with neither record nor identifiers is a deleted heading.
 */
export interface Piece {
  name: string;
  record?: LocalRecord;
  identifiers?: Identifier[];
  /** In base64. */
  original: string;
}

/** One version of a source record. */
export interface SourceContent {
  /** Of what the record says, so that the same record in other bytes is no change. */
  hash: string;
  record: LocalRecord | null;
  /** The record as JSON, where that has been made already. */
  json?: string;
  replacedBy: string[] | null;
  pieces: Piece[] | null;
  original: Uint8Array;
}

/** What tells whether something that arrives again has changed. */
export const digest = (json: string) => hash('sha1', json, 'base64');

/** The pieces of id tables are named with this and the other participant's scheme. */
export const ID_PIECE = 'ids:';

export interface PieceName {
  localId: string;
  piece: string;
}
