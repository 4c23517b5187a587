// Takes a region through the three stages that compile it, and holds all that is lost when the regions are discarded.

import { createEnvironment, type Environment, type Setting } from '../build/environment.ts';
import { buildRegion } from '../build/index.ts';
import type { RegionEmitter } from '../emit/emitter.ts';
import { structure } from '../emit/structure.ts';
import { optimise } from '../optimise/index.ts';
import { Cost, FIRST_PATIENCE } from '../tuning.ts';
import { type Region, Regions } from './regions.ts';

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

  compile(region: Region): void {
    const { environment, regions } = this;
    const { effort, machine, polls } = environment;
    effort.spend(Cost.region);
    const { graph, size, hasNotes, isWorthWaitingFor } = buildRegion(environment, region.entry);
    regions.findHandOvers(environment.exits);
    const loops = optimise(graph, effort, { hasNotes, polls });
    // The host's compiler cannot be interrupted, so this is the last chance to stop in time.
    machine.poll();
    const hasLoops = loops.isHeader.includes(true);
    region.run = this.emitter.compile(graph, structure(loops), hasLoops && isWorthWaitingFor);
    region.size = size;
    region.patience = FIRST_PATIENCE;
    region.misses = 0;
    region.compilations++;
    regions.link(region);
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
    return createEnvironment(this.setting, this.emitter, (entry) => this.regions.callIndexOf(entry));
  }
}
