// The details area: everything that is known about the selection, in full.
import type { ViewState } from '../../src/model/view-messages';
import type { Commands } from '../commands';
import { button, codicon, element, fill } from '../elements';
import type { Loader } from '../loader';
import type { Selectable } from '../navigation';
import { describe } from './describe';
import type { Tools } from './pieces';

/** From this width the details stand beside the graph, and take none of its height. */
const BESIDE = '(min-width: 1180px)';

export class Details {
  readonly element: HTMLElement;
  /** When automatic, it opens once the reader selects something, or where there is room beside the graph. */
  mode: ViewState['details'] = 'automatic';
  private isOpen = false;
  private wasWanted = false;
  private shownKey: string | undefined;
  private readonly subtitle = element('span', { class: 'subtitle' });
  private readonly body = element('div', {
    class: 'details-body',
    id: 'details-body',
    tabindex: '0',
    role: 'group',
    'aria-label': 'About the selection',
  });
  private readonly toggler: HTMLButtonElement;
  /** The calls whose earlier overloads the reader has asked about. */
  private readonly questioned = new Set<string>();

  constructor(
    private readonly inEditor: boolean,
    private readonly loader: Loader,
    private readonly commands: Commands,
  ) {
    this.toggler = button(
      { class: 'details-toggle', 'aria-controls': 'details-body', title: 'Show or hide the details (I)' },
      () => commands.toggleDetails(),
      codicon('chevron'),
      element('span', { class: 'name' }, 'Details'),
      this.subtitle,
    );
    this.element = element('section', { class: 'details', 'aria-label': 'Details' }, this.toggler, this.body);
    this.setOpen(matchMedia(BESIDE).matches);
  }

  toggle(): void {
    this.mode = this.isOpen ? 'closed' : 'open';
  }

  show(node: Selectable | undefined, isChosen: boolean): void {
    this.wasWanted ||= isChosen;
    this.setOpen(this.mode === 'automatic' ? this.wasWanted || matchMedia(BESIDE).matches : this.mode === 'open');
    const tools: Tools = {
      inEditor: this.inEditor,
      commands: this.commands,
      loader: this.loader,
      questioned: this.questioned,
      stepKey: /^(?:.*\/)?s\d+/.exec(node?.key ?? '')?.[0] ?? '',
      refresh: (): void => {
        this.show(node, isChosen);
      },
    };
    const description = node && describe(node.subject, tools);
    fill(this.subtitle, description?.title);
    const focused = [...this.body.querySelectorAll('button')].findIndex(
      (control) => control === document.activeElement,
    );
    const { scrollTop } = this.body;
    const hint = element('p', { class: 'quiet' }, 'Select a step, a type or a type parameter.');
    fill(this.body, ...(description?.content ?? [hint]));
    this.body.scrollTop = node?.key === this.shownKey ? scrollTop : 0;
    if (focused >= 0) (this.body.querySelectorAll('button')[focused] ?? this.body).focus({ preventScroll: true });
    this.shownKey = node?.key;
  }

  private setOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
    this.element.classList.toggle('open', isOpen);
    this.toggler.setAttribute('aria-expanded', String(isOpen));
    this.body.hidden = !isOpen;
  }
}
