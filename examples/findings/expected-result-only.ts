declare function query<Row>(sql: string): Row[];

export const users: { id: number }[] = query('select name from pets');
