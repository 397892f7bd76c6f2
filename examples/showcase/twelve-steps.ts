interface Reading { sensor: string; celsius: number | null; at: Date }

declare function fetchLog(day: string): Promise<string>;
declare function parseLine(line: string): Reading | undefined;

export const report = (await fetchLog('monday'))
  .split('\n')
  .map((line) => line.trim())
  .map(parseLine)
  .filter((reading) => reading !== undefined)
  .map(({ sensor, celsius }) => ({ sensor, celsius: celsius ?? 0 }))
  .map((reading) => ({ ...reading, warm: reading.celsius > 20 }))
  .toSorted((a, b) => b.celsius - a.celsius)
  .slice(0, 10)
  .map((reading) => [reading.sensor, reading.warm] as const)
  .length;
