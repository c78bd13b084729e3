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

/** The second click of a double-click would repeat an action, or fall on whatever has taken the button's place. */
export function ignoreDoubleClicks(): void {
  const ignore = (event: MouseEvent): void => {
    if (event.detail < 2 || !(event.target as Element).closest('button:not([data-repeats])')) return;
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener('click', ignore, { capture: true });
}

/** Marks a button as busy, and ignores it meanwhile. Unlike `disabled`, that lets it keep the focus. */
export async function whileBusy(button: HTMLElement, work: () => Promise<unknown>): Promise<void> {
  if (button.ariaDisabled === 'true') return;
  button.ariaDisabled = 'true';
  await work().finally(() => button.removeAttribute('aria-disabled'));
}

/** Whether a key that is pressed now belongs to a text field or a dialog. */
export function isTaken(event: KeyboardEvent): boolean {
  const typing = 'input:not([type=checkbox], [type=file]), textarea, dialog, dialog *';
  return (event.composedPath()[0] as Element).matches(typing);
}
