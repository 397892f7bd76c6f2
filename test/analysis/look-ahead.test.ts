import { expect, test } from 'vitest';
import { example, onEachCompiler } from '../support/analysis';

onEachCompiler((analysis) => {
  // A whole file is asked about in batches, and one flow question by question.
  test.each(['effect', 'fp-ts', 'neverthrow', 'rxjs'])(
    'a flow of %s reads the same alone as in its file',
    async (name) => {
      const text = example(`libraries/${name}.ts`);
      const together = await analysis.flows(text);
      expect(together.length).toBeGreaterThan(0);
      for (const flow of together) {
        // Other text, so that nothing comes from the first program's cache.
        expect(await analysis.ask(`${text} `, { kind: 'flow', span: flow.span, detail: 'full' })).toEqual(flow);
      }
    },
  );
});
