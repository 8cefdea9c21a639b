interface ElementType {
  oid: number;
  /** The most bytes that a value can take. */
  room(value: unknown): number;
  /** Writes a value, and gives the offset after it. */
  write(buffer: Buffer, value: unknown, offset: number): number;
}

const fixed = (oid: number, size: number, write: ElementType['write']): ElementType => ({
  oid,
  room: () => size,
  write,
});

function bytesOf(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  throw new TypeError('A bytea value must be bytes');
}

const textual = (oid: number): ElementType => ({
  oid,
  room: (value) => String(value).length * 3,
  write: (buffer, value, offset) => offset + buffer.write(String(value), offset),
});

const elementTypes = {
  bool: fixed(16, 1, (buffer, value, offset) => buffer.writeUInt8(Number(Boolean(value)), offset)),
  int: fixed(23, 4, (buffer, value, offset) => buffer.writeInt32BE(Number(value), offset)),
  bigint: fixed(20, 8, (buffer, value, offset) => buffer.writeBigInt64BE(BigInt(Number(value)), offset)),
  real: fixed(700, 4, (buffer, value, offset) => buffer.writeFloatBE(Number(value), offset)),
  text: textual(25),
  json: textual(114),
  bytea: {
    oid: 17,
    room: (value) => bytesOf(value).length,
    write: (buffer, value, offset) => {
      buffer.set(bytesOf(value), offset);
      return offset + bytesOf(value).length;
    },
  },
} satisfies Record<string, ElementType>;

export type ElementTypeName = keyof typeof elementTypes;

const HEADER_SIZE = 20;
const NULL_LENGTH = -1;

/**
 * An array in PostgreSQL's binary form, which `pg` sends as it is. In text form every quote of every JSON value is
 * escaped here and unescaped there, and bytes are doubled into hex: a tenth of the time of a bulk load.
 */
export function binaryArray(typeName: ElementTypeName, values: unknown[]): Buffer {
  const type: ElementType = elementTypes[typeName];
  const buffer = Buffer.allocUnsafe(
    values.reduce<number>((size, value) => size + 4 + (value === null ? 0 : type.room(value)), HEADER_SIZE),
  );
  let offset = 0;
  // One dimension, whether it has nulls, the type of its elements, its length and its first index.
  for (const field of [1, Number(values.includes(null)), type.oid, values.length, 1])
    offset = buffer.writeInt32BE(field, offset);
  for (const value of values) {
    const end = value === null ? offset + 4 : type.write(buffer, value, offset + 4);
    buffer.writeInt32BE(value === null ? NULL_LENGTH : end - offset - 4, offset);
    offset = end;
  }
  return buffer.subarray(0, offset);
}
