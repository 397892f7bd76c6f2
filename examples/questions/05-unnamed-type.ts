// How does an unnamed type survive a chain?
interface Person { id: number; name: string }

declare const people: Person[];
declare function dump(person: Person): string;

export const rows: { id: number }[] = people
  .map((person) => ({ id: person.id, json: dump(person) }))
  .filter((row) => row.json !== '');
