// The find box. It looks through whole types, so it also finds what a label has shortened or folded away.
import { element, fill, iconButton } from './elements';
import type { Selectable } from './navigation';
import { partsOf, typeOf } from './subjects';

export interface FinderOwner {
  nodes(): Selectable[];
  selectedKey(): string | undefined;
  /** The matches have changed; `node` is the one to go to. */
  found(node: Selectable | undefined): void;
  closed(): void;
}

export class Finder {
  readonly element: HTMLElement;
  private readonly input = element('input', {
    type: 'text',
    placeholder: 'Find a type',
    'aria-label': 'Find a type',
    spellcheck: 'false',
  });
  private readonly tally = element('span', { class: 'tally', role: 'status' });

  constructor(private readonly owner: FinderOwner) {
    this.element = element(
      'div',
      { class: 'finder', role: 'search', hidden: '' },
      this.input,
      this.tally,
      iconButton('previous', 'Previous match', () => this.advance(-1), 'Shift+Enter'),
      iconButton('next', 'Next match', () => this.advance(1), 'Enter'),
      iconButton('close', 'Close find', () => this.close(), 'Esc'),
    );
    this.input.addEventListener('input', () => owner.found(this.matches()[0]));
    this.element.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') {
        // The graph has the focus by the time that the key would reach it, and would clear its selection.
        event.stopPropagation();
        this.close();
      } else if (event.key === 'Enter' && event.target === this.input) this.advance(event.shiftKey ? -1 : 1);
    });
  }

  open(): void {
    this.element.hidden = false;
    this.input.focus();
    this.input.select();
    this.owner.found(undefined);
  }

  /** Gives the keys of the matches, and shows their count. */
  refresh(): Set<string> {
    const keys = this.matches().map(({ key }) => key);
    const place = keys.indexOf(this.owner.selectedKey() ?? '') + 1;
    const none = this.input.value === '' ? '' : 'No results';
    fill(this.tally, keys.length > 0 ? `${place > 0 ? String(place) : '?'} of ${keys.length}` : none);
    return new Set(keys);
  }

  private matches(): Selectable[] {
    const wanted = this.input.value.trim().toLowerCase();
    if (wanted === '' || this.element.hidden) return [];
    return this.owner.nodes().filter((node) => searchText(node).toLowerCase().includes(wanted));
  }

  private advance(step: 1 | -1): void {
    const matches = this.matches();
    const index = matches.findIndex(({ key }) => key === this.owner.selectedKey());
    this.owner.found(matches.at(index < 0 ? Math.min(step, 0) : (index + step) % matches.length));
  }

  private close(): void {
    this.element.hidden = true;
    this.owner.closed();
  }
}

function searchText({ kind, subject }: Selectable): string {
  const step = subject.flow.steps[subject.step];
  if (kind === 'mismatch') return `${step?.mismatch?.got ?? ''}\n${step?.mismatch?.wants ?? ''}`;
  if (kind === 'step') return step?.container ?? '';
  if (subject.kind === 'part') return [typeOf(subject), ...partsOf(subject).map(({ group }) => group)].join('\n');
  return subject.kind === 'outline' || subject.kind === 'branch' ? (typeOf(subject) ?? '') : '';
}
