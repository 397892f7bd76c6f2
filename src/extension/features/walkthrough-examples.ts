// The examples that ship in the extension. They import nothing, so they work in any window.

export const WALKTHROUGH_EXAMPLES = [
  {
    id: 'chain',
    label: 'A chain of Either',
    detail: 'Each error type enters at one step and is carried to the end.',
    file: 'examples/libraries/home-made.ts',
  },
  {
    id: 'broken',
    label: 'A broken pipe',
    detail: 'One step is to blame, and there is a fix for it.',
    file: 'examples/showcase/broken-pipe.ts',
  },
];
