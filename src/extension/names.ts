// The names that the manifest declares. Those with an underscore are for our own links and menus.

export const COMMANDS = {
  show: 'typeFlow.show',
  showLog: 'typeFlow.showLog',
  openExample: 'typeFlow.openExample',
  toggleInlayHints: 'typeFlow.toggleInlayHints',
  applyFix: '_typeFlow.applyFix',
  goToFlow: '_typeFlow.goToFlow',
} as const;

export const VIEWS = { panel: 'typeFlow.panel', graph: 'typeFlow.graph', flows: 'typeFlow.flows' } as const;

export const LANGUAGES = ['typescript', 'typescriptreact', 'javascript', 'javascriptreact'];
