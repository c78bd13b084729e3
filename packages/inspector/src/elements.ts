type Child = Node | string;

/** Strings become text nodes, so nothing stored is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(label: string, press: () => unknown, kind = ''): HTMLButtonElement {
  // The second click of a double-click would repeat the action, or confirm it unread.
  const onclick = ({ detail }: MouseEvent): void => void (detail > 1 || press());
  return Object.assign(element('button', { type: 'button', class: kind }, label), { onclick });
}

export const labelled = (label: string, control: HTMLElement): HTMLElement => element('label', {}, label, control);
export const bar = (...children: Child[]): HTMLElement => element('div', { class: 'bar' }, ...children);
export const note = (text: string): HTMLElement => element('p', { class: 'note' }, text);

export function choice(options: Record<string, string>): HTMLSelectElement {
  return element('select', {}, ...Object.entries(options).map(([value, text]) => element('option', { value }, text)));
}

export function card(title: string, ...children: Child[]): HTMLElement {
  return element('div', { class: 'card' }, element('h3', {}, title), ...children);
}

export function table(headers: string[], rows: Child[][]): HTMLElement {
  const head = element('tr', {}, ...headers.map((text) => element('th', { scope: 'col' }, text)));
  const body = rows.map((cells) => element('tr', {}, ...cells.map((cell) => element('td', {}, cell))));
  return element('table', {}, element('thead', {}, head), element('tbody', {}, ...body));
}

/** A place for a failure, which screen readers announce. */
export function alertBox(): { node: HTMLElement; show(error?: unknown): void } {
  const node = element('p', { role: 'alert' });
  return { node, show: (error) => node.replaceChildren(error instanceof Error ? error.message : String(error ?? '')) };
}
