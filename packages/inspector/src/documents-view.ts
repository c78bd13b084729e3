import { Subscription } from 'rxjs';
import type { Explanation } from 'varve';
import { edit } from './editor';
import { alertBox, choice, element, labelled, note } from './elements';
import { count, counted, documents } from './format';
import { grid } from './grid';
import { Notation } from './notation';
import { eachOpening, type Fields, type Source } from './source';

function describePlan({ index, ranges, sort, examined, pagesRead }: Explanation, elapsed: number): string {
  const parts = [index ? `Index ${index}` : 'Scan', ...ranges.slice(0, 3), `sort: ${sort}`];
  return [
    ...parts,
    `${count(examined)} examined`,
    `${counted(pagesRead, 'page')} read`,
    `${elapsed.toFixed(1)} ms`,
  ].join(' · ');
}

export function documentsView(source: Source, life: Subscription): HTMLElement {
  const filter = element('input', {
    placeholder: '{ "field": { "$gt": 1 } }',
    spellcheck: 'false',
    autocapitalize: 'off',
  });
  const sort = element('input', { placeholder: 'id', size: '10', autocapitalize: 'off' });
  const direction = choice({ asc: 'Ascending', desc: 'Descending' });
  const controls = [labelled('Filter', filter), labelled('Sort by', sort), labelled('Order', direction)];
  const form = element('form', { class: 'bar' }, ...controls, element('button', { class: 'primary' }, 'Run'));
  const [problem, total, plan] = [alertBox(), element('strong'), note('')];
  const results = element('div', { class: 'fill' });
  const node = element(
    'div',
    { class: 'fill' },
    form,
    problem.node,
    element('div', { role: 'status' }, total, plan),
    results,
  );
  let running = new Subscription();
  life.add(() => running.unsubscribe());

  async function run(explains: boolean): Promise<void> {
    running.unsubscribe();
    const mine = new Subscription();
    running = mine;
    for (const part of [problem.node, total, plan, results]) part.replaceChildren();
    try {
      const path = sort.value.trim() || (direction.value === 'desc' && source.idPaths[0]);
      const query = source.collection
        .where(new Notation().parse(filter.value.trim() || '{}') as never)
        .when(path, (all, key) => all.orderBy(key as never, direction.value as 'asc' | 'desc'));
      total.textContent = 'Loading…';
      if (explains) {
        const start = performance.now();
        const explanation = await query.explain();
        if (mine.closed) return;
        plan.textContent = describePlan(explanation, performance.now() - start);
      }
      const open = (row: Fields): void => edit(node, source, row);
      const showTotal = (found: number): void => total.replaceChildren(found ? documents(found) : 'No documents');
      results.append(grid(query, { open, count: showTotal, error: fail }, mine));
    } catch (error) {
      if (!mine.closed) fail(error);
    }
  }

  function fail(error: unknown): void {
    total.replaceChildren();
    problem.show(error);
  }

  form.onsubmit = (event) => {
    event.preventDefault();
    void run(true);
  };
  life.add(eachOpening(source.db).subscribe(() => run(false)));
  return node;
}
