import { catchError, debounceTime, filter, map, of, switchMap, type Observable } from 'rxjs';

interface Station { name: string; open: boolean }

declare const typed: Observable<string>;
declare function findStations(query: string): Observable<Station[]>;

export const openStations = typed.pipe(
  debounceTime(200),
  filter((query) => query.length > 1),
  switchMap(findStations),
  map((stations) => stations.filter((station) => station.open).length),
  catchError(() => of('offline' as const)),
);
