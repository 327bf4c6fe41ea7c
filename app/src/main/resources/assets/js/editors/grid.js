// A grid of fields with arrow-key movement and paste from a spreadsheet.
import { button, el, emit } from '../dom.js';
import { cellsOf, placeCells } from './clipboard.js';
import { field, firstControl, moveByKeys, remove, rowButton, setValue } from './fields.js';
import { offer } from './keypad.js';
import { say } from '../words.js';

const MOST_ROWS = 1000;

/**
 * @param columns each `{label, keys, width, multiline, group, before, after}`; `before` and
 *     `after` are signs printed around the field
 * @param values the cells, row by row
 * @param rowLabels the rows' headings when the rows are fixed
 * @param sort names the texts about a row, such as `rows.step.add`, when rows can be added
 * @param fresh gives the cells of a row added below `above`, among `all`
 * @param ruled whether it is drawn as a table, and not as lines to fill in
 */
export function grid({ label, columns, values, rowLabels, sort, fresh = () => [], ruled = false }) {
  const body = el('tbody');
  const aboutRow = (text, ...details) => say(`rows.${sort}.${text}`, ...details);
  const fieldsOf = (row) => [...row.querySelectorAll('.notation')];
  const cellsIn = (row) => fieldsOf(row).map((cell) => cell.value.trim());
  const allCells = () => [...body.rows].map(cellsIn);
  const sign = (text) => text && el('span', { class: 'sign', 'aria-hidden': 'true' }, text);
  const startsGroup = (index) => columns[index].group !== columns[index - 1]?.group;

  function newRow(cells, rowLabel) {
    const row = el('tr', {}, rowLabel && el('th', { scope: 'row' }, rowLabel));
    columns.forEach((column, index) => {
      const input = offer(field('', cells[index], column), column.keys && ((cell) => column.keys(cell, rowLabel)));
      const content = el('div', {}, sign(column.before), input, sign(column.after));
      row.append(el('td', { class: startsGroup(index) && 'group' }, content));
    });
    if (sort) {
      const insert = rowButton('+', aboutRow('insert'), () => firstControl(addRow(row)).focus());
      row.append(el('td', { class: 'row-buttons' }, insert, rowButton('×', aboutRow('remove'), () => removeRow(row))));
    }
    return row;
  }

  function nameFields() {
    [...body.rows].forEach((row, index) => {
      const name = ({ label: column }) =>
        rowLabels ? say('grid.cell', rowLabels[index], column) : aboutRow('cell', ruled ? cellsIn(row)[0] : index + 1, column);
      fieldsOf(row).forEach((cell, column) => cell.setAttribute('aria-label', name(columns[column])));
    });
  }

  function addRow(above = body.lastElementChild) {
    const row = newRow(fresh(above && cellsIn(above), allCells()));
    body.insertBefore(row, above?.nextElementSibling ?? null);
    emit(body, 'input');
    return row;
  }

  function removeRow(row) {
    remove(row, aboutRow('removed'), firstControl(row.nextElementSibling ?? row.previousElementSibling) ?? adder);
  }

  function paste(event) {
    const block = cellsOf(event.clipboardData.getData('text/plain'));
    if (block.flat().length < 2) return;
    event.preventDefault();
    const row = event.target.closest('tr');
    const labels = columns.map((column) => column.label);
    const placed = placeCells(block, labels, rowLabels, row.sectionRowIndex, fieldsOf(row).indexOf(event.target));
    const fits = ([down, across]) => columns[across] && down < (rowLabels?.length ?? MOST_ROWS);
    if (placed.some((cell) => cell[2] && !fits(cell))) {
      emit(body, 'refused', say('grid.no-fit'));
      return;
    }
    emit(body, 'pasting');
    // One change is announced for the whole block.
    const hush = (change) => change.stopPropagation();
    body.addEventListener('input', hush);
    for (const [down, across, text] of placed.filter(fits)) {
      while (body.rows.length <= down) addRow();
      setValue(fieldsOf(body.rows[down])[across], text);
    }
    body.removeEventListener('input', hush);
    emit(body, 'input');
  }

  function head() {
    const groups = columns.filter((column, index) => index === 0 || startsGroup(index));
    const span = (group) => columns.filter((column) => column.group === group).length;
    const groupCell = ({ group }) => (group ? el('th', { scope: 'colgroup', colspan: span(group), class: 'group' }, group) : el('td'));
    const labelCell = (column, index) => el('th', { scope: 'col', class: startsGroup(index) && 'group' }, column.label);
    return el(
      'thead',
      {},
      groups.length > 1 && el('tr', { class: 'groups' }, groups.map(groupCell)),
      el('tr', {}, rowLabels && el('td'), columns.map(labelCell)),
    );
  }

  const adder = sort && button(aboutRow('add'), () => firstControl(addRow()).focus(), { class: 'small quiet add' });
  const table = el('table', { class: ruled ? 'ruled' : 'lines', 'aria-label': label }, head(), body);
  body.append(...(values.length ? values : [fresh(null, [])]).map((cells, index) => newRow(cells, rowLabels?.[index])));
  nameFields();
  table.addEventListener('input', nameFields);
  body.addEventListener('paste', paste);
  moveByKeys(body, { grow: sort && addRow, enterKeepsColumn: ruled });
  return { element: el('div', { class: 'grid' }, el('div', { class: 'scroll' }, table), adder), values: allCells };
}
