export * from './call';
export * from './finding';
export * from './flow';
export * from './limits';
export * from './location';
export * from './query';
export * from './type-text';
export * from './words';
