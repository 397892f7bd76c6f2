import { filter, map, of } from 'rxjs';

const everyOther = () => filter((_, index) => index % 2 === 0);

export const sizes = of('a', 'bc').pipe(everyOther(), map((word) => word.length));
