// tsserver's memory after many edits: with a request for a whole flow after each, and with quick info and no plugin.
import { flowAtCursor, inTurn, sampleFlows, ServerEditing } from '../editing';
import type { Figure } from '../figure';
import type { Subject } from '../subjects';

const EDITS = 500;

export async function* memory(subject: Subject): AsyncIterable<Figure> {
  const queries = (await sampleFlows(subject)).map(flowAtCursor);
  const afterEdits = async (plugin: boolean): ReturnType<ServerEditing['memory']> => {
    const editing = await ServerEditing.open(subject, plugin);
    try {
      for (let edit = 0; edit < EDITS; edit++) {
        const query = inTurn(queries, edit);
        await editing.edit();
        await (plugin ? editing.ask(query) : editing.quickInfo(query.position));
      }
      return await editing.memory();
    } finally {
      editing.close();
    }
  };
  const [ours, plain] = await Promise.all([afterEdits(true), afterEdits(false)]);
  const common = { on: subject.name, unit: 'MB' } as const;
  yield { measure: `tsserver's heap after ${EDITS} edits`, ...common, ours: ours.heap, against: plain.heap, most: 1.1 };
  yield { measure: 'The same, resident size', ...common, ours: ours.resident, against: plain.resident };
}
