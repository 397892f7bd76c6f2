declare function ask<Query, Reply = unknown>(query: Query, read: (text: string) => Reply): Reply;

export const size = ask<string>('size?', (text) => text.length).toFixed();
