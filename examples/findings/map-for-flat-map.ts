export const shouted = ['a b'].map((line) => line.split(' ')).map((word) => word.toUpperCase());
