// All that the build stage is given. What it needs to know of later stages is declared here, and they supply it.

import type { Machine } from '../../machine.ts';
import type { Executors } from '../../plain/executors.ts';
import type { Effort } from '../profile/effort.ts';
import type { Profile } from '../profile/profile.ts';
import type { Entry, Exit, Hazard, SaveArea } from '../protocol.ts';
import { Prologues } from './prologues.ts';
import { Survey } from './survey.ts';

/**
 * What stays the same for a machine's whole life. Each of the four checks slows compiled code, so is there only if
 * needed.
 */
export interface Setting {
  readonly machine: Machine;
  readonly executors: Executors;
  readonly profile: Profile;
  readonly effort: Effort;
  /** Whether compiled code keeps count of its fuel. */
  readonly countsSteps: boolean;
  /** Whether each write to flat memory checks that its page is paid for. */
  readonly guardsWrites: boolean;
  /** Whether it counts ticks, and polls. */
  readonly polls: boolean;
  /** Whether it takes an exit when it finds the machine suspended. It must poll too. */
  readonly suspends: boolean;
  /** Whether a function's exit offers the call to an excursion. */
  readonly hasExcursions: boolean;
}

/** The ways in which the emitters differ that change what is built. */
export interface EmitterTraits {
  /** About how many instructions a region may hold, and one that has followed no routine. */
  readonly regionSize: number;
  readonly functionSize: number;
  /** What any function takes of the host's stack. */
  readonly frameBytes: number;
  /**
   * When a function starts to gain from the host's optimiser: even `whileRunning`, or only `onNextCall`. `onRequest` is
   * like the latter, but the host can also be told to optimise it before its first call.
   */
  readonly tiering: 'whileRunning' | 'onNextCall' | 'onRequest';
  /** Whether the host says which access was outside flat memory. If not, compiled code checks each. */
  readonly locatesFaults: boolean;
}

/** The setting, and what the regions share until they are discarded. */
export interface Environment extends Setting {
  readonly traits: EmitterTraits;
  readonly prologues: Prologues;
  readonly survey: Survey;
  /** By address: the region that is responsible for the block that starts there. See `RegionBuilder.admits`. */
  readonly owners: Map<number, Entry>;
  /** Building adds to these three lists, and compiled code refers to their items by number. */
  readonly exits: Exit[];
  readonly saveAreas: SaveArea[];
  readonly hazards: Hazard[];
  /** The number by which compiled code calls a function, and whether that is compiled yet. */
  readonly calleeOf: (entry: Entry) => { readonly callIndex: number; readonly isCompiled: boolean };
}

export function createEnvironment(
  setting: Setting,
  traits: EmitterTraits,
  calleeOf: Environment['calleeOf'],
): Environment {
  const { machine, profile } = setting;
  const prologues = new Prologues(machine, profile);
  const survey = new Survey(machine, profile, prologues);
  return {
    ...setting,
    traits,
    prologues,
    survey,
    owners: new Map(),
    exits: [],
    saveAreas: [],
    hazards: [],
    calleeOf,
  };
}
