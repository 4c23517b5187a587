// Text to statements, in one pass. Includes are expanded and blocks become trees; names are left for the assembler.
// A bad line is reported and dropped, and the next is read as usual.

import { type Diagnostics, placeOf, quote, type SourceFile } from '../diagnostics.ts';
import { INSTRUCTIONS, type Instruction } from '../instructions.ts';
import { didYouMean } from '../suggest.ts';
import { DIRECTIVES } from './directives.ts';
import { FatalError, type Includes } from './includes.ts';
import { LineError, LineReader, otherFamilyHint } from './line-reader.ts';
import { reportAtWord, Scanner } from './scanner.ts';
import { BLOCK_KEYWORDS, type Block, isOutOfLine, type Statement } from './statements.ts';
import { createFamilies, type FamilyWords } from './vocabulary.ts';
import { WordTable } from './word-table.ts';

const MAX_STATEMENTS = 5_000_000;
const MAX_BLOCK_DEPTH = 256;

const KEYWORD_NAMES = [
  ...Object.values(BLOCK_KEYWORDS).flat(),
  ...(Object.keys(DIRECTIVES) as (keyof typeof DIRECTIVES)[]),
  'include' as const,
];
type Keyword = (typeof KEYWORD_NAMES)[number];
const KEYWORDS = new WordTable<Keyword>();
for (const keyword of KEYWORD_NAMES) KEYWORDS.set(keyword, keyword);

export class Parser {
  private readonly diagnostics: Diagnostics;
  private readonly includes: Includes;
  private readonly families = new WordTable<FamilyWords>();
  private readonly familyNames: string[] = [];
  private readonly open: { block: Block; outer: Statement[] }[] = [];
  private body: Statement[] = [];
  private count = 0;

  constructor(diagnostics: Diagnostics, includes: Includes, declared: readonly Instruction[]) {
    this.diagnostics = diagnostics;
    this.includes = includes;
    for (const family of createFamilies(declared)) {
      this.families.set(String(family.number), family);
      this.families.set(family.name, family);
      this.familyNames.push(family.name);
    }
  }

  parse(file: SourceFile): Statement[] {
    const statements = this.body;
    this.readFile(file);
    for (const { block } of this.open) {
      const [start, end] = BLOCK_KEYWORDS[block.kind];
      reportAtWord(this.diagnostics, block, 0, `this ${start} has no ${end}`);
    }
    return statements;
  }

  private readFile(file: SourceFile): void {
    if (file.text.includes('\0')) {
      this.diagnostics.report({ file, line: 0, offset: 0 }, 0, 'this is a binary file, not assembly');
      this.diagnostics.throwIfAny();
    }
    const reader = new LineReader(file);
    do {
      const lineStart = reader.end;
      try {
        this.readLine(reader);
      } catch (error) {
        if (!(error instanceof LineError)) throw error;
        this.diagnostics.report(reader.position(), reader.end - reader.start, error.message);
        if (error instanceof FatalError) this.diagnostics.throwIfAny();
        this.salvageBlanks(reader, lineStart);
      }
    } while (reader.nextLine());
  }

  private readLine(reader: LineReader): void {
    const { file, line } = reader;
    while (reader.nextWord()) {
      const offset = reader.start;
      if (++this.count > MAX_STATEMENTS) throw new FatalError(`there are more than ${MAX_STATEMENTS} statements`);
      if (reader.colon >= 0) {
        this.body.push({ kind: 'label', file, line, offset, name: reader.name(reader.colon) });
        reader.end = reader.colon + 1;
        continue;
      }
      const family = this.families.get(reader.text, offset, reader.end);
      if (family === undefined) {
        this.readDirective(reader);
      } else {
        reader.nextWord();
        const instruction = reader.mnemonic(family);
        const operands = reader.operands(instruction, this.families);
        this.body.push({ kind: 'instruction', file, line, offset, instruction, operands });
      }
      return;
    }
  }

  /** Keeps the blanks of a bad line as labels, so that its error causes no others. */
  private salvageBlanks({ file, line }: LineReader, lineStart: number): void {
    const scanner = new Scanner(file, lineStart);
    while (scanner.nextWord() && scanner.colon >= 0);
    while (scanner.nextWord()) {
      if (scanner.colon !== scanner.end - 1) continue;
      this.body.push({ kind: 'label', file, line, offset: scanner.start, name: scanner.word().slice(0, -1) });
    }
  }

  private readDirective(reader: LineReader): void {
    const { file, line, start: offset } = reader;
    const keyword = KEYWORDS.get(reader.text, offset, reader.end);
    switch (keyword) {
      case undefined:
        throw this.unknownWord(reader);
      case 'include':
        this.readFile(this.includes.enter(reader.nextPath()));
        this.includes.leave();
        break;
      case 'StartNamespace':
        this.openBlock({ kind: 'namespace', file, line, offset, body: [] });
        break;
      case 'StartLibrary':
        this.openBlock({ kind: 'library', file, line, offset, body: [] });
        break;
      case 'Emulate':
        this.openRoutine(reader);
        break;
      case 'Fragment':
        this.openBlock({ kind: 'fragment', file, line, offset, name: reader.nextName('a name'), body: [] });
        break;
      case 'EndNamespace':
      case 'EndLibrary':
      case 'EndEmulate':
      case 'EndFragment':
        this.closeBlock(keyword);
        break;
      default:
        this.body.push(DIRECTIVES[keyword](reader, this.families));
    }
    reader.expectEnd();
  }

  private unknownWord(reader: LineReader): LineError {
    const word = reader.word();
    const hint =
      reader.commentHint() || otherFamilyHint(word) || didYouMean(word, [...this.familyNames, ...KEYWORD_NAMES]);
    return new LineError(`unknown family or keyword ${quote(word)}${hint}`);
  }

  private openRoutine(reader: LineReader): void {
    const at = reader.position();
    let instruction: Instruction | undefined;
    try {
      reader.expectWord('a family');
      const family = reader.family(this.families);
      reader.nextWord();
      instruction = reader.mnemonic(family);
    } finally {
      // A misspelt routine is still a block, or its EndEmulate would be a second error.
      this.openBlock({ kind: 'routine', ...at, instruction: instruction ?? INSTRUCTIONS[0], body: [] });
    }
  }

  private openBlock(block: Block & { body: Statement[] }): void {
    if (this.open.length >= MAX_BLOCK_DEPTH)
      throw new FatalError(`blocks are nested more than ${MAX_BLOCK_DEPTH} deep`);
    const around = block.kind !== 'namespace' && this.open.find((outer) => isOutOfLine(outer.block))?.block;
    if (around) {
      const [start, end] = BLOCK_KEYWORDS[around.kind];
      reportAtWord(this.diagnostics, block, 0, `expected ${end} first, for the ${start} at ${placeOf(around)}`);
    }
    this.body.push(block);
    this.open.push({ block, outer: this.body });
    this.body = block.body;
  }

  private closeBlock(keyword: Keyword): void {
    const depth = this.open.findLastIndex(({ block }) => BLOCK_KEYWORDS[block.kind][1] === keyword);
    if (depth < 0) throw new LineError(`this ${keyword} has nothing to end`);
    const [closed, unclosed] = this.open.splice(depth);
    this.body = closed.outer;
    if (unclosed) {
      const [start, end] = BLOCK_KEYWORDS[unclosed.block.kind];
      throw new LineError(`expected ${end} first, for the ${start} at ${placeOf(unclosed.block)}`);
    }
  }
}
