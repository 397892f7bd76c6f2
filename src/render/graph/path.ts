// The whole path of a type through the graph: back to where it entered, and on to where it ends.
import type { Edge, Scene } from './scene';

export interface LitPath {
  nodes: Set<string>;
  edges: Set<string>;
}

/** It does not go back along an absorbed edge: what vanished into `unknown` is not where `unknown` came from. */
export function pathThrough(scene: Scene, key: string): LitPath {
  const path: LitPath = { nodes: new Set([key]), edges: new Set() };
  const edges = scene.edges.filter((edge) => edge.kind !== 'feed');
  const steps = new Set(scene.nodes.filter((node) => node.kind === 'step').map((node) => node.key));
  const follow = (candidates: Edge[], near: 'from' | 'to', far: 'from' | 'to'): void => {
    const byEnd = new Map<string, Edge[]>();
    for (const edge of candidates) {
      const list = byEnd.get(edge[near]) ?? [];
      byEnd.set(edge[near], list);
      list.push(edge);
    }
    const reached = new Set([key]);
    for (const node of reached) {
      path.nodes.add(node);
      for (const edge of steps.has(node) ? [] : (byEnd.get(node) ?? [])) {
        path.edges.add(edge.key);
        reached.add(edge[far]);
      }
    }
  };
  follow(edges, 'from', 'to');
  follow(
    edges.filter((edge) => edge.kind !== 'absorbed'),
    'to',
    'from',
  );
  return path;
}
