export * from './neighbourhood';
