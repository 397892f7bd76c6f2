// Decides which members of a union are drawn as one. A fold lasts for as long as its members are carried.
import type { Step } from '../../model';
import { stepKey } from './context';
import type { Context } from './context';

export interface Union {
  key: string;
  /** The step at which it was folded. */
  step: number;
  name?: string;
  size: number;
  open: boolean;
}

/** Members without a common name that enter together. */
const MOST_ENTERING = 8;
/** Members that pile up in one slot, step after step. */
const MOST_CARRIED = 10;

/** For each part of each step, the union that it is folded into. */
export function foldUnions(context: Context): (Union | undefined)[][] {
  let before: (Union | undefined)[] = [];
  return context.flow.steps.map((step, index) => {
    const unions = step.parts.map((): Union | undefined => undefined);
    const carried = new Set<number>();
    for (const { kind, from, to } of step.links) {
      if (kind !== 'carried' || from === 'step' || to === 'step') continue;
      carried.add(to);
      unions[to] = before[from];
    }
    const fold = (members: number[], name?: string): void => {
      const key = `${stepKey(context, index)}/u${members[0]}`;
      const union: Union = { key, step: index, name, size: members.length, open: context.opened.has(key) };
      for (const member of members) unions[member] = union;
    };
    const all = step.parts.map((_, part) => part);
    for (const members of groups(
      step,
      all.filter((part) => !carried.has(part)),
      true,
    )) {
      const name = step.parts[members[0] ?? 0]?.group;
      if (members.length > (name ? 1 : MOST_ENTERING)) fold(members, name);
    }
    for (const members of groups(
      step,
      all.filter((part) => carried.has(part) && !unions[part]?.open),
      false,
    )) {
      if (new Set(members.map((part) => unions[part] ?? part)).size > MOST_CARRIED) fold(members);
    }
    before = unions;
    return unions;
  });
}

function groups(step: Step, parts: number[], byName: boolean): number[][] {
  const found = new Map<string, number[]>();
  for (const index of parts) {
    const part = step.parts[index];
    const key = JSON.stringify([part?.slot, byName && part?.group]);
    const members = found.get(key) ?? [];
    found.set(key, members);
    members.push(index);
  }
  return [...found.values()];
}
