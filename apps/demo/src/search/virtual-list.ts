import { BehaviorSubject, distinctUntilChanged, type Observable } from 'rxjs';
import { create } from '../shell/elements';

/** Rows are asked for in steps of this many, with at least a step to spare on each side. */
const STEP = 40;

export interface Slice {
  readonly offset: number;
  readonly limit: number;
}

export interface Rows<Item> {
  readonly total: number;
  readonly offset: number;
  readonly items: readonly Item[];
}

/** A listbox of any length, which has elements only for the rows in view. Their height is `--row`. */
export class VirtualList<Item> {
  readonly #slice = new BehaviorSubject<Slice>({ offset: 0, limit: 3 * STEP });
  readonly #track = create('div', { className: 'track' });
  readonly #rowHeight: number;
  #rows: Rows<Item> = { total: 0, offset: 0, items: [] };
  #active = 0;
  /** The rows in view answer an earlier search. */
  #isStale = true;
  #choosesWhenFresh = false;

  /** The rows that `show` should be given. */
  readonly slice$: Observable<Slice> = this.#slice.pipe(
    distinctUntilChanged((a, b) => a.offset === b.offset && a.limit === b.limit),
  );

  constructor(
    private readonly box: HTMLElement,
    private readonly render: (item: Item) => Node[],
    private readonly choose: (item: Item) => void,
  ) {
    this.#rowHeight = Number.parseFloat(getComputedStyle(box).getPropertyValue('--row'));
    box.append(this.#track);
    box.addEventListener('scroll', () => this.#draw());
    box.addEventListener('keydown', (event) => this.#onKey(event));
    box.addEventListener('click', ({ clientY }) => {
      this.#activate(Math.floor((clientY - this.#track.getBoundingClientRect().top) / this.#rowHeight));
      this.#chooseActive();
    });
    new ResizeObserver(() => this.#draw()).observe(box);
  }

  show(rows: Rows<Item>): void {
    this.#rows = rows;
    this.#track.style.height = `${rows.total * this.#rowHeight}px`;
    this.#isStale = false;
    this.#draw();
    if (this.#choosesWhenFresh) this.#chooseActive();
  }

  /** Other rows are on their way. Until `show` brings them, Enter waits. */
  expectOthers(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    this.#active = 0;
    this.box.scrollTop = 0;
    this.#draw();
  }

  get #pageSize(): number {
    return Math.ceil(this.box.clientHeight / this.#rowHeight);
  }

  #itemAt(index: number): Item | undefined {
    return this.#rows.items[index - this.#rows.offset];
  }

  #draw(): void {
    const first = Math.max(0, Math.floor(this.box.scrollTop / this.#rowHeight) - 4);
    const count = Math.max(0, Math.min(this.#pageSize + 8, this.#rows.total - first));
    this.#track.replaceChildren(...Array.from({ length: count }, (_, at) => this.#row(first + at)));
    const active = this.#track.querySelector('[aria-selected=true]');
    if (active) this.box.setAttribute('aria-activedescendant', active.id);
    else this.box.removeAttribute('aria-activedescendant');
    const offset = Math.max(0, Math.floor(first / STEP) - 1) * STEP;
    this.#slice.next({ offset, limit: (3 + Math.ceil(this.#pageSize / STEP)) * STEP });
  }

  #row(index: number): HTMLElement {
    const item = this.#itemAt(index);
    const properties = {
      id: `${this.box.id}-${index}`,
      role: 'option',
      ariaSelected: String(index === this.#active),
      ariaPosInSet: String(index + 1),
      ariaSetSize: String(this.#rows.total),
    };
    const row = create('div', properties, ...(item ? this.render(item) : []));
    if (!item) row.ariaLabel = 'Loading';
    row.style.top = `${index * this.#rowHeight}px`;
    return row;
  }

  #onKey(event: KeyboardEvent): void {
    const page = Math.max(1, this.#pageSize - 1);
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    if (event.key in moves) this.#activate(this.#active + moves[event.key as keyof typeof moves]);
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (this.#isStale) this.#choosesWhenFresh = true;
    else this.#chooseActive();
    event.preventDefault();
  }

  #activate(index: number): void {
    this.#active = Math.max(0, Math.min(index, this.#rows.total - 1));
    const top = this.#active * this.#rowHeight;
    const { scrollTop, clientHeight } = this.box;
    this.box.scrollTop = Math.min(top, Math.max(scrollTop, top + this.#rowHeight - clientHeight));
    this.#draw();
  }

  #chooseActive(): void {
    this.#choosesWhenFresh = false;
    const item = this.#itemAt(this.#active);
    if (item) this.choose(item);
  }
}
