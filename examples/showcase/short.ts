declare const words: string[];

export const lengths = words
  .filter((word) => word !== '')
  .map((word) => word.length);
