export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Strings among the children become text nodes, so stored text is never read as markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Replaces an element's children. A keyboard user stays on the control with the same id, or else on the parent. */
export function fill(parent: HTMLElement, children: readonly Node[]): void {
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  parent.replaceChildren();
  for (const child of children) parent.append(child);
  if (!focused) return;
  parent.tabIndex = -1;
  (document.getElementById(focused.id) ?? parent).focus({ preventScroll: true });
}

export function onClick(id: string, action: () => unknown): void {
  byId(id).addEventListener('click', action);
}

export function onSubmit(id: string, action: () => unknown): void {
  byId(id).addEventListener('submit', (event) => {
    event.preventDefault();
    action();
  });
}

export function onFiles(id: string, action: (files: File[]) => unknown): void {
  const input = byId<HTMLInputElement>(id);
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])];
    // Or choosing the same file again would be no change.
    input.value = '';
    if (files.length > 0) action(files);
  });
}
