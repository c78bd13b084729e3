import { asyncScheduler, distinctUntilChanged, map, Subject, type Subscription, switchMap, throttleTime } from 'rxjs';
import { element } from './elements';
import { preview } from './format';
import { scrollWindow } from './scroll-window';
import type { Documents, Fields } from './source';
import { TOUCH } from './styles';

const MAX_COLUMNS = 40;

/** A live table that loads the rows near the viewport, and draws only those in it. */
export function grid(
  query: ReturnType<Documents['all']>,
  on: { open(row: Fields): void; count(total: number): void; error(error: unknown): void },
  life: Subscription,
): HTMLElement {
  const head = element('div', { role: 'row', class: 'head', 'aria-rowindex': '1' });
  const rows = element('div');
  const body = element('div', { class: 'rows' }, rows);
  const node = element('div', { role: 'grid', tabindex: '0', 'aria-label': 'Documents' }, head, body);
  const rowHeight = matchMedia(TOUCH).matches ? 44 : 32;
  node.style.setProperty('--row', `${rowHeight}px`);
  const wanted = new Subject<{ offset: number; limit: number }>();
  const columns = new Set<string>();
  let loaded = { offset: 0, items: [] as Fields[] };
  let [total, active] = [0, 0];
  const viewport = (): number => Math.max(rowHeight, node.clientHeight - rowHeight);
  const measure = () => scrollWindow(total, node.scrollTop, viewport(), rowHeight);

  function row(at: number): HTMLElement {
    const item = loaded.items[at - loaded.offset];
    const texts = item ? [...columns].map((key) => (Object.hasOwn(item, key) ? preview(item[key]) : '')) : ['…'];
    const attributes = {
      role: 'row',
      id: `row-${at}`,
      'aria-rowindex': `${at + 2}`,
      'aria-selected': `${at === active}`,
    };
    return element('div', attributes, ...texts.map((text) => element('div', { role: 'gridcell' }, text)));
  }

  function draw(): void {
    const { height, first, end, top, offset, limit } = measure();
    node.hidden = total === 0;
    node.setAttribute('aria-rowcount', `${total + 1}`);
    // A content security policy refuses the style attribute, but not the object model.
    body.style.height = `${height}px`;
    rows.style.transform = `translateY(${top}px)`;
    node.style.setProperty('--columns', `${columns.size || 1}`);
    head.replaceChildren(...[...columns].map((key) => element('div', { role: 'columnheader' }, key)));
    rows.replaceChildren(...Array.from({ length: end - first }, (_, at) => row(first + at)));
    if (active >= first && active < end) node.setAttribute('aria-activedescendant', `row-${active}`);
    else node.removeAttribute('aria-activedescendant');
    wanted.next({ offset, limit });
  }

  function open(at: number): void {
    const item = loaded.items[at - loaded.offset];
    if (!item) return;
    active = at;
    draw();
    on.open(item);
  }

  node.onscroll = draw;
  // By position, because a live update may replace the row between press and release.
  body.onclick = ({ clientY }) =>
    open(measure().first + Math.floor((clientY - rows.getBoundingClientRect().top) / rowHeight));
  node.onkeydown = (event) => {
    const page = Math.floor(viewport() / rowHeight);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: total, Home: -total, Enter: 0 }[
      event.key
    ];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) return open(active);
    active = Math.max(0, Math.min(total - 1, active + step));
    const [top, { scale }] = [active * rowHeight, measure()];
    node.scrollTop = Math.min(top / scale, Math.max(node.scrollTop, (top + rowHeight - viewport()) / scale));
    draw();
  };

  const windows = wanted.pipe(
    throttleTime(40, asyncScheduler, { leading: true, trailing: true }),
    distinctUntilChanged((a, b) => a.offset === b.offset && a.limit === b.limit),
    switchMap(({ offset, limit }) =>
      query
        .withMeta()
        .offset(offset)
        .limit(limit)
        .observe()
        .pipe(map((items) => ({ offset, items }))),
    ),
  );
  life.add(
    windows.subscribe({
      next(next) {
        loaded = next;
        for (const key of next.items.flatMap(Object.keys))
          if (key !== '$meta' && columns.size < MAX_COLUMNS) columns.add(key);
        draw();
      },
      error: on.error,
    }),
  );
  life.add(
    query.observeCount().subscribe({
      next(next) {
        total = next;
        active = Math.max(0, Math.min(active, total - 1));
        on.count(total);
        draw();
      },
      error: on.error,
    }),
  );
  const resizes = new ResizeObserver(() => requestAnimationFrame(draw));
  resizes.observe(node);
  life.add(() => resizes.disconnect());
  node.hidden = true;
  return node;
}
