// Finds nodes of a scene: the next one in a direction, the one under the editor's cursor, the one to blame.
import { comparePositions, type Position, type Span, spanTouches } from '../src/model';
import type { Box, Scene, SceneNode, Subject } from '../src/render/graph/scene';

export type Selectable = SceneNode & { subject: Subject };
export type Direction = 'up' | 'down' | 'previous' | 'next' | 'first' | 'last';

export function selectables(scene: Scene): Selectable[] {
  return scene.nodes.filter((node): node is Selectable => node.subject !== undefined);
}

/** Up and down go from step to step, from part to part along a lane, and from row to row in an opened type. */
export function neighbour(scene: Scene, from: Selectable | undefined, direction: Direction): Selectable | undefined {
  const nodes = selectables(scene);
  if (direction === 'last') return nodes.findLast((node) => node.kind === 'step');
  if (!from || direction === 'first') return nodes.find((node) => node.kind === 'step');
  const index = nodes.findIndex(({ key }) => key === from.key);
  const isForward = direction === 'down' || direction === 'next';
  const ahead = isForward ? nodes.slice(index + 1) : nodes.slice(0, index).reverse();
  if (direction === 'next' || direction === 'previous') return ahead[0];
  const { subject } = from;
  if (subject.kind === 'outline' || (subject.kind === 'part' && from.opening?.open && isForward)) {
    const owner = /^.*\/p\d+/.exec(from.key)?.[0] ?? '';
    const row = ahead.find(({ key }) => key === owner || key.startsWith(`${owner}/`));
    if (row) return row;
  }
  if (subject.kind !== 'part') return ahead.find((node) => node.kind === 'step');
  const parts = ahead.filter(
    (node) => node.subject.kind === 'part' && node.subject.flow === subject.flow && node.subject.step !== subject.step,
  );
  const nextRow = parts.filter((node) => node.subject.step === parts[0]?.subject.step);
  const linked = new Set(
    scene.edges.flatMap((edge) => (edge.from === from.key ? [edge.to] : edge.to === from.key ? [edge.from] : [])),
  );
  const distance = (node: SceneNode): number => (linked.has(node.key) ? -1 : Math.abs(railX(node) - railX(from)));
  return nextRow.sort((a, b) => distance(a) - distance(b))[0];
}

/** The innermost step there, in the flow or in one that is open inside it. */
export function stepAt(scene: Scene, file: string, position: Position): Selectable | undefined {
  let best: { node: Selectable; span: Span } | undefined;
  for (const node of selectables(scene)) {
    const { subject } = node;
    if (node.kind !== 'step' || subject.flow.file !== file) continue;
    for (const { span } of subject.flow.steps.slice(
      subject.kind === 'run' ? subject.first : subject.step,
      subject.step + 1,
    )) {
      if (!spanTouches(span, position)) continue;
      const isInner =
        !best || (comparePositions(span.start, best.span.start) || comparePositions(best.span.end, span.end)) > 0;
      if (isInner) best = { node, span };
    }
  }
  return best?.node;
}

/** The step of the worst finding, or else the one that does not compile. A note blames nothing. */
export function stepToBlame(scene: Scene): Selectable | undefined {
  const steps = selectables(scene).filter((node) => node.kind === 'step');
  const flow = steps.at(-1)?.subject.flow;
  const finding = flow?.findings.find(({ severity }) => severity !== 'note');
  const index = finding?.step ?? flow?.steps.findIndex(({ state }) => state === 'broken');
  return steps.find(({ subject }) => subject.flow === flow && subject.step === index);
}

/** The box round a node and everything that hangs from it, such as a step's findings or an opened type's rows. */
export function extentOf(scene: Scene, { key, x, y, width, height }: SceneNode): Box {
  const bottom = scene.nodes.reduce(
    (lowest, node) => (node.key.startsWith(`${key}/`) ? Math.max(lowest, node.y + node.height) : lowest),
    y + height,
  );
  return { x, y, width, height: bottom - y };
}

function railX(node: SceneNode): number {
  return node.x + (node.rail?.x ?? node.width / 2);
}
