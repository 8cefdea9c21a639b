import fc from 'fast-check';

// Property tests repeat exactly. Set TENKYO_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.TENKYO_SEED ?? 1867) });
