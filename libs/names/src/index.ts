export * from './bodies/legal-forms';
export * from './search/keys';
export * from './sound/consonants';
export * from './sound/sound';
export * from './written/fold';
export * from './written/glyphs';
export * from './written/personal-name';
