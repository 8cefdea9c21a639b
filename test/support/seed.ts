import fc from 'fast-check';

/** Property tests and combinations of faults repeat exactly. Set TENKYO_SEED to explore other cases. */
export const firstSeed = Number(process.env.TENKYO_SEED ?? 1867);

fc.configureGlobal({ seed: firstSeed });
