export * from './description';
export * from './national-record';
export * from './refusal';
