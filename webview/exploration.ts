// The flow on show, and what the reader has done with it: what is open, what is selected, which branch fills the view.
import { comparePositions, type CompilerInfo, type Flow } from '../src/model';
import type { ViewState } from '../src/model/view-messages';
import type { Loader } from './loader';
import { isSameFlow, renameKeys } from './same-flow';
import type { Rename } from './same-flow';

export interface Crumb {
  /** The key of the branch that leads to the flow; empty for the outermost. */
  key: string;
  flow: Flow;
}

export class Exploration {
  answer: { flow: Flow; compiler: CompilerInfo } | undefined;
  opened = new Set<string>();
  selected: string | undefined;
  entered = '';

  constructor(
    private readonly loader: Loader,
    private readonly cannotEnter: (reason: string) => void,
  ) {}

  /** Gives the way from old keys to new ones when this is the same flow, edited. */
  show(flow: Flow, compiler: CompilerInfo): Rename | undefined {
    const before = this.answer?.flow;
    const edit = before && isSameFlow(before, flow) ? renameKeys(before, flow) : undefined;
    const rename = edit ?? ((): undefined => undefined);
    this.answer = { flow, compiler };
    this.opened = new Set([...this.opened].flatMap((key) => rename(key) ?? []));
    this.selected = this.selected === undefined ? undefined : rename(this.selected);
    this.entered = rename(this.entered) ?? '';
    this.loader.expire(rename);
    return edit;
  }

  /** False when the state belongs to another flow. */
  restore(state: ViewState): boolean {
    const flow = this.answer?.flow;
    if (flow?.file !== state.flow.file || comparePositions(flow.span.start, state.flow.span.start) !== 0) return false;
    this.opened = new Set(state.opened);
    this.selected = state.selected ?? undefined;
    this.entered = state.entered;
    return true;
  }

  /** The flows from the outermost to the entered one, as far as they have come. It asks for the next. */
  trail(): Crumb[] {
    if (!this.answer) return [];
    let crumb: Crumb = { key: '', flow: this.answer.flow };
    const crumbs = [crumb];
    for (const match of this.entered.matchAll(/s(\d+)\/b(\d+)/g)) {
      const key = this.entered.slice(0, match.index + match[0].length);
      const location = crumb.flow.steps[Number(match[1])]?.branches[Number(match[2])]?.flow;
      if (location) this.loader.need(key, { kind: 'flow', ...location, detail: 'full' });
      const loaded = this.loader.loaded.get(key);
      if (loaded?.kind === 'problem') this.cannotEnter(loaded.message);
      if (!location || loaded?.kind === 'problem') this.entered = crumb.key;
      if (!location || loaded?.kind !== 'flow') break;
      crumb = { key, flow: loaded.flow };
      crumbs.push(crumb);
    }
    return crumbs;
  }
}
