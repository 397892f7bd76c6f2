declare function setting<T>(name: string): T;

export const port: number = setting('host');
