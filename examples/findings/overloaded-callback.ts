declare function tidy(text: string): string;
declare function tidy(text: string | null): string | null;

export const sizes = [' a '].map(tidy).map((text) => text.length);
