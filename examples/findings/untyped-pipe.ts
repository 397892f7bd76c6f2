declare function run(start: any, ...steps: ((value: any) => any)[]): any;

export const isLong = run('abc', (text: string) => text.length, (size: number) => size > 2);
