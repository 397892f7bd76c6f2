// The strip above the graph: which flow this is, who answered, the way back from a nested flow, and the tools.
import { type CompilerInfo, count, type Flow } from '../src/model';
import { compilerName, flowSummary } from '../src/render/wording';
import type { Commands } from './commands';
import { button, code, codicon, element, fill, iconButton } from './elements';
import type { Codicon } from './elements';
import type { Host } from './host';
import { KEY_BINDINGS } from './keys';

export interface Heading {
  /** From the outermost flow to the one on show. */
  trail: { key: string; flow: Flow }[];
  compiler: CompilerInfo;
  pinned: boolean;
}

export class Toolbar {
  readonly element: HTMLElement;
  private readonly title = element('h1');
  private readonly badges = element('div', { class: 'badges' });
  private readonly summary = element('p', { class: 'summary' });
  private readonly extras = element('div', { class: 'extras' });
  private readonly pin: HTMLButtonElement;
  private shown = '';

  constructor(
    host: Host,
    private readonly commands: Commands,
  ) {
    const { inEditor } = host;
    this.pin = iconButton('pin', 'Pin', () => commands.togglePin(), 'P');
    const exports = menu([
      ['Copy as Markdown', () => commands.export('markdown')],
      ['Copy as Mermaid', () => commands.export('mermaid')],
      ['Save as SVG…', () => commands.export('svg')],
      ...(inEditor ? [['Save as HTML…', () => commands.export('html')] as MenuItem] : []),
    ]);
    const keys = keyHelp(inEditor);
    const tools = element(
      'div',
      { class: 'tools' },
      iconButton('find', 'Find', () => commands.find(), '/'),
      iconButton('zoomOut', 'Zoom out', () => commands.zoom(0.8), '-'),
      iconButton('zoomIn', 'Zoom in', () => commands.zoom(1.25), '+'),
      iconButton('fit', 'Fit', () => commands.zoom('fit'), 'F'),
      inEditor && this.pin,
      opener('save', 'Export', exports),
      exports,
      opener('help', 'Keys', keys),
      keys,
    );
    this.element = element(
      'header',
      {},
      element('div', { class: 'name' }, this.title, this.badges),
      this.summary,
      tools,
      host.control,
      this.extras,
    );
  }

  update({ trail, compiler, pinned }: Heading): void {
    const flow = trail.at(-1)?.flow;
    if (!flow) return;
    const blamed = flow.findings.filter(({ severity }) => severity !== 'note');
    const signature = JSON.stringify([
      trail.map((crumb) => [crumb.key, crumb.flow.title]),
      flowSummary(flow),
      blamed.map(({ severity }) => severity),
      compiler,
      pinned,
    ]);
    if (signature === this.shown) return;
    this.shown = signature;
    fill(this.title, flow.title);
    fill(
      this.summary,
      element('span', { title: flow.file }, `${flowSummary(flow)} · `),
      element('span', { class: 'compiler' }, compilerName(compiler)),
    );
    fill(
      this.badges,
      ...(['error', 'warning'] as const).map((severity) => {
        const total = blamed.filter((finding) => finding.severity === severity).length;
        const name = `${count(total, severity)}: go to the step to blame`;
        return (
          total > 0 &&
          button(
            { class: `badge ${severity}`, 'aria-label': name, title: name },
            () => this.commands.goToBlame(),
            codicon(severity),
            String(total),
          )
        );
      }),
    );
    fill(this.pin, codicon(pinned ? 'pinned' : 'pin'));
    this.pin.setAttribute('aria-pressed', String(pinned));
    const crumbs = trail
      .slice(0, -1)
      .flatMap((crumb) => [
        button({ class: 'link' }, () => this.commands.back(crumb.key), code(crumb.flow.title)),
        ' › ',
      ]);
    fill(
      this.extras,
      compiler.note && element('p', { class: 'compiler-note', title: compiler.note }, compiler.note),
      crumbs.length > 0 &&
        element(
          'nav',
          { 'aria-label': 'Outer flows' },
          iconButton('back', 'Back', () => this.commands.back(), 'Backspace'),
          ...crumbs,
          code(flow.title),
        ),
    );
  }
}

type MenuItem = [name: string, act: () => void];

function opener(icon: Codicon, name: string, popover: HTMLElement): HTMLButtonElement {
  const made = iconButton(icon, name, () => undefined);
  made.popoverTargetElement = popover;
  if (popover.role) made.setAttribute('aria-haspopup', popover.role);
  return made;
}

function menu(entries: MenuItem[]): HTMLElement {
  const items = entries.map(([name, act]) =>
    button(
      { role: 'menuitem' },
      () => {
        popover.hidePopover();
        act();
      },
      name,
    ),
  );
  items[0]?.setAttribute('autofocus', '');
  const popover = element('div', { popover: 'auto', role: 'menu', 'aria-label': 'Export' }, ...items);
  popover.addEventListener('keydown', (event) => {
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (step === 0) return;
    event.preventDefault();
    items.at((items.findIndex((item) => item === document.activeElement) + step) % items.length)?.focus();
  });
  return popover;
}

function keyHelp(inEditor: boolean): HTMLElement {
  const rows = KEY_BINDINGS.filter(({ editorOnly }) => inEditor || !editorOnly).flatMap(({ shown, does }) => [
    element('dt', {}, ...shown.split(' ').map((key) => element('kbd', {}, key))),
    element('dd', {}, does),
  ]);
  return element(
    'div',
    { popover: 'auto', role: 'dialog', class: 'keys', 'aria-label': 'Keys', tabindex: '0' },
    element('dl', {}, ...rows),
  );
}
