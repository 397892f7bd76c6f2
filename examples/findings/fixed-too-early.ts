declare function job<T>(plan: { run: (tries: number) => T; done: (result: T) => void }): void;

job({
  done: (result) => result.toFixed(),
  run: (tries) => tries * 2,
});
