// Runs an area's trials under `java` and on our engine, and reports where they differ.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMachine } from '../../../interpreters/engines.ts';
import { BufferHost } from '../../../interpreters/host.ts';
import { resolveProvided } from '../../../interpreters/provided.ts';
import { ROOT } from '../../../tools/host/paths.ts';
import { compile, runJava, translated } from '../../support/java.ts';
import { type AcceptedDifference, type Area, matchesAny, patternsOf } from './area.ts';
import type { Library } from './library.ts';
import type { Call, Plan } from './plan.ts';
import { writeProgram } from './program.ts';
import { describeTrial, drawTrials, type Trial } from './trials.ts';

/** Small, so that a call which asks for an absurd amount of memory fails quickly. */
const HEAP_MIB = 64;
/** These end a call that would not end by itself. */
const MAX_STEPS = 2e10;
const JAVA_TIMEOUT_MS = 60_000;
/** Probe.java ends each outcome with this. Whatever a call prints is thus part of its outcome. */
const END_OF_OUTCOME = '\u001e\n';
/** The part of an outcome that a call returned, and the calls that it made. */
const RESULT = /(?<=gave )(?!reading threw).*?(?=; \d+: |$)/;

export interface Difference {
  readonly trial: Trial;
  readonly seed: number;
  readonly expected: string;
  readonly actual: string;
}

export interface Comparison {
  readonly trialCount: number;
  readonly differences: readonly Difference[];
}

type Runner = (input: string) => { output: string; ending: string };

/** Builds the program in `folder`, once for all the seeds. */
export function compareArea(
  area: Area,
  plan: Plan,
  library: Library,
  seeds: readonly number[],
  folder: string,
): Comparison {
  const { jdk } = library;
  const program = writeProgram(area, plan.calls, plan.spied, library);
  writeFileSync(join(folder, 'Audit.java'), program.source);
  compile([join(folder, 'Audit.java'), join(ROOT, 'tests', 'java', 'audit', 'Probe.java')], folder, jdk);
  const { code } = translated(folder, 'Audit', { javaHome: jdk.home, heap: HEAP_MIB << 20 });

  const callNumbers = new Map(plan.calls.map((call, number) => [call, number]));
  const encode = ({ call, choices, isLate }: Trial): string => {
    const operands = choices.map((choice, place) =>
      typeof choice === 'number' ? `1 ${choice}` : `0 ${program.numberOf(call.operands[place].type, choice)}`,
    );
    return `${[callNumbers.get(call), Number(isLate), choices.length, ...operands].join(' ')}\n`;
  };
  const underJava: Runner = (input) => {
    const options = [`-Xmx${HEAP_MIB}m`, '-XX:+UseSerialGC', '-Duser.timezone=UTC'];
    // Once JDK 17 has compiled a buffer's range check, its exception has another message.
    if (jdk.release === 17) options.push('-XX:+UnlockDiagnosticVMOptions', '-XX:DisableIntrinsic=_checkIndex');
    const { output, errors, status } = runJava(folder, 'Audit', { input, jdk, options, timeout: JAVA_TIMEOUT_MS });
    return { output, ending: status === null ? 'timed out' : `status ${status} ${errors.slice(-200)}` };
  };

  const rules = [...(area.accepted ?? []), { members: patternsOf(area.varying), ignoring: RESULT }];
  const differences: Difference[] = [];
  let trialCount = 0;
  for (const seed of seeds) {
    const trials = plan.calls.flatMap((call) => drawTrials(call, seed));
    const [theirs, ours] = [underJava, onOurEngine(code)].map((runner) => outcomes(trials, encode, runner));
    trialCount += trials.length;
    for (const trial of trials) {
      const [expected, actual] = [theirs.get(trial), ours.get(trial)];
      if (expected === undefined || actual === undefined) continue;
      // A trial that cannot be made tests nothing, even if it fails alike on both.
      if (expected === actual && !expected.includes('BROKEN')) continue;
      const difference = { trial, seed, expected, actual };
      if (!rules.some((rule) => accepts(rule, difference))) differences.push(difference);
    }
  }
  return { trialCount, differences };
}

function onOurEngine(code: Uint8Array): Runner {
  return (input) => {
    const host = new BufferHost(input);
    try {
      const machine = createMachine(code, {
        engine: 'fast',
        host,
        provided: resolveProvided('fast'),
        maxSteps: MAX_STEPS,
      });
      machine.run();
      return { output: host.output, ending: `status ${machine.exitStatus} ${host.errors.slice(-200)}` };
    } catch (fault) {
      return { output: host.output, ending: String(fault) };
    }
  };
}

/** When a trial ends the program, that is its outcome, and the program starts again at the next member. */
function outcomes(trials: readonly Trial[], encode: (trial: Trial) => string, run: Runner): Map<Trial, string> {
  const found = new Map<Trial, string>();
  for (let waiting = trials; waiting.length > 0; ) {
    const { output, ending } = run(waiting.map(encode).join(''));
    const ended = withoutIdentities(output).split(END_OF_OUTCOME).slice(0, -1);
    for (const [index, outcome] of ended.entries()) found.set(waiting[index], outcome);
    const fatal: Trial | undefined = waiting[ended.length];
    if (fatal) found.set(fatal, `BROKEN: the program ended: ${ending}`);
    waiting = waiting.slice(ended.length).filter(({ call }) => call !== fatal?.call);
  }
  return found;
}

/** Identity hashes and the names of lambdas' classes are unspecified. */
const withoutIdentities = (output: string): string =>
  output.replace(/(?<=\$\$Lambda)[$/][\w/]*/g, '').replace(/(?<=[\w;])@[0-9a-f]{1,8}\b/g, '@HASH');

function accepts({ members, when, ignoring }: Omit<AcceptedDifference, 'documented'>, difference: Difference): boolean {
  const { trial, expected, actual } = difference;
  if (!matchesAny(members, trial.call.label) || (expected + actual).includes('BROKEN')) return false;
  if (when && !when.test(`${describeTrial(trial)}\njava: ${expected}\nours: ${actual}`)) return false;
  const rest = (outcome: string): string => (ignoring ? outcome.replace(new RegExp(ignoring, 'g'), '') : '');
  return rest(expected) === rest(actual);
}

/** One paragraph for each member that differs, with its first few trials. */
export function report(differences: readonly Difference[], examples = 2): string[] {
  const byCall = new Map<Call, Difference[]>();
  for (const each of differences) {
    const known = byCall.get(each.trial.call);
    if (known) known.push(each);
    else byCall.set(each.trial.call, [each]);
  }
  return [...byCall.values()].map((all) => {
    const shown = all
      .slice(0, examples)
      .map(
        ({ trial, seed, expected, actual }) =>
          `${describeTrial(trial)} (seed ${seed})\n  java: ${expected}\n  ours: ${actual}`,
      );
    return [...shown, ...(all.length > examples ? [`  and ${all.length - examples} more`] : [])].join('\n');
  });
}
