// The view as a whole: it takes the host's messages, and keeps the graph, the toolbar and the details in step.
import { comparePositions, type CompilerInfo, type Flow, type Position } from '../src/model';
import type { ToView, ViewState } from '../src/model/view-messages';
import type { LayoutOptions } from '../src/render/graph/layout';
import { pathThrough } from '../src/render/graph/path';
import { DEFAULT_TYPE_LENGTH } from '../src/render/wording';
import { Commands } from './commands';
import { Details } from './details/details';
import { element } from './elements';
import { Exploration } from './exploration';
import type { Crumb } from './exploration';
import { Finder } from './finder';
import type { Host } from './host';
import { listenToInput } from './input';
import { Loader } from './loader';
import { extentOf, stepAt, stepToBlame } from './navigation';
import type { Selectable } from './navigation';
import { Notice } from './notice';
import type { Rename } from './same-flow';
import { Stage } from './stage';
import { hasPath, placesToMark } from './subjects';
import { Toolbar } from './toolbar';

export class View {
  readonly loader: Loader;
  readonly exploration: Exploration;
  readonly stage: Stage;
  readonly finder: Finder;
  readonly details: Details;
  readonly notice = new Notice();
  pinned = false;
  /** From the outermost flow to the one on show. */
  trail: Crumb[] = [];
  private readonly commands = new Commands(this);
  private readonly toolbar: Toolbar;
  private typeLength = DEFAULT_TYPE_LENGTH;
  private stored: ViewState | undefined;
  /** The editor's cursor, and the key of the step that it was last seen in. */
  private cursor: { position: Position; key: string | undefined } | undefined;
  /** Whether the reader made the selection, rather than the cursor or a finding. */
  private isChosen = false;
  private marked = '[]';

  constructor(readonly host: Host) {
    this.loader = new Loader(host, () => this.render('moved'));
    this.exploration = new Exploration(this.loader, (reason) => this.notice.flash(reason));
    this.stage = new Stage(() => this.store());
    this.toolbar = new Toolbar(host, this.commands);
    this.details = new Details(host.inEditor, this.loader, this.commands);
    this.finder = new Finder({
      nodes: () => this.stage.nodes,
      selectedKey: () => this.exploration.selected,
      found: (node): void => {
        if (node) this.select(node, 'reader');
        else this.showSelection();
      },
      closed: (): void => {
        this.showSelection();
        this.stage.focus(this.exploration.selected);
      },
    });
  }

  get selection(): Selectable | undefined {
    return this.stage.node(this.exploration.selected);
  }

  /** What the reader has opened, for the layout. */
  get layoutOptions(): Omit<LayoutOptions, 'width'> {
    const key = this.trail.at(-1)?.key;
    return {
      prefix: key ? `${key}/` : '',
      opened: this.exploration.opened,
      loaded: this.loader.loaded,
      typeLength: this.typeLength,
    };
  }

  start(): void {
    const { host, stage } = this;
    stage.element.append(this.notice.element);
    document.body.dataset.state = 'message';
    document.body.append(
      this.toolbar.element,
      this.finder.element,
      element('main', {}, stage.element, this.details.element),
    );
    listenToInput(this, this.commands);
    stage.watchSurroundings(() => this.layOutAgain());
    this.stored = host.storedState();
    this.details.mode = this.stored?.details ?? 'automatic';
    host.listen((message) => this.receive(message));
    host.post({ kind: 'ready', restored: this.stored && { flow: this.stored.flow, pinned: this.stored.pinned } });
  }

  select(node: Selectable | undefined, by: 'reader' | 'view'): void {
    this.exploration.selected = node?.key;
    this.isChosen = by === 'reader' && node !== undefined;
    this.showSelection();
    if (node) this.stage.camera.show(node.kind === 'step' ? extentOf(this.stage.scene, node) : node, true);
  }

  render(change: 'new' | 'moved' | 'edited', rename?: Rename): void {
    const { exploration, stage } = this;
    const before = this.trail.at(-1)?.key;
    this.trail = exploration.trail();
    const shown = this.trail.at(-1);
    if (!shown || !exploration.answer) return;
    const isOther = before !== undefined && (rename ? rename(before) : before) !== shown.key;
    const hadFocus = stage.hasFocus || (isOther && document.hasFocus());
    this.toolbar.update({ trail: this.trail, compiler: exploration.answer.compiler, pinned: this.pinned });
    stage.draw(shown.flow, this.layoutOptions, isOther ? 'new' : change, rename);
    for (const { opening } of stage.nodes)
      if (opening?.open && opening.query) this.loader.need(opening.key, opening.query);
    // A selection inside something that is still on its way is kept until that has come.
    if (!this.loader.isBusy) exploration.selected = stage.nearest(exploration.selected)?.key;
    if (isOther) {
      exploration.selected ??= (stepToBlame(stage.scene) ?? stage.nodes[0])?.key;
      this.openOnSelection();
    } else this.showSelection();
    if (hadFocus && !stage.hasFocus) stage.focus(exploration.selected);
  }

  showSelection(): void {
    const { selection, stage } = this;
    const path = selection && hasPath(selection.subject) ? pathThrough(stage.scene, selection.key) : undefined;
    stage.painter.highlight({ selected: selection?.key, path, matches: this.finder.refresh() });
    this.details.show(selection, this.isChosen);
    const locations = selection && this.isChosen ? placesToMark(selection, stage.nodes, path) : [];
    if (JSON.stringify(locations) !== this.marked) this.host.post({ kind: 'mark', locations });
    this.marked = JSON.stringify(locations);
    this.store();
  }

  private receive(message: ToView): void {
    switch (message.kind) {
      case 'flow':
        this.showFlow(message.flow, message.compiler, message.cursor);
        break;
      case 'message':
        this.notice.set(message);
        document.body.dataset.state =
          message.keepFlow && document.body.dataset.state !== 'message' ? 'stale' : 'message';
        if (document.body.dataset.state === 'message') this.select(undefined, 'view');
        break;
      case 'cursor':
        this.followCursor(message.file, message.position);
        break;
      case 'settings':
        this.typeLength = message.settings.typeLength;
        this.render('moved');
        break;
      case 'pinned':
        this.pinned = message.pinned;
        this.render('moved');
        break;
      case 'reply':
        this.loader.receive(message.id, message.answer);
    }
  }

  private showFlow(flow: Flow, compiler: CompilerInfo, cursor: Position | undefined): void {
    const { exploration, stage, stored } = this;
    const wasHidden = document.body.dataset.state === 'message';
    document.body.dataset.state = 'flow';
    this.notice.set(undefined);
    this.stored = undefined;
    const blameBefore = stepToBlame(stage.scene);
    const rename = exploration.show(flow, compiler);
    if (rename && !wasHidden) {
      if (this.cursor?.key) this.cursor.key = rename(this.cursor.key);
      this.render('edited', rename);
      const blame = stepToBlame(stage.scene);
      if (cursor) this.followCursor(flow.file, cursor);
      if (blame && !blameBefore && !this.isChosen) this.select(blame, 'view');
      return;
    }
    const isRestored = stored !== undefined && exploration.restore(stored);
    this.isChosen = false;
    this.trail = [];
    this.render('new');
    const underCursor = cursor && stepAt(stage.scene, flow.file, cursor);
    this.cursor = cursor && { position: cursor, key: underCursor?.key };
    if (isRestored) stage.camera.moveTo(stored.zoom, false);
    else {
      exploration.selected = (stepToBlame(stage.scene) ?? underCursor)?.key;
      this.openOnSelection();
    }
  }

  private openOnSelection(): void {
    const { selection, stage } = this;
    this.showSelection();
    stage.camera.home(false);
    if (selection) stage.camera.show(extentOf(stage.scene, selection), false, true);
  }

  /** Typing within one step leaves alone whatever the reader has selected. */
  private followCursor(file: string, position: Position): void {
    const { cursor: before, selection } = this;
    if (before && comparePositions(before.position, position) === 0) return;
    const step = stepAt(this.stage.scene, file, position);
    if (!step) return;
    this.cursor = { position, key: step.key };
    const isWithin = selection?.subject.flow === step.subject.flow && selection.subject.step === step.subject.step;
    const isKept = this.isChosen && step.key === before?.key && selection?.kind !== 'step';
    if (!isWithin && !isKept) this.select(step, 'view');
  }

  private layOutAgain(): void {
    const { camera, scene } = this.stage;
    const wasHome = camera.isHome;
    this.render('new');
    if (scene.layout !== this.stage.scene.layout) this.openOnSelection();
    else if (wasHome) camera.home(false, camera.viewpoint.y);
  }

  private store(): void {
    const { answer, selected, opened, entered } = this.exploration;
    if (!answer) return;
    this.host.store({
      version: 1,
      flow: { file: answer.flow.file, span: answer.flow.span },
      pinned: this.pinned,
      selected: selected ?? null,
      opened: [...opened],
      entered,
      details: this.details.mode,
      zoom: this.stage.camera.viewpoint,
    });
  }
}
