// What a selected node stands for in the user's code: its place, its type, and the places to mark.
import type { Location, Part } from '../src/model';
import type { LitPath } from '../src/render/graph/path';
import type { Subject } from '../src/render/graph/scene';
import type { Selectable } from './navigation';

export function partsOf(subject: Subject): Part[] {
  if (subject.kind !== 'part') return [];
  return subject.parts.flatMap((part) => subject.flow.steps[subject.step]?.parts[part] ?? []);
}

/** In full, to copy or to search. */
export function typeOf(subject: Subject): string | undefined {
  switch (subject.kind) {
    case 'part':
      return partsOf(subject)
        .map(({ type }) => type)
        .join(' | ');
    case 'binding':
    case 'link':
      return subject.binding?.type;
    case 'outline':
      return subject.outline.type;
    case 'branch':
      return subject.branch.type;
    default:
      return subject.flow.steps[subject.step]?.type ?? undefined;
  }
}

/** A part's place is where it entered the flow. */
export function placeOf(subject: Subject): Location {
  const { flow } = subject;
  const stepPlace = (index: number): Location => ({ file: flow.file, span: (flow.steps[index] ?? flow).span });
  switch (subject.kind) {
    case 'run':
      return stepPlace(subject.first);
    case 'part': {
      const [part] = partsOf(subject);
      const entry = flow.steps[part?.from ?? subject.step];
      const link = entry?.links.find(
        ({ from, to }) =>
          from === 'step' &&
          to !== 'step' &&
          entry.parts[to]?.type === part?.type &&
          entry.parts[to]?.slot === part?.slot,
      );
      const place = link?.via?.binding;
      return (place && flow.calls[place.call]?.bindings[place.index]?.source) ?? stepPlace(part?.from ?? subject.step);
    }
    case 'binding':
    case 'link':
      return subject.binding?.source ?? stepPlace(subject.step);
    case 'finding':
    case 'fix':
      return { file: subject.finding.file ?? flow.file, span: subject.finding.span };
    case 'branch':
      return { file: flow.file, span: subject.branch.span };
    case 'outline':
      return subject.outline.definition ?? stepPlace(subject.step);
    default:
      return stepPlace(subject.step);
  }
}

export function hasPath({ kind }: Subject): boolean {
  return kind === 'part' || kind === 'binding' || kind === 'link';
}

/** The node's own place, and each place where the type on its path entered. */
export function placesToMark(node: Selectable, nodes: Selectable[], path: LitPath | undefined): Location[] {
  const sources = nodes.filter((other) => other.subject.kind === 'binding' && path?.nodes.has(other.key));
  const places = [node, ...sources].map(({ subject }) => placeOf(subject));
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}
