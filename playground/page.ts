// The playground: a static page in which to run a program and take instructions away from its machine.
//
// This file joins the parts of the page to two workers, which both run worker.ts. One analyses whatever is shown, and
// one runs it, so an endless program never freezes the page. messages.ts has all that passes between them. A browser
// has no JDK, so the page takes only assembly and images; `svm playground` translates anything else beforehand.

import { showBindings, showRefusal } from './binding-view.ts';
import { byId, element } from './dom.ts';
import { Editor } from './editor.ts';
import { InstructionPanel } from './instruction-panel.ts';
import type { Job, Reply, Request } from './messages.ts';
import { type Choice, EXAMPLES, fromFile, fromServer } from './programs.ts';
import { Screen } from './screen.ts';

const TYPING_PAUSE_MILLISECONDS = 300;
const encoder = new TextEncoder();
const keyboard = byId<HTMLInputElement>('keyboard');
const screen = new Screen();
const panel = new InstructionPanel(analyse);
let typing: number | undefined;
const editor = new Editor(() => {
  clearTimeout(typing);
  typing = window.setTimeout(analyse, TYPING_PAUSE_MILLISECONDS);
});

let choice: Choice | undefined;
let runner: Worker | undefined;
const analyst = startWorker(onAnalysis);
/** Only one analysis is asked for at a time, so that quick clicks do not queue up. */
let analysis: 'idle' | 'busy' | 'stale' = 'idle';

function startWorker(onReply: (reply: Reply) => void): Worker {
  const worker = new Worker('worker.js');
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = ({ message }) =>
    onReply({ kind: 'refused', message: message ?? 'The worker could not start.', diagnostics: [] });
  return worker;
}

const send = (worker: Worker | undefined, request: Request): void => worker?.postMessage(request);

function jobFor({ program, input }: Choice, typed: string): Job {
  return {
    program: 'text' in program ? { ...program, text: editor.text } : program,
    provided: panel.provided,
    input: input ?? encoder.encode(typed),
  };
}

function analyse(): void {
  if (!choice) return;
  if (analysis === 'idle') send(analyst, { kind: 'analyse', ...jobFor(choice, choice.sample ?? '') });
  analysis = analysis === 'idle' ? 'busy' : 'stale';
  byId('emulation').ariaBusy = 'true';
}

function onAnalysis(reply: Reply): void {
  const isStale = analysis === 'stale';
  analysis = 'idle';
  if (isStale) {
    analyse();
    return;
  }
  byId('emulation').ariaBusy = 'false';
  editor.mark(reply.kind === 'refused' ? reply.diagnostics : []);
  if (reply.kind === 'refused') showRefusal(reply.diagnostics.length > 0 ? 'The program has errors.' : reply.message);
  if (reply.kind !== 'analysis') return;
  showBindings(reply, (opcodes) => panel.add(opcodes));
  panel.highlight(
    reply.rows.map(({ opcode }) => opcode),
    reply.lacking ?? [],
  );
}

function setStatus(textContent: string, isBad = false): void {
  Object.assign(byId('status'), { textContent, className: isBad ? 'bad' : '' });
  byId<HTMLButtonElement>('stop').disabled = !runner;
  byId<HTMLFieldSetElement>('input-controls').disabled = !runner || choice?.input !== undefined;
}

function stop(message: string, isBad = false): void {
  runner?.terminate();
  runner = undefined;
  screen.stop();
  setStatus(message, isBad);
}

function run(): void {
  if (!choice) return;
  stop('');
  let ending: [string, boolean] | undefined;
  const worker = startWorker((reply) => {
    if (worker !== runner) return;
    if (reply.kind === 'output') screen.write(reply.text);
    else if (reply.kind === 'waiting') {
      setStatus('Waiting for input.');
      keyboard.focus();
    } else if (reply.kind !== 'analysis') ending = [reply.message, reply.kind === 'refused' || reply.isFault];
  });
  runner = worker;
  screen.start(choice.isAnimated ?? false, () => ending && stop(...ending));
  send(runner, { kind: 'run', ...jobFor(choice, ''), isInteractive: choice.input === undefined });
  setStatus('Running…');
}

async function open(loading: Promise<Choice>, example?: string): Promise<void> {
  try {
    choice = await loading;
  } catch (error) {
    setStatus(error instanceof Error ? error.message : String(error), true);
    return;
  }
  const { program, listing = '', hint = 'Input' } = choice;
  screen.start(false, () => {});
  stop('Press Run, or Ctrl+Enter.');
  editor.show('text' in program ? program.text : listing, 'text' in program);
  byId('name').textContent = program.name;
  keyboard.placeholder = hint;
  for (const button of byId('examples').children) button.ariaPressed = String(button.textContent === example);
  analyse();
}

byId('examples').append(
  ...Object.entries(EXAMPLES).map(([name, load]) =>
    element('button', { type: 'button', onclick: () => open(load(), name) }, name),
  ),
);
byId('run').onclick = run;
byId('stop').onclick = () => {
  stop('Stopped.');
  byId('run').focus();
};
byId('end-input').onclick = () => send(runner, { kind: 'input', bytes: undefined });
byId('input-form').onsubmit = (event) => {
  event.preventDefault();
  screen.write(`› ${keyboard.value}\n`);
  send(runner, { kind: 'input', bytes: encoder.encode(`${keyboard.value}\n`) });
  keyboard.value = '';
  setStatus('Running…');
};
const picker = byId<HTMLInputElement>('file');
picker.onchange = () => picker.files?.[0] && open(fromFile(picker.files[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  open(fromFile(file));
});
addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) run();
  if (event.key === 'Escape' && runner) stop('Stopped.');
});

fromServer()
  .catch(() => undefined)
  .then((given) => (given ? open(Promise.resolve(given)) : open(EXAMPLES.Assembly(), 'Assembly')));
