export * from './matcher.module';
export * from './matcher.service';
export * from './rematch.service';
