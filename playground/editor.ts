// A text area over a coloured copy of its text, with each error marked in its line.

import type { Diagnostic } from '../src/diagnostics.ts';
import { FAMILIES } from '../src/instructions.ts';
import { byId, element } from './dom.ts';

/** Beyond this, colouring would make typing slow. */
const MOST_COLOURED = 100_000;
const FAMILY_NAMES = [...FAMILIES.map(({ name }) => name), 'own', 'lib'].join('|');
const ASSEMBLY = new RegExp(
  `(?<comment>'.*)|(?<label>[^\\s:']+:(?=\\s|$))|(?<word>\\b(?:${FAMILY_NAMES})[ :]+[\\w]+)|(?<number>(?<!\\S)-?(?:0x[\\da-f]+|\\d+)(?!\\S))|(?<keyword>^\\s*(?:alias|include|instruction|bytes|(?:end)?emulate|(?:start|end)namespace)\\b)`,
  'gi',
);
const JAVA =
  /(?<comment>\/\/.*|^\s*\/?\*.*)|(?<label>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)')|(?<number>\b\d\w*)|(?<word>\b(?:class|static|public|private|final|void|int|boolean|char|byte|if|else|for|while|switch|case|default|break|continue|return|new|import|throws)\b)/g;

function coloured(line: string, pattern: RegExp): (Node | string)[] {
  const pieces: (Node | string)[] = [];
  let end = 0;
  for (const match of line.matchAll(pattern)) {
    const className = Object.entries(match.groups ?? {}).find(([, text]) => text !== undefined)?.[0];
    pieces.push(line.slice(end, match.index), element('span', { className }, match[0]));
    end = match.index + match[0].length;
  }
  return [...pieces, line.slice(end)];
}

export class Editor {
  private readonly area = byId<HTMLTextAreaElement>('source');
  private readonly copy = byId('coloured');
  private readonly problems = byId('problems');
  private diagnostics: readonly Diagnostic[] = [];

  constructor(onEdit: () => void) {
    this.area.addEventListener('input', () => {
      this.paint();
      onEdit();
    });
    this.area.addEventListener('scroll', () => this.copy.scrollTo(this.area.scrollLeft, this.area.scrollTop));
  }

  get text(): string {
    return this.area.value;
  }

  /** What cannot be edited is Java, or a note about an image. */
  show(text: string, isEditable: boolean): void {
    Object.assign(this.area, { value: text, readOnly: !isEditable, scrollTop: 0 });
    this.mark([]);
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    this.diagnostics = diagnostics;
    this.area.ariaInvalid = String(diagnostics.length > 0);
    this.problems.replaceChildren(
      ...diagnostics.map((each) =>
        element(
          'li',
          {},
          element('button', { type: 'button', onclick: () => this.select(each) }, `Line ${each.line}: ${each.message}`),
        ),
      ),
    );
    this.paint();
  }

  private select({ line, column, length }: Diagnostic): void {
    const start = this.text.split('\n', line - 1).reduce((offset, each) => offset + each.length + 1, column - 1);
    this.area.setSelectionRange(start, start + length);
    this.area.focus();
  }

  private paint(): void {
    const { text, area, copy } = this;
    const lines = text.length > MOST_COLOURED ? [text] : text.split('\n');
    const painted = lines.map((line, index) => {
      const error = this.diagnostics.find((each) => each.line === index + 1);
      if (!error)
        return element(
          'div',
          {},
          ...(text.length > MOST_COLOURED ? [line] : coloured(line, area.readOnly ? JAVA : ASSEMBLY)),
          '\n',
        );
      const [from, to] = [error.column - 1, error.column - 1 + error.length];
      return element(
        'div',
        { className: 'wrong' },
        line.slice(0, from),
        element('mark', {}, line.slice(from, to)),
        line.slice(to),
        element('em', {}, `  ${error.message}`),
      );
    });
    copy.replaceChildren(...painted);
    copy.scrollTo(area.scrollLeft, area.scrollTop);
  }
}
