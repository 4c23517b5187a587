// The conformance kit. It knows an interpreter only as something that takes an image and input, and gives output.
//
//   check.ts, checks/   what is tried               images.ts, layout.ts, ways.ts   how that becomes an image
//   syllabus.ts         in what order               reference.ts, trial.ts          what should come of it
//   rooms.ts            what a small port may omit  examiner.ts, blame.ts           whose fault a failure is
//   services/           what the host answers, which is tried last

import { parseInstructionList, REQUESTS } from '../../interpreters/provided.ts';
import type { Library } from '../../library-gen/library.ts';
import { suggestInstructions } from '../../library-gen/plan.ts';
import { describeOpcode, INSTRUCTIONS, MANDATORY_OPCODES, opcodeNamed } from '../../src/instructions.ts';
import { Status } from '../../src/requests.ts';
import { instructionsOfProgram } from '../observe/faults.ts';
import { bareImage } from '../pipeline/linking.ts';
import { CONSOLE_QUESTION, CONSOLE_SERVICES } from './checks/requests.ts';
import { Examiner, withTrouble } from './examiner.ts';
import { Images } from './images.ts';
import { statementsOf } from './layout.ts';
import { runReference } from './reference.ts';
import { describeSize, LEAST_LIMIT, type Room } from './rooms.ts';
import { FIRST_STAGE, laterStages, type Stage } from './syllabus.ts';
import { isSame, type Observation, type Trial, wrongEnding } from './trial.ts';

export interface KitOptions {
  readonly library: Library;
  /** `isRoutine` is false for what is run only to look into a failure. */
  readonly run: (trial: Trial, isRoutine: boolean) => Observation;
  /** Whole programs, which come last. */
  readonly programs: readonly Trial[];
  /** The bytes that the port declares it is limited to. */
  readonly limit?: number;
  /** Whether `run` passes a trial's arguments on. */
  readonly takesArguments?: boolean;
  /** Nothing can be asked of a board, so it is taken to answer no service. */
  readonly isBoard?: boolean;
  readonly onPass: (what: string) => void;
  readonly onFailure: (message: string) => void;
  readonly onLeftOut?: (message: string) => void;
  readonly onHint?: (message: string) => void;
}

const ASKED_AT_ONCE = 8;
const MOST_NAMED = 8;
const ARG = opcodeNamed('sys:arg');
const ASKING = parseInstructionList(REQUESTS);

/** Each instruction that is provided adds its own power of two to the length of the output. */
const QUESTIONS = Array.from({ length: Math.ceil(INSTRUCTIONS.length / ASKED_AT_ONCE) }, (_, group) => {
  const asked = INSTRUCTIONS.slice(group * ASKED_AT_ONCE, (group + 1) * ASKED_AT_ONCE);
  const source = asked.map(
    ({ fullName }, bit) => `uni jnimpl ${fullName} no${bit}; ${'uni out;'.repeat(1 << bit)} no${bit}:`,
  );
  const trial: Trial = { name: 'what is provided', code: bareImage(statementsOf(source.join(';'))).code, input: '' };
  return { asked, trial };
});

interface Course {
  readonly images: Images;
  readonly stages: readonly Stage[];
}

/** Images take longer to make than to run, so a process that tests many interpreters makes them once. */
const courses = new WeakMap<Library, Map<string, Course>>();

function courseFor(provided: ReadonlySet<number>, { library, takesArguments = false }: KitOptions): Course {
  const known = courses.get(library) ?? new Map<string, Course>();
  const key = [...provided, takesArguments].join();
  const course = known.get(key) ?? {
    images: new Images(library, provided),
    stages: laterStages(provided, takesArguments),
  };
  courses.set(library, known.set(key, course));
  return course;
}

export class Kit {
  /** Known once the first stage has passed. */
  provided: ReadonlySet<number> = new Set(MANDATORY_OPCODES);
  private consoleServices: readonly number[] = [];
  private failures = 0;
  private hasLeftOut = false;

  constructor(private readonly options: KitOptions) {}

  /** Whether any check was left out for want of room. */
  get isPartial(): boolean {
    return this.hasLeftOut;
  }

  /** Says whether the interpreter passes. Each stage relies on those before, so a failure ends the run there. */
  run(): boolean {
    if (this.tryStage(FIRST_STAGE) !== 'passed' || !this.discover()) return false;
    const { stages } = courseFor(this.provided, this.options);
    if (!stages.filter(({ room }) => !room).every((stage) => this.tryStage(stage) === 'passed')) return false;
    if (this.provided.has(ARG) && !this.options.takesArguments)
      this.options.onLeftOut?.('SYS:ARG with arguments, since the command has no {args} to put them in');
    // The programs need no room, and tell whether that is all that the interpreter lacks.
    const cramped = this.tryRooms(stages);
    if (!this.options.programs.every((program) => this.tryProgram(program))) return false;
    if (cramped.length > 0) this.hint(cramped);
    return this.failures === 0;
  }

  private fail(message: string): false {
    this.failures++;
    this.options.onFailure(message);
    return false;
  }

  private tryStage(stage: Stage): 'passed' | 'failed' | 'refused' {
    const examiner = new Examiner(courseFor(this.provided, this.options).images, this.options.run);
    for (const round of stage.rounds) {
      const checks = round.checks.filter(({ needs }) => !needs || this.consoleServices.includes(needs));
      const { failures, refusal } = examiner.examine({ ...round, checks });
      if (refusal) {
        this.leaveOut(stage, `it refused (${refusal})`, 'cannot');
        return 'refused';
      }
      for (const failure of failures) this.fail(failure);
      if (failures.length > 0) return 'failed';
    }
    this.options.onPass(stage.name);
    return 'passed';
  }

  private discover(): boolean {
    const provided = new Set<number>();
    for (const { asked, trial } of QUESTIONS) {
      const observation = this.options.run(trial, true);
      if (observation.cutShort || observation.status) {
        const range = `${asked[0].fullName} to ${asked.at(-1)?.fullName}`;
        return this.fail(withTrouble(`UNI:JNIMPL with each of ${range}: expected answers`, observation));
      }
      for (const [bit, { opcode }] of asked.entries()) if (observation.output.length & (1 << bit)) provided.add(opcode);
    }
    const disowned = MANDATORY_OPCODES.filter((opcode) => !provided.has(opcode));
    if (disowned.length > 0)
      return this.fail(`UNI:JNIMPL: it must count ${disowned.map(describeOpcode).join(', ')} as provided`);
    const lacking = ASKING.filter((opcode) => !provided.has(opcode));
    if (lacking.length > 0 && lacking.length < ASKING.length)
      return this.fail(`${lacking.map(describeOpcode).join(' or ')}: a port provides PUT, ASK and GET together`);
    this.provided = provided;
    if (!this.options.isBoard) this.discoverConsole();
    this.options.onPass(`it provides ${provided.size} instructions`);
    return true;
  }

  /** Any fault that shows here is left for the checks to name. */
  private discoverConsole(): void {
    const image = courseFor(this.provided, this.options).images.of(CONSOLE_QUESTION, 'lowByte');
    const statuses = image && this.options.run(image.trial, false).output;
    this.consoleServices = CONSOLE_SERVICES.filter((_, at) => statuses && statuses[at] !== Status.noService);
  }

  /** Gives the rooms that fail. Once a room is not passed, larger ones of its kind would only say the same. */
  private tryRooms(stages: readonly Stage[]): Room[] {
    const failed: Room[] = [];
    const closed = new Set<string>();
    const { limit = Number.POSITIVE_INFINITY } = this.options;
    for (const stage of stages) {
      const { room } = stage;
      if (!room || closed.has(room.kind)) continue;
      const result = room.size > limit ? 'too large' : this.tryStage(stage);
      if (result === 'too large')
        this.leaveOut(stage, `the limit is ${describeSize(limit)}`, limit > room.past ? 'may be unable to' : 'cannot');
      if (result === 'failed') failed.push(room);
      if (result !== 'passed') closed.add(room.kind);
    }
    return failed;
  }

  private leaveOut({ name, rounds, room }: Stage, reason: string, cannot: string): void {
    const subjects = [...new Set(rounds.flatMap(({ checks }) => checks.map((check) => check.subjects[0])))];
    const more = subjects.length > MOST_NAMED ? ` and ${subjects.length - MOST_NAMED} more` : '';
    this.hasLeftOut = true;
    this.options.onLeftOut?.(
      [
        `${name}, since ${reason}`,
        `Left out: the checks of ${subjects.slice(0, MOST_NAMED).join(', ')}${more}.`,
        `It ${cannot} run ${room?.shutsOut}.`,
      ].join('\n'),
    );
  }

  private hint(rooms: readonly Room[]): void {
    const least = Math.max(LEAST_LIMIT, Math.min(...rooms.map(({ past }) => past)));
    const flag = describeSize(least).replace(/ (.)iB/, '$1');
    this.options.onHint?.(
      `only checks that need over ${describeSize(least)} failed. If the port is meant to be that small, say so: --limit ${flag}`,
    );
  }

  private tryProgram(trial: Trial): boolean {
    // Without IN a program sees no input, and may rightly answer otherwise.
    const reference = runReference(trial, this.provided);
    if (reference.hasFaulted) {
      const more = suggestInstructions(this.options.library.rules, this.provided, instructionsOfProgram(trial.code));
      return this.fail(
        `${trial.name}: it provides too few instructions${more?.length ? `; add ${more.map(describeOpcode).join(', ')}` : ', or parts of one kind of state'}`,
      );
    }
    const observation = this.options.run({ ...trial, expected: reference.output }, true);
    const [want, got] = [reference.output, observation.output].map((bytes) =>
      JSON.stringify(new TextDecoder().decode(bytes.subarray(0, 200))),
    );
    const complaint = isSame(observation.output, reference.output)
      ? wrongEnding(observation, reference)
      : `expected ${want}, got ${got}`;
    if (complaint) return this.fail(withTrouble(`${trial.name}: ${complaint}`, observation));
    this.options.onPass(trial.name);
    return true;
  }
}
