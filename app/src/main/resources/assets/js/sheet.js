// The page of a sheet: editors, the answer as it was read, drafts and handing in.
import { button, debounced, fragmentLoader } from './dom.js';
import { keepDraft } from './drafts.js';
import { enhanceAnswer } from './editors/answer.js';
import { say } from './words.js';

const form = document.getElementById('sheet');

/** Shows the answer as it was read, and keeps that up to date until it is hidden again. */
function readBack(section, answer) {
  const panel = section.querySelector('.reading');
  const toggle = section.querySelector('button.read');
  const [path, query] = form.dataset.readUrl.split('?');
  const parameters = new URLSearchParams(query);
  parameters.set('task', section.dataset.task);
  const load = fragmentLoader(`${path}?${parameters}`, form, panel);

  function shown(open) {
    panel.hidden = !open;
    toggle.textContent = open ? say('reading.hide') : say('reading.show');
    const problem = panel.querySelector('[data-line]');
    answer.box.ariaInvalid = problem ? 'true' : null;
    if (problem && !problem.querySelector('button')) {
      problem.append(button(say('reading.go-to'), () => answer.showPlace(Number(problem.dataset.line), Number(problem.dataset.column))));
    }
  }

  async function refresh(announce) {
    panel.ariaLive = announce ? 'polite' : 'off';
    await load();
    shown(announce || !panel.hidden);
  }

  const refreshSoon = debounced(900, () => panel.hidden || refresh(false));
  toggle.type = 'button';
  toggle.addEventListener('click', () => (panel.hidden ? refresh(true) : shown(false)));
  section.addEventListener('input', refreshSoon);
  section.addEventListener('rewrite', async ({ detail: rewrite }) => {
    const typed = answer.box.value;
    await refresh(true);
    const read = panel.querySelector('pre[data-whole]');
    if (read && answer.box.value === typed) rewrite(read.textContent);
  });
  shown(panel.childElementCount > 0);
}

function confirmBlanks(event) {
  const blank = answers.filter(({ box }) => !box.value.trim()).length;
  // There are questions only if attempts are limited, and none for a sheet that is all blank.
  const question = JSON.parse(form.dataset.blankQuestions ?? '[]')[blank - 1];
  if (event.submitter?.value === 'submit' && question && !confirm(question)) event.preventDefault();
}

const answers = [...form.querySelectorAll('.task')].map((section) => {
  const answer = enhanceAnswer(section);
  readBack(section, answer);
  return answer;
});
form.addEventListener('submit', confirmBlanks);
form.classList.add('enhanced');
keepDraft(form, answers);
form.querySelector('.reading .error')?.scrollIntoView({ block: 'center' });
