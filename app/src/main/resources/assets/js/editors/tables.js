// Parsing tables: a line `M[A, a] = A -> a B` or `ACTION[0, a] = s3` for each entry.
import { linesOf, nextName } from './fields.js';
import { grid } from './grid.js';
import { ruleKeys } from './keypad.js';
import { say } from '../words.js';

const address = (column, row) => `${column.table}[${row}, ${column.label}]`;

/** The cells of each row that the text mentions, by the row's name. */
function read(text, columns) {
  const rows = new Map();
  for (const line of linesOf(text).map((typed) => typed.trim())) {
    const row = /\[(.*?), /.exec(line)?.[1];
    const index = columns.findIndex((column) => line.startsWith(`${address(column, row)} =`));
    if (index < 0) continue;
    if (!rows.has(row)) rows.set(row, columns.map(() => ''));
    const entry = line.slice(address(columns[index], row).length + 2).trim();
    rows.get(row)[index] = `${rows.get(row)[index]}\n${entry}`.trim();
  }
  return rows;
}

function write(row, cells, columns) {
  return cells.flatMap((cell, index) => linesOf(cell).map((entry) => `${address(columns[index], row)} = ${entry.trim()}`));
}

export function llGrid(text, form, grammar) {
  const keys = (cell, row) => ruleKeys(grammar.rules.filter((rule) => rule.left === row), grammar)(cell);
  const columns = form.columns.map((label) => ({ table: 'M', label, keys, multiline: true, width: 6 }));
  const written = read(text, columns);
  const { element, values } = grid({
    label: say('tables.ll'),
    columns,
    rowLabels: form.rows,
    values: form.rows.map((row) => written.get(row) ?? []),
    ruled: true,
  });
  return {
    element,
    help: say('tables.ll-help', say('tables.moving')),
    text: () => values().flatMap((cells, index) => write(form.rows[index], cells, columns)).join('\n'),
  };
}

export function lrGrid(text, form) {
  const part = (table, labels) => labels.map((label) => ({ table, group: table, label, multiline: true }));
  const columns = [...part('ACTION', form.actions), ...part('GOTO', form.gotos)];
  const { element, values } = grid({
    label: say('tables.lr'),
    sort: 'state',
    columns: [{ label: say('tables.state') }, ...columns],
    values: [...read(text, columns)].map(([state, cells]) => [state, ...cells]),
    fresh: (above, all) => [nextName(all.map(([state]) => state), '0')],
    ruled: true,
  });
  return {
    element,
    help: say('tables.lr-help', say('tables.moving')),
    text: () => values().flatMap(([state, ...cells]) => write(state, cells, columns)).join('\n'),
  };
}
