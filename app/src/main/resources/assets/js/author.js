// The instructor's editor: previews the exercise as it is typed.
import { debounced, fragmentLoader } from './dom.js';
import { enhanceAnswer } from './editors/answer.js';

const form = document.getElementById('exercise');
const preview = document.getElementById('preview-body');
const status = document.querySelector('.preview > [role=status]');
const load = fragmentLoader(form.dataset.previewUrl, form, preview);
const enhanced = new WeakSet();
let unpublished = Boolean(form.dataset.unpublished);

function enhanceStudentView() {
  for (const task of preview.querySelectorAll('#preview-sheet[open] .task')) {
    if (!enhanced.has(task)) enhanceAnswer(task);
    enhanced.add(task);
  }
}

const refreshSoon = debounced(500, async () => {
  await load();
  enhanceStudentView();
  const outcome = preview.querySelector('.outcome')?.textContent ?? '';
  if (status.textContent !== outcome) status.textContent = outcome;
});

function edited() {
  unpublished = true;
  refreshSoon();
}

function upload(chooser) {
  if (form.reportValidity()) form.requestSubmit(form.querySelector('[value=upload]'));
  else chooser.value = '';
}

form.addEventListener('input', ({ target }) => (target.type === 'file' ? upload(target) : edited()));
// A half-typed date has no value and fires no input event. The preview must not take it for blank.
form.addEventListener('keyup', ({ target }) => target.type === 'datetime-local' && edited());
form.addEventListener('formdata', ({ formData }) => {
  for (const field of form.elements) if (field.validity?.badInput) formData.set(field.name, 'incomplete');
});
form.addEventListener('submit', () => (unpublished = false));
form.classList.add('enhanced');
preview.addEventListener('toggle', enhanceStudentView, true);
addEventListener('beforeunload', (event) => unpublished && event.preventDefault());
