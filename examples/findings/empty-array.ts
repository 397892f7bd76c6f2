export const copy = ['a', 'b'].reduce((all, word) => [...all, word], []);
