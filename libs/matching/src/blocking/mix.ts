/** Scatters 32-bit numbers, no two to one place. */
export function mix(value: number): number {
  const stirred = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const shaken = Math.imul(stirred ^ (stirred >>> 13), 0xc2b2ae35);
  return shaken ^ (shaken >>> 16);
}
