import { map, of } from 'rxjs';

const next = map((count: number) => count + 1);

export const ten = of(0).pipe(next, next, next, next, next, next, next, next, next, next);
