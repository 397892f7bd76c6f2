declare function routes<Table extends Record<string, { path: string }>>(table: Table): Table;

export const site = routes({ home: { path: '/' }, lost: { path: 404 } });
