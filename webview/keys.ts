// The graph's keys. The help popover is made from the same table.
import type { Commands } from './commands';

export interface KeyBinding {
  /** Values of `KeyboardEvent.key`, with "Mod+" for Ctrl or Cmd, and "Shift+" before a named key. */
  keys: string[];
  shown: string;
  does: string;
  editorOnly?: boolean;
  run: (commands: Commands, key: string) => void;
}

const PAN = 60;
const ZOOM_STEP = 1.25;

export const KEY_BINDINGS: KeyBinding[] = [
  {
    keys: ['ArrowUp', 'ArrowDown'],
    shown: '↑ ↓',
    does: 'Previous or next step; on a type, along its lane',
    run: (commands, key) => commands.move(key === 'ArrowUp' ? 'up' : 'down'),
  },
  {
    keys: ['ArrowLeft', 'ArrowRight'],
    shown: '← →',
    does: 'Previous or next item',
    run: (commands, key) => commands.move(key === 'ArrowLeft' ? 'previous' : 'next'),
  },
  {
    keys: ['Home', 'End'],
    shown: 'Home End',
    does: 'First or last step',
    run: (commands, key) => commands.move(key === 'Home' ? 'first' : 'last'),
  },
  {
    keys: ['b'],
    shown: 'B',
    does: 'The step to blame',
    run: (commands) => commands.goToBlame(),
  },
  {
    keys: [' '],
    shown: 'Space',
    does: 'Open or close',
    run: (commands) => commands.toggle(),
  },
  {
    keys: ['o'],
    shown: 'O',
    does: 'Show a nested flow alone',
    run: (commands) => commands.enter(),
  },
  {
    keys: ['Backspace'],
    shown: 'Backspace',
    does: 'Back to the outer flow',
    run: (commands) => commands.back(),
  },
  {
    keys: ['Enter'],
    shown: 'Enter',
    does: 'Reveal the source, or apply the fix',
    editorOnly: true,
    run: (commands) => commands.activate(),
  },
  {
    keys: ['d', 'F12'],
    shown: 'D F12',
    does: 'Go to the definition',
    editorOnly: true,
    run: (commands) => commands.goToDefinition(),
  },
  {
    keys: ['c', 'Mod+c'],
    shown: 'C',
    does: 'Copy the type',
    run: (commands) => commands.copyType(),
  },
  {
    keys: ['i'],
    shown: 'I',
    does: 'Show or hide the details',
    run: (commands) => commands.toggleDetails(),
  },
  {
    keys: ['/', 'Mod+f'],
    shown: '/',
    does: 'Find a type',
    run: (commands) => commands.find(),
  },
  {
    keys: ['+', '=', '-'],
    shown: '+ -',
    does: 'Zoom in or out',
    run: (commands, key) => commands.zoom(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP),
  },
  {
    keys: ['f', '0'],
    shown: 'F 0',
    does: 'Fit the whole graph, or go back to full size',
    run: (commands, key) => commands.zoom(key === 'f' ? 'fit' : 'home'),
  },
  {
    keys: ['Shift+ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowLeft', 'Shift+ArrowRight'],
    shown: 'Shift+arrows',
    does: 'Pan',
    run: (commands, key) => {
      const along = (back: string, on: string): number => (key.endsWith(on) ? PAN : key.endsWith(back) ? -PAN : 0);
      commands.pan(along('Left', 'Right'), along('Up', 'Down'));
    },
  },
  {
    keys: ['p'],
    shown: 'P',
    does: 'Pin, or follow the cursor again',
    editorOnly: true,
    run: (commands) => commands.togglePin(),
  },
  {
    keys: ['Escape'],
    shown: 'Esc',
    does: 'Clear the selection',
    run: (commands) => commands.clearSelection(),
  },
];

export function handleKey(event: KeyboardEvent, commands: Commands): void {
  if (event.altKey) return;
  const isNamed = event.key.length > 1;
  const key =
    (event.ctrlKey || event.metaKey ? 'Mod+' : '') +
    (isNamed && event.shiftKey ? 'Shift+' : '') +
    (isNamed ? event.key : event.key.toLowerCase());
  const binding = KEY_BINDINGS.find(({ keys }) => keys.includes(key));
  if (!binding) return;
  // The editor also listens, and would run its own command for the same key.
  event.preventDefault();
  event.stopPropagation();
  binding.run(commands, key);
}
