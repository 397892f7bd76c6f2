declare function create(tag: 'a'): { href: string };
declare function create(tag: string): { id: string };
declare const tag: string;

export const address = create(tag).href;
