import { Component, createElement as h, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished } from 'vitest';
import { container } from '../../binding/test/notes';

class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? `${this.state.error.code}: ${this.state.error.message}` : this.props.children;
  }
}

/** A root in StrictMode, under an error boundary that a new `key` resets. */
export function strictRoot() {
  const element = container();
  const root = createRoot(element, { onCaughtError: () => undefined });
  onTestFinished(() => root.unmount());
  // biome-ignore lint/performance/useDomNodeTextContent: Suspense hides nodes, which must not count as shown.
  const shown = () => element.innerText;
  return {
    element,
    render: (child, key = 0) => root.render(h(StrictMode, null, h(Boundary, { key }, child))),
    text: shown,
    shows: (text: string | RegExp) =>
      expect.poll(shown).toEqual(typeof text === 'string' ? text : expect.stringMatching(text)),
  };
}
