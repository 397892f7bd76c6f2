declare const names: (string | undefined)[];

export const sizes = names.filter(Boolean).map((name) => name.length);
