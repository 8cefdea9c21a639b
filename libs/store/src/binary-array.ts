const HEADER_SIZE = 20;
const LENGTH_SIZE = 4;
const NULL_LENGTH = -1;
const USUAL_SIZE = 1 << 20;

/** Where an array is written while its size is unknown. One serves for all, since memory that is new is slow. */
let draft = Buffer.allocUnsafeSlow(USUAL_SIZE);
let view = new DataView(draft.buffer);

function resize(size: number): void {
  const before = draft;
  draft = Buffer.allocUnsafeSlow(size);
  view = new DataView(draft.buffer);
  before.copy(draft);
}

/** The end of a value of this size at this offset, for which there is then room. */
function reserve(offset: number, size: number): number {
  // The next value's length may follow without asking.
  if (offset + size + LENGTH_SIZE > draft.length) resize(2 * (offset + size));
  return offset + size;
}

/** Writes a value, and gives the offset after it. */
type Write = (value: unknown, offset: number) => number;

const fixed =
  (size: number, write: (value: number, offset: number) => void): Write =>
  (value, offset) => {
    const end = reserve(offset, size);
    write(Number(value), offset);
    return end;
  };

function writeText(value: unknown, offset: number): number {
  const text = typeof value === 'string' ? value : String(value);
  reserve(offset, 3 * text.length);
  return offset + draft.write(text, offset);
}

function writeBytes(value: unknown, offset: number): number {
  if (!(value instanceof Uint8Array)) throw new TypeError('A bytea value must be bytes');
  const end = reserve(offset, value.length);
  draft.set(value, offset);
  return end;
}

const elementTypes = {
  bool: { oid: 16, write: fixed(1, (value, offset) => view.setUint8(offset, value)) },
  int: { oid: 23, write: fixed(4, (value, offset) => draft.writeInt32BE(value, offset)) },
  bigint: { oid: 20, write: fixed(8, (value, offset) => view.setBigInt64(offset, BigInt(value))) },
  real: { oid: 700, write: fixed(4, (value, offset) => view.setFloat32(offset, value)) },
  text: { oid: 25, write: writeText },
  json: { oid: 114, write: (value, offset) => writeText(JSON.stringify(value), offset) },
  bytea: { oid: 17, write: writeBytes },
} satisfies Record<string, { oid: number; write: Write }>;

export type ElementType = keyof typeof elementTypes;

/**
 * An array in PostgreSQL's binary form, which `pg` sends as it is. In text form every quote of every JSON value is
 * escaped here and unescaped there, and bytes are doubled into hex: a tenth of the time of a bulk load.
 */
export function binaryArray(type: ElementType, values: readonly unknown[]): Buffer {
  const { oid, write } = elementTypes[type];
  let end = HEADER_SIZE;
  values.forEach((value) => {
    const start = end + LENGTH_SIZE;
    const isNull = value === undefined || value === null;
    end = isNull ? reserve(start, 0) : write(value, start);
    view.setInt32(start - LENGTH_SIZE, isNull ? NULL_LENGTH : end - start);
  });
  // One dimension, that it may have nulls, the type of its elements, its length and its first index.
  [1, 1, oid, values.length, 1].forEach((field, at) => view.setInt32(4 * at, field));
  const array = Buffer.from(draft.subarray(0, end));
  if (draft.length > 16 * USUAL_SIZE) resize(USUAL_SIZE);
  return array;
}
