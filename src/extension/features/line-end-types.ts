// Decides which lines get an inlay hint, and of which type.
import { comparePositions, type Flow, type Position, type Step } from '../../model';

/** What may follow a step on a line that it ends: punctuation, and then a comment. */
const LINE_END = /^([\s,;)]*?)\s*(?:\/\/.*|\/\*.*)?$/;

/** The source of `x.pipe(f, g)` ends its line too, though the method's name comes after it. */
const OPENS_A_PIPE = /^(\??\.[\p{L}\p{N}_$]+\()\s*(?:\/\/.*|\/\*.*)?$/u;

export interface LineEndType {
  position: Position;
  type: string;
}

/** One for each line that ends with a step of a flow laid out over several lines. `lineAt` counts from 1. */
export function lineEndTypes(flows: Flow[], lineAt: (line: number) => string, evenIfUniform: boolean): LineEndType[] {
  const lastOnLine = new Map<number, { step: Step; next?: Step }>();
  for (const flow of flows) {
    // The input of a composition has no code of its own.
    const steps = flow.steps.filter((step) => step.kind !== 'input');
    if (new Set(steps.map((step) => step.span.end.line)).size < 2) continue;
    if (!evenIfUniform && new Set(flow.steps.flatMap((step) => step.type ?? [])).size < 2) continue;
    for (const [index, step] of steps.entries()) {
      const rival = lastOnLine.get(step.span.end.line)?.step;
      // `await` and its operand end together, and the later step has the type that the line gives.
      if (!rival || comparePositions(step.span.end, rival.span.end) >= 0)
        lastOnLine.set(step.span.end.line, { step, next: steps[index + 1] });
    }
  }
  return [...lastOnLine.values()].flatMap(
    ({
      step: {
        span: { end },
        type,
      },
      next,
    }) => {
      const rest = lineAt(end.line).slice(end.column - 1);
      const punctuation = (LINE_END.exec(rest) ?? (next?.kind === 'operator' ? OPENS_A_PIPE.exec(rest) : null))?.[1];
      if (type === null || punctuation === undefined) return [];
      return [{ position: { line: end.line, column: end.column + punctuation.length }, type }];
    },
  );
}
