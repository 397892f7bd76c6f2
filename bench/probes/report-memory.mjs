// Loaded into tsserver. On a signal it collects garbage and reports what is left.
process.on('SIGUSR2', () => {
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  process.send({ type: 'memory', ...process.memoryUsage() });
});
