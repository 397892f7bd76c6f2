// Everything that the reader can ask of the view, whether by a key, a click or a button.
import type { Finding, Fix, Flow, Location, Report, TypeOutline } from '../src/model';
import { renderMarkdown } from '../src/render/markdown';
import { renderMermaid } from '../src/render/mermaid';
import { outlineQuery } from '../src/render/saved-answers';
import { renderSvg } from '../src/render/svg';
import { findingPlace } from '../src/render/wording';
import { extentOf, neighbour, stepToBlame } from './navigation';
import type { Direction, Selectable } from './navigation';
import { placeOf, typeOf } from './subjects';
import type { View } from './view';

const NO_DEFINITION = 'This type has no definition to go to.';

export class Commands {
  constructor(private readonly view: View) {}

  move(direction: Direction): void {
    this.goTo(neighbour(this.view.stage.scene, this.view.selection, direction));
  }

  goToBlame(): void {
    this.goTo(stepToBlame(this.view.stage.scene));
  }

  clearSelection(): void {
    this.view.select(undefined, 'reader');
  }

  /** On a step, it opens the step's first branch. */
  toggle(): void {
    const { view } = this;
    const node = this.openable();
    if (!node?.opening) return;
    const { key, open, fillsView } = node.opening;
    if (fillsView) {
      this.enter();
      return;
    }
    if (open) view.exploration.opened.delete(key);
    else view.exploration.opened.add(key);
    view.loader.forget(key);
    if (node.key !== key || node.subject.kind === 'run') view.exploration.selected = key;
    view.render('moved');
    const { selection, stage } = view;
    if (selection) stage.camera.show(extentOf(stage.scene, selection), true);
  }

  enter(): void {
    const { view } = this;
    const opening = this.openable()?.opening;
    if (opening?.query?.kind !== 'flow') return;
    view.loader.forget(opening.key);
    view.exploration.entered = opening.key;
    view.render('moved');
  }

  /** To the flow that the branch with this key leads to, or one flow out. */
  back(key = this.view.trail.at(-2)?.key): void {
    const { exploration, trail } = this.view;
    if (key === undefined) return;
    exploration.selected = trail[trail.findIndex((crumb) => crumb.key === key) + 1]?.key;
    exploration.entered = key;
    this.view.render('moved');
  }

  activate(): void {
    const subject = this.view.selection?.subject;
    if (subject?.kind === 'fix') this.applyFix(subject.flow, subject.finding, subject.fix);
    else if (subject?.kind === 'finding' && !this.view.host.inEditor) {
      this.view.notice.flash(`The cause is at ${findingPlace(subject.flow, subject.finding)}.`);
    } else this.revealSelection(false);
  }

  revealSelection(takeFocus: boolean): void {
    const subject = this.view.selection?.subject;
    if (subject) this.reveal(placeOf(subject), takeFocus);
  }

  reveal(location: Location, takeFocus = false): void {
    this.view.host.post({ kind: 'reveal', location, takeFocus });
  }

  applyFix(flow: Flow, finding: Finding, fix: Fix): void {
    const { host, notice } = this.view;
    if (host.inEditor) host.post({ kind: 'applyFix', file: finding.file ?? flow.file, fix });
    else notice.flash('Open this flow in the editor to apply the fix.');
  }

  goToDefinition(): void {
    const { loader, notice, selection, host } = this.view;
    const subject = selection?.subject;
    if (!subject || !host.inEditor) return;
    const open = (location: Location | undefined): void => {
      if (location) this.reveal(location, true);
      else notice.flash(NO_DEFINITION);
    };
    const { flow, step } = subject;
    if (subject.kind === 'outline') open(subject.outline.definition);
    else if (subject.kind === 'binding' || subject.kind === 'link') open(subject.binding?.owner.location);
    else if (subject.kind === 'branch') open(subject.branch.flow);
    else if (subject.kind !== 'part') open(flow.calls[flow.steps[step]?.calls.at(-1) ?? -1]?.signature?.location);
    else {
      loader.ask(outlineQuery(flow, step, subject.parts[0] ?? 0), (answer) =>
        open(answer.status === 'answered' ? (answer.result as TypeOutline | null)?.definition : undefined),
      );
    }
  }

  copyType(): void {
    const { selection } = this.view;
    const type = selection && typeOf(selection.subject);
    if (type !== undefined) this.copy(type, 'the type');
  }

  copy(text: string, what: string): void {
    this.view.host.post({ kind: 'copy', text });
    this.view.notice.flash(`Copied ${what}.`);
  }

  export(format: 'markdown' | 'mermaid' | 'svg' | 'html'): void {
    const { exploration, host, trail, layoutOptions } = this.view;
    const flow = trail.at(-1)?.flow;
    if (!flow || !exploration.answer) return;
    const report: Report = { version: 1, compiler: exploration.answer.compiler, flows: [flow] };
    if (format === 'markdown') this.copy(renderMarkdown(report), 'as Markdown');
    else if (format === 'mermaid') this.copy(renderMermaid(report), 'as Mermaid');
    else if (format === 'svg') host.post({ kind: 'saveSvg', title: flow.title, svg: renderSvg(report, layoutOptions) });
    else host.post({ kind: 'saveHtml', flow: { file: flow.file, span: flow.span } });
  }

  find(): void {
    this.view.finder.open();
  }

  toggleDetails(): void {
    this.view.details.toggle();
    this.view.showSelection();
  }

  togglePin(): void {
    this.view.host.post({ kind: 'pin', pinned: !this.view.pinned });
  }

  zoom(how: number | 'fit' | 'home'): void {
    const { camera } = this.view.stage;
    if (how === 'fit') camera.fit();
    else if (how === 'home') camera.home(true);
    else camera.zoomBy(how);
  }

  pan(right: number, down: number): void {
    this.view.stage.camera.scrollBy(right, down);
  }

  private goTo(node: Selectable | undefined): void {
    if (!node) return;
    this.view.select(node, 'reader');
    this.view.stage.focus(node.key);
  }

  private openable(): Selectable | undefined {
    const { selection, stage } = this.view;
    if (!selection || selection.opening) return selection;
    return stage.nodes.find(
      ({ key, opening }) =>
        opening && key.startsWith(`${selection.key}/b`) && !key.slice(selection.key.length + 1).includes('/'),
    );
  }
}
