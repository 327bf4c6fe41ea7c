// The fields that all editors are made of, and moving between them with the keyboard.
import { button, el, emit } from '../dom.js';

const CONTROLS = 'input, textarea, select, button';

export const linesOf = (text) => text.split('\n').filter((line) => line.trim());

/** A field for notation that grows with its text. */
export function field(label, value = '', { multiline = false, width = 3, placeholder } = {}) {
  const element = el(multiline ? 'textarea' : 'input', {
    class: 'notation',
    'aria-label': label,
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    wrap: multiline && 'off',
    placeholder,
  });
  const fit = () => {
    const lines = element.value.split('\n');
    const longest = Math.max(width, ...lines.map((line) => line.length));
    element.style.setProperty('--characters', Math.min(longest, 60));
    if (multiline) element.rows = lines.length;
  };
  element.value = value;
  element.addEventListener('input', fit);
  fit();
  return element;
}

export function setValue(element, value) {
  element.value = value;
  emit(element, 'input');
}

/** A button at the end of a row. Arrow keys reach it, so that Tab goes on to the next row. */
export function rowButton(sign, label, click) {
  return button(sign, click, { class: 'row-button', 'aria-label': label, title: label, tabindex: -1 });
}

/** Takes a part out of an editor, so that it can be undone, and moves the focus to `next`. */
export function remove(part, announcement, next) {
  emit(part, 'removing', announcement);
  const parent = part.parentElement;
  part.remove();
  next.focus();
  emit(parent, 'input');
}

export const firstControl = (row) => row?.querySelector(CONTROLS);

/** Whether an arrow key has nothing left to do inside the control. */
function leaves(control, key) {
  const vertical = key === 'ArrowUp' || key === 'ArrowDown';
  if (control.tagName === 'SELECT') return !vertical;
  if (control.tagName === 'BUTTON') return true;
  const { value, selectionStart: start, selectionEnd: end } = control;
  if (start === 0 && end === value.length) return true;
  const passed = key === 'ArrowUp' || key === 'ArrowLeft' ? value.slice(0, start) : value.slice(end);
  return vertical ? !passed.includes('\n') : passed === '';
}

/**
 * Lets the arrow keys move between the controls in the children of `rows`, and Enter go down.
 * After the last row, Enter goes to the row that `grow` adds.
 */
export function moveByKeys(rows, { grow, enterKeepsColumn = false } = {}) {
  rows.addEventListener('keydown', (event) => {
    const { key, target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return;
    const row = [...rows.children].find((child) => child.contains(target));
    const controlsOf = (other) => [...(other?.querySelectorAll(CONTROLS) ?? [])];
    const column = controlsOf(row).indexOf(target);
    let next;
    if (key === 'Enter' && target.tagName !== 'BUTTON') {
      const below = row.nextElementSibling;
      next = controlsOf(below ?? grow?.())[enterKeepsColumn && below ? column : 0];
    } else if (key.startsWith('Arrow') && leaves(target, key)) {
      next = {
        ArrowLeft: controlsOf(row)[column - 1],
        ArrowRight: controlsOf(row)[column + 1],
        ArrowUp: controlsOf(row.previousElementSibling)[column],
        ArrowDown: controlsOf(row.nextElementSibling)[column],
      }[key];
    } else {
      return;
    }
    event.preventDefault();
    next?.focus();
  });
}

/** The name that follows the last of `names` and is not among them: I3 after I2. */
export function nextName(names, first) {
  const [, stem, digits] = /^(\D*)(\d+)$/.exec(names.at(-1) ?? '') ?? [];
  if (!digits) return names.includes(first) ? nextName([...names, first], first) : first;
  let number = BigInt(digits) + 1n;
  while (names.includes(stem + number)) number++;
  return stem + number;
}
