// Turns clicks, keys and focus on the graph into commands.
import type { Commands } from './commands';
import { handleKey } from './keys';
import type { View } from './view';

export function listenToInput(view: View, commands: Commands): void {
  const { stage } = view;
  stage.svg.addEventListener('click', (event) => {
    const node = stage.nodeAt(event.target);
    view.select(node, 'reader');
    stage.focus(node?.key);
    if (!node) return;
    const action = actionAt(event.target);
    const isToggle = node.subject.kind === 'run' || node.looks?.includes('toggle');
    if (action === 'enter') commands.enter();
    else if (action === 'copy') commands.copyType();
    else if (action === 'definition' || event.ctrlKey || event.metaKey) commands.goToDefinition();
    else if (action === 'toggle' || isToggle) commands.toggle();
    // The second click of a double click must not apply a fix again.
    else if (node.subject.kind !== 'outline' && event.detail <= 1) commands.activate();
  });
  stage.svg.addEventListener('dblclick', (event) => {
    const node = stage.nodeAt(event.target);
    if (!node || actionAt(event.target) || node.looks?.includes('toggle')) return;
    if (node.opening) commands.toggle();
    else commands.revealSelection(true);
  });
  stage.svg.addEventListener('keyup', (event) => {
    const node = stage.nodeAt(event.target);
    if (event.key === 'Tab' && node) view.select(node, 'reader');
  });
  document.body.addEventListener('keydown', (event) => {
    const isInGraph = event.target === document.body || stage.hasFocus;
    const isFind = (event.ctrlKey || event.metaKey) && event.key === 'f';
    if (document.body.dataset.state !== 'message' && (isInGraph || isFind)) handleKey(event, commands);
  });
}

function actionAt(target: EventTarget | null): string | undefined {
  return target instanceof Element ? target.closest<SVGElement>('[data-action]')?.dataset.action : undefined;
}
