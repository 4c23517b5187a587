// Which checks a machine is given, and in what order.

import { findInstruction, INSTRUCTIONS } from '../../src/instructions.ts';
import { grouped } from '../host/columns.ts';
import { APART, type Case, type Check, JUMP, LOOP, OUT, type Placement, script } from './check.ts';
import { checksFor } from './checks/index.ts';
import { agreementOn, LONG_OPERANDS, MANDATORY_CHECKS } from './checks/uni.ts';
import { ROOMS, type Room } from './rooms.ts';
import { presenterFor, type Way } from './ways.ts';

/** Checks whose failures are weighed together. */
export interface Round {
  readonly checks: readonly Check[];
  readonly way: Way;
  /** Each check relies on those before it, so the first failure ends the round. */
  readonly isOrdered?: boolean;
  /** All the checks in one image, where images are large. If that passes, they do. */
  readonly screen?: Check;
}

/** A round is run only if those before it in its stage have passed. */
export interface Stage {
  readonly name: string;
  readonly rounds: readonly Round[];
  readonly room?: Room;
}

/** The far code starts where an address has its top bit, or a bit that a narrower one has not. */
const NEAR_PLACEMENTS: readonly Placement[] = [
  { addressWidth: 2, gap: 0x8000 },
  { addressWidth: 3, gap: 0x100 },
  { addressWidth: 4, gap: 0x100 },
];
const ONE_BYTE: Placement = { addressWidth: 1, gap: 0x80 - 7 };
/** Even small checks have such addresses, so a jump is tried on them before it is relied on. */
const PAST_ONE_BYTE: Placement = { addressWidth: 2, gap: 0x100 };
const FAR_PLACEMENTS = new Map<Room, Placement>([
  [ROOMS.code64K, { addressWidth: 3, gap: 0x10000 + 0x8000 }],
  [ROOMS.code1M, { addressWidth: 3, gap: 0x110000 + 0x8000 }],
  [ROOMS.code8M, { addressWidth: 3, gap: 0x810000 + 0x8000 }],
  [ROOMS.code16M, { addressWidth: 4, gap: 0x1010000 + 0x8000 }],
]);
/** A slow interpreter would take too long to run through more. */
const LONGEST_WALK = 0x20000;

function placed(check: Check, placement: Placement, room?: Room): Check {
  const { addressWidth, gap } = placement;
  const from = (each: Case, side: string): string =>
    `${each.what} (${addressWidth}-byte addresses, from ${side} a gap of ${grouped(gap)} bytes)`;
  const crossing = (each: Case): Case[] => [
    { ...each, what: from(each, 'before'), crossesFrom: 'near' },
    { ...each, what: from(each, 'beyond'), crossesFrom: 'far' },
  ];
  const [first] = check.cases;
  const crosses = check.travels && placement !== ONE_BYTE;
  const cases = crosses ? check.cases.flatMap(crossing) : [{ ...first, what: from(first, 'beyond') }];
  return { ...check, cases, placement, room, asksForRoom: false };
}

function screened(checks: readonly Check[], isOrdered = false): Round {
  const screen = { ...checks[0], cases: checks.flatMap(({ cases }) => cases) };
  return { checks, way: 'verdict', isOrdered, screen };
}

/** Before anything is asked of the far code, the image has to load and the machine has to get there. */
function arrival(placement: Placement, room?: Room): Round {
  const what = `an image of over ${grouped(placement.gap)} bytes`;
  const isWalked = placement.gap <= LONGEST_WALK;
  const loads = isWalked
    ? script(LOOP, `${what}, to load and to run through`, OUT)
    : script(
        `${LOOP} UNI:JIMPL`,
        `${what}, to load and to jump through`,
        `${OUT}; ${JUMP} @far; ${APART}; @far: ${OUT}`,
      );
  const cases = isWalked ? loads.cases : loads.cases.map((each): Case => ({ ...each, crossesFrom: 'near' }));
  return {
    checks: [{ ...loads, cases, placement: { ...placement, isWalked }, room, asksForRoom: true }],
    way: 'verdict',
  };
}

const travellers = (checks: readonly Check[]): Check[] =>
  checks.filter(({ travels, isSecondOpinion }) => travels && !isSecondOpinion);

function uniAt(placement: Placement, room?: Room): Round[] {
  const checks = travellers(MANDATORY_CHECKS).map((check) => placed(check, placement, room));
  return [...(placement.gap > 0x100 ? [arrival(placement, room)] : []), screened(checks, true)];
}

/** Checks that show their results alike can share an image. One that writes for itself may read, or halt. */
function othersAt(checks: readonly Check[], placement: Placement, room?: Room): Round[] {
  const groups = new Map<unknown, Check[]>();
  for (const check of checks) {
    groups.set(presenterFor(check), [...(groups.get(presenterFor(check)) ?? []), placed(check, placement, room)]);
  }
  return [...groups].map(([presenter, group]) => (presenter ? screened(group) : { checks: group, way: 'verdict' }));
}

const inOneByte = (checks: readonly Check[]): Check[] =>
  travellers(checks)
    .filter(({ subjects }) => findInstruction(subjects[0])?.operands.some(({ width }) => width === 'x'))
    .map((check) => placed(check, ONE_BYTE));

export const FIRST_STAGE: Stage = {
  name: 'the six mandatory instructions of UNI',
  rounds: [
    { checks: [...MANDATORY_CHECKS, ...inOneByte(MANDATORY_CHECKS)], way: 'lowByte', isOrdered: true },
    ...NEAR_PLACEMENTS.flatMap((placement) => uniAt(placement)),
  ],
};

/** What the other checks of a family rely on comes first, in case an interpreter that hangs cuts a round short. */
const FIRST = /:(IMM|CONST|LDA|ACCSET)$/;

export function laterStages(provided: ReadonlySet<number>, takesArguments: boolean): Stage[] {
  const byInstruction = INSTRUCTIONS.filter(({ opcode }) => provided.has(opcode))
    .sort((a, b) => a.family - b.family || Number(FIRST.test(b.fullName)) - Number(FIRST.test(a.fullName)))
    .map(checksFor);
  const all = [...byInstruction.flat(), ...LONG_OPERANDS];
  const ordinary = all.filter(({ room, args }) => !room && (takesArguments || !args));
  const small = ordinary.filter(({ isWide }) => !isWide);
  // An instruction that uses no code address must still find its operands in the far code.
  const residents = byInstruction.flatMap(([first]) => (first && !first.travels ? [first] : []));

  const roomStage = (room: Room): Stage => {
    const placement = FAR_PLACEMENTS.get(room);
    const own = all.filter((check) => check.room === room);
    const rounds: Round[] = [
      { checks: own.filter(({ asksForRoom }) => asksForRoom), way: 'verdict' },
      ...(placement ? uniAt(placement, room) : []),
      ...(placement ? othersAt(travellers(all), placement, room) : []),
      ...(room === ROOMS.code64K && placement ? othersAt(residents, placement, room) : []),
      { checks: own.filter(({ asksForRoom }) => !asksForRoom), way: 'verdict' },
    ];
    return { name: room.name, room, rounds: rounds.filter(({ checks }) => checks.length > 0) };
  };
  const stages: Stage[] = [
    {
      name: 'each instruction, with small numbers',
      rounds: [
        { checks: [agreementOn(INSTRUCTIONS, provided)], way: 'lowByte' },
        { checks: [...small, ...travellers(small).map((check) => placed(check, PAST_ONE_BYTE))], way: 'lowByte' },
      ],
    },
    {
      name: 'each instruction, with wide and negative numbers',
      rounds: [
        // Small numbers may have wide results.
        { checks: ordinary.filter(({ isWide, writes }) => isWide || !writes), way: 'verdict' },
        { checks: inOneByte(all), way: 'lowByte' },
        ...NEAR_PLACEMENTS.flatMap((placement) => othersAt(travellers(all), placement)),
      ],
    },
    ...Object.values(ROOMS).map(roomStage),
  ];
  return stages.filter(({ rounds }) => rounds.length > 0);
}
