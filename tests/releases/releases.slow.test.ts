import { cPort, DMM32, FAST, FAST_JS, FAST_WASM, REG16, STK32, THIRTEEN, VERILOG } from './interpreters.ts';
import { assembly, BRIEF_JAVA, java } from './programs.ts';
import { tryOnReleases } from './releases.ts';

tryOnReleases([FAST_WASM, FAST_JS, cPort('FULL')], [...assembly(100), ...BRIEF_JAVA]);
tryOnReleases([FAST_JS, DMM32, STK32, cPort('FULL')], java('language'));
tryOnReleases([FAST, cPort('FULL')], java('library'));
tryOnReleases([REG16, THIRTEEN], assembly(1));
tryOnReleases([cPort('MINIMAL'), VERILOG], [...assembly(1), ...BRIEF_JAVA]);
