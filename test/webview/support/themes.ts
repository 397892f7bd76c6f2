// The variables and body classes that VS Code gives a webview, in three of its default themes.
const FONTS = {
  'font-family': 'system-ui, "Ubuntu", "Droid Sans", sans-serif',
  'font-size': '13px',
  'editor-font-family': "'Droid Sans Mono', monospace",
};

export const THEMES = {
  dark: {
    className: 'vscode-dark',
    variables: {
      ...FONTS,
      'editor-background': '#1f1f1f',
      'sideBar-background': '#181818',
      foreground: '#cccccc',
      focusBorder: '#0078d4',
      'textLink-foreground': '#4daafc',
      'editorError-foreground': '#f14c4c',
      'editorWarning-foreground': '#cca700',
      'editorInfo-foreground': '#59a4f9',
      'charts-blue': '#59a4f9',
      'charts-purple': '#b180d7',
      'charts-green': '#89d185',
    },
  },
  light: {
    className: 'vscode-light',
    variables: {
      ...FONTS,
      'editor-background': '#ffffff',
      'sideBar-background': '#f8f8f8',
      foreground: '#3b3b3b',
      focusBorder: '#005fb8',
      'textLink-foreground': '#005fb8',
      'editorError-foreground': '#e51400',
      'editorWarning-foreground': '#bf8803',
      'editorInfo-foreground': '#0063d3',
      'charts-blue': '#0063d3',
      'charts-purple': '#652d90',
      'charts-green': '#388a34',
    },
  },
  contrast: {
    className: 'vscode-high-contrast',
    variables: {
      ...FONTS,
      'editor-background': '#000000',
      'sideBar-background': '#000000',
      foreground: '#ffffff',
      focusBorder: '#f38518',
      contrastBorder: '#6fc3df',
      contrastActiveBorder: '#f38518',
      'textLink-foreground': '#21a6ff',
      'editorError-foreground': '#f48771',
      'editorWarning-foreground': '#ffd370',
      'editorInfo-foreground': '#59a4f9',
      'charts-blue': '#59a4f9',
      'charts-purple': '#b180d7',
      'charts-green': '#89d185',
    },
  },
};

export type ThemeName = keyof typeof THEMES;
