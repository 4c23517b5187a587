import { cPort, DMM32, FAST, FAST_JS, FAST_WASM, REG16, STK32, THIRTEEN, VERILOG } from './interpreters.ts';
import { assembly, java, MOVED, TOUR } from './programs.ts';
import { tryOnReleases } from './releases.ts';

tryOnReleases([FAST_WASM, FAST_JS, cPort('FULL')], [...assembly(100), TOUR, MOVED]);
tryOnReleases([FAST_JS, DMM32, STK32, cPort('FULL')], java('language'));
tryOnReleases([FAST, cPort('FULL')], java('library'));
tryOnReleases([REG16, THIRTEEN], [...assembly(1), MOVED]);
tryOnReleases([cPort('MINIMAL'), VERILOG], [...assembly(1), TOUR, MOVED]);
