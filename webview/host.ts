// Whoever stands behind the view: the extension, or the data saved in an exported page.
import type { FromView, ToView, ViewState } from '../src/model/view-messages';
import { validateState } from '../src/render/validate-message';

export interface Host {
  inEditor: boolean;
  /** A control of the host's own, for the toolbar. */
  control?: HTMLElement;
  post(message: FromView): void;
  listen(receive: (message: ToView) => void): void;
  storedState(): ViewState | undefined;
  store(state: ViewState): void;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromView): void;
  getState(): unknown;
  setState(state: ViewState): void;
};

export function editorHost(): Host {
  const api = acquireVsCodeApi();
  return {
    inEditor: true,
    post: (message): void => {
      api.postMessage(message);
    },
    listen: (receive): void => {
      window.addEventListener('message', (event: MessageEvent<ToView>) => {
        if (event.origin === window.origin) receive(event.data);
      });
    },
    storedState: () => validateState(api.getState()),
    store: (state): void => {
      api.setState(state);
    },
  };
}
