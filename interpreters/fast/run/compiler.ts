// Takes a region through the three stages that compile it, and holds all that is lost when the regions are discarded.

import type { Work } from '../../machine.ts';
import { createEnvironment, type Environment, type Setting } from '../build/environment.ts';
import { buildRegion } from '../build/index.ts';
import type { Graph } from '../build/ir.ts';
import type { RegionEmitter } from '../emit/emitter.ts';
import { structure } from '../emit/structure.ts';
import { optimise } from '../optimise/index.ts';
import { Cost, FIRST_PATIENCE, HostFrame } from '../tuning.ts';
import { type Region, Regions } from './regions.ts';

/** Before the optimiser makes trees of them, each is a statement. */
function countOperations({ blocks }: Graph): number {
  let count = 0;
  for (const { statements } of blocks)
    for (const { kind, args } of statements)
      if (kind === 'store' || (kind === 'define' && args[0].op !== 'read')) count++;
  return count;
}

export class Compiler {
  regions: Regions;
  environment: Environment;

  constructor(
    private readonly setting: Setting,
    readonly emitter: RegionEmitter,
  ) {
    this.regions = new Regions(emitter);
    this.environment = this.newEnvironment();
  }

  *compile(region: Region): Work {
    const { environment, regions } = this;
    const { effort, machine, polls, suspends } = environment;
    effort.spend(Cost.region);
    const { graph, size, hasNotes, isWorthWaitingFor, exitAt } = yield* buildRegion(environment, region.entry);
    const operations = countOperations(graph);
    regions.findHandOvers(environment.exits);
    const loops = yield* optimise(graph, effort, { hasNotes, polls, exitAt: suspends ? exitAt : undefined });
    const { perVariable, perOperation } = HostFrame;
    graph.frameBytes.constant =
      this.emitter.frameBytes + perVariable * graph.variables.length + perOperation * operations;
    const pieces = structure(loops);
    // The host's compiler cannot be interrupted, so output that is waiting should go first.
    yield machine.poll();
    const hasLoops = loops.isHeader.includes(true);
    region.run = yield* this.emitter.compile(graph, pieces, hasLoops && isWorthWaitingFor);
    region.size = size;
    region.patience = FIRST_PATIENCE;
    region.misses = 0;
    region.compilations++;
    regions.link(region);
    // A host may put off its own work until the first call, which should then have a slice to itself.
    yield;
  }

  /** Nothing records which region assumed what, so all go together. Programs mostly bind before anything is hot. */
  discardAll(): void {
    if (this.regions.isEmpty) return;
    this.setting.profile.forgetAssumptions();
    this.emitter.clear();
    this.regions = new Regions(this.emitter);
    this.environment = this.newEnvironment();
  }

  private newEnvironment(): Environment {
    return createEnvironment(this.setting, this.emitter, (entry) => this.regions.calleeOf(entry));
  }
}
